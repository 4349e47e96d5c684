// The page imports the built package, as a user's program does: this test needs `npm run build`.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { ROOT } from '../compiler/install.js';
import { programOf } from '../compiler/program.js';

const page = readFileSync(join(ROOT, 'docs/physics.md'), 'utf8');
const blocks = [...page.matchAll(/^```ts\r?\n(.*?)^```/gms)].map((match) => match[1]);

/** Turns each line `expression; // numbers` into an assertion. */
const asserting = (block) =>
  `import assert from 'node:assert';\n${block.replace(/^(.*); \/\/ ([-\d.,[\] ]+)$/gm, 'assert.deepStrictEqual($1, $2);')}`;

test('each example in docs/physics.md compiles, and gives the values that it shows', () => {
  expect(blocks).not.toEqual([]);
  const check = programOf({ ...blocks });
  for (const [name, block] of blocks.entries()) {
    expect(check(name).errors, block).toEqual([]);
    const input = ts.transpile(asserting(block), { target: ts.ScriptTarget.ES2022 });
    execFileSync(process.execPath, ['--input-type=module'], { cwd: ROOT, input });
  }
});
