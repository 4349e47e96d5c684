import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { ROOT } from './install.js';

const OPTIONS = { cwd: ROOT, encoding: 'utf8' } as const;
const MISTAKE = "import { array } from 'dimwise'; array([1], { dims: ['x'] }).mean('y');";

const bundle = (contents, options = {}) =>
  buildSync({
    stdin: { contents, resolveDir: ROOT },
    absWorkingDir: ROOT,
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    metafile: true,
    ...options,
  });

const run = (input, ...flags) =>
  spawnSync(process.execPath, [...flags, '--input-type=module'], { ...OPTIONS, input });

test('the main entry point loads one chunk, without the other entry points', () => {
  const { inputs } = bundle("export * from 'dimwise';").metafile;
  const chunks = inputs['dist/index.js'].imports;
  expect(chunks).toHaveLength(1);
  expect(inputs[chunks[0].path].imports).toEqual([]);
  const { sources } = JSON.parse(readFileSync(join(ROOT, `${chunks[0].path}.map`), 'utf8'));
  expect(sources).toContain('../src/array/named-array.ts');
  const isCore = (source) => /^\.\.\/src\/(?!(cli|io|physics|plot|testing)\/)/.test(source);
  expect(sources.filter((source) => !isCore(source))).toEqual([]);
});

test('an uncaught error is short, and names the functions that it came through', () => {
  const { stderr } = run(MISTAKE);
  expect(stderr).toMatch(/^DimError: No dim 'y'.*\n +at [a-z]\w{4,} /m);
  expect(stderr.length).toBeLessThan(3000);
});

test('the source map leads to the line that made an error', () => {
  const { stderr } = run(MISTAKE, '--enable-source-maps');
  const [, path, line] = /^ +at .*\((.+\.ts):(\d+):\d+\)$/m.exec(stderr);
  expect(readFileSync(path, 'utf8').split('\n')[line - 1]).toContain('new DimError(');
});

test("an app's minified bundle is ASCII, and starts both WebAssembly modules", () => {
  const app = `
    import { array } from 'dimwise';
    let started = 0;
    WebAssembly.Instance = class extends WebAssembly.Instance {
      constructor(module) {
        super(module);
        started++;
      }
    };
    const a = array(Array.from({ length: 1000 }, (_, i) => i), { dims: ['x'] });
    console.log(JSON.stringify({ sum: a.add(a).sum('x').item(), started }));`;
  const [{ text }] = bundle(app, { charset: 'utf8' }).outputFiles;
  expect(text).toMatch(/^[\n -~]*$/);
  expect(JSON.parse(run(text).stdout)).toEqual({ sum: 999 * 1000, started: 2 });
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
  const output = execFileSync(process.execPath, ['--input-type=commonjs', '-e', script], OPTIONS);
  expect(JSON.parse(output)).toEqual({ renamed: [], isShared: true });
});
