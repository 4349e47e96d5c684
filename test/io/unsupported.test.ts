// Variables of types that no array can hold: none is lost without a word, and the others still open.
import { zipSync } from 'fflate';
import { expect, onTestFinished, test } from 'vitest';
import { array } from '../../src/index.js';
import { FileError, open, toBytes } from '../../src/io/index.js';
import { utf8 } from './sources/fixtures.js';
import { v2 } from './zarr-stores.js';

async function openTypes(options?) {
  const ds = await open(new URL('netcdf4-fixtures/types.nc', import.meta.url), options);
  onTestFinished(() => ds.close());
  return ds;
}

test.each(['half', 'big_half'])('NetCDF-4 reads the float16 %s as float32', async (name) => {
  const values = await (await openTypes()).get(name).load();
  expect(values.dtype).toBe('float32');
  expect(values.toArray()).toEqual([1.5, -65504, 2 ** -24, Infinity, NaN]);
});

test.each([
  ['record', 'compound'],
  ['ragged', 'ragged'],
  ['opaque', 'opaque'],
])('NetCDF-4 lists %s, and says why it has no values', async (name, type) => {
  const ds = await openTypes();
  expect(ds.names).toContain(name);
  const loading = ds.get(name).load();
  await expect(loading).rejects.toThrow(FileError);
  await expect(loading).rejects.toThrow(`can't read '${name}': its ${type} type is not supported`);
});

test('a copy fails until such variables are dropped', async () => {
  await expect(toBytes(await openTypes(), { format: 'zarr' })).rejects.toThrow('{ drop }');
  const rest = await openTypes({ drop: ['record', 'ragged', 'opaque'] });
  const copy = await open(await toBytes(rest, { format: 'zarr' }));
  expect(copy.names.toSorted()).toEqual(['big_half', 'half']);
});

test('an attribute of such a type is a note', async () => {
  expect((await openTypes()).attrs).toEqual({
    half: 0.25,
    record: '(not read: its compound type is not supported)',
  });
});

test('a Zarr group opens once its complex array is dropped', async () => {
  const json = (value) => utf8(JSON.stringify(value));
  const zip = zipSync({
    '.zgroup': json({ zarr_format: 2 }),
    'real/.zarray': json(v2('<f8', [2])),
    'wave/.zarray': json(v2('<c16', [2])),
  });
  await expect(open(zip)).rejects.toThrow("'wave': the data type '<c16' is not supported");
  expect((await open(zip, { drop: 'wave' })).names).toEqual(['real']);
});

test('an .npz opens once its complex member is dropped', async () => {
  const real = await toBytes(array([1, 2], { dims: ['x'] }), { format: 'npy' });
  const wave = Buffer.from(Buffer.from(real).toString('latin1').replace('<f8', '<c8'), 'latin1');
  const zip = zipSync({ 'real.npy': real, 'wave.npy': wave });
  await expect(open(zip)).rejects.toThrow("complex numbers can't be read");
  expect((await open(zip, { drop: 'wave' })).names).toEqual(['real']);
});
