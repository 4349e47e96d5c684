import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { array, DimError, slice, ValueError, zeros } from '../../../src/index.js';
import { lazyArrayOf } from '../../../src/lazy/lazy-array.js';
import { lazyVariable } from '../../../src/lazy/lazy-variable.js';
import { blocksOf } from '../../../src/lazy/streaming/blocks.js';
import { expectSame, stored } from './stored.js';

const NAMES = ['sum', 'mean', 'min', 'max', 'count', 'var', 'std'];
const DIMS = ['a', 'b', 'c'];
const RUNS = { seed: 5, numRuns: 250 };

const listOf = (item, length) => fc.array(item, { minLength: length, maxLength: length });
const value = fc.oneof(
  { weight: 40, arbitrary: fc.integer({ min: -99, max: 99 }).map((k) => k / 7) },
  { weight: 5, arbitrary: fc.constant(NaN) },
  { weight: 1, arbitrary: fc.constantFrom(Infinity, -Infinity) },
);

const cases = (names, leastRank = 0) =>
  fc
    .array(fc.constantFrom(3, 5, 2, 4, 6, 1, 0), { minLength: leastRank, maxLength: 3 })
    .chain((shape) => {
      const dims = DIMS.slice(0, shape.length);
      const size = shape.reduce((a, b) => a * b, 1);
      return fc.record({
        name: fc.constantFrom(...names),
        x: listOf(value, size).map((values) => {
          const coords = Object.fromEntries(
            dims.map((dim, k) => [dim, new Float64Array(shape[k]).map((_, at) => at)]),
          );
          return array(new Float64Array(values), {
            dims,
            shape,
            coords,
            name: 'x',
            attrs: { units: 'K' },
          });
        }),
        chunks: fc.option(listOf(fc.integer({ min: 1, max: 4 }), shape.length), { nil: undefined }),
        over: fc.option(fc.shuffledSubarray(dims), { nil: undefined }),
        options: fc.record(
          { skipNaN: fc.boolean(), keepDims: fc.boolean(), minCount: fc.nat(3), ddof: fc.nat(2) },
          { requiredKeys: [] },
        ),
        small: listOf(fc.integer({ min: -1, max: 3 }), 6 ** shape.length),
      });
    })
    .map((one) => {
      if (one.name !== 'var' && one.name !== 'std') delete one.options.ddof;
      return one;
    });

describe('streamed reductions equal those in memory', () => {
  it('on any chunks', () =>
    fc.assert(
      fc.asyncProperty(cases(NAMES), async ({ name, x, chunks, over, options }) => {
        expectSame(await stored(x, chunks)[name](over, options), x[name](over, options));
      }),
      RUNS,
    ));

  it('after a selection', () =>
    fc.assert(
      fc.asyncProperty(cases(NAMES, 2), async ({ name, x, chunks, over, options, small }) => {
        const list = small.slice(0, 5).filter((at) => x.sizes.b > Math.abs(at));
        const select = (y) => y.isel({ a: slice(null, null, -2), b: list }).transpose();
        const run = (y) => select(y)[name](over, options);
        expectSame(await run(stored(x, chunks)), run(x));
      }),
      RUNS,
    ));

  it.each([
    ['that may be zero', Math.abs],
    ['of both signs', (weight) => weight],
  ])('with weights %s', (_, weigh) =>
    fc.assert(
      fc.asyncProperty(
        cases(['sum', 'mean', 'var'], 1),
        fc.nat(2),
        async ({ name, x, chunks, over, options, small }, skipped) => {
          const [dims, shape] = [x.dims, x.shape].map((list) => list.slice(skipped).reverse());
          const values = small
            .slice(
              0,
              shape.reduce((a, b) => a * b, 1),
            )
            .map(weigh);
          const weights = array(new Float64Array(values), { dims, shape });
          const run = (y) => y.weighted(weights)[name](over, options);
          expectSame(await run(stored(x, chunks)), run(x));
        },
      ),
      RUNS,
    ),
  );

  it('in groups, and in bins that may be empty', () =>
    fc.assert(
      fc.asyncProperty(
        cases(NAMES, 1),
        fc.nat(2),
        fc.boolean(),
        async ({ name, x, chunks, over, options, small }, axis, binned) => {
          const dim = x.dims[axis % x.ndim];
          const codes = small.slice(0, x.sizes[dim]).map((key) => (key < 0 ? NaN : key));
          const keys = array(new Float64Array(codes), { dims: [dim], name: 'key' });
          const dims = over && [...new Set([...over, dim])];
          const run = (y) =>
            (binned ? y.groupByBins(keys, [0, 1, 1.5, 3]) : y.groupBy(keys))[name](dims, options);
          expectSame(await run(stored(x, chunks)), run(x));
        },
      ),
      RUNS,
    ));
});

