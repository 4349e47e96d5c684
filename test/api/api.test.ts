import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, posix } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../compiler/install.js';
import { describeDeclarations } from './declarations.js';

test('the public API is the one in api.txt; after a deliberate change, run `npm run api`', async () => {
  const { name, exports } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  const entries = Object.keys(exports)
    .filter((path) => exports[path].types && !path.includes('*'))
    .map((path) => [posix.join(name, path), join(ROOT, exports[path].types)]);
  const text = describeDeclarations(Object.fromEntries(entries), join(ROOT, 'dist'));
  await expect(text).toMatchFileSnapshot('api.txt');
});

function describeFiles(files) {
  const folder = mkdtempSync(join(tmpdir(), 'dimwise-api-'));
  try {
    for (const [name, text] of Object.entries(files)) {
      writeFileSync(join(folder, `${name}.d.ts`), text);
    }
    return describeDeclarations({ sample: join(folder, 'index.d.ts') }, folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

test('a snapshot holds what the exports reach, and nothing else', () => {
  const text = describeFiles({
    index: `
      import './extra.js';
      export { Box as Crate, type Lid } from './box.js';
      export declare const LIMIT = 3;`,
    box: `
      import { Base as Parent } from './base.js';
      type Options = { deep: true };
      type Unused = 0;
      /** A comment. */
      export declare class Box extends Parent {
        private secret: Unused;
        open(options: Options): import("./base.js").Options;
        close(how: "fast"): void;
        close(): Date;
      }
      export declare class Lid { private constructor(); }`,
    base: `
      export interface Options { size?: number }
      export declare class Base { get size(): number; }
      export declare function internal(): void;`,
    extra: `
      export {};
      declare module './base.js' { interface Options { added: string } }`,
  });
  expect(text.split('\n')).toEqual([
    'exports of sample',
    '  Crate = Box',
    '  LIMIT',
    '  type Lid',
    '',
    'class Base',
    '  get size(): number',
    'class Box extends Base',
    "  close(how: 'fast'): void",
    '  close(): Date',
    '  open(options: Options«box»): Options«base»',
    'const LIMIT = 3',
    'class Lid',
    '  private constructor()',
    'interface Options«base»',
    '  size?: number',
    'interface Options«base»',
    '  added: string',
    'type Options«box» = { deep: true; }',
    '',
  ]);
});
