import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from './install.js';

const importsOf = (file) =>
  [...readFileSync(join(ROOT, 'dist', file), 'utf8').matchAll(/^(?:import|}).*"(.+)";$/gm)].map(
    (match) => match[1],
  );

test('the main entry point loads one chunk, without the other entry points', () => {
  const chunks = importsOf('index.js');
  expect(chunks).toHaveLength(1);
  expect(importsOf(chunks[0])).toEqual([]);
  const code = readFileSync(join(ROOT, 'dist', chunks[0]), 'utf8');
  expect(code).toMatch(/^\/\/ src\/array\//m);
  expect(code).not.toMatch(/^\/\/ src\/(cli|io|physics|plot|testing)\//m);
});

test('`require` gives classes that keep their names and that entry points share', () => {
  const script = `
    const core = require('dimwise');
    const physics = require('dimwise/physics');
    const renamed = Object.entries({ ...core, ...physics, ...require('dimwise/io') })
      .filter(([name, value]) => /^class\\b/.test(value) && value.name !== name)
      .map(([name]) => name);
    let isShared = false;
    try {
      physics.quantity(core.array([1], { dims: ['x'] }), 'm').mean('y');
    } catch (error) {
      isShared = error instanceof core.DimError;
    }
    console.log(JSON.stringify({ renamed, isShared }));`;
  const options = { cwd: ROOT, encoding: 'utf8' } as const;
  const output = execFileSync(process.execPath, ['--input-type=commonjs', '-e', script], options);
  expect(JSON.parse(output)).toEqual({ renamed: [], isShared: true });
});
