import { describe, expect, test } from 'vitest';
import {
  AlignmentError,
  array,
  DimError,
  PositionError,
  ShapeError,
  slice,
  ValueError,
} from '../../src/index.js';
import { wrap } from '../../src/variable/wrap.js';

const cube = () =>
  array(
    Float64Array.from({ length: 24 }, (_, i) => i),
    {
      dims: ['time', 'lat', 'lon'],
      coords: { time: [2020, 2021], lat: [10, 20, 30], lon: [1, 2, 3, 4] },
      name: 't',
      attrs: { units: 'K' },
    },
  );
const da = array(
  [
    [0, 1, 2, 3],
    [4, 5, 6, 7],
    [8, 9, 10, 11],
  ],
  {
    dims: ['x', 'y'],
    coords: { x: [0, 1, 2], y: ['a', 'b', 'c', 'd'] },
  },
);
const along = (dim, values, coords = {}) => array(values, { dims: [dim], coords });
const read = (x) => [x.dims, x.toArray()];

describe('positions, slices, lists and masks', () => {
  const t = cube();

  test('a scalar drops the dim and keeps its label, the name and the attributes', () => {
    const last = t.isel({ time: -1, lon: 0 });
    expect(read(last)).toEqual([['lat'], [12, 16, 20]]);
    expect(read(last.coords.time)).toEqual([[], 2021]);
    expect([last.name, last.attrs]).toEqual(['t', { units: 'K' }]);
  });

  test('drop leaves out only the labels that this selection drops', () => {
    const row = t.isel({ time: 0 }).isel({ lat: 1 }, { drop: true });
    expect(Object.keys(row.coords).sort()).toEqual(['lon', 'time']);
  });

  test('a slice and a list keep their dims', () => {
    const part = t.isel({ time: 0, lat: slice(0, 2), lon: [3, 0] });
    expect(read(part)).toEqual([
      ['lat', 'lon'],
      [
        [3, 0],
        [7, 4],
      ],
    ]);
    expect(part.coords.lat.toArray()).toEqual([10, 20]);
    expect(part.coords.lon.toArray()).toEqual([4, 1]);
  });

  test.each([
    [slice(1), [1, 2, 3]],
    [slice(null, -1), [0, 1, 2]],
    [slice(null, null, -1), [3, 2, 1, 0]],
    [slice(-99, 99, 3), [0, 3]],
    [slice(2, 0, -1), [2, 1]],
    [slice(3, 1), []],
    [[], []],
    [
      [-1, -1, 0],
      [3, 3, 0],
    ],
    [Uint8Array.of(1, 0, 0, 1), [1, 0, 0, 1]],
    [Float64Array.of(2, -4), [2, 0]],
    [BigInt64Array.of(2n, -1n), [2, 3]],
    [
      [true, false, false, true],
      [0, 3],
    ],
    [[false, false, false, false], []],
    [undefined, [0, 1, 2, 3]],
    [wrap(9), 1],
    [wrap([3, 4, -5]), [3, 0, 3]],
  ])('indexer %#', (y, expected) => {
    expect(da.isel({ x: 0, y }).toArray()).toEqual(expected);
  });

  test('an integer, a slice and a list together keep the order of the dims', () => {
    const x = array(t.toFloat64Array(), { dims: ['t', 'y', 'x'], shape: [3, 2, 4] });
    expect(read(x.isel({ x: [3, 0, 1], t: 2 }))).toEqual([
      ['y', 'x'],
      [
        [19, 16, 17],
        [23, 20, 21],
      ],
    ]);
  });

  test('integers and slices give views, and the rest copies', () => {
    const shares = (indexers) => t.isel(indexers).storage.data === t.storage.data;
    expect(shares({ time: 0, lat: 0, lon: 0 })).toBe(true);
    expect(shares({ lon: slice(null, null, -2) })).toBe(true);
    expect(shares({ lon: [0, 1] })).toBe(false);
    expect(shares({ lat: [true, true, true] })).toBe(false);
  });

  test('at goes by the order of the dims', () => {
    expect(t.at(0).dims).toEqual(['lat', 'lon']);
    expect(t.at(':', slice(1)).shape).toEqual([2, 2, 4]);
    expect(read(t.at('...', 2))).toEqual([
      ['time', 'lat'],
      [
        [2, 6, 10],
        [14, 18, 22],
      ],
    ]);
    expect(t.at(':', [0, 2]).coords.lat.toArray()).toEqual([10, 30]);
    expect(t.at(1, '...', 3).toArray()).toEqual([15, 19, 23]);
    expect(t.at(1, 2, '...', 3).toArray()).toBe(23);
    expect(t.at(1, 2, 3).at('...').toArray()).toBe(23);
  });

  test.each(['__proto__', 'constructor', 'length', 'température'])(
    '%s is an ordinary dim',
    (dim) => {
      const x = along(dim, [5, 6], { [dim]: [1, 2] });
      expect(x.isel({ [dim]: 1 }).toArray()).toBe(6);
      expect(x.isel({}).toArray()).toEqual([5, 6]);
    },
  );
});

