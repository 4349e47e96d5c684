import fc from 'fast-check';
import { expect, test } from 'vitest';
import { quantiles } from '../../src/kernels/quantile.js';
import { readAll } from '../support/views.js';
import {
  anySettings,
  blank,
  expectClose,
  lanesOf,
  naiveQuantile,
  reductions,
  STRICT,
  vector,
} from './reduce-reference.js';

function quantilesOf(values, fractions) {
  const out = blank([fractions.length]);
  quantiles(vector(values), [0], fractions, STRICT, out);
  return [...out.data];
}

const anyFractions = fc.array(
  fc.integer({ min: 0, max: 40 }).map((n) => n / 40),
  { maxLength: 6 },
);

test.each([
  ['any view', undefined, 500],
  ['more than a tile', fc.constantFrom([32767], [32768], [32769], [365, 100], [2, 40000]), 20],
])('quantiles of %s agree with sorting', (_, shapes, numRuns) => {
  const cases = anyFractions.chain((fractions) =>
    fc.tuple(fc.constant(fractions), reductions([fractions.length], shapes)),
  );
  const agrees = ([fractions, { source, axes, out }], settings) => {
    const before = source.data.slice();
    quantiles(source, axes, fractions, settings, out);
    const lanes = lanesOf(source, axes);
    expectClose(
      readAll(out),
      fractions.flatMap((fraction) => lanes.map((lane) => naiveQuantile(lane, fraction, settings))),
    );
    expectClose(source.data, before, 0);
  };
  fc.assert(fc.property(cases, anySettings, agrees), { seed: 25, numRuns });
});

test.each([
  ['ascending', (i) => i],
  ['descending', (i) => -i],
  ['constant', () => 4],
  ['mostly zero', (i) => (i % 50 === 0 ? i : 0)],
  ['peaked', (i) => Math.min(i, 100000 - i)],
  ['periodic', (i) => i % 25000],
])('%s values', (_, valueAt) => {
  const values = Array.from({ length: 100000 }, (_, i) => valueAt(i));
  const fractions = [0.99, 0, 0.5, 0.5, 1, 0.123];
  expectClose(
    quantilesOf(values, fractions),
    fractions.map((fraction) => naiveQuantile(values, fraction, STRICT)),
  );
});

test('an infinity beside a finite value never gives NaN', () => {
  expect(quantilesOf([1, 2, Infinity], [0.25, 0.5, 0.6, 0.9, 1])).toEqual([
    1.5,
    2,
    Infinity,
    Infinity,
    Infinity,
  ]);
  expect(quantilesOf([-Infinity, 1], [0, 0.3, 0.8, 1])).toEqual([
    -Infinity,
    -Infinity,
    -Infinity,
    1,
  ]);
  expect(quantilesOf([Infinity, Infinity], [0.5])).toEqual([Infinity]);
});

test('the gap between two huge values does not overflow', () => {
  expect(quantilesOf([-1.5e308, 1.5e308], [0.5])).toEqual([0]);
});
