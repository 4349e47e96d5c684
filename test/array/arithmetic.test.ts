import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  AlignmentError,
  array,
  broadcast,
  CalendarDate,
  DimError,
  ReadOnlyError,
  ShapeError,
  slice,
  ValueError,
  zeros,
} from '../../src/index.js';
import { OPERATIONS } from '../../src/kernels/operations.js';
import { agrees, REFERENCE } from '../support/operations.js';
import { positionsOf } from '../support/views.js';

const along = (dim, values, labels?, more = {}) =>
  array(values, { dims: [dim], ...(labels && { coords: { [dim]: labels } }), ...more });
const grid = () =>
  array(
    [
      [1, 2, 3],
      [4, 5, 6],
    ],
    { dims: ['y', 'x'], coords: { y: ['a', 'b'], x: [10, 20, 30] } },
  );
const flat = (x) => [...x.toFloat64Array()];

test.each(Object.entries(OPERATIONS))('%s is a method, with and without out', (name, operation) => {
  const columns = [
    [0.25, -1.5, 0, NaN, 3],
    name === 'where' ? [true, false, true, true, false] : [2, 0.5, 0, 1, -4],
    [3, 1, 7, 2, 5],
  ].slice(0, operation.arity);
  const [first, ...rest] = columns.map((column) => along('x', column));
  const isBoolean = operation.result === 'boolean';
  const result = first[name](...rest);
  expect(result.dtype).toBe(isBoolean ? 'bool' : 'float64');
  flat(result).forEach((got, at) => {
    const expected = Number(REFERENCE[name](...columns.map((column) => Number(column[at]))));
    expect(agrees(name, got, expected), `${got} for ${expected}`).toBe(true);
  });
  const out = along('x', new Array(5).fill(isBoolean ? true : 9));
  expect(first[name](...(name === 'round' ? [0] : rest), { out })).toBe(out);
  expect(out.toArray()).toEqual(result.toArray());
});

