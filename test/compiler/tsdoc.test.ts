import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { beforeAll, expect, test } from 'vitest';
import { ROOT } from './install.js';
import { programOf } from './program.js';
import { publicApi } from './public-api.js';
import { allExamples, type Example, examplesIn, moduleOf } from './tsdoc-examples.js';

const { exported } = publicApi();
const examples = allExamples();

/** Each of these must be caught, or the test of the true examples proves nothing. */
const faults = [
  { code: "t.mean('tim');", message: /tim/ },
  { code: 't.isel({ time: 9 });', message: /PositionError/ },
  { code: "t.mean('time'); // ['lon', 'lat']", message: /not assignable/ },
  { code: "const x = t.mean('time'); // ['lat'], so it says", message: /not assignable/ },
  { code: "fromDict(t.toDict()); // ['lat']", message: /AssertionError/ },
  { code: 't.coords.lat; // [10, 20, 31]', message: /AssertionError/ },
  { code: "t.mean('time'); // NamedArray<['lat']>", message: /not assignable/ },
  { code: 't.size; // 25', message: /AssertionError/ },
  { code: "type Left = Without<['x', 'y'], 'x'>; // ['x']", message: /not assignable/ },
  { code: '(() => { return t.size; // 24\n})();', message: /Nothing in/ },
  { code: '', message: /empty/ },
].map((fault) => ({ ...fault, file: 'src/array/fault.ts', line: 1 }));

const problems = new Map<Example, string[]>();

beforeAll(() => {
  const modules = new Map<Example, string>();
  for (const example of [...examples, ...faults]) {
    try {
      modules.set(example, moduleOf(example, exported));
    } catch (error) {
      problems.set(example, [String(error)]);
    }
  }
  const texts = [...modules.values()];
  const check = programOf({ ...texts }, { types: ['node'] });
  const failures = run(texts);
  [...modules.keys()].forEach((example, k) => {
    problems.set(example, [...check(k).errors, failures[k]].filter(Boolean));
  });
});

/** What each module throws, in an empty folder inside the package, where its own name resolves. */
function run(texts: string[]): string[] {
  const parent = mkdtempSync(join(ROOT, '.example-'));
  try {
    const folders = texts.map((text, k) => {
      const folder = join(parent, String(k));
      mkdirSync(folder);
      const code = ts.transpile(text, { target: ts.ScriptTarget.ES2022 });
      writeFileSync(join(folder, 'example.js'), code);
      return folder;
    });
    execFileSync(process.execPath, [join(ROOT, 'test/compiler/run-modules.js'), ...folders]);
    return folders.map((folder) => readFileSync(join(folder, 'failure'), 'utf8'));
  } finally {
    rmSync(parent, { recursive: true });
  }
}

test.each(examples.map((example) => [`${example.file}:${example.line}`, example] as const))(
  'the example at %s compiles, runs and gives what it shows',
  (_, example) => expect(problems.get(example)).toEqual([]),
);

test.each(faults)('the fault in $code is caught', (fault) => {
  expect(problems.get(fault)?.join('\n')).toMatch(fault.message);
});

test('each tag gives an example, with its line', () => {
  const text = '/**\n * @example\n * a;\n *   b;\n * @example\n * c;\n */\n/** @example d; */';
  expect(examplesIn('f', text)).toEqual([
    { file: 'f', line: 2, code: 'a;\n  b;' },
    { file: 'f', line: 5, code: 'c;' },
    { file: 'f', line: 8, code: 'd;' },
  ]);
  expect(examples.length).toBeGreaterThan(100);
});
