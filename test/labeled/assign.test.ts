import { expect, test } from 'vitest';
import {
  AlignmentError,
  array,
  between,
  DimError,
  ReadOnlyError,
  ShapeError,
  slice,
  ValueError,
} from '../../src/index.js';

const set = (x, indexers, value) => x.set(indexers, value);
const setSel = (x, labels, value) => x.setSel(labels, value);

const grid = () =>
  array(Int16Array.of(0, 1, 2, 3, 4, 5), {
    dims: ['x', 'y'],
    coords: { x: [10, 20], y: ['a', 'b', 'c'] },
  });
const along = (dim, values, coords = {}) => array(values, { dims: [dim], coords });

test('fill writes through a view, a 0-d one too, but not through a copy', () => {
  const x = grid();
  x.isel({ x: 0, y: 0 }).fill(99);
  x.isel({ x: 1, y: slice(null, null, 2) }).fill(7);
  x.isel({ y: [1] }).fill(-1);
  expect(x.toArray()).toEqual([
    [99, 1, 2],
    [7, 4, 7],
  ]);
});

test.each([
  [
    { y: [2, 0] },
    9,
    [
      [9, 1, 9],
      [9, 4, 9],
    ],
  ],
  [
    { y: [false, true, false] },
    along('x', [8, 9], { x: [10, 20] }),
    [
      [0, 8, 2],
      [3, 9, 5],
    ],
  ],
  [
    { x: along('p', [0, 1]), y: along('p', [2, 0]) },
    along('p', [8, 9]),
    [
      [0, 1, 8],
      [9, 4, 5],
    ],
  ],
  [
    { y: slice(1) },
    array(
      [
        [6, 7],
        [8, 9],
      ],
      { dims: ['y', 'x'] },
    ),
    [
      [0, 6, 8],
      [3, 7, 9],
    ],
  ],
  [
    { x: 0, y: [1, 1, 1] },
    along('y', [7, 8, 9]),
    [
      [0, 9, 2],
      [3, 4, 5],
    ],
  ],
  [
    { x: 0 },
    along('y', [7]),
    [
      [7, 7, 7],
      [3, 4, 5],
    ],
  ],
  [
    { x: 1 },
    along('y', [true, false, true]),
    [
      [0, 1, 2],
      [1, 0, 1],
    ],
  ],
  [
    { x: [] },
    9,
    [
      [0, 1, 2],
      [3, 4, 5],
    ],
  ],
])('set, case %#', (indexers, value, expected) => {
  const x = grid();
  set(x, indexers, value);
  expect(x.toArray()).toEqual(expected);
});

test('setSel writes to a range whose points are not one run', () => {
  const x = along('x', [0, 0, 0, 0], { x: [3, 1, 9, 2] });
  setSel(x, { x: between(1, 3) }, along('x', [5, 6, 7], { x: [3, 1, 2] }));
  expect(x.toArray()).toEqual([5, 6, 0, 7]);
});

test('an overlapping source is read first', () => {
  const x = along('x', [1, 2, 3, 4]);
  set(x, { x: slice(1) }, x.isel({ x: slice(0, 3) }));
  expect(x.toArray()).toEqual([1, 1, 2, 3]);
  set(x, { x: [3, 2, 1, 0] }, x);
  expect(x.toArray()).toEqual([3, 2, 1, 1]);
});

test('an array may be its own indexer', () => {
  const x = along('x', Int32Array.of(1, 2, 0));
  set(x, { x }, along('x', [7, 8, 9]));
  expect(x.toArray()).toEqual([9, 7, 8]);
});

test('strings, booleans and dates are written as their own kind', () => {
  const [names, flags] = [along('x', ['a', 'b']), along('x', [true, true])];
  const days = along('x', [new Date(0), new Date(0)]);
  set(names, { x: [1] }, 'z');
  set(flags, { x: 0 }, false);
  set(days, { x: [1] }, along('x', ['2020-03-01']));
  expect([names.toArray(), flags.toArray()]).toEqual([
    ['a', 'z'],
    [false, true],
  ]);
  expect(days.toArray()).toEqual([new Date(0), new Date('2020-03-01')]);
  expect(() => flags.fill(1)).toThrow(ValueError);
  expect(() => days.fill(along('x', [1, 2]))).toThrow('Expected dates, not numbers');
});

test.each([
  [0.5, ValueError, /int16.*not 0.5/],
  [NaN, ValueError, /not NaN/],
  [along('y', [7, 8, 40000]), ValueError, /-32768 to 32767, not 40000/],
  [along('y', Uint16Array.of(7, 8, 40000)), ValueError, /not 40000/],
  ['7', ValueError, /Expected numbers, not strings/],
  [along('y', ['a', 'b', 'c']), ValueError, /Expected numbers, not strings/],
  [undefined, ValueError, /not undefined/],
  [[7, 8, 9], ValueError, /a single value or a named array/],
  [along('x', [7, 8]), DimError, "No dim 'x'; the dims are ['y']"],
  [along('y', [7, 8]), ShapeError, /'y' has size 3, but 2 in the value to write/],
  [along('y', [7], { y: ['a'] }), ShapeError, /but 1/],
  [along('y', [7, 8, 9], { y: ['a', 'c', 'b'] }), AlignmentError, /'b'.*'c'.*align/],
])('a refused write changes nothing, case %#', (value, type, message) => {
  const x = grid();
  for (const indexers of [{ x: 0 }, { x: 0, y: [0, 1, 2] }]) {
    expect(() => set(x, indexers, value)).toThrow(type);
    expect(() => set(x, indexers, value)).toThrow(message);
  }
  expect(x.toArray()).toEqual([
    [0, 1, 2],
    [3, 4, 5],
  ]);
});

test('coordinates and rolling views are read-only, and their copies are not', () => {
  const x = grid();
  expect(() => x.coords.x.fill(0)).toThrow(ReadOnlyError);
  expect(() => set(x.isel({ x: [1] }).coords.x, { x: 0 }, 0)).toThrow(/a coordinate/);
  expect(() => x.rolling('y', 2).at(0).fill(0)).toThrow(ReadOnlyError);
  const copy = x.coords.x.isel({ x: [1] });
  copy.fill(0);
  expect([copy.toArray(), x.coords.x.toArray()]).toEqual([[0], [10, 20]]);
});