describe('matching by name', () => {
  test('agrees with a naive loop for any dims, in any order and mode', () => {
    const names = ['__proto__', 'constructor', 'length', 'température'];
    const sizes = fc.array(fc.nat(4), { minLength: 4, maxLength: 4 });
    const dims = fc.shuffledSubarray(names);
    const modes = fc.constantFrom(undefined, 'outer', 'exact');
    const property = fc.property(sizes, dims, dims, modes, (lengths, left, right, mode) => {
      const shapeOf = (own) => own.map((dim) => lengths[names.indexOf(dim)]);
      const valuesOn = (frame, own) =>
        positionsOf(shapeOf(frame)).map((at) =>
          own.reduce((code, dim) => code * 5 + at[frame.indexOf(dim)], 1),
        );
      const [a, b] = [left, right].map((own) =>
        array(Float64Array.from(valuesOn(own, own)), { dims: own, shape: shapeOf(own) }),
      );
      const union = [...new Set([...left, ...right])];
      const covering = [left, right].filter((own) => own.length === union.length);
      const call = () => a.div(b, { broadcast: mode });
      if (mode !== 'outer' && covering.length < (mode === 'exact' ? 2 : 1)) {
        return void expect(call).toThrow(DimError);
      }
      const frame = mode === 'outer' ? union : covering[0];
      const divisors = valuesOn(frame, right);
      expect(call().dims).toEqual(frame);
      expect(flat(call())).toEqual(valuesOn(frame, left).map((x, at) => x / divisors[at]));
    });
    fc.assert(property, { seed: 6, numRuns: 400 });
  });

  test('a misspelt dim does not grow the result', () => {
    const other = zeros({ dims: ['y', 'lon'], shape: [2, 3] });
    expect(() => grid().add(other)).toThrow("Neither ['y', 'x'] nor ['y', 'lon'] contains");
    expect(() => grid().add(other)).toThrow(expect.objectContaining({ dim: 'lon' }));
  });

  test('only an unlabelled dim of size 1 stretches', () => {
    const x = along('x', [1, 2, 3], [10, 20, 30]);
    expect(along('x', [5]).add(x).toArray()).toEqual([6, 7, 8]);
    expect(along('x', [5]).add(x).coords.x.toArray()).toEqual([10, 20, 30]);
    expect(along('x', [5]).add(along('x', [])).shape).toEqual([0]);
    expect(() => along('x', [5], [10]).add(x)).toThrow(ShapeError);
    expect(() => x.add(along('x', [1, 2]))).toThrow(/'x' has size 3 .* 2 .*align/);
  });

  test('a coordinate stretches with its dim', () => {
    const one = array([5], { dims: ['x'], coords: { site: along('x', ['p']) } });
    expect(one.add(along('x', [1, 2])).coords.site.toArray()).toEqual(['p', 'p']);
  });

  test('one grid in two precisions is one grid', () => {
    const labels = [0.25, 0.3, 0.35];
    const single = along('x', [10, 20, 30], Float32Array.from(labels));
    expect(along('x', [1, 2, 3], labels).add(single).toArray()).toEqual([11, 22, 33]);
  });

  test('grids that differ show the first difference and point to align', () => {
    const x = along('x', [1, 2, 3], [0, 1, 2]);
    expect(() => x.add(along('x', [1, 2, 3], [1, 2, 3]))).toThrow(/'x'.*0 and 1.*align/);
    expect(() => x.add(along('x', [1, 2, 3], [0, 1, 5]))).toThrow(/position 2: 2 and 5/);
    expect(() => x.add(along('x', [1, 2, 3], ['0', '1', '2']))).toThrow(AlignmentError);
  });

  test('other coordinates stay unless they conflict', () => {
    const [a, b] = [0, 1].map((y) => grid().isel({ y }));
    expect(a.add(grid().isel({ y: 0 })).coords.y.item()).toBe('a');
    expect(Object.keys(a.add(b).coords)).toEqual(['x']);
    expect(Object.keys(a.clip(b, a).coords)).toEqual(['x']);
    expect(a.sub(grid()).coords.y.toArray()).toEqual(['a', 'b']);
    expect(Object.keys(a.add(zeros({ dims: ['y', 'x'], shape: [2, 3] })).coords)).toEqual(['x']);
  });

  test('names and attributes go as in xarray', () => {
    const [a, b] = ['a', 'b'].map((name) => along('x', [1], [0], { name, attrs: { of: name } }));
    const tag = ({ name, attrs }) => [name, attrs];
    for (const x of [a.add(a), a.mul(2), a.gt(0), a.isNaN()]) expect(tag(x)).toEqual(['a', {}]);
    for (const x of [a.add(b), a.eq(b)]) expect(tag(x)).toEqual([undefined, {}]);
    for (const x of [a.neg(), a.round(1), a.clip(b, b), a.where(b.gt(0)), a.fillNaN(b)]) {
      expect(tag(x)).toEqual(['a', { of: 'a' }]);
    }
  });

  test('broadcast gives read-only views over the union', () => {
    const x = along('x', [1, 2, 3], [10, 20, 30]);
    const [a, b] = broadcast(x, along('y', [7, 8], ['p', 'q']));
    expect([a.dims, b.dims]).toEqual([
      ['x', 'y'],
      ['x', 'y'],
    ]);
    expect([flat(a), flat(b)]).toEqual([
      [1, 1, 2, 2, 3, 3],
      [7, 8, 7, 8, 7, 8],
    ]);
    expect(a.coords.y.toArray()).toEqual(['p', 'q']);
    expect(a.storage.data).toBe(x.storage.data);
    expect(() => a.fill(0)).toThrow(ReadOnlyError);
  });
});

