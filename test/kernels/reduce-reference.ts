// Naive reductions, and the cases on which the kernels must agree with them.
import fc from 'fast-check';
import { expect } from 'vitest';
import { rowMajor, type NumericStrided } from '../../src/strided/layout.js';
import { readAll, shapes, STORAGE_TYPES, viewsOf } from '../support/views.js';

export const STRICT = { skipNaN: false, minCount: 0, ddof: 0 };
export const SKIPPING = { skipNaN: true, minCount: 1, ddof: 0 };
export const NAMES = [
  'sum',
  'prod',
  'mean',
  'min',
  'max',
  'ptp',
  'var',
  'std',
  'median',
  'any',
  'all',
  'count',
] as const;

export const anySettings = fc.record({
  skipNaN: fc.boolean(),
  minCount: fc.constantFrom(0, 0, 1, 1, 3, 9),
  ddof: fc.constantFrom(0, 0, 1, 2),
});

export const sum = (values) => values.reduce((a, b) => a + b, 0);
export const without = (list, axes) => list.filter((_, axis) => !axes.includes(axis));
export const vector = (values) => rowMajor(Float64Array.from(values), [values.length]);
export const blank = (shape) => rowMajor(new Float64Array(shape.reduce((a, b) => a * b, 1)), shape);

/** Views of any storage, some with NaN or infinities in them. */
export function sourcesOf(shape) {
  return fc
    .constantFrom([], [], [0], [NaN], [NaN, 0, Infinity, -Infinity])
    .chain((specials) =>
      viewsOf(shape, { types: [Float64Array, Float64Array, ...STORAGE_TYPES], specials }),
    );
}

/** A source, axes to reduce, and a view for the result with the axes `leading` in front. */
export function reductions(leading: number[] = [], ofShapes = shapes) {
  return ofShapes.chain((shape) =>
    fc.shuffledSubarray(shape.map((_, axis) => axis)).chain((axes) =>
      fc.record({
        source: sourcesOf(shape),
        axes: fc.constant(axes),
        out: viewsOf([...leading, ...without(shape, axes)], { broadcast: false }),
      }),
    ),
  );
}

/** The values that go into each result, in the row-major order of the results. */
export function lanesOf(view: NumericStrided, axes: readonly number[]): number[][] {
  const kept = without([...view.shape.keys()], axes);
  const order = [...kept, ...axes];
  const values = readAll({
    ...view,
    shape: order.map((axis) => view.shape[axis]),
    strides: order.map((axis) => view.strides[axis]),
  });
  const length = kept.reduce((size, axis) => size * view.shape[axis], 1);
  const depth = values.length / length;
  return Array.from({ length }, (_, lane) => values.slice(lane * depth, (lane + 1) * depth));
}

export function naiveQuantile(lane, fraction, { skipNaN, minCount }) {
  const sorted = Float64Array.from(skipNaN ? lane.filter((x) => !Number.isNaN(x)) : lane).sort();
  if (sorted.length < Math.max(minCount, 1) || sorted.includes(NaN)) return NaN;
  const position = fraction * (sorted.length - 1);
  const share = position % 1;
  const below = sorted[Math.floor(position)];
  return share === 0 ? below : below * (1 - share) + sorted[Math.ceil(position)] * share;
}

export function naiveReduce(name, lane, settings) {
  const present = lane.filter((x) => !Number.isNaN(x));
  const values = settings.skipNaN ? present : lane;
  if (name === 'count') return present.length;
  if (name === 'any') return +values.some((x) => x !== 0);
  if (name === 'all') return +values.every((x) => x !== 0);
  if (name === 'median') return naiveQuantile(lane, 0.5, settings);
  if (values.length < settings.minCount) return NaN;
  if (name === 'sum') return sum(values);
  if (name === 'prod') return values.reduce((a, b) => a * b, 1);
  if (values.length === 0) return NaN;
  const mean = sum(values) / values.length;
  const min = values.reduce((a, b) => Math.min(a, b));
  const max = values.reduce((a, b) => Math.max(a, b));
  const freedom = values.length - settings.ddof;
  const variance = freedom > 0 ? sum(values.map((x) => (x - mean) ** 2)) / freedom : NaN;
  return { mean, min, max, ptp: max - min, var: variance, std: Math.sqrt(variance) }[name];
}

export function expectClose(actual, expected, tolerance = 1e-11) {
  expect(actual.length).toBe(expected.length);
  const close = (a, b) =>
    Object.is(a, b) ||
    (Number.isFinite(b) && Math.abs(a - b) <= tolerance * Math.max(Math.abs(b), 1));
  const at = expected.findIndex((value, i) => !close(actual[i], value));
  expect(at, `got ${actual[at]} for ${expected[at]}`).toBe(-1);
}

/** Shrinks values to where no product overflows, since that would depend on the order of factors. */
export function tameFactors({ data }) {
  data.forEach((x, at) => {
    if (Number.isFinite(x)) data[at] = at % 97 < 3 ? Math.sign(x) * 1.5 : Math.sign(x);
  });
}