describe('streamed reductions', () => {
  const line = (values, coords?) => array(values, { dims: ['time'], coords });

  it('resample, with NaN for a period without dates', async () => {
    const time = ['2020-01-01', '2020-01-31', '2020-03-01'].map((day) => new Date(day));
    const x = stored(line([1, 3, 8], { time }), [1]);
    expect((await x.resample('time', 'month').mean()).toArray()).toEqual([2, NaN, 8]);
    expect((await x.groupBy('time.month').sum({ concurrency: 1 })).toArray()).toEqual([4, 8]);
  });

  it('take dates, strings and booleans where those in memory do', async () => {
    const dates = stored(line([new Date(5), new Date(2), new Date(9)]), [2]);
    expect((await dates.min()).item()).toEqual(new Date(2));
    await expect(dates.mean()).rejects.toThrow('No arithmetic on dates');
    expect((await stored(line(['a', '', 'c']), [2]).count()).item()).toBe(3);
    const flags = stored(line([true, false, true, true]), [3]);
    expect((await flags.mean()).item()).toBe(0.75);
    expect((await flags.var('time', { skipNaN: true })).item()).toBeCloseTo(0.1875, 15);
  });

  it.each([1e9, 1e15])('lose no digits of a variance to an offset of %d', async (offset) => {
    const steps = Array.from({ length: 700 }, (_, k) => (k * k) % 11);
    const [sum, squares] = [1, 2].map((power) => steps.reduce((all, k) => all + k ** power, 0));
    const exact = (700 * squares - sum * sum) / 700 ** 2 / 64;
    const x = stored(line(steps.map((k) => offset + k / 8)), [3]);
    const same = line(steps.map(() => 2));
    const results = [x.var(), x.weighted(same).var(), x.groupBy(same, { as: 'all' }).var()];
    for (const result of await Promise.all(results)) expect(result.item()).toBeCloseTo(exact, 13);
  });

  it('lose no small terms between blocks', async () => {
    expect((await stored(line([1e16, 1, 1, 1, -1e16]), [1]).sum()).item()).toBe(3);
  });

  it('write to out, and return it', async () => {
    const x = array(
      [
        [
          [1, 2],
          [3, 4],
        ],
        [
          [5, 6],
          [7, 8],
        ],
      ],
      { dims: DIMS },
    );
    const out = zeros({ dims: ['c', 'b'], shape: [2, 2] });
    expect(await stored(x, [1, 1, 2]).sum('a', { out })).toBe(out);
    expect(out.toArray()).toEqual([
      [6, 10],
      [8, 12],
    ]);
  });

  it('refuse a wrong argument before any read', async () => {
    let reads = 0;
    const x = stored(line([1, 2], { time: [1, 2] }), [1], () => reads++);
    await expect(x.mean('tiem')).rejects.toThrow(DimError);
    await expect(x.groupBy('time').mean([])).rejects.toThrow(DimError);
    await expect(x.mean('time', { out: line([0]) })).rejects.toThrow(DimError);
    for (const options of [{ ddof: 1 }, { concurrency: 0 }, { signal: 1 }, { onProgress: 1 }, 3]) {
      await expect(x.mean('time', options)).rejects.toThrow(ValueError);
    }
    expect(() => x.weighted(line([1, NaN]))).toThrow("can't hold NaN");
    expect(reads).toBe(0);
  });

  it('read each chunk once, and none that lies outside the bins', async () => {
    const reads = [];
    const time = [0, 1, 2, 3, 4, 5, 6];
    const x = stored(line(time, { time }), [3], ([run]) => reads.push([run.start, run.count]));
    await x.isel({ time: slice(1) }).std();
    expect(reads.splice(0)).toEqual([
      [1, 2],
      [3, 3],
      [6, 1],
    ]);
    await x.groupByBins('time', [3, 5]).mean();
    expect(reads).toEqual([[3, 3]]);
  });

  const ones = (shape, chunks, sizes) => {
    const readBasic = (key) => {
      sizes.push(key.reduce((size, run) => size * run.count, 1));
      return new Uint8Array(sizes.at(-1)).fill(1);
    };
    const variable = lazyVariable({ shape, chunks, dtype: 'uint8', readBasic }, DIMS);
    return lazyArrayOf({ variable, coords: new Map(), name: undefined, attrs: {} });
  };

  it.each([[[10, 1000, 1000]], [[1, 2, 5_000_000]]])('cut a contiguous %j', async (shape) => {
    const sizes = [];
    expect((await ones(shape, undefined, sizes).sum()).item()).toBe(1e7);
    expect(Math.max(...sizes)).toBeLessThanOrEqual(2 ** 21);
    expect(sizes.length).toBeLessThan(20);
  });

  it('cut a huge chunk, and join those that are tiny and many', () => {
    const sizesOf = (shape, chunks) =>
      blocksOf(lazyVariable({ shape, chunks, dtype: 'uint8' }, DIMS)).map((region) =>
        region.reduce((size, run) => size * run.count, 1),
      );
    const huge = sizesOf([3, 10_001, 9999], [3, 10_001, 9999]);
    expect(huge.reduce((a, b) => a + b)).toBe(3 * 10_001 * 9999);
    expect(Math.max(...huge)).toBeLessThanOrEqual(2 ** 24);
    const tiny = sizesOf([50_001, 3, 2], [1, 2, 2]);
    expect(tiny.reduce((a, b) => a + b)).toBe(300_006);
    expect(tiny.length).toBeLessThanOrEqual(1024);
  });
});