describe('out', () => {
  test('may have the dims in another order', () => {
    const out = zeros({ dims: ['x', 'y'], shape: [3, 2] });
    grid().mul(10, { out });
    expect(flat(out)).toEqual([10, 40, 20, 50, 30, 60]);
  });

  test.each([5, 4097, 20_001])('may overlap an operand of %i values', (length) => {
    const x = along(
      'x',
      Float64Array.from({ length }, (_, i) => i),
    );
    x.add(x.isel({ x: slice(null, null, -1) }), { out: x });
    expect(new Set(flat(x))).toEqual(new Set([length - 1]));
  });

  test('may hold the row that is subtracted, or the values that are reduced', () => {
    const [g, h] = [grid(), grid()];
    expect(flat(g.sub(g.isel({ y: 0 }), { out: g }))).toEqual([0, 0, 0, 3, 3, 3]);
    h.sum('y', { out: h.isel({ y: 1 }) });
    expect(flat(h)).toEqual([1, 2, 3, 5, 7, 9]);
  });

  test.each([
    ['other dims', () => along('y', [7, 7]), DimError],
    ['another size', () => along('x', [7]), ShapeError],
    ['other labels', () => along('x', [7, 7], [1, 0]), AlignmentError],
    ['float32', () => along('x', Float32Array.of(7, 7)), ValueError],
    ['booleans', () => along('x', [true, true]), ValueError],
    ['a coordinate', () => along('x', [0, 0], [0, 1]).coords.x, ReadOnlyError],
  ])('is refused, and left as it was: %s', (_, make, error) => {
    const out = make();
    expect(() => along('x', [1, 2], [0, 1]).add(1, { out })).toThrow(error);
    expect(out.toArray()).toEqual(make().toArray());
  });
});

describe('values of each kind', () => {
  const days = () => along('t', [new Date('2020-01-01'), new Date('2020-03-01'), new Date(NaN)]);
  const words = () => along('t', ['pear', 'apple', 'fig']);
  const mask = () => along('t', [true, false, true]);

  test('narrow storage and booleans compute in float64', () => {
    expect(along('x', Uint8Array.of(200, 1)).mul(-2).toArray()).toEqual([-400, -2]);
    expect(mask().add(true).toArray()).toEqual([2, 1, 2]);
  });

  test('strings compare', () => {
    expect(words().eq('fig').toArray()).toEqual([false, false, true]);
    expect(words().lt('fig').toArray()).toEqual([false, true, false]);
    expect(
      words()
        .ge(along('t', ['q', 'apple', 'a']))
        .toArray(),
    ).toEqual([false, true, true]);
  });

  test('dates compare with dates and ISO strings, in their own calendar', () => {
    expect(days().ge('2020-02').toArray()).toEqual([false, true, false]);
    expect(days().ne(new Date('2020-01-01')).toArray()).toEqual([false, true, true]);
    expect(along('t', ['2020', '2020', '2020']).lt(days()).toArray()).toEqual([false, true, false]);
    expect(days().isNaN().toArray()).toEqual([false, false, true]);
    const model = along(
      't',
      [29, 30].map((day) => new CalendarDate('360_day', 2000, 2, day)),
    );
    expect(model.eq('2000-02-30').toArray()).toEqual([false, true]);
    expect(() => model.eq(new Date(0))).toThrow('Expected 360_day dates, not dates');
  });

  test('where keeps the value type when it can', () => {
    expect(words().where(mask(), '').toArray()).toEqual(['pear', '', 'fig']);
    expect(days().where(mask()).toArray().map(Number)).toEqual([Date.UTC(2020, 0), NaN, NaN]);
    expect(days().where(mask(), '1970').toArray()[1]).toEqual(new Date(0));
    expect(days().fillNaN('1970').toArray()[2]).toEqual(new Date(0));
    expect(mask().where(mask(), true).toArray()).toEqual([true, true, true]);
    expect(mask().where(mask()).toArray()).toEqual([1, NaN, 1]);
    expect(flat(grid().where(grid().coords.x.gt(10), 0))).toEqual([0, 2, 3, 0, 5, 6]);
  });

  test.each([
    ['No arithmetic on strings', () => words().add(1)],
    ['No arithmetic on strings', () => mask().add('1')],
    ['No arithmetic on dates', () => days().sub(days())],
    ['Expected strings, not numbers', () => words().eq(1)],
    ['Expected numbers, not strings', () => grid().eq('1')],
    ['Expected dates, not numbers', () => days().gt(0)],
    ['must be an ISO date', () => days().gt('March')],
    ['must be a string, not NaN', () => words().where(mask())],
    ['a named array or a single value, not [1, 2, 3]', () => grid().add([1, 2, 3])],
    ['a named array or a single value, not undefined', () => grid().add()],
    ["No option 'outt'", () => grid().add(1, { outt: grid() })],
    ["not 'inner'", () => grid().add(1, { broadcast: 'inner' })],
    ['out must be a named array', () => grid().neg({ out: new Float64Array(6) })],
    ['decimals must be a whole number', () => grid().round(0.5)],
    ['must be a function', () => grid().map(2)],
    ['rtol must be a number of at least 0', () => grid().allClose(grid(), { rtol: -1 })],
  ])('a ValueError says: %s', (message, call) => {
    expect(call).toThrow(ValueError);
    expect(call).toThrow(message);
  });
});

