import { expect, test } from 'vitest';
import {
  AlignmentError,
  array,
  DimError,
  LabelError,
  randomUniform,
  ShapeError,
  slice,
  ValueError,
  zeros,
} from '../../src/index.js';
import { expectThrown } from '../support/thrown.js';

const line = (values, t?) => array(values, { dims: ['t'], coords: { t } });
const grid = () =>
  array(
    [
      [1, 5, 2],
      [7, 3, 4],
    ],
    { dims: ['x', 't'], coords: { x: ['a', 'b'], t: [10, 20, 30] } },
  );

test.each([
  [3, 9001],
  [1100, 40],
  [700, 3],
  [1, 1],
])('lanes of %i x %i agree with a naive loop, in every layout', (a, b) => {
  const base = randomUniform({ dims: ['a', 'b'], shape: [a, b], seed: 1 });
  const back = slice(null, null, -1);
  for (const x of [base, base.transpose().copy(), base.isel({ a: back, b: back })]) {
    for (const dim of ['a', 'b']) {
      const lanes = x.transpose(['...', dim]).toArray();
      const sums = lanes.flatMap((lane) => {
        let sum = 0;
        return lane.map((value) => (sum += value));
      });
      const got = x.cumsum(dim).transpose(['...', dim]).toFloat64Array();
      expect(got.findIndex((sum, at) => sum !== sums[at])).toBe(-1);
      expect(x.argmax(dim).toArray()).toEqual(lanes.map((l) => l.indexOf(Math.max(...l))));
      expect(x.argmin(dim).toArray()).toEqual(lanes.map((l) => l.indexOf(Math.min(...l))));
    }
  }
});

test('out may be a reversed view of the input', () => {
  const x = line([1, 2, 3]);
  const out = x.isel({ t: slice(null, null, -1) });
  expect(x.cumsum('t', { out })).toBe(out);
  expect(x.toArray()).toEqual([6, 3, 1]);
});

test('extremes: ties, infinities, NaN and dates', () => {
  expect(line([NaN, -Infinity, -Infinity]).argmax('t', { skipNaN: true }).item()).toBe(1);
  expect(line([1, NaN, 3]).argmax().item()).toBeNaN();
  expect(line([1, NaN]).argmax('t', { skipNaN: true, minCount: 2 }).item()).toBeNaN();
  expect(
    line([new Date(5), new Date(2)])
      .argmin()
      .item(),
  ).toBe(1);
  expect(grid().idxmax('x', { keepDims: true }).toArray()).toEqual([['b', 'a', 'b']]);
  const out = zeros({ dims: ['x'], shape: [2] });
  expect(grid().idxmax('t', { out })).toBe(out);
  expect(out.toArray()).toEqual([20, 10]);
});

test('a slice that is all NaN has no label', () => {
  const skip = { skipNaN: true };
  expect(line([NaN], Int32Array.of(7)).idxmin('t', skip).item()).toBeNaN();
  expect(
    line([NaN], [new Date(0)])
      .idxmin('t', skip)
      .item(),
  ).toEqual(new Date(NaN));
  expect(line([NaN], ['a']).idxmin('t', { fill: 'none' }).item()).toBe('none');
  expectThrown(() => line([NaN], ['a']).idxmin('t', skip), ValueError, "along 't' has no extreme");
});

test('shift and roll take every kind of value, and always copy', () => {
  expect(line(Uint8Array.of(1, 2)).shift({ t: 1 }).toArray()).toEqual([NaN, 1]);
  expect(line([true, true]).shift({ t: 1 }).toArray()).toEqual([NaN, 1]);
  expect(line([true, true]).shift({ t: 1 }, { fill: false }).toArray()).toEqual([false, true]);
  expect(line(['a', 'b']).shift({ t: -1 }, { fill: '' }).toArray()).toEqual(['b', '']);
  expect(line(['a', 'b', 'c']).roll({ t: -7 }).toArray()).toEqual(['b', 'c', 'a']);
  const x = line([1, 2]);
  for (const copy of [x.roll({}), x.roll({ t: 0 }), x.shift({}), x.diff('t', { n: 0 })])
    copy.fill(0);
  expect(x.toArray()).toEqual([1, 2]);
});

