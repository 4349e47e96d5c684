import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, describe, expect, test } from 'vitest';
import { allFlags } from '../../src/cli/flags.js';
import { run } from '../../src/cli/run.js';
import { array, dataset } from '../../src/index.js';
import { CSV_OPTIONS } from '../../src/io/csv/options.js';
import { save } from '../../src/io/index.js';

const fromRoot = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const folder = fs.mkdtempSync(join(tmpdir(), 'dimwise-cli-'));
afterAll(() => fs.rmSync(folder, { recursive: true }));

const at = (name) => join(folder, name);
const textOf = (name) => fs.readFileSync(at(name), 'utf8').replaceAll('\r\n', '\n');
function written(name, text) {
  fs.writeFileSync(at(name), text);
  return at(name);
}

const TABLE = 'year,city,rain\n2020,Oslo,1.5\n2020,Lima,2\n2021,Oslo,3\n2021,Lima,4\n';
const table = [written('rain.csv', TABLE), '--dims', 'year,city'];
const cube = fromRoot('test/io/npy/fixtures/version1.npy');

async function dimwise(args, { isTTY = false, signal = undefined } = {}) {
  const seen = { stdout: '', stderr: '' };
  const output = (name) => ({ isTTY, columns: 18, write: (text) => (seen[name] += text) });
  const streams = { stdout: output('stdout'), stderr: output('stderr') };
  const code = await run(args, { ...streams, version: '1.2.3', signal });
  return { code, ...seen };
}
const SILENT = { code: 0, stdout: '', stderr: '' };

test('the help lists each flag, and each option of a table has a flag', async () => {
  const { code, stdout } = await dimwise(['convert', '-h']);
  expect(code).toBe(0);
  for (const { name } of allFlags()) expect(stdout).toContain(`  ${name} `);
  expect(allFlags().map(({ option }) => option)).toEqual(expect.arrayContaining([...CSV_OPTIONS]));
});

test('info prints the summary', async () => {
  const { code, stdout } = await dimwise(['info', ...table]);
  expect(code).toBe(0);
  expect(stdout).toMatch(/year: 2, city: 2[^]*Oslo[^]*Data variables:\n +rain/);
});

test('info lists the units', async () => {
  const depth = array([5], { dims: ['depth'], attrs: { units: 'm' } });
  const salt = array([35], { dims: ['depth'], coords: { depth }, attrs: { units: 'g/kg' } });
  await save(dataset({ salt, flag: salt.gt(0) }), at('salt.zarr'));
  const { stdout } = await dimwise(['info', at('salt.zarr')]);
  expect(stdout).toMatch(/\nUnits:\n {4}depth: m\n {4}salt: g\/kg\n$/);
});

test('says which groups it leaves out', async () => {
  const path = fromRoot('test/io/netcdf4-fixtures/conventions.nc');
  const drop = ['--drop', 'time,y,station,record'];
  const stderr = "dimwise: The groups ['inner'] are left out; --group opens one\n";
  expect(await dimwise(['convert', path, at('top.zarr'), ...drop])).toEqual({ ...SILENT, stderr });
  expect(await dimwise(['info', path, ...drop])).toMatchObject({ code: 0, stderr });
  expect(await dimwise(['info', path, '--group', 'inner'])).toMatchObject({ code: 0, stderr: '' });
});

test("a file's text can't drive the terminal", async () => {
  const path = written('escape.csv', 'a\x1b[2J,b\n1,2\n');
  for (const args of [
    ['info', path],
    ['types', path],
    ['info', path, '--dims=c'],
  ]) {
    const { stdout, stderr } = await dimwise(args);
    expect(stdout + stderr).toMatch(/a\\u.*1b.*2J/);
    expect(stdout + stderr).not.toContain('\x1b');
  }
});

test('types prints a schema', async () => {
  const { stdout } = await dimwise(['types', ...table]);
  expect(stdout).toContain("rain: { dims: ['year', 'city'], kind: 'number' },");
  expect(stdout).toContain("labels: ['Oslo', 'Lima']");
});

