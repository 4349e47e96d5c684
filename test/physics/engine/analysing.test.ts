import { describe, expect, test } from 'vitest';
import { array, zeros } from '../../../src/index.js';
import { REDUCTIONS } from '../../../src/kernels/reducing/settings.js';
import { GROUP_OPERATORS } from '../../../src/labeled/groups.js';
import { functionArray, normal, quantity, vector } from '../../../src/physics/index.js';
import { expectSameInside, FAMILIES, forSeeds, nest } from './nests.js';

const kinds = array([2, 1, NaN, 2], { dims: ['b'] });

const SCANS = [
  (x) => x.cumsum('a'),
  (x) => x.cumprod('b', { skipNaN: true }),
  (x) => x.isel({ b: 1, c: 0 }).cumsum(),
  (x) => x.diff('a'),
  (x) => x.diff('a', { n: 0, label: 'lower' }),
  (x) => x.diff('b', { n: 2, label: 'lower' }),
  (x) => x.shift({ a: 1, c: -1 }),
  (x) => x.shift({ b: 2 }, { fill: 7 }),
  (x) => x.roll({ a: 1, b: -1 }),
  (x) => x.roll({ a: 1, b: -1 }, { rollCoords: true }),
  (x) => x.sortBy(['a', kinds], { descending: true }),
  (x) => x.argmin('c'),
  (x) => x.argmax('a', { keepDims: true, skipNaN: true }),
  (x) => x.idxmin('a'),
  (x) => x.isel({ b: 1, c: 0 }).idxmax(),
];

const GROUPINGS = [
  (x) => x.groupBy(kinds, { as: 'kind' }),
  (x) => x.groupBy('b'),
  (x) => x.groupByBins('a', [0, 25, 27, 40]),
];

describe.each(Object.entries(FAMILIES))('%s acts as the plain arrays inside', (_, layers) => {
  test('along a dim', () => {
    forSeeds(6, (random) => {
      const x = nest(random, layers);
      for (const work of SCANS) expectSameInside([x], work);
    });
  });

  test('in reducing groups and blocks', () => {
    forSeeds(3, (random) => {
      const x = nest(random, layers);
      for (const name of REDUCTIONS) {
        const options = { skipNaN: random() < 0.5 };
        for (const group of GROUPINGS) expectSameInside([x], (x) => group(x)[name](options));
        expectSameInside([x], (x) => x.coarsen({ a: 2, b: 2 }, { boundary: 'pad' })[name](options));
      }
      for (const group of GROUPINGS) {
        expectSameInside([x], (x) => group(x).mean(['a', 'b'], { keepDims: true }));
        expectSameInside([x], (x) => group(x).quantile([0.2, 0.9]));
        expectSameInside([x], (x) => group(x).percentile(30, ['b', 'a']));
      }
    });
  });

  test('in arithmetic on groups', () => {
    forSeeds(2, (random) => {
      const x = nest(random, layers);
      for (const name of GROUP_OPERATORS.filter((name) => !/^(pow|atan2)$/.test(name))) {
        for (const group of GROUPINGS) expectSameInside([x], (x) => group(x)[name](group(x).max()));
      }
    });
  });
});

const days = ['2020-01-30', '2020-01-31', '2020-02-01', '2020-02-03'].map((day) => new Date(day));
const daily = (values) => array(values, { dims: ['time'], coords: { time: days } });
const read = (x) => [x.value.toArray(), String(x.unit)];