describe('named indexers', () => {
  const p = along('p', [0, 1]);
  const q = along('q', [0, 2]);

  test('are zipped where they share a dim', () => {
    const points = da.isel({ x: p, y: p });
    expect(read(points)).toEqual([['p'], [0, 5]]);
    expect(read(points.coords.x)).toEqual([['p'], [0, 1]]);
    expect(read(points.coords.y)).toEqual([['p'], ['a', 'b']]);
  });

  test('are independent otherwise', () => {
    expect(read(da.isel({ y: q, x: p }))).toEqual([
      ['p', 'q'],
      [
        [0, 2],
        [4, 6],
      ],
    ]);
    expect(read(da.at([2, 0], q))).toEqual([
      ['x', 'q'],
      [
        [8, 10],
        [0, 2],
      ],
    ]);
  });

  test('are zipped with an omitted dim, a slice or a list', () => {
    expect(read(da.isel({ y: along('x', [3, 0, 1]) }))).toEqual([['x'], [3, 4, 9]]);
    expect(da.isel({ x: slice(1), y: along('x', [3, 0]) }).toArray()).toEqual([7, 8]);
    expect(da.isel({ x: [2, 0], y: along('x', [3, 1]) }).toArray()).toEqual([11, 1]);
  });

  test('a 0-d one drops the dim, and a boolean one is a mask', () => {
    expect(read(da.isel({ x: p.isel({ p: 1 }) }))).toEqual([['y'], [4, 5, 6, 7]]);
    const mask = along('x', [true, false, true], { tag: along('x', ['u', 'v', 'w']) });
    const kept = da.isel({ x: mask, y: 0 });
    expect(read(kept)).toEqual([['x'], [0, 8]]);
    expect(kept.coords.tag.toArray()).toEqual(['u', 'w']);
  });

  test('bring their coordinates, but for those that they disagree on', () => {
    const tagged = (tags) => along('p', [0, 1], { p: ['A', 'B'], tag: along('p', tags) });
    const agreed = da.isel({ x: tagged([1, 2]), y: tagged([1, 2]) });
    expect([agreed.coords.p.toArray(), agreed.coords.tag.toArray()]).toEqual([
      ['A', 'B'],
      [1, 2],
    ]);
    const disputed = da.isel({ x: tagged([1, 2]), y: tagged([1, 3]) });
    expect(Object.keys(disputed.coords).sort()).toEqual(['p', 'x', 'y']);
  });

  test('index a coordinate over several dims in the same way', () => {
    const depth = array(
      [
        [0, 1, 2],
        [10, 11, 12],
        [20, 21, 22],
        [30, 31, 32],
      ],
      { dims: ['y', 'x'] },
    );
    const points = da.assignCoords({ depth }).isel({ x: p, y: along('p', [3, 2]) });
    expect(read(points.coords.depth)).toEqual([['p'], [30, 21]]);
  });

  test("labels that end up over several dims don't pass for those of one", () => {
    const result = da.isel({
      x: array(
        [
          [0, 1],
          [2, 0],
        ],
        { dims: ['x', 'k'] },
      ),
      y: 0,
    });
    expect(read(result)).toEqual([
      ['x', 'k'],
      [
        [0, 4],
        [8, 0],
      ],
    ]);
    expect(Object.keys(result.coords)).toEqual(['y']);
  });
});

