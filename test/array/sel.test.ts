import { describe, expect, test } from 'vitest';
import {
  array,
  atOrAfter,
  atOrBefore,
  between,
  DimError,
  LabelError,
  nearest,
  ReadOnlyError,
  slice,
} from '../../src/index.js';

const t = array(
  Float64Array.from({ length: 24 }, (_, i) => i),
  {
    dims: ['time', 'lat', 'lon'],
    coords: { time: [2020, 2021], lat: [10, 20, 30], lon: [1, 2, 3, 4] },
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
/** Holds the position of each label. */
const over = (x) =>
  along(
    'x',
    Array.from(x, (_, i) => i),
    { x },
  );
const found = (labels, x) => over(labels).sel({ x }).toArray();

describe('labels', () => {
  test('come in the order asked', () => {
    const part = t.sel({ time: 2020, lat: [30, 10] });
    expect(read(part)).toEqual([
      ['lat', 'lon'],
      [
        [8, 9, 10, 11],
        [0, 1, 2, 3],
      ],
    ]);
    expect([part.coords.time.toArray(), part.coords.lat.toArray()]).toEqual([2020, [30, 10]]);
    expect(Object.keys(t.sel({ time: 2020, lon: undefined }, { drop: true }).coords)).toEqual([
      'lat',
      'lon',
    ]);
  });

  test('loc goes by the order of the dims', () => {
    expect(read(t.loc(':', 20))).toEqual([
      ['time', 'lon'],
      [
        [4, 5, 6, 7],
        [16, 17, 18, 19],
      ],
    ]);
    expect(t.loc(2021, '...', 4).toArray()).toEqual([15, 19, 23]);
  });

  test('compare at the precision in which they are stored', () => {
    const labels = Float32Array.of(47.1, 47.2, 47.3, 47.4);
    expect(found(labels, 47.2)).toBe(1);
    expect(found(labels, between(47.1, 47.4))).toEqual([0, 1, 2, 3]);
  });

  test('a repeated one troubles only the scalar that asks for it', () => {
    const labels = [10, 20, 20, 30];
    expect(found(labels, [10])).toEqual([0]);
    expect(found(labels, [20])).toEqual([1, 2]);
    expect(found(labels, 30)).toBe(3);
    expect(() => found(labels, 20)).toThrow(LabelError);
    expect(() => found(labels, 20)).toThrow(/20/);
  });

  test('booleans are a mask, unless the labels are booleans', () => {
    expect(found([5, 6, 7], [true, false, true])).toEqual([0, 2]);
    expect(found([5, 6, 7], along('x', [false, true, true], { x: [5, 6, 7] }))).toEqual([1, 2]);
    expect(found([false, true], [true, false])).toEqual([1, 0]);
  });

  test('dates are Dates or ISO strings', () => {
    const days = ['2020-02-29', '2020-03-01', '2020-03-31T23:00Z', '2020-04-01'].map(
      (day) => new Date(day),
    );
    expect(found(days, new Date('2020-03-01'))).toBe(1);
    expect(found(days, '2020-04-01T01:00+02:00')).toBe(2);
    expect(found(days, '2020-02')).toBe(0);
    expect(found(days, between('2020-03', '2020-03'))).toEqual([1, 2]);
    expect(() => found(days, '2020-03')).toThrow(/between/);
  });
});

describe('between', () => {
  test.each([
    [[10, 20, 30], between(10, 20), [0, 1]],
    [[10, 20, 30], between(15, null), [1, 2]],
    [[10, 20, 30], between(null, null, { step: 2 }), [0, 2]],
    [[10, 20, 30], between(30, 10), []],
    [[60, 30, 0, -30, -60], between(-30, 30), [1, 2, 3]],
    [[60, 30, 0, -30, -60], between(30, -30), [1, 2, 3]],
    [[3, 1, 9, 2], between(1, 3), [0, 1, 3]],
  ])('on %j, case %#', (labels, range, expected) => {
    expect(found(labels, range)).toEqual(expected);
  });

  test('gives a view of one run, and otherwise a read-only copy', () => {
    const x = over([3, 1, 9, 2]);
    expect(() => x.sel({ x: between(1, 3) }).fill(7)).toThrow(ReadOnlyError);
    expect(() =>
      x
        .sel({ x: between(1, 3) })
        .at(0)
        .fill(7),
    ).toThrow(ReadOnlyError);
    x.sel({ x: between(9, 9) }).fill(7);
    expect(x.toArray()).toEqual([0, 1, 7, 3]);
  });
});

describe('inexact labels', () => {
  test.each([
    [nearest(22, { tolerance: 5 }), 1],
    [nearest(25), 2],
    [nearest([29, -5]), [2, 0]],
    [atOrBefore(29), 1],
    [atOrAfter(Float64Array.of(20, 21)), [1, 2]],
  ])('case %#', (selector, expected) => {
    expect(found([10, 20, 30], selector)).toEqual(expected);
  });

  test('beyond the tolerance, the error names the closest label', () => {
    expect(() => found([100, 200, 300], nearest(9000, { tolerance: 50 }))).toThrow(/closest.*300/);
  });

  test('pick values at stations', () => {
    const at = (values) => nearest(along('station', values, { station: ['A', 'B'] }));
    const picked = t.sel({ lat: at([28, 11]), lon: at([1.2, 3.9]) });
    expect(read(picked)).toEqual([
      ['time', 'station'],
      [
        [8, 3],
        [20, 15],
      ],
    ]);
    expect(read(picked.coords.lat)).toEqual([['station'], [30, 10]]);
    expect(picked.sel({ station: 'B' }).toArray()).toEqual([3, 15]);
  });

  test("another grid's coordinate gives the labels found, not those asked for", () => {
    const picked = over([10, 20, 30]).sel({ x: nearest(over([12, 29]).coords.x) });
    expect([picked.toArray(), picked.coords.x.toArray()]).toEqual([
      [0, 2],
      [10, 30],
    ]);
  });
});

test('a named array of labels puts its dims in place', () => {
  const picked = da.sel({
    y: array(
      [
        ['a', 'b'],
        ['b', 'a'],
      ],
      { dims: ['a', 'b'] },
    ),
  });
  expect(picked.dims).toEqual(['x', 'a', 'b']);
  expect(picked.at(1).toArray()).toEqual([
    [4, 5],
    [5, 4],
  ]);
  expect(read(da.sel({ x: da.coords.x.at(2) }))).toEqual([['y'], [8, 9, 10, 11]]);
});

test.each([
  [{ z: 0 }, DimError, "No dim 'z'; the dims are ['x', 'y']"],
  [{ x: 7 }, LabelError, "No label 7 on 'x'; the labels are [0, 1, 2]"],
  [{ y: ['a', 'z'] }, LabelError, "No label 'z' on 'y'"],
  [{ y: along('p', ['z']) }, LabelError, "No label 'z' on 'y'"],
  [{ y: 0 }, LabelError, "The labels of 'y' are strings, not numbers"],
  [{ x: slice(0, 1) }, LabelError, 'between'],
  [{ x: null }, LabelError, 'null'],
  [{ x: atOrBefore(-1) }, LabelError, '-1'],
])('bad labels %#', (labels, type, message) => {
  expect(() => da.sel(labels)).toThrow(type);
  expect(() => da.sel(labels)).toThrow(message);
});

test('sel never falls back to positions', () => {
  expect(() => along('x', [5, 6]).sel({ x: 0 })).toThrow("The dim 'x' has no labels; use isel");
});
