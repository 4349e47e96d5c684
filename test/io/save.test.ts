import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { array, dataset, slice, ValueError } from '../../src/index.js';
import { create, lazyArray, open, save, toBytes } from '../../src/io/index.js';
import { normal, quantity } from '../../src/physics/index.js';
import { scratch, textOf } from './sources/fixtures.js';

const VALUES = [
  [1.5, 2, 3],
  [4, NaN, 6],
];
const coords = { y: ['a', 'b'], x: [10, 20, 30] };
const grid = () => array(VALUES, { dims: ['y', 'x'], coords, name: 'v' });

async function loaded(input, options?) {
  const ds = await open(input, options);
  return ds.load().finally(() => ds.close());
}

const DIMS = { dims: ['y', 'x'] };

describe.each([
  ['a.zarr', 'zarr', {}],
  ['a.zarr.zip', 'zarr', {}],
  ['a.nc', 'netcdf4', {}],
  ['a.npz', 'npz', DIMS],
  ['a.CSV', 'csv', DIMS],
  ['a.tsv', 'tsv', DIMS],
])('%s', (name, format, reading) => {
  test('holds an array or a dataset, in memory or lazy, and can replace its own source', async () => {
    const folder = scratch();
    const path = join(folder, name);
    await save(grid(), path);
    for (const pick of [(ds) => ds, (ds) => ds.get('v'), (ds) => ds.load()]) {
      const ds = await open(path, reading);
      await save(await pick(ds), pathToFileURL(path), { overwrite: true });
      await ds.close();
      const back = (await loaded(path, reading)).get('v');
      expect(back.toArray()).toEqual(VALUES);
      expect(back.equals(grid())).toBe(true);
    }
    expect(readdirSync(folder)).toEqual([name]);
  });

  test('goes to bytes, whose content tells the format', async () => {
    const bytes = await toBytes(grid(), { format });
    for (const input of [bytes, bytes.buffer, new Blob([bytes])]) {
      expect((await loaded(input, reading)).get('v').equals(grid())).toBe(true);
    }
  });

  test('stays as it was when a save is refused, fails or is aborted', async () => {
    const folder = scratch();
    const path = join(folder, name);
    await save(grid(), path);
    const failing = (readBasic) =>
      lazyArray({ shape: [2], dtype: 'float64', readBasic }, { dims: ['x'] });
    const broken = failing(() => Promise.reject(new Error('unplugged')));
    await expect(save(broken, path)).rejects.toThrow(`${path}: it already exists`);
    const error = await save(broken, path, { overwrite: true }).catch((error) => error);
    expect(error).toMatchObject({ name: 'FileError', file: path });
    expect(error.message).toContain('unplugged');
    const controller = new AbortController();
    const stopping = failing(() => (controller.abort('stop'), new Float64Array(2)));
    const options = { overwrite: true, signal: controller.signal };
    await expect(save(stopping, path, options)).rejects.toBe('stop');
    expect((await loaded(path, reading)).get('v').toArray()).toEqual(VALUES);
    expect(readdirSync(folder)).toEqual([name]);
  });
});

test('a .npy holds the values alone', async () => {
  const path = join(scratch(), 'a.npy');
  await save(grid(), path);
  const data = (await loaded(path)).get('data');
  expect([data.dims, data.toArray()]).toEqual([['dim_0', 'dim_1'], VALUES]);
});

test('an array without a name is `data`, and never takes the name of a coordinate', async () => {
  const namesOf = async (x) => (await loaded(await toBytes(x, { format: 'zarr' }))).names;
  expect(await namesOf(array([1], { dims: ['x'] }))).toEqual(['data']);
  expect(await namesOf(array([1], { dims: ['data'] }))).toEqual(['data_values']);
  expect(await namesOf(grid().coords.x)).toEqual(['x_values']);
});

test('options reach the format', async () => {
  const keys = Object.keys(
    unzipSync(await toBytes(grid(), { format: 'zarr', version: 3, chunks: { y: 1 } })),
  );
  expect(keys).toEqual(expect.arrayContaining(['zarr.json', 'v/c/0/0', 'v/c/1/0']));
  const ones = dataset({ v: array(new Float64Array(1000), { dims: ['x'] }) });
  expect((await toBytes(ones, { format: 'npz', compression: 'gzip' })).length).toBeLessThan(500);
  const path = join(scratch(), 'table.txt');
  await save(grid().isel({ y: slice(0, 1) }), path, { format: 'tsv', wide: 'x' });
  expect(textOf(readFileSync(path))).toBe('y\t10\t20\t30\na\t1.5\t2\t3\n');
});

