import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  AlignmentError,
  array,
  DimError,
  fromFunction,
  ShapeError,
  slice,
  ValueError,
  zeros,
} from '../../src/index.js';
import { expectThrown } from '../support/thrown.js';

const line = (values, dim = 't') => array(values, { dims: [dim] });
const near = (values) =>
  values.map((value) => (Number.isFinite(value) ? expect.closeTo(value, 9) : value));
const grid = () =>
  array(
    [
      [1, 2, 3],
      [4, 5, 9],
    ],
    {
      dims: ['x', 'y'],
      coords: { x: [10, 20], y: ['a', 'b', 'c'], h: 2 },
      name: 't',
      attrs: { units: 'K' },
    },
  );

const sum = (values) => values.reduce((total, value) => total + value, 0);
const mean = (values) => sum(values) / values.length;
const variance = (values) => mean(values.map((value) => (value - mean(values)) ** 2));
const NAIVE = {
  sum,
  mean,
  var: variance,
  std: (values) => Math.sqrt(variance(values)),
  prod: (values) => values.reduce((total, value) => total * value, 1),
  min: (values) => Math.min(...values),
  max: (values) => Math.max(...values),
  ptp: (values) => Math.max(...values) - Math.min(...values),
  median(values) {
    const sorted = values.toSorted((a, b) => a - b);
    return values.includes(NaN)
      ? NaN
      : (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
  },
};

/** The values of `x` in one list for each position on the dims that are not `reduced`. */
function lanesOf(x, reduced) {
  const lanes = new Map();
  const visit = (item, axis, key) => {
    if (axis === x.ndim) return lanes.set(key, [...(lanes.get(key) ?? []), item]);
    item.forEach((inner, i) =>
      visit(inner, axis + 1, reduced.includes(x.dims[axis]) ? key : `${key},${i}`),
    );
  };
  visit(x.toArray(), 0, '');
  return [...lanes.values()];
}

const names = ['a', 'b', 'c'];
const views = fc
  .record({
    shape: fc.tuple(...names.map(() => fc.integer({ min: 1, max: 3 }))),
    values: fc.array(fc.constantFrom(0.25, 0.5, 0.75, 1, 1.125, 1.25, 1.5, NaN), {
      minLength: 27,
      maxLength: 27,
    }),
    order: fc.shuffledSubarray(names, { minLength: 3 }),
    step: fc.constantFrom(1, -1, 2),
  })
  .map(({ shape, values, order, step }) =>
    fromFunction(({ a, b, c }) => values[9 * a + 3 * b + c], { dims: names, shape })
      .transpose(order)
      .isel({ b: slice(null, null, step) }),
  );

describe('reductions', () => {
  test.each(Object.keys(NAIVE))('%s agrees with a naive loop', (name) => {
    const property = fc.property(
      views,
      fc.shuffledSubarray(names),
      fc.boolean(),
      fc.boolean(),
      (x, dims, skipNaN, keepDims) => {
        const lanes = lanesOf(x, dims).map((lane) =>
          lane.filter((value) => !skipNaN || !Number.isNaN(value)),
        );
        const result = x[name](dims, { skipNaN, keepDims });
        expect(result.dims).toEqual(x.dims.filter((dim) => keepDims || !dims.includes(dim)));
        expect([...result.toFloat64Array()]).toEqual(
          near(lanes.map((lane) => (lane.length ? NAIVE[name](lane) : NaN))),
        );
      },
    );
    fc.assert(property, { seed: 2 });
  });

  test('keep the name and the other coordinates', () => {
    const total = grid().sum('x', { keepDims: true });
    expect([total.shape, total.name, total.attrs]).toEqual([[1, 3], 't', {}]);
    expect(Object.keys(total.coords)).toEqual(['y', 'h']);
    expect(grid().sum().toArray()).toBe(24);
  });

  test('count, any and all', () => {
    expect(line([1, NaN, 0]).count().item()).toBe(2);
    expect(line(['a', '']).count().item()).toBe(2);
    expect(grid().gt(3).any('y').toArray()).toEqual([false, true]);
    expect(grid().gt(1).all('x').toArray()).toEqual([false, true, true]);
    expect(grid().gt(1).sum().item()).toBe(5);
  });

  test('dates have extremes and a count, but no sum', () => {
    const dates = line([new Date(5), new Date(NaN), new Date(2)]);
    expect(dates.min('t', { skipNaN: true }).item()).toEqual(new Date(2));
    expect(dates.count().item()).toBe(2);
    expectThrown(() => dates.sum(), ValueError, 'No arithmetic on dates');
    expectThrown(() => line(['a']).max(), ValueError, 'No arithmetic on strings');
  });

  test('empty and 0-d arrays', () => {
    const empty = zeros({ dims: ['x', 'y'], shape: [0, 2] });
    expect(
      ['sum', 'prod', 'mean', 'count', 'any', 'all'].map((name) => empty[name]().item()),
    ).toEqual([0, 1, NaN, 0, false, true]);
    expect(empty.mean('y').shape).toEqual([0]);
    expect(['sum', 'median', 'var'].map((name) => array(3, { dims: [] })[name]().item())).toEqual([
      3, 3, 0,
    ]);
  });

  test('no readings is not zero rain', () => {
    const total = (values, options) =>
      line(values)
        .sum('t', { skipNaN: true, ...options })
        .item();
    expect([
      total([NaN, NaN]),
      total([NaN, NaN], { minCount: 0 }),
      total([1, NaN], { minCount: 2 }),
    ]).toEqual([NaN, 0, NaN]);
  });

  test('float32 is accumulated in float64, and an offset costs a variance nothing', () => {
    const x = array(new Float32Array(400_000).fill(287.15), {
      dims: ['t', 'k'],
      shape: [200_000, 2],
    });
    expect(x.mean('t').toArray()).toEqual([287.1499938964844, 287.1499938964844]);
    expect(x.std('t').toArray()).toEqual([0, 0]);
    expect(
      line([1e9 + 1, 1e9 + 2, 1e9 + 3])
        .var('t', { ddof: 1 })
        .item(),
    ).toBe(1);
  });

  test('out may be a part of the source', () => {
    const x = grid();
    x.sum('x', { out: x.isel({ x: 1 }, { drop: true }) });
    expect(x.toArray()).toEqual([
      [1, 2, 3],
      [5, 7, 12],
    ]);
  });

  test.each([
    ['z', {}, DimError, "No dim 'z'; the dims are ['x', 'y']"],
    [['x', 'x'], {}, DimError, 'given twice'],
    ['x', { skipna: true }, ValueError, "No option 'skipna'"],
    ['x', { ddof: 1 }, ValueError, "No option 'ddof'"],
    ['x', { minCount: -1 }, ValueError, 'minCount must be'],
    ['x', { keepDims: 1 }, ValueError, 'keepDims must be true or false'],
  ])('mean refuses %j, %j', (dims, options, kind, message) => {
    expectThrown(() => grid().mean(dims, options), kind, message);
  });
});

const digits = line([3, 1, 4, 1, 5, 9]);

describe('quantiles', () => {
  test("have NumPy's values", () => {
    expect(digits.quantile([0, 0.1, 0.5, 0.75, 1]).toArray()).toEqual([1, 1, 3.5, 4.75, 9]);
    expect(digits.percentile(75, 't').toArray()).toBe(4.75);
    expect(digits.toArray()).toEqual([3, 1, 4, 1, 5, 9]);
  });

  test('a list makes a labelled first dim', () => {
    const result = grid().percentile([100, 50], 'y', { keepDims: true });
    expect(result.dims).toEqual(['percentile', 'x', 'y']);
    expect(result.toArray()).toEqual([
      [[3], [9]],
      [[2], [5]],
    ]);
    expect(result.coords.percentile.toArray()).toEqual([100, 50]);
    expect(grid().quantile([], 'y').shape).toEqual([0, 2]);
  });

  test('NaN propagates unless skipped, and infinities stay infinite', () => {
    expect(line([1, NaN, 3]).quantile(0.5).item()).toBeNaN();
    expect(line([1, NaN, 3]).quantile(0.5, 't', { skipNaN: true }).item()).toBe(2);
    expect(line([1, Infinity]).quantile([0, 0.5, 1]).toArray()).toEqual([1, Infinity, Infinity]);
    expect(line([]).quantile(0.5).item()).toBeNaN();
  });

  test('refuse a level out of range, and a second dim of their name', () => {
    expectThrown(() => digits.quantile(50), ValueError, 'a number from 0 to 1, not 50');
    expectThrown(() => digits.percentile([NaN]), ValueError, 'from 0 to 100, not NaN');
    expectThrown(
      () => grid().quantile([0], 'x').quantile([0], 'y'),
      DimError,
      "'quantile' is taken",
    );
  });
});

describe('weighted', () => {
  test("has xarray's values", () => {
    const weighted = digits.weighted(line([1, 2, 3, 0, 2, 1]));
    expect(['sum', 'mean', 'var', 'std'].map((name) => weighted[name]().item())).toEqual(
      near([36, 4, 5.111111111111111, 2.260776661041756]),
    );
  });

  test('matches weights by name', () => {
    const weighted = grid().weighted(line([3, 1], 'x'));
    expect(weighted.mean('x').toArray()).toEqual([1.75, 2.75, 4.5]);
    expect(weighted.sum('y').toArray()).toEqual([18, 18]);
    expect(weighted.mean().item()).toBe(3);
  });

  test('skipped cells take their weights with them', () => {
    const weighted = line([8, NaN, 2]).weighted(line([1, 5, 3]));
    expect([weighted.mean('t', { skipNaN: true }).item(), weighted.mean('t').item()]).toEqual([
      3.5,
      NaN,
    ]);
  });

  test.each([
    [() => [1, 2], ValueError, 'must be a named array'],
    [() => line([1, 2], 'z'), DimError, "No dim 'z'"],
    [() => line([1, 2, 3], 'x'), ShapeError, 'size 2, but 3 in the weights'],
    [() => line([1, NaN], 'x'), ValueError, 'fillNaN(0)'],
    [() => line([1, 2], 'x').assignCoords({ x: [10, 30] }), AlignmentError, 'align'],
  ])('refuses bad weights %#', (weights, kind, message) => {
    expectThrown(() => grid().weighted(weights()).mean(), kind, message);
  });
});

describe('dot', () => {
  test('contracts by name and batches other shared dims', () => {
    const left = ({ i, k, n }) => i - 2 * k + n * n;
    const right = ({ j, k, n }) => j * k - n + 1;
    const a = fromFunction(left, { dims: ['i', 'k', 'n'], shape: [5, 7, 2] });
    const b = fromFunction(right, { dims: ['n', 'j', 'k'], shape: [2, 6, 7] });
    const products = (at) =>
      sum(Array.from({ length: 7 }, (_, k) => left({ ...at, k }) * right({ ...at, k })));
    expect(a.dot(b, 'k').toDict()).toEqual(
      fromFunction(products, { dims: ['i', 'n', 'j'], shape: [5, 2, 6] }).toDict(),
    );
  });

  test('takes lists of dims, empty dims and an out that is an operand', () => {
    expect(grid().dot(grid().transpose(), ['x', 'y']).item()).toBe(136);
    expect(line([]).dot(line([]), 't').item()).toBe(0);
    const a = array(
      [
        [1, 2],
        [3, 4],
      ],
      { dims: ['i', 'k'] },
    );
    a.dot(a.rename({ i: 'k', k: 'j' }), 'k', { out: a.rename({ k: 'j' }) });
    expect(a.toArray()).toEqual([
      [7, 10],
      [15, 22],
    ]);
  });

  test('refuses dims that are not shared or do not fit', () => {
    expectThrown(
      () => grid().dot(line([1, 2], 'x'), 'y'),
      DimError,
      "No dim 'y'; the dims are ['x']",
    );
    expectThrown(() => grid().dot(line([1, 2], 'y'), 'y'), ShapeError, "'y'");
    expectThrown(() => grid().dot(grid()), ValueError, 'The dims to contract');
    expectThrown(() => grid().dot(2, 'x'), ValueError, 'a named array');
  });
});
