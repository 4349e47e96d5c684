import fc from 'fast-check';
import { expect, test } from 'vitest';
import { TILE } from '../../src/kernels/reducing/memory.js';
import { reduceWeighted } from '../../src/kernels/weighted.js';
import { readAll, shapes, STORAGE_TYPES, viewsOf } from '../support/views.js';
import {
  anySettings,
  blank,
  expectClose,
  lanesOf,
  reductions,
  SKIPPING,
  STRICT,
  sum,
  vector,
} from './reduce-reference.js';

function naiveWeighted(name, values, weights, { skipNaN, minCount, ddof }) {
  const pairs = values.map((x, i) => [x, weights[i]]).filter(([x]) => !skipNaN || !Number.isNaN(x));
  if (pairs.length < minCount) return NaN;
  const total = sum(pairs.map(([x, weight]) => x * weight));
  if (name === 'sum') return total;
  const mass = sum(pairs.map(([, weight]) => weight));
  if (mass === 0) return NaN;
  if (name === 'mean') return total / mass;
  const squares = sum(pairs.map(([x, weight]) => weight * (x - total / mass) ** 2));
  const variance = mass > ddof ? squares / (mass - ddof) : NaN;
  return name === 'var' ? variance : Math.sqrt(variance);
}

function weighted(name, values, weights, settings = STRICT) {
  const out = blank([]);
  reduceWeighted(name, vector(values), vector(weights), [0], settings, out);
  return out.data[0];
}

const anyShapes = fc.oneof(
  { weight: 10, arbitrary: shapes },
  fc.constantFrom([TILE + 1], [TILE / 3 + 1, 3], [20, 33, 31]),
);

test.each(['sum', 'mean', 'var', 'std'] as const)(
  'a weighted %s agrees with a naive loop',
  (name) => {
    const cases = reductions([], anyShapes).chain((reduction) =>
      fc.tuple(
        fc.constant(reduction),
        viewsOf(reduction.source.shape, { types: STORAGE_TYPES, specials: [0] }),
      ),
    );
    const agrees = ([{ source, axes, out }, signed], settings) => {
      const weights = { ...signed, data: signed.data.map((weight) => Math.abs(weight) % 128) };
      reduceWeighted(name, source, weights, axes, settings, out);
      const factors = lanesOf(weights, axes);
      expectClose(
        readAll(out),
        lanesOf(source, axes).map((lane, i) => naiveWeighted(name, lane, factors[i], settings)),
      );
    };
    fc.assert(fc.property(cases, anySettings, agrees), { seed: 26, numRuns: 150 });
  },
);

test('skipped cells take their weights with them', () => {
  expect(weighted('mean', [8, NaN, 2], [1, 5, 3], SKIPPING)).toBe(3.5);
  expect(weighted('var', [8, NaN, 2], [1, 5, 3], SKIPPING)).toBe(6.75);
  expect(weighted('mean', [8, NaN, 2], [1, 5, 3])).toBeNaN();
});

test('weights may be negative, but give no mean if they cancel', () => {
  expect(weighted('mean', [1, 2], [-1, 3])).toBe(2.5);
  expect(weighted('sum', [1, 2], [-1, 1])).toBe(1);
  expect(weighted('mean', [1, 2], [-1, 1])).toBeNaN();
  expect(weighted('var', [1, 2], [-1, 1])).toBeNaN();
});

test('a weighted variance is right on data offset by 1e9', () => {
  expect(weighted('var', [1e9, 1e9 + 1], [2, 1])).toBeCloseTo(2 / 9, 12);
});

test('weights that many lanes share', () => {
  const shape = [40, 30, 50];
  const cases = fc.tuple(viewsOf(shape, { specials: [NaN] }), viewsOf([30]));
  const agrees = ([source, { data, strides, offset }]) => {
    const weights = { data: data.map(Math.abs), shape, strides: [0, strides[0], 0], offset };
    const out = blank([40]);
    reduceWeighted('var', source, weights, [1, 2], SKIPPING, out);
    const [factors] = lanesOf(weights, [1, 2]);
    expectClose(
      out.data,
      lanesOf(source, [1, 2]).map((lane) => naiveWeighted('var', lane, factors, SKIPPING)),
    );
  };
  fc.assert(fc.property(cases, agrees), { seed: 30, numRuns: 15 });
});
