// The fixtures come from scripts/fixtures/npy.py.
import { readFileSync } from 'node:fs';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { openNpy, openNpz } from '../../../src/io/npy/read.js';
import { bytesSource, zipStore } from '../../../src/io/sources/index.js';
import { counting, fuzz, keysOf, positionsOf, readAll } from '../flat/support.js';

const bytesOf = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));
const npy = (bytes, options?) => openNpy(bytesSource(bytes, 'x.npy'), options);
const npz = async (bytes, options?) =>
  openNpz(await zipStore(bytesSource(bytes, 'x.npz')), options);
const dimsIn = ({ variables }) => Object.fromEntries([...variables].map(([k, v]) => [k, v.dims]));

function withHeader(dict, valueBytes = 0) {
  const start = `\x93NUMPY\x01\0${String.fromCharCode(dict.length)}\0${dict}`;
  return Buffer.concat([Buffer.from(start, 'latin1'), Buffer.alloc(valueBytes)]);
}
const claiming = (descr, shape, valueBytes?) =>
  withHeader(`{'descr': '${descr}', 'fortran_order': False, 'shape': ${shape}}`, valueBytes);

test.each([1, 2, 3])('version %i', async (version) => {
  const file = await npy(bytesOf(`version${version}.npy`));
  expect(dimsIn(file)).toEqual({ data: ['dim_0', 'dim_1', 'dim_2'] });
  expect(await readAll(file.variables.get('data'))).toEqual(counting(24));
});

test('any selection of each type, in either order and byte order', async () => {
  const { variables } = await npz(bytesOf('numbers.npz'));
  expect(variables.size).toBe(44);
  for (const [name, { values }] of variables) {
    const kind = { i: 'int', u: 'uint', f: 'float' }[name[0]];
    expect(values.dtype).toBe(name.startsWith('f2') ? 'float32' : `${kind}${name[1] * 8}`);
    for (const key of keysOf([2, 3, 4], 20)) {
      const found = [...(await values.readOuter(key, {}))].map(Number);
      expect(found, name).toEqual(positionsOf(key, [2, 3, 4]));
    }
  }
});

const NAT = -(2n ** 63n);

test.each([
  ['bool', [3], [1, 0, 1]],
  ['half', [6], [-2.5, 2 ** -24, 65504, Infinity, -0, NaN]],
  ['wide', [2], [NAT, 2n ** 63n - 1n]],
  ['unicode', [2, 2], ['', 'é', 'a😀', 'a\0b']],
  ['unicode_big_F', [2, 2], ['', 'é', 'a😀', 'a\0b']],
  ['bytes', [4], ['ab', '', 'é', 'é']],
  ['scalar', [], [2.5]],
  ['empty', [0, 3], []],
  ['nested/name', [1], [1]],
  ['nanoseconds', [2], [1_000_000_000n, NAT], 'nanoseconds since 1970-01-01'],
  ['months', [3], [-31n, 790n, NAT], 'days since 1970-01-01'],
  ['years', [1], [1096n], 'days since 1970-01-01'],
  ['weeks', [1], [14n], 'days since 1970-01-01'],
  ['quarters', [1], [45n], 'minutes'],
])('%s', async (name, shape, values, units = undefined) => {
  const variable = (await npz(bytesOf('kinds.npz'))).variables.get(name);
  expect(variable.values.shape).toEqual(shape);
  expect(await readAll(variable)).toEqual(values);
  expect(variable.attrs.units).toBe(units);
});

test('a header from Python 2, or with its keys in another order', async () => {
  const bytes = withHeader('{"shape":(2L,1L),"fortran_order":True,"descr":"|u1"}\n', 2);
  expect((await npy(bytes)).variables.get('data').values.shape).toEqual([2, 1]);
});

describe('dims', () => {
  const [cube, grid] = [bytesOf('version1.npy'), bytesOf('grid.npz')];

  test('of a .npy', async () => {
    expect(dimsIn(await npy(cube, { dims: ['a', 'b', 'c'] }))).toEqual({ data: ['a', 'b', 'c'] });
    await expect(npy(cube, { dims: ['a'] })).rejects.toThrow("['a'] don't fit the shape [2, 3, 4]");
    await expect(npy(cube, { dims: ['a', 'b', 'a'] })).rejects.toThrow("'a' is given twice");
    await expect(npy(cube, { dims: 'abc' })).rejects.toThrow('dims must be a list of names');
  });

  test.each([
    [undefined, { t: ['t_dim_0', 't_dim_1'], y: ['y_dim_0'], x: ['x_dim_0'] }],
    [['y', 'x'], { t: ['y', 'x'], y: ['y'], x: ['x'] }],
    [
      { t: ['y', 'b'], y: ['y'] },
      { t: ['y', 'b'], y: ['y'], x: ['x_dim_0'] },
    ],
  ])('of an .npz, given %j', async (dims, expected) => {
    expect(dimsIn(await npz(grid, { dims }))).toEqual(expected);
  });

  test.each([
    [['x', 'y'], "the dim 'y' has the size 4 in 't' and 3 in 'y'"],
    [['a', 'b', 'c'], 'fit no member'],
    [{ z: ['z'] }, "no member 'z'; the members are ['t', 'y', 'x']"],
  ])('%j are refused', async (dims, message) => {
    await expect(npz(grid, { dims })).rejects.toThrow(message);
  });
});

describe('faults', () => {
  test.each([
    ['pickled Python objects', bytesOf('pickled.npy')],
    ['structured arrays', bytesOf('structured.npy')],
    ['complex numbers', bytesOf('complex.npy')],
    ["the NumPy type '<f16'", claiming('<f16', '()', 16)],
    ["times in 'fs'", claiming('<M8[fs]', '()', 8)],
    ['truncated', claiming('<f8', '(1000000, 1000000)')],
    ['absurd shape', claiming('<f8', '(0, 99999999999999999999)')],
    ['absurd shape', claiming('<U0', '(99999999999,)')],
    ['not a whole number', claiming('<f8', '(-1,)')],
    ['not a .npy file', Buffer.from('time,lat,lon,value')],
    ['the limit is', Buffer.from('\x93NUMPY\x02\0\xff\xff\xff\xff', 'latin1')],
  ])('%s', async (message, bytes) => {
    await expect(npy(bytes)).rejects.toThrow(message);
    await expect(npz(zipSync({ 'a.npy': bytes }))).rejects.toThrow(message);
  });

  test('a large member with a false shape fails before its values are allocated', async () => {
    const bytes = zipSync({ 'a.npy': claiming('<f8', '(1000000, 1000000)', 100_000) });
    const { variables } = await npz(bytes);
    await expect(readAll(variables.get('a'))).rejects.toThrow('x.npz/a.npy: the file is truncated');
  });

  test('a file cut anywhere is refused on opening', async () => {
    const bytes = bytesOf('version2.npy');
    for (let length = 0; length < bytes.length; length++) {
      await expect(npy(bytes.subarray(0, length))).rejects.toThrow(/^x\.npy: .*truncated/);
    }
  });

  test.each([
    ['version1.npy', npy, 75],
    ['words.npy', npy, undefined],
    ['grid.npz', npz, undefined],
  ])('damage to %s gives a FileError or a readable file', async (name, open, within) => {
    const alphabet = [...Buffer.from("0129,()[]'<>SUMmfibO ")];
    const { read, refused } = await fuzz(bytesOf(name), open, { within, alphabet, numRuns: 1000 });
    expect(Math.min(read, refused)).toBeGreaterThan(5);
  });
});