describe('bad input', () => {
  const labelled = (labels) => along('p', [0, 1], { p: labels });
  test.each([
    [{ z: 0 }, DimError, "No dim 'z'; the dims are ['x', 'y']"],
    [{ x: 3 }, PositionError, /3 is out of range on 'x'.*-3 to 2/],
    [{ x: -4 }, PositionError, /-4 is out of range/],
    [{ x: 0.5 }, PositionError, /'x' must be a whole number, not 0.5/],
    [{ x: NaN }, PositionError, /not NaN/],
    [{ x: [0, 3] }, PositionError, /3 is out of range/],
    [{ x: Float64Array.of(0, 1.5) }, PositionError, /not 1.5/],
    [{ x: Int32Array.of(-4) }, PositionError, /-4 is out of range/],
    [{ x: [0, true] }, PositionError, /not true/],
    [{ x: [[0, 1]] }, PositionError, /named array/],
    [{ x: [true, 0, false] }, PositionError, /in a mask of 'x' must be true or false, not 0/],
    [{ x: [true, false] }, ShapeError, /'x' has size 3, but 2 in the mask/],
    [{ x: slice(0, 2, 0) }, PositionError, /step of 0/],
    [{ x: slice(0.5) }, PositionError, /not 0.5/],
    [{ x: wrap(0.5) }, PositionError, /not 0.5/],
    [{ x: null }, PositionError, /not null/],
    [{ y: 'a' }, PositionError, /use sel/],
    [{ y: along('p', ['a']) }, PositionError, /not strings/],
    [{ x: along('p', [true, false, true]) }, PositionError, /1-D along it/],
    [{ x: array([[true], [false], [true]], { dims: ['x', 'k'] }) }, PositionError, /1-D along it/],
    [{ x: along('p', [0, 1]), y: along('p', [0]) }, ShapeError, /'p' are zipped/],
    [{ x: along('y', [0, 1]) }, ShapeError, /'y' are zipped/],
    [{ x: labelled([1, 2]), y: labelled([1, 3]) }, AlignmentError, /'p' differ at position 1/],
    [{ x: along('x', [0, 1], { x: [1, 2] }) }, AlignmentError, /'x' differ.*conflict/],
    [{ x: along('x', [true, true, false], { x: [0, 1, 9] }) }, AlignmentError, /2 and 9; the mask/],
    [[0], ValueError, /must be an object/],
  ])('indexers %#', (indexers, type, message) => {
    expect(() => da.isel(indexers)).toThrow(type);
    expect(() => da.isel(indexers)).toThrow(message);
  });

  test('options, too many positions, and an empty dim', () => {
    expect(() => da.isel({ x: 0 }, { dorp: true })).toThrow("No option 'dorp'");
    expect(() => da.at(0, 0, ':')).toThrow("Too many indexers; the dims are ['x', 'y']");
    expect(() => da.at('...', 0, '...')).toThrow("Only one '...'");
    expect(() => da.isel({ x: [] }).isel({ x: 0 })).toThrow(/it is empty/);
  });
});

test.each([256, 257, 65536, 65537])('points reach the end of a dim of %i', (size) => {
  const ramp = array(
    Float64Array.from({ length: size }, (_, i) => i),
    { dims: ['x'] },
  );
  const x = array(Int32Array.of(size - 1, -1), { dims: ['point'] });
  expect(ramp.isel({ x }).toArray()).toEqual([size - 1, size - 1]);
});
