import { describe, expect, test } from 'vitest';
import {
  AlignmentError,
  array,
  between,
  concat,
  DimError,
  LabelError,
  nearest,
  ShapeError,
  slice,
  ValueError,
  zeros,
} from '../../src/index.js';

const coords = { lat: [20, 10], lon: [1, 2, 3] };
const map = array([0, 1, 2, 3, 4, 5], { dims: ['lat', 'lon'], coords, name: 'tas' });
const cells = { cell: ['lat', 'lon'] };
const s = map.stack(cells);
const line = (values, more = {}) => array(values, { dims: ['x'], coords: more });

describe('stack and unstack', () => {
  test('arithmetic refuses points whose levels differ', () => {
    expect(() => s.add(s.isel({ cell: slice(null, null, -1) }))).toThrow(AlignmentError);
  });

  test('keep the stored order of labels where points are missing', () => {
    const back = s.isel({ cell: [5, 2, 3] }).unstack('cell');
    expect(back.coords.lat.toArray()).toEqual([20, 10]);
    expect(back.coords.lon.toArray()).toEqual([1, 3]);
    expect(back.toArray()).toEqual([
      [NaN, 2],
      [3, 5],
    ]);
    expect(back.name).toBe('tas');
  });

  test('undo dropNaN', () => {
    const masked = map.where(map.ne(0));
    const valid = masked.stack(cells).dropNaN('cell');
    expect(valid.shape).toEqual([5]);
    expect(valid.unstack('cell').equals(masked)).toBe(true);
  });

  test('follow renaming and concat', () => {
    expect(s.rename({ lat: '__proto__', cell: 'p' }).unstack('p').dims).toEqual([
      '__proto__',
      'lon',
    ]);
    const more = map.assignCoords({ lat: [0, -10] }).stack(cells);
    expect(concat([s, more], 'cell').unstack('cell').coords.lat.toArray()).toEqual([
      20, 10, 0, -10,
    ]);
    expect(concat([s, s], 'run').unstack('cell').dims).toEqual(['run', 'lat', 'lon']);
    expect(() => concat([s, more], 'run')).toThrow(AlignmentError);
  });

  test('fill the gaps of each kind of value', () => {
    const gappy = (values) =>
      array(values, { dims: ['lat', 'lon'], shape: [2, 2] })
        .stack(cells)
        .isel({ cell: [0, 3] });
    expect(
      gappy(Int8Array.of(1, 2, 3, 4))
        .unstack('cell')
        .toArray(),
    ).toEqual([
      [1, NaN],
      [NaN, 4],
    ]);
    const words = gappy(['a', 'b', 'c', 'd']);
    expect(words.unstack('cell', { fill: '-' }).toArray()).toEqual([
      ['a', '-'],
      ['-', 'd'],
    ]);
    expect(() => words.unstack('cell')).toThrow(
      /along 'cell', and strings have no NaN; pass { fill }/,
    );
    expect(() => words.unstack('cell', { fill: 0 })).toThrow(ValueError);
  });

  test('take empty arrays', () => {
    const empty = zeros({ dims: ['time', 'lat', 'lon'], shape: [2, 0, 3] }).stack(cells);
    expect(empty.shape).toEqual([2, 0]);
    expect(empty.unstack('cell').shape).toEqual([2, 0, 0]);
  });

  test('take 200,000 points', () => {
    const wide = zeros({ dims: ['lat', 'lon'], shape: [2, 100_000] }).stack(cells);
    expect(wide.sel({ lat: 1 }).shape).toEqual([100_000]);
    expect(wide.unstack('cell').shape).toEqual([2, 100_000]);
  });
});

