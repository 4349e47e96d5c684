import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import {
  AlignmentError,
  array,
  between,
  DimError,
  periodic,
  ReadOnlyError,
  ShapeError,
  slice,
  ValueError,
} from '../../src/index.js';
import { RECORD } from '../../src/labeled/labeled.js';
import { lazyArray } from '../../src/lazy/index.js';
import { memoryBackend } from '../../src/lazy/lazy-variable.js';
import { recordingBackend } from './recording-backend.js';

function tas() {
  const backend = recordingBackend({ shape: [3, 4], chunks: [2, 4] });
  const coords = { lat: [10, 20, 30], lon: [0, 90, 180, 270] };
  const options = { dims: ['lat', 'lon'], coords, name: 'tas', attrs: { units: 'K' } };
  return { backend, lazy: lazyArray(backend, options) };
}

function over(values) {
  const stored = array(values, { dims: ['x'] });
  return { stored, lazy: lazyArray(memoryBackend(stored[RECORD].variable), { dims: ['x'] }) };
}

test('describing and relabelling read nothing', () => {
  const { lazy, backend } = tas();
  expect([lazy.sizes, lazy.size, lazy.ndim, lazy.dtype]).toEqual([
    { lat: 3, lon: 4 },
    12,
    2,
    'float64',
  ]);
  expect(lazy.sel({ lat: between(15, 30) }).coords.lat.toArray()).toEqual([20, 30]);
  expect([
    lazy.hasDims(['lat', 'lon']),
    lazy.hasDims(['lon', 'lat']),
    lazy.hasDims(['lat']),
  ]).toEqual([true, false, false]);
  expect(lazy.expectDims(['lon', 'lat']).shape).toEqual([4, 3]);
  expect(lazy.expectValues('number')).toBe(lazy);
  expect(() => lazy.expectValues('string')).toThrow(ValueError);
  expect(() => lazy.isel({ time: 0 })).toThrow(DimError);
  const changed = lazy.assignCoords({ height: 2 }).dropCoords('lat').withName('t').withAttrs({});
  expect([Object.keys(changed.coords), changed.name, changed.attrs]).toEqual([
    ['lon', 'height'],
    't',
    {},
  ]);
  expect(inspect(lazy).split('\n')).toEqual([
    "<LazyArray 'tas' (lat: 3, lon: 4)> float64",
    '12 values, not loaded, in chunks of (lat: 2, lon: 4)',
    'Coordinates:',
    '  * lat  (lat)  float64  10 20 30',
    '  * lon  (lon)  float64  0 90 180 270',
    'Attributes:',
    '    units:  K',
  ]);
  expect(backend.requests).toEqual([]);
});

test('an index serves selections, before and after loading', async () => {
  const ring = tas().lazy.withIndex('lon', periodic(360));
  expect((await ring.loc(20, 450).load()).item()).toBe(5);
  expect((await ring.load()).loc(20, 450).item()).toBe(5);
  expect(() => ring.withoutIndex('lon').loc(20, 450)).toThrow('450');
});

test.each([
  [['a', 'b', 'c']],
  [[true, true, false]],
  [[new Date(0), new Date(1), new Date(2)]],
  [Int16Array.of(1, 2, 3)],
])('%j is read and written in its own dtype', async (values) => {
  const { lazy, stored } = over(values);
  const [a, b, c] = values;
  const loaded = await lazy.isel({ x: [2, 0, 2] }).load();
  expect([loaded.dtype, loaded.toArray()]).toEqual([stored.dtype, [c, a, c]]);
  await lazy.isel({ x: 0 }).write(c);
  expect(stored.toArray()).toEqual([c, b, c]);
});

test('a loaded array is a copy', async () => {
  const { lazy, stored } = over([1, 2]);
  (await lazy.load()).fill(0);
  expect(stored.toArray()).toEqual([1, 2]);
});