describe('units', () => {
  const rain = quantity(daily([1, 3, 4, 8]), 'mm');
  const warmth = quantity(daily([1, 3, 4, 8]), 'degC');

  test('follow the rule of each method', () => {
    expect(read(rain.cumsum())).toEqual([[1, 4, 8, 16], 'mm']);
    expect(read(warmth.diff('time'))).toEqual([[2, 1, 4], 'delta_degC']);
    expect(read(warmth.shift({ time: 1 }, { fill: 0 }))).toEqual([[0, 1, 3, 4], 'degC']);
    expect(read(rain.resample('time', 'month').sum())).toEqual([[4, 12], 'mm']);
    expect(read(warmth.coarsen({ time: 2 }).std())).toEqual([[1, 2], 'delta_degC']);
    expect(rain.groupBy('time.month').var().to('m2').value.toArray()).toEqual([1e-6, 4e-6]);
    expect(rain.groupBy('time.month').count().toArray()).toEqual([2, 2]);
    expect(rain.argmax().item()).toBe(3);
    expect(rain.idxmin().item()).toEqual(days[0]);
  });

  test('are converted in arithmetic on groups, and into out', () => {
    const usual = quantity(array([1, 2], { dims: ['month'], coords: { month: [2, 1] } }), 'cm');
    expect(read(rain.groupBy('time.month').sub(usual))).toEqual([[-19, -17, -6, -2], 'mm']);
    const months = warmth.groupBy('time.month');
    expect(read(months.sub(months.mean()))).toEqual([[-1, 1, -2, 2], 'delta_degC']);
    const out = quantity(zeros({ dims: ['time'], shape: [4] }), 'um');
    expect(rain.cumsum('time', { out })).toBe(out);
    expect(out.value.round(6).toArray()).toEqual([1000, 4000, 8000, 16000]);
  });

  test('of a product must be pure numbers, which are converted', () => {
    const shares = quantity(daily([50, 50, 200, 25]), 'percent');
    expect(read(shares.cumprod())).toEqual([[0.5, 0.25, 0.5, 0.125], '1']);
    expect(read(shares.groupBy('time.month').prod())).toEqual([[0.25, 0.5], '1']);
    expect(() => rain.cumprod()).toThrow("cumprod takes a pure number, not the dimension 'm'");
    expect(() => rain.coarsen({ time: 2 }).prod()).toThrow('prod takes a pure number');
  });

  test('with an offset have no total', () => {
    expect(() => warmth.cumsum()).toThrow('cumsum is ambiguous on a temperature with an offset');
    expect(() => warmth.groupBy('time.month').sum()).toThrow(
      'sum is ambiguous on a temperature with an offset',
    );
  });
});

describe('the inputs of a function array', () => {
  const outputs = daily([1, 3, 4, 8]);
  const f = functionArray({ inputs: array([0, 1, 4, 6], { dims: ['time'] }), outputs });
  const bins = functionArray({ inputs: array([0, 2, 4, 8, 16], { dims: ['time'] }), outputs });
  const inputs = (x) => x.inputs.toArray();

  test('go as labels do', () => {
    expect(inputs(f.cumsum())).toEqual([0, 1, 4, 6]);
    expect(inputs(f.shift({ time: 1 }))).toEqual([0, 1, 4, 6]);
    expect(inputs(f.roll({ time: 1 }))).toEqual([0, 1, 4, 6]);
    expect(inputs(f.roll({ time: 1 }, { rollCoords: true }))).toEqual([6, 0, 1, 4]);
    expect(inputs(f.diff('time'))).toEqual([1, 4, 6]);
    expect(inputs(bins.diff('time', { label: 'lower' }))).toEqual([0, 2, 4, 8]);
    expect(inputs(f.sortBy('time', { descending: true }))).toEqual([6, 4, 1, 0]);
    expect(() => bins.roll({ time: 1 }, { rollCoords: true })).toThrow('bin edges');
  });

  test('are averaged over each group or block, and bins by their centres', () => {
    expect(inputs(f.groupBy('time.month').sum())).toEqual([0.5, 5]);
    expect(inputs(bins.resample('time', 'month').sum())).toEqual([2, 9]);
    expect(inputs(f.coarsen({ time: 3 }, { boundary: 'pad' }).max())).toEqual([5 / 3, 6]);
    expect(inputs(bins.coarsen({ time: 2 }).sum())).toEqual([2, 9]);
    const dated = functionArray({ inputs: outputs.coords.time, outputs });
    expect(inputs(dated.groupBy('time.month').mean())).toEqual([
      new Date('2020-01-30T12:00Z'),
      new Date('2020-02-02'),
    ]);
  });
});

test('a component takes the labels that only another one has', () => {
  const r = vector({ x: daily([1, 3, 4, 8]), y: array([9, 2, 5, 7], { dims: ['time'] }) });
  expect(r.idxmin().y.item()).toEqual(days[1]);
  expect(r.groupBy('time.month').mean().y.toArray()).toEqual([5.5, 6]);
});

test('the spread of a running sum of independent errors grows as the root of their number', () => {
  const spreads = normal(daily([0, 0, 0, 0]), 1, { samples: 20_000, seed: 1 })
    .cumsum()
    .spread();
  spreads.toArray().forEach((spread, k) => expect(spread).toBeCloseTo(Math.sqrt(k + 1), 1));
});

test('no error names the dim of the samples', () => {
  const g = normal(zeros({ dims: ['x', 'y'], shape: [2, 2] }), 1, { samples: 3 });
  const mistakes = [
    () => g.cumsum(),
    () => g.diff('z'),
    () => g.shift({ z: 1 }),
    () => g.argmin('z'),
    () => g.coarsen({ z: 1 }),
  ];
  for (const mistake of mistakes) expect(mistake).toThrow("['x', 'y']");
});
