import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';

function filesBehind(entry) {
  const path = fileURLToPath(new URL(`../../../dist/${entry}`, import.meta.url));
  const options = { module: ts.ModuleKind.NodeNext, noLib: true, types: [] };
  return ts
    .createProgram([path], options)
    .getSourceFiles()
    .map(({ fileName }) => fileName);
}

test('only dimwise/physics loads the declarations of the families', () => {
  const isPhysics = (name) => name.includes('/dist/physics/');
  expect(filesBehind('physics/index.d.ts').some(isPhysics)).toBe(true);
  expect(filesBehind('index.d.ts').filter(isPhysics)).toEqual([]);
});
