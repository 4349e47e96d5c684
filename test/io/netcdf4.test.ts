import { copyFileSync, mkdtempSync, readFileSync, rmSync, truncateSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import h5wasm from 'h5wasm';
import { afterAll, describe, expect, it, vi } from 'vitest';
import { openNetcdf4 } from '../../src/io/netcdf4/read.js';
import { writeNetcdf4 } from '../../src/io/netcdf4/write.js';
import { bytesSource, fileSource } from '../../src/io/sources/index.js';

const fixture = (name) => fileURLToPath(new URL(`netcdf4-fixtures/${name}.nc`, import.meta.url));
const fromBytes = (bytes, options?) => openNetcdf4(bytesSource(bytes, 'a.nc'), options);
const run = (start, count, step = 1) => ({ start, step, count });
const read = ({ values }, key = values.shape.map((size) => run(0, size))) =>
  values.readBasic(key, {});
const summary = (file) =>
  Object.fromEntries(
    [...file.variables].map(([name, v]) => [name, [v.dims, v.values.dtype, [...read(v)]]]),
  );
const withoutRecord = (file) => ({
  ...file,
  variables: new Map([...file.variables].filter(([name]) => name !== 'record')),
});
const folder = mkdtempSync(join(tmpdir(), 'dimwise-'));
afterAll(() => rmSync(folder, { recursive: true }));

const CONVENTIONS = {
  time: [['time'], 'int64', [1n, 2n ** 53n + 1n, -9223372036854775806n]],
  y: [['x'], 'int16', [7, 8, 9]],
  station: [['station', 'x'], 'char', [97, 98, 99, 100, 101, 102]],
  short: [['time', 'x'], 'int16', [1, 2, 3, -9, -9, -9, -9, -9, -9]],
  big: [['y', 'x'], 'float64', [1.5, 2, 3, 4, 5, 6]],
  city: [['y'], 'string', ['Montréal', '']],
  flag: [['y'], 'bool', [1, 0]],
  height: [[], 'float32', [2.5]],
};
const TITLES = { title: 'Température', empty: '', tags: ['a', 'é'] };
const SHORT = { _FillValue: -9, factor: 0.5, span: Int16Array.of(0, 9) };

describe('reading NetCDF-4', () => {
  it.each([
    ['disk', () => fileSource(fixture('conventions'))],
    ['bytes', () => bytesSource(readFileSync(fixture('conventions')))],
  ])('follows the conventions, from %s', async (_, source) => {
    const file = await openNetcdf4(await source());
    expect(() => read(file.variables.get('record'))).toThrow('its compound type is not supported');
    expect(summary(withoutRecord(file))).toEqual(CONVENTIONS);
    expect([file.attrs, file.groups]).toEqual([TITLES, ['inner']]);
    const short = file.variables.get('short');
    expect([short.attrs, short.attrTypes.get('factor')]).toEqual([SHORT, 'float32']);
    expect([...read(short, [run(0, 2, 2), run(0, 2, 2)])]).toEqual([1, 3, -9, -9]);
    expect(file.variables.get('big').values.chunks).toEqual([1, 3]);
    await file.close();
    expect(() => read(short)).toThrow('the file is closed');
  });

  it('finds the dims of a parent group, and names the groups that exist', async () => {
    const bytes = readFileSync(fixture('conventions'));
    expect(summary(await fromBytes(bytes, { group: '/inner' }))).toEqual({
      long: [['time', 'y'], 'uint8', [1, 2, 3, 4, 5, 6]],
    });
    await expect(fromBytes(bytes, { group: 'x' })).rejects.toThrow("are ['inner']");
  });

  it('makes up the dims of plain HDF5', async () => {
    const { FS } = await h5wasm.ready;
    const plain = new h5wasm.File('plain.h5', 'w');
    plain.create_dataset({ name: 'a', data: [1, 2, 3, 4], shape: [2, 2] });
    plain.create_dataset({ name: 'b', data: ['é', 'abc'], dtype: 'A3' });
    plain.close();
    expect(summary(await fromBytes(FS.readFile('plain.h5')))).toEqual({
      a: [['phony_dim_0', 'phony_dim_1'], 'int32', [1, 2, 3, 4]],
      b: [['phony_dim_0'], 'string', ['é', 'abc']],
    });
  });

  it('names the cause of a fault, and prints nothing', async () => {
    const printed = vi.spyOn(console, 'error');
    const bytes = readFileSync(fixture('filters'));
    await expect(fromBytes(bytes.subarray(0, 3000))).rejects.toThrow(/^a.nc: .* is truncated/);
    bytes[bytes.indexOf(Buffer.alloc(64, 0xab))] = 0;
    const { variables } = await fromBytes(bytes);
    expect(() => read(variables.get('summed'))).toThrow(/^a.nc: can't read 'summed'.*corrupt/);
    expect(read(variables.get('packed'))).toEqual(new Int32Array(64));
    expect(printed).not.toHaveBeenCalled();
  });

  it('names a filter that it lacks', async () => {
    const { FS } = await h5wasm.ready;
    // The earliest layout has no checksums, so the filter's number can be changed in place.
    const old = new h5wasm.File('old.h5', 'w', { libver: ['earliest', 'latest'] });
    old.create_dataset({ name: 'a', data: new Int32Array(64), chunks: [64], compression: 'gzip' });
    old.close();
    const bytes = Buffer.from(FS.readFile('old.h5'));
    bytes.writeUInt16LE(32015, bytes.indexOf('deflate') - 8);
    const { variables } = await fromBytes(bytes);
    expect(() => read(variables.get('a'))).toThrow(/^a.nc: .* unknown HDF5 filter 32015/);
  });

  it('notices a file that shrinks while it is open', async () => {
    const path = join(folder, 'shrinks.nc');
    copyFileSync(fixture('filters'), path);
    const file = await openNetcdf4(await fileSource(path));
    truncateSync(path, 100);
    expect(() => read(file.variables.get('summed'))).toThrow('truncated');
    await file.close();
  });
});

describe('writing NetCDF-4', () => {
  const one = (name, shape, readBasic, attrs = {}) => ({
    attrs: {},
    variables: new Map([
      [name, { dims: ['y', 'x'], attrs, values: { shape, dtype: 'int32', readBasic } }],
    ]),
  });

  it('keeps dims, values and attributes', async () => {
    const path = join(folder, 'copy.nc');
    const original = await fromBytes(readFileSync(fixture('conventions')));
    await writeNetcdf4(withoutRecord(original), path, { chunks: { x: 2 }, compression: 'gzip' });
    const file = await openNetcdf4(await fileSource(path));
    expect(summary(file)).toEqual({ ...CONVENTIONS, flag: [['y'], 'int8', [1, 0]] });
    expect([file.attrs, file.variables.get('short').attrs]).toEqual([TITLES, SHORT]);
    expect(file.variables.get('flag').attrs).toEqual({ dtype: 'bool' });
    expect(file.variables.get('big').values.chunks).toEqual([2, 2]);
    await file.close();
  });

  it('streams a large variable in blocks', async () => {
    const readBasic = vi.fn(([y, x]) =>
      new Int32Array(y.count * x.count).map((_, i) => y.start * 2100 + i),
    );
    const onProgress = vi.fn();
    const bytes = await writeNetcdf4(one('a', [2100, 2100], readBasic), undefined, { onProgress });
    const total = readBasic.mock.calls.length;
    expect(total).toBeGreaterThan(1);
    expect(onProgress).toHaveBeenLastCalledWith({ done: total, total });
    const values = read((await fromBytes(bytes)).variables.get('a'));
    expect([values.length, values.every((value, i) => value === i)]).toEqual([2100 ** 2, true]);
  });

  it('writes an empty variable without reading it', async () => {
    const file = await fromBytes(await writeNetcdf4(one('a', [0, 2], undefined), undefined));
    expect(file.variables.get('a')).toMatchObject({ dims: ['y', 'x'], values: { shape: [0, 2] } });
  });

  it('refuses what the format has no room for, and stops when aborted', async () => {
    const write = (name, attrs?, options?) =>
      writeNetcdf4(
        one(name, [1, 1], () => Int32Array.of(1), attrs),
        undefined,
        options,
      );
    await expect(write('a/b')).rejects.toThrow("the name 'a/b'");
    await expect(write('a', { CLASS: 'x' })).rejects.toThrow("attribute named 'CLASS'");
    await expect(write('a', {}, { compression: 'zstd' })).rejects.toThrow("not 'zstd'");
    await expect(write('a', {}, { signal: AbortSignal.abort() })).rejects.toThrow('aborted');
  });
});