describe('convert', () => {
  test.each(['a.zarr', 'a.zip', 'a.nc'])('to %s and back', async (name) => {
    expect(await dimwise(['convert', ...table, at(name)])).toEqual(SILENT);
    expect(await dimwise(['convert', at(name), at(`${name}.csv`)])).toEqual(SILENT);
    expect(textOf(`${name}.csv`)).toBe(TABLE);
  });

  test('with chunks and a Zarr version', async () => {
    const flags = ['--zarr-version', '3', '--chunks', 't=1', '--chunks=y=2,x=4', '--dims', 't,y,x'];
    expect(await dimwise(['convert', cube, at('b.zarr'), ...flags])).toEqual(SILENT);
    const { chunk_grid } = JSON.parse(textOf('b.zarr/data/zarr.json'));
    expect(chunk_grid.configuration.chunk_shape).toEqual([1, 2, 4]);
  });

  test('one variable to .npy, without its coordinates', async () => {
    const path = written('two.csv', 'id,lat,a,b\nx,50,1,2\ny,60,3,4\n');
    const flags = ['--dims', 'id', '--coords', 'lat', '--pick', 'b'];
    expect(await dimwise(['convert', path, at('b.npy'), ...flags])).toEqual(SILENT);
    const bytes = fs.readFileSync(at('b.npy'));
    expect([bytes.length, bytes.readDoubleLE(128), bytes.readDoubleLE(136)]).toEqual([144, 2, 4]);
  });

  test('an ambiguous table names the flag that settles it', async () => {
    const path = written('odd.csv', 'day;mm\n03/04/2020;1,5\n04/04/2020;-999\n');
    const args = ['convert', path, at('even.csv'), '--dims', 'day', '--missing', '-999'];
    expect((await dimwise(args)).stderr).toContain('--date-order dmy or --date-order mdy');
    expect(await dimwise([...args, '--date-order', 'dmy'])).toEqual(SILENT);
    expect(textOf('even.csv')).toMatch(/^day,mm\n2020-04-03.*,1\.5\n2020-04-04.*,\n$/);
  });

  test('replaces only with --overwrite', async () => {
    const args = ['convert', ...table, written('old.csv', 'old')];
    expect(await dimwise(args)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('Pass --overwrite'),
    });
    expect(textOf('old.csv')).toBe('old');
    expect(await dimwise([...args, '--overwrite'])).toEqual(SILENT);
    expect(textOf('old.csv')).toBe(TABLE);
  });

  test('draws a bar on a terminal, and clears it', async () => {
    const args = ['convert', cube, at('c.zarr'), '--chunks', 'dim_0=1'];
    const { stderr } = await dimwise(args, { isTTY: true });
    expect(stderr.split('\r\x1b[K').slice(-3)).toEqual([
      '[#####-----]  50%',
      '[##########] 100%',
      '',
    ]);
  });

  test('an interruption leaves no file', async () => {
    const result = await dimwise(['convert', cube, at('d.zarr')], { signal: AbortSignal.abort() });
    expect(result).toEqual({ code: 130, stdout: '', stderr: 'dimwise: Interrupted\n' });
    expect(fs.existsSync(at('d.zarr'))).toBe(false);
  });
});

test.each([
  [2, 'No command given', []],
  [2, "No command 'constructor'", ['constructor']],
  [2, "convert takes IN and OUT, not ['a']", ['convert', 'a']],
  [2, "No flag '--fast'", ['info', cube, '--fast']],
  [2, '--group needs a value', ['info', cube, '--group', '--sort']],
  [2, '--sort takes no value', ['info', cube, '--sort=no']],
  [2, '--overwrite is a flag of convert', ['info', cube, '--overwrite']],
  [2, "--chunks must be a whole number, not 'x'", ['convert', cube, 'b', '--chunks', 't=x']],
  [1, "--group does not apply to the format 'npy'", ['info', cube, '--group', 'g']],
  [1, 'Pass --out-format', ['convert', cube, at('e.unknown')]],
  [1, '-absent file.nc', ['info', '--', '-absent\nfile.nc']],
  [1, 'pickled', ['types', fromRoot('test/io/npy/fixtures/pickled.npy')]],
])('exits with %i and one line: %s', async (code, message, args) => {
  const result = await dimwise(args);
  expect(result).toEqual({ code, stdout: '', stderr: expect.stringMatching(/^dimwise: .*\n$/) });
  expect(result.stderr).toContain(message);
});

test('the built command prints its version, and sets the exit code', () => {
  const { bin, version } = JSON.parse(fs.readFileSync(fromRoot('package.json'), 'utf8'));
  const path = fromRoot(bin.dimwise);
  const spawned = (...args) => spawnSync(process.execPath, [path, ...args], { encoding: 'utf8' });
  expect(fs.readFileSync(path, 'utf8')).toMatch(/^#!\/usr\/bin\/env node\n/);
  expect(spawned('--version')).toMatchObject({ status: 0, stdout: `${version}\n` });
  expect(spawned('info', at('absent.nc'))).toMatchObject({ status: 1, stdout: '' });
});
