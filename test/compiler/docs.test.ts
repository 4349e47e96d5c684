import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { ROOT } from './install.js';
import { programOf } from './program.js';

const page = readFileSync(join(ROOT, 'docs/types.md'), 'utf8');
const blocks = [...page.matchAll(/^```ts\r?\n(.*?)^```/gms)].map((match) => match[1]);

test('each example in docs/types.md compiles and runs', () => {
  expect(blocks).not.toEqual([]);
  const check = programOf({ ...blocks });
  for (const [name, block] of blocks.entries()) {
    expect(check(name).errors, block).toEqual([]);
    const input = ts.transpile(block, { target: ts.ScriptTarget.ES2022 });
    execFileSync(process.execPath, ['--input-type=module'], { cwd: ROOT, input });
  }
});
