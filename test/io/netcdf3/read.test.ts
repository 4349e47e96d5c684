// The fixtures come from scripts/fixtures/netcdf3.py.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { openNetcdf3 } from '../../../src/io/netcdf3/read.js';
import { bytesSource } from '../../../src/io/sources/index.js';
import { counting, fuzz, keysOf, positionsOf, readAll } from '../flat/support.js';

const bytesOf = (name) => readFileSync(new URL(`fixtures/${name}.nc`, import.meta.url));
const open = (bytes) => openNetcdf3(bytesSource(bytes, 'x.nc'));

const CLASSIC = {
  i1: Int8Array,
  i2: Int16Array,
  i4: Int32Array,
  f4: Float32Array,
  f8: Float64Array,
};
const WIDE = {
  u1: Uint8Array,
  u2: Uint16Array,
  u4: Uint32Array,
  i8: BigInt64Array,
  u8: BigUint64Array,
};

describe.each([
  ['classic', CLASSIC],
  ['offset64', CLASSIC],
  ['cdf5', { ...CLASSIC, ...WIDE }],
])('%s', (name, types) => {
  test.each(Object.entries(types))('any selection of %s', async (code, Type) => {
    const { variables } = await open(bytesOf(name));
    for (const [kind, dims, shape] of [
      ['record', ['time', 'y', 'x'], [4, 3, 5]],
      ['fixed', ['y', 'x'], [3, 5]],
    ]) {
      const variable = variables.get(`${kind}_${code}`);
      expect(variable).toMatchObject({ dims, values: { shape } });
      for (const key of keysOf(shape, 30)) {
        const values = await variable.values.readOuter(key, {});
        expect(values).toBeInstanceOf(Type);
        const expected = positionsOf(key, shape).map((at) => (code[0] === 'u' ? at : at - 7));
        expect([...values].map(Number)).toEqual(expected);
      }
    }
    const { attrs, attrTypes, values } = variables.get(`fixed_${code}`);
    expect(attrs.one).toBe(3);
    expect(attrTypes.get('one')).toBe(values.dtype);
    expect(attrs.several).toBeInstanceOf(Type);
    expect([...attrs.several].map(Number)).toEqual([1, 2, 3]);
  });

  test('scalars, characters and text attributes', async () => {
    const { variables, attrs } = await open(bytesOf(name));
    expect(await readAll(variables.get('scalar'))).toEqual([2.5]);
    expect(variables.get('text').values.dtype).toBe('char');
    expect(await readAll(variables.get('text'))).toEqual([97, 98, 99]);
    expect(Object.entries(attrs).slice(0, 2)).toEqual([
      ['title', 'température'],
      ['__proto__', 'ordinary'],
    ]);
  });

  test('a streamed file has as many records as fit', async () => {
    const { variables } = await open(bytesOf(name).fill(255, 4, name === 'cdf5' ? 12 : 8));
    expect(await readAll(variables.get('record_i2'))).toEqual(counting(60, -7));
  });

  test('a file cut anywhere is refused on opening', async () => {
    const bytes = bytesOf(name);
    for (let length = 0; length < bytes.length; length += 13) {
      await expect(open(bytes.subarray(0, length))).rejects.toThrow(/^x\.nc: .*truncated/);
    }
  });

  test('a damaged header gives a FileError or a readable file', async () => {
    const { read, refused } = await fuzz(bytesOf(name), open, { within: 900, numRuns: 300 });
    expect(Math.min(read, refused)).toBeGreaterThan(10);
  });
});

test('an integer attribute that float64 would round stays whole', async () => {
  expect((await open(bytesOf('cdf5'))).attrs.huge).toEqual(BigInt64Array.of(2n ** 63n - 1n));
});

test('the records of a lone record variable have no padding', async () => {
  const { variables } = await open(bytesOf('one-record-variable'));
  expect(await readAll(variables.get('unpadded'))).toEqual(counting(12));
});

test('record variables may be empty', async () => {
  const { variables } = await open(bytesOf('no-records'));
  expect([...variables.values()].map(({ values }) => values.shape)).toEqual([[0, 5], [0]]);
});

test('a header may be longer than the first read', async () => {
  const { attrs, variables } = await open(bytesOf('long-header'));
  expect(attrs.history).toBe('x'.repeat(17000));
  expect(await readAll(variables.get('a'))).toEqual(counting(5));
});

test.each([
  [0, 0x48444601, "not a NetCDF-3 file: it doesn't begin with 'CDF'"],
  [0, 0x43444603, 'version 3 is not 1, 2 or 5'],
  [4, 2 ** 31 - 1, "'record_i1' ends at byte"],
  [8, 11, 'a list of dims has the tag 11'],
  [12, 2 ** 31, 'its header needs at least'],
  [36, 0, "the record dim 'y' is not first"],
])('at byte %i, %i is refused', async (at, value, message) => {
  const bytes = bytesOf('classic');
  bytes.writeUInt32BE(value, at);
  await expect(open(bytes)).rejects.toThrow(message);
});