describe('sel by level', () => {
  test('takes lists, ranges and nearest', () => {
    expect(s.sel({ lon: [3, 1] }).toArray()).toEqual([2, 5, 0, 3]);
    expect(s.sel({ lon: between(7, 8) }).shape).toEqual([0]);
    const row = s.sel({ lat: nearest(12), lon: between(2, 3) });
    expect([row.dims, row.toArray(), row.coords.lat.item()]).toEqual([['lon'], [4, 5], 10]);
    expect(row.sel({ lon: 3 }).item()).toBe(5);
    expect(Object.keys(s.sel({ lat: 10 }, { drop: true }).coords)).toEqual(['lon']);
  });

  test('refuses a partial date that covers several labels', () => {
    const lat = [new Date('2020-01-01'), new Date('2020-02-01')];
    const dated = map.assignCoords({ lat }).stack(cells);
    expect(dated.sel({ lat: '2020-02' }).toArray()).toEqual([3, 4, 5]);
    expect(() => dated.sel({ lat: '2020' })).toThrow(LabelError);
  });
});

test('swapDims gives a view', () => {
  const x = line([1, 2], { id: line(['a', 'b']) });
  x.swapDims({ x: 'id' }).sel({ id: 'b' }).fill(9);
  expect(x.toArray()).toEqual([1, 9]);
});

test('concat finds a dtype that holds every part', () => {
  expect(concat([line(Int8Array.of(1)), line([0.5])], 'x').toArray()).toEqual([1, 0.5]);
  expect(concat([line([]), line(['a'])], 'x').toArray()).toEqual(['a']);
  expect(concat([line([1]), line(['a']).isel({ x: slice(0, 0) })], 'x').toArray()).toEqual([1]);
  expect(concat([line([]), line([])], 'run').shape).toEqual([2, 0]);
});

test.each([
  [() => map.stack({ cell: ['lat', 'lonn'] }), DimError, /No dim 'lonn'/],
  [() => map.stack({ cell: ['lat', 'lat'] }), DimError, /given twice/],
  [() => map.stack({ lat: ['lon'] }), DimError, /taken/],
  [() => s.stack({ lat: ['cell'] }), DimError, /taken by a coordinate/],
  [() => map.stack({ cell: [] }), ValueError, /a list of dims/],
  [() => s.stack({ again: ['cell'] }), ValueError, /not stacked, not 'cell'/],
  [() => map.unstack('lat'), DimError, /'lat' is not stacked/],
  [
    () => s.isel({ cell: [1, 1] }).unstack('cell'),
    LabelError,
    /'cell', the points 0 and 1 are both at \(lat: 20, lon: 2\)/,
  ],
  [() => s.unstack('cell', { fil: 0 }), ValueError, /No option/],
  [() => s.sel({ lat: 15 }), LabelError, /No label 15 on 'lat'/],
  [() => s.sel({ lat: line([10]) }), LabelError, /'lat'/],
  [() => s.sel({ lat: 10, cell: 0 }), DimError, /given twice/],
  [() => s.isel({ cell: [0, 4] }).sel({ lat: 20, lon: 2 }), LabelError, /0 points/],
  [() => s.isel({ cell: [0, 0] }).sel({ lat: 20, lon: 1 }), LabelError, /2 points/],
  [() => map.swapDims({ lat: 'lon' }), DimError, /No coordinate 'lon' lies along 'lat'/],
  [() => map.swapDims({ x: 'lon' }), DimError, /No dim 'x'/],
  [() => concat([], 'x'), ValueError, /one or more/],
  [() => concat([map, 1], 'x'), ValueError, /a named array/],
  [() => concat([map, map]), ValueError, /The dim of concat/],
  [() => concat([map, map], map), ValueError, /1-D/],
  [() => concat([map, map], line([1, 2, 3])), ShapeError, /size 2, but 3/],
  [() => concat([map, line([1])], 'lat'), DimError, /Expected the dims/],
  [() => concat([line([1]), line([1, 2])], 'run'), ShapeError, /'x' has size 1/],
  [() => concat([line([1]), line(['a'])], 'x'), ValueError, /Expected numbers, not strings/],
  [() => concat([map, map.dropCoords('lat')], 'lat'), AlignmentError, /Only some/],
])('refuses %s', (call, kind, message) => {
  expect(call).toThrow(kind);
  expect(call).toThrow(message);
});
