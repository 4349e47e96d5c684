import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, onTestFinished, test } from 'vitest';
import { ROOT } from './install.js';
import { programOf } from './program.js';
import { withChecks } from './shown.js';

const docs = readdirSync(join(ROOT, 'docs')).filter((name) => name.endsWith('.md'));
const pages = ['README.md', ...docs.map((name) => `docs/${name}`)];
const examples = pages.flatMap((page) =>
  [...readFileSync(join(ROOT, page), 'utf8').matchAll(/^```ts\r?\n(.*?)^```/gms)].map(
    (match, k) => ({ page, number: k + 1, code: withChecks(match[1]) }),
  ),
);
const check = programOf({ ...examples.map(({ code }) => code) }, { types: ['node'] });

test.each(examples)(
  'example $number of $page compiles, runs and gives what it shows',
  (example) => {
    expect(check(examples.indexOf(example)).errors).toEqual([]);
    // A line that the compiler refuses would throw.
    const runnable = example.code.replace(/^\/\/ @ts-expect-error.*\r?\n.*;.*$/gm, '');
    const input = ts.transpile(runnable, { target: ts.ScriptTarget.ES2022 });
    // An empty folder inside the package, where its own name resolves.
    const cwd = mkdtempSync(join(ROOT, '.example-'));
    onTestFinished(() => rmSync(cwd, { recursive: true }));
    execFileSync(process.execPath, ['--input-type=module'], { cwd, input });
  },
);