describe('write', () => {
  test('takes the value as it is at the call, even from the source itself', async () => {
    const stored = array([1, 2, 3, 4], { dims: ['x'] });
    const backend = { ...memoryBackend(stored[RECORD].variable), chunks: [1] };
    await lazyArray(backend, { dims: ['x'] }).write(stored.isel({ x: slice(null, null, -1) }));
    expect(stored.toArray()).toEqual([4, 3, 2, 1]);
  });

  test.each([
    ['text', 'warm', ValueError],
    ['a list', [1, 2, 3], ValueError],
    ['a lazy array', tas().lazy, ValueError],
    ['another dim', array([1], { dims: ['time'] }), DimError],
    ['another size', array([1, 2], { dims: ['lat'] }), ShapeError],
    [
      'other labels',
      array([1, 2, 3], { dims: ['lat'], coords: { lat: [1, 2, 3] } }),
      AlignmentError,
    ],
  ])('refuses %s, and writes nothing', async (_, value, Kind) => {
    const { lazy, backend } = tas();
    await expect(lazy.write(value)).rejects.toThrow(Kind);
    expect(backend.requests).toEqual([]);
  });

  test('refuses a value that the dtype cannot hold', async () => {
    const { lazy, stored } = over(Uint8Array.of(1, 2));
    await expect(lazy.write(array([0, 256], { dims: ['x'] }))).rejects.toThrow(ValueError);
    expect(stored.toArray()).toEqual([1, 2]);
  });

  test('refuses a back end that only reads', async () => {
    const lazy = lazyArray(recordingBackend({ shape: [2], writes: [] }), { dims: ['x'] });
    await expect(lazy.write(0)).rejects.toThrow(ReadOnlyError);
  });
});

describe("a user's back end", () => {
  const sound = { shape: [2], dtype: 'float64', readBasic: () => new Float64Array(2) };

  test.each([
    [{ readBasic: undefined }, {}, 'a readBasic method'],
    [{ readOuter: true }, {}, 'readOuter must be a function'],
    [{ dtype: 'int64' }, {}, 'dtype must be one of'],
    [{ dtype: undefined }, {}, 'dtype must be one of'],
    [{ shape: 2 }, {}, 'shape must be a list of sizes'],
    [{ shape: [-1] }, {}, 'at least 0, not -1'],
    [{ shape: [2, 2] }, {}, 'one size for each of the dims'],
    [{ chunks: [0] }, {}, 'at least 1, not 0'],
    [{ chunks: [1, 1] }, {}, 'one size for each axis'],
    [{}, { shape: [3] }, 'size 3 in the shape, but 2 in the back end'],
    [{}, { coords: { x: [1, 2, 3] } }, 'size 2, but 3 in the coordinate'],
  ])('with %o and the options %j is refused', (change, options, message) => {
    expect(() => lazyArray({ ...sound, ...change }, { dims: ['x'], ...options })).toThrow(message);
  });

  test.each([
    ['float64', new Float64Array(3), 'asked for 2 values, but it returned 3'],
    ['float64', new Float32Array(2), 'in a flat Float64Array, but it returned Float32Array'],
    ['float64', [1, 2], 'but it returned Array'],
    ['float64', undefined, 'but it returned undefined'],
    ['string', ['a', 1], 'must be a string, not 1'],
    ['bool', Uint8Array.of(0, 2), 'must be 0 or 1, not 2'],
  ])('of %s may not return %o', async (dtype, returned, message) => {
    const lazy = lazyArray({ ...sound, dtype, readBasic: () => returned }, { dims: ['x'] });
    await expect(lazy.load()).rejects.toThrow(message);
  });

  test('may be an instance of a class, under any dim name', async () => {
    class Squares {
      shape = [1e9];
      dtype = 'float64';
      #power = 2;
      readBasic([{ start, step, count }]) {
        return Float64Array.from({ length: count }, (_, i) => (start + i * step) ** this.#power);
      }
    }
    const lazy = lazyArray(new Squares(), { dims: ['__proto__'] });
    expect((await lazy.at([3, 1000]).load()).toArray()).toEqual([9, 1e6]);
  });
});
