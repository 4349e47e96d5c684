// Random arrays of every family, each with the plain arrays that it was made from.
import fc from 'fast-check';
import { expect } from 'vitest';
import { array, ones } from '../../../src/index.js';
import {
  FunctionArray,
  functionArray,
  Quantity,
  quantity,
  Uncertain,
  uncertain,
  Vector,
  vector,
} from '../../../src/physics/index.js';

export const SIZES = { a: 3, b: 4, c: 2 };
const LABELS = { a: [10, 20, 30], b: ['p', 'q', 'r', 's'] };
const DRAWS = [0, 1];

export const FAMILIES = {
  quantity: ['quantity'],
  uncertain: ['uncertain'],
  vector: ['vector'],
  function: ['function'],
  'uncertain quantity': ['uncertain', 'quantity'],
  'whole nest': ['uncertain', 'quantity', 'vector', 'function'],
};

/** Checks `property` on a few streams of numbers from 0 to 1. */
export function forSeeds(numRuns, property) {
  const run = (seed) => {
    let state = seed;
    property(() => (state = (state * 48271) % 0x7fffffff) / 0x7fffffff);
  };
  fc.assert(fc.property(fc.noBias(fc.integer({ min: 1e5, max: 2e9 })), run), { seed: 6, numRuns });
}

export function plain(random, dims, sizes = SIZES) {
  const shape = dims.map((dim) => sizes[dim]);
  const values = Float64Array.from({ length: shape.reduce((x, y) => x * y, 1) }, () =>
    random() < 0.04 ? NaN : Math.round(random() * 12 - 3) / 4,
  );
  const coords = Object.fromEntries(
    dims.filter((dim) => dim in LABELS).map((dim) => [dim, LABELS[dim]]),
  );
  return array(values, { dims, shape, coords });
}

export const shuffled = (random, dims) =>
  dims
    .map((dim) => [random(), dim])
    .sort(([x], [y]) => x - y)
    .map(([, dim]) => dim);

/** `values` as numbers over all the dims of `like`, with its labels. */
function spread(values, { dims, shape, coords }) {
  const labels = Object.entries(coords).filter(([name]) => dims.includes(name));
  const blank = ones({ dims, shape }).assignCoords(Object.fromEntries(labels));
  return blank.mul(values);
}

/**
 * `whole` is of the family `layers`, over `dims`. `planes[k][s]` is the plain array of component
 * `k` over all its dims: the nominal one, then each sample.
 */
export function nest(random, layers, { dims = Object.keys(SIZES), unit = '1' } = {}) {
  const scalar = (own) => {
    const nominal = plain(random, own);
    let [value, planes] = [nominal, [nominal, nominal, nominal]];
    if (layers.includes('uncertain')) {
      const samples = plain(random, ['draw', ...own], { ...SIZES, draw: DRAWS.length });
      value = uncertain(nominal, samples, 'draw');
      planes = [nominal, ...DRAWS.map((draw) => samples.isel({ draw }))];
    }
    return { value: layers.includes('quantity') ? quantity(value, unit) : value, planes };
  };
  const order = shuffled(random, dims);
  // The last dim is in one component only, and so may be any other.
  const owns = layers.includes('vector')
    ? [
        order.slice(0, -1),
        order.slice(0, -1).filter(() => random() < 0.5),
        order.slice(-2).reverse(),
      ]
    : [order];
  const members = owns.map(scalar);
  const [x, y, z] = members.map(({ value }) => value);
  let whole = layers.includes('vector') ? vector({ x, y, z }) : x;
  if (layers.includes('function')) whole = functionArray({ inputs: INPUTS, outputs: whole });
  return { whole, planes: members.map(({ planes }) => planes.map((one) => spread(one, whole))) };
}

export const INPUTS = quantity(array([1, 2, 6], { dims: ['a'], coords: { a: LABELS.a } }), 's');

function planesOf(value) {
  if (value instanceof FunctionArray) return planesOf(value.outputs);
  if (value instanceof Vector) return [value.x, value.y, value.z].flatMap(planesOf);
  if (value instanceof Quantity) return planesOf(value.value);
  if (!(value instanceof Uncertain)) return [[value, value, value]];
  return [[value.nominal, ...DRAWS.map((sample) => value.distribution.isel({ sample }))]];
}

const coordsOf = ({ coords }) =>
  Object.fromEntries(
    Object.entries(coords).map(([name, coord]) => [name, [coord.dims, coord.toArray()]]),
  );

/** Checks that `work` on the wholes gives what it gives on each set of the plain arrays inside. */
export function expectSameInside(operands, work, onPlain = work) {
  const result = work(...operands.map(({ whole }) => whole));
  const got = planesOf(result);
  expect(got.length).toBe(Math.max(...operands.map(({ planes }) => planes.length)));
  got.forEach((component, k) =>
    component.forEach((plane, s) => {
      const expected = onPlain(...operands.map(({ planes }) => (planes[k] ?? planes[0])[s]));
      if (k + s === 0) {
        expect([result.dims, result.shape, coordsOf(result)]).toEqual([
          expected.dims,
          expected.shape,
          coordsOf(expected),
        ]);
      }
      const [values, wanted] = [plane, expected].map((one) =>
        spread(one, expected).toFloat64Array(),
      );
      const agrees = (value, at) =>
        Object.is(value, wanted[at]) ||
        Math.abs(value - wanted[at]) <=
          1e-12 * (1 + Math.min(Math.abs(value), Math.abs(wanted[at])));
      if (plane.dtype !== expected.dtype || !values.every(agrees)) {
        expect.fail(`${onPlain}: component ${k}, plane ${s} is\n${plane}\nand not\n${expected}`);
      }
    }),
  );
  return result;
}