test('a mistake is refused before anything is written', async () => {
  const folder = scratch();
  const path = join(folder, 'a.csv');
  await expect(save(grid(), path, { overwrit: true })).rejects.toThrow(ValueError);
  await expect(save(grid(), path, { overwrite: 'no' })).rejects.toThrow(ValueError);
  await expect(save(grid(), path, { chunks: {} })).rejects.toThrow(/'chunks' does not apply/);
  await expect(save(path, grid())).rejects.toThrow(/an array or a dataset/);
  await expect(save(grid(), '')).rejects.toThrow(ValueError);
  await expect(save(grid(), join(folder, 'a.xlsx'))).rejects.toThrow(/Pass \{ format \}/);
  await expect(toBytes(grid(), {})).rejects.toThrow(/Pass \{ format \}/);
  expect(readdirSync(folder)).toEqual([]);
});

test('a folder that is only named like a store is kept', async () => {
  const path = join(scratch(), 'a.zarr');
  mkdirSync(path);
  writeFileSync(join(path, 'notes.txt'), '');
  await expect(save(grid(), path, { overwrite: true })).rejects.toThrow(/not a Zarr store/);
  expect(readdirSync(path)).toEqual(['notes.txt']);
});

describe.each([2, 3])('regions of Zarr %i', (version) => {
  test('are written only with mode r+', async () => {
    const path = join(scratch(), 'a.zarr');
    await save(grid(), path, { version });
    await expect((await open(path)).get('v').write(0)).rejects.toThrow(/r\+|read-only/);
    await (await open(path, { mode: 'r+' })).get('v').isel({ x: 0 }).write(9);
    expect((await loaded(path)).get('v').toArray()).toEqual([
      [9, 2, 3],
      [9, NaN, 6],
    ]);
  });

  test.each([
    ['float64', 7, NaN],
    ['int16', 7, 0],
    ['bool', true, false],
    ['string', 'é', ''],
  ])('fill a created array of %s', async (dtype, value, blank) => {
    const path = join(scratch(), 'a.zarr');
    const out = await create(path, {
      ...DIMS,
      coords,
      dtype,
      version,
      name: 'v',
      chunks: { x: 2 },
    });
    await out.sel({ y: 'b' }).write(value);
    const back = (await loaded(path)).get('v');
    expect(back.dtype).toBe(dtype);
    expect(back.toArray()).toEqual([Array(3).fill(blank), Array(3).fill(value)]);
    expect(back.coords.x.toArray()).toEqual(coords.x);
    await expect(create(path, { ...DIMS, coords })).rejects.toThrow(/already exists/);
  });
});

test('creating 8 TB writes only metadata', async () => {
  const path = join(scratch(), 'a.zarr');
  const out = await create(path, { ...DIMS, shape: [1e6, 1e6] });
  expect(out.shape).toEqual([1e6, 1e6]);
  expect(readdirSync(join(path, 'data'))).toEqual(['.zarray', '.zattrs']);
});

test.each(['zarr', 'netcdf4'])('%s refuses chunks of a wrong dim or size', async (format) => {
  const chunked = (chunks) => toBytes(grid(), { format, chunks });
  await expect(chunked({ z: 1 })).rejects.toThrow("chunks names 'z', which is no dim");
  for (const x of [0, 1.5, NaN]) await expect(chunked({ x })).rejects.toThrow("size of 'x'");
  await expect(chunked({ x: undefined })).resolves.toBeInstanceOf(Uint8Array);
});

test.each([
  [{ _FillValue: '?' }, '?', ['a', '', '-']],
  [{ _FillValue: '?', missing_value: '?' }, '?', ['a', '', '-']],
  [{ _FillValue: '?', missing_value: '-' }, ['?', '-'], ['a', '', '']],
])('Zarr 3 marks strings with %j in a way that xarray takes', async (attrs, marks, masked) => {
  const words = array(['a', '?', '-'], { dims: ['x'], attrs });
  const zip = await toBytes(words, { format: 'zarr', version: 3 });
  const { attributes } = JSON.parse(textOf(unzipSync(zip)['data/zarr.json']));
  expect(attributes).toEqual({ missing_value: marks });
  expect((await loaded(zip)).get('data').toArray()).toEqual(masked);
});

test.each(['zarr', 'netcdf4'])('%s keeps the unit of a quantity', async (format) => {
  const kelvins = array([273.15, 283.15], { dims: ['x'], name: 't', attrs: { units: 'K' } });
  const back = (await loaded(await toBytes(quantity(kelvins).to('degC'), { format }))).get('t');
  expect(back.attrs).toEqual({ units: 'degC' });
  expect(back.toArray()).toEqual([0, 10]);
  const unsure = quantity(normal(kelvins, 1), 'K');
  await expect(toBytes(unsure, { format })).rejects.toThrow('a quantity that is not uncertain');
});