test('clip takes null for an open bound', () => {
  const x = along('x', [-5, 0, 5, NaN]);
  expect(x.clip(null, 1).toArray()).toEqual([-5, 0, 1, NaN]);
  expect(x.clip(1, null).toArray()).toEqual([1, 1, 5, NaN]);
});

test('round takes decimals, and leaves what is too large to have any', () => {
  expect(along('x', [0.125, 0.375, -1.234, 1e308]).round(2).toArray()).toEqual([
    0.12, 0.38, -1.23, 1e308,
  ]);
  expect(along('x', [150, 250, 251]).round(-2).toArray()).toEqual([200, 200, 300]);
});

describe('map', () => {
  test('the value type follows the function', () => {
    const x = along('x', [1, 2], [5, 6]);
    expect(x.map((value) => value / 2).toArray()).toEqual([0.5, 1]);
    expect(x.map((value) => value > 1).toArray()).toEqual([false, true]);
    expect(x.map(String).toArray()).toEqual(['1', '2']);
    expect(
      x
        .map((value) => new Date(value))
        .map((date) => date.getTime())
        .equals(x),
    ).toBe(true);
    expect(x.map((...given) => given.length).toArray()).toEqual([1, 1]);
    expect(along('x', []).map(String).dtype).toBe('float64');
  });

  test('a bad result leaves out as it was', () => {
    const out = grid();
    for (const bad of [undefined, '5', [5]]) {
      expect(() => out.map((value) => (value < 5 ? 0 : bad), { out })).toThrow(ValueError);
    }
    expect(flat(out)).toEqual([1, 2, 3, 4, 5, 6]);
    expect(flat(out.map((value) => -value, { out }))).toEqual([-1, -2, -3, -4, -5, -6]);
  });
});

describe('equality', () => {
  test('equals looks at dims, values and coordinates, not at names or storage', () => {
    const x = along('x', [1, NaN], [0, 1]);
    expect(x.equals(along('x', Float32Array.of(1, NaN), [0, 1], { name: 'other' }))).toBe(true);
    expect(x.equals(along('x', [1, 2], [0, 1]))).toBe(false);
    expect(x.equals(along('x', [1, NaN], [0, 2]))).toBe(false);
    expect(x.equals(along('x', [1, NaN]))).toBe(false);
    expect(grid().equals(grid().transpose(['x', 'y']))).toBe(false);
    expect(along('x', ['1']).equals(along('x', ['1']))).toBe(true);
    expect(along('x', ['1']).equals(along('x', [1]))).toBe(false);
    expect(along('x', [new Date(1)]).equals(along('x', [1]))).toBe(false);
  });

  test.each([0, 2047, 2048, 4999])('a difference at position %i counts', (x) => {
    const [a, b] = [0, 1].map(() => zeros({ dims: ['x'], shape: [5000] }));
    b.isel({ x }).fill(1e-9);
    expect([a.equals(b), a.allClose(b), a.allClose(b, { atol: 0 })]).toEqual([false, true, false]);
  });

  test('allClose scales by its operand, and is exact on infinities and dates', () => {
    const close = (a, b, options?) => along('x', [a]).allClose(along('x', [b]), options);
    expect([close(1, 2, { rtol: 0.5 }), close(2, 1, { rtol: 0.5 })]).toEqual([true, false]);
    expect([close(Infinity, Infinity), close(1, Infinity)]).toEqual([true, false]);
    expect([close(NaN, NaN), close(NaN, 1), close(1, NaN)]).toEqual([true, false, false]);
    expect(close(new Date(1e12), new Date(1e12 + 1))).toBe(false);
    expect(along('x', [1], [1]).allClose(along('x', [1], [1 + 1e-9]))).toBe(true);
    expect(along('x', [1], [1]).allClose(along('x', [1], [2]))).toBe(false);
  });
});