test('empty arrays', () => {
  const x = zeros({ dims: ['x', 't'], shape: [2, 0] });
  for (const dim of ['x', 't']) {
    for (const y of [x.cumsum(dim), x.shift({ [dim]: 1 }), x.roll({ [dim]: 1 })]) {
      expect(y.shape).toEqual([2, 0]);
    }
  }
  expect(x.diff('t').shape).toEqual([2, 0]);
  expect(grid().diff('t', { n: 1e9 }).shape).toEqual([2, 0]);
  expect(x.argmin('t').toArray()).toEqual([NaN, NaN]);
  expect(x.argmin('x').toArray()).toEqual([]);
  expect(x.along(['t'], (lane) => lane.size).toArray()).toEqual([0, 0]);
  expect(x.along(['x'], (lane) => lane.rename({ x: 'y' })).sizes).toEqual({ t: 0, y: 2 });
});

test('along gives each lane its labels, and keeps those of the results', () => {
  expect(
    grid()
      .along('t', (lane) => lane.sel({ t: 20 }))
      .toArray(),
  ).toEqual([5, 3]);
  expect(
    grid()
      .along('t', (lane) => lane.toArray().join())
      .toArray(),
  ).toEqual(['1,5,2', '7,3,4']);
  expect(
    grid()
      .along(['t'], (lane) => lane.diff('t'))
      .equals(grid().diff('t')),
  ).toBe(true);
  const out = zeros({ dims: ['t'], shape: [3] });
  const sums = grid().along(['t'], (lane) => lane.cumsum('t', { out }));
  expect(sums.toArray()).toEqual([
    [1, 6, 8],
    [7, 10, 14],
  ]);
  expect(
    array(2, { dims: [] })
      .along([], (lane) => lane.item() * 2)
      .item(),
  ).toBe(4);
});

const firstOr = (a, b) => grid().along(['t'], (lane) => (lane.at(0).item() === 1 ? a : b));

test.each([
  [() => grid().cumsum(), DimError, "Name one dim; the dims are ['x', 't']"],
  [() => grid().cumprod('y'), DimError, "No dim 'y'"],
  [() => grid().cumsum('t', { skipna: true }), ValueError, "No option 'skipna'"],
  [() => line(['a']).cumsum(), ValueError, 'No arithmetic on strings'],
  [() => line(['a']).argmin(), ValueError, 'No arithmetic on strings'],
  [() => grid().diff('t', { n: -1 }), ValueError, 'n must be a whole number'],
  [() => grid().diff('t', { label: 'left' }), ValueError, "one of 'upper', 'lower'"],
  [() => grid().shift({ t: 0.5 }), ValueError, "The shift of 't' must be a whole number"],
  [() => grid().roll('t'), ValueError, 'The shifts must be an object'],
  [() => grid().shift({ t: 1 }, { fill: 'a' }), ValueError, 'Expected numbers, not strings'],
  [() => line(['a']).shift({ t: 1 }), ValueError, 'strings have no NaN; pass { fill }'],
  [() => line([1]).idxmax(), LabelError, "The dim 't' has no labels"],
  [() => grid().along(['t'], 1), ValueError, 'must be a function'],
  [() => grid().along(['t'], () => undefined), ValueError, 'a value or a named array'],
  [() => grid().along(['t'], (lane) => lane.rename({ t: 'x' })), DimError, "'x' is taken"],
  [() => firstOr(1, 'a'), ValueError, 'Expected numbers, not strings'],
  [() => firstOr(line([1]), 1), DimError, "Expected the dims ['t'], not []"],
  [() => firstOr(line([1, 2]), line([1])), ShapeError, "size 2, but 1 in another lane's result"],
  [() => firstOr(line([1], [0]), line([1], [1])), AlignmentError, "labels of 't' differ"],
])('bad input %#', (call, kind, message) => expectThrown(call, kind, message));
