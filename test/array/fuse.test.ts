import { expect, test } from 'vitest';
import {
  AlignmentError,
  array,
  DimError,
  fuse,
  slice,
  ValueError,
  zeros,
} from '../../src/index.js';
import { OPERATIONS } from '../../src/kernels/operations.js';
import { agrees, REFERENCE } from '../support/operations.js';

const along = (dim, values, labels?) =>
  array(values, { dims: [dim], ...(labels && { coords: { [dim]: labels } }) });

test.each([0, 1, 9, 2047, 2048, 2049, 4095, 4096, 4097, 8193])(
  'a formula of %i values',
  (length) => {
    const x = Float64Array.from({ length }, (_, i) => i / 7);
    const y = Float32Array.from({ length }, (_, i) => 100 - i / 3);
    const out = zeros({ dims: ['x'], shape: [length] });
    const formula = (a, b) => a.mul(a).add(b.mul(b)).sqrt().mul(2).add(1);
    expect(fuse([along('x', x), along('x', y)], formula, { out })).toBe(out);
    expect(out.toArray()).toEqual(Array.from(x, (a, i) => Math.sqrt(a * a + y[i] * y[i]) * 2 + 1));
  },
);

test.each(Object.entries(OPERATIONS))('a term has %s', (name, { arity, result }) => {
  const columns = [
    [0.25, -1.5, 0, NaN],
    [2, 0, 0, 1],
    [3, 1, 7, 2],
  ].slice(0, arity);
  const arrays = columns.map((column) => along('x', column));
  const fused = fuse(arrays, (first, ...rest) => first[name](...rest));
  expect(fused.dtype).toBe(result === 'boolean' ? 'bool' : 'float64');
  fused.toFloat64Array().forEach((got, at) => {
    const expected = Number(REFERENCE[name](...columns.map((column) => column[at])));
    expect(agrees(name, got, expected), `${got} for ${expected}`).toBe(true);
  });
});

test('optional operands mean what they do on arrays', () => {
  const run = (formula) => fuse([along('x', [-1.26, 0.5, 3])], formula).toArray();
  expect(run((x) => x.where(x.gt(0)))).toEqual([NaN, 0.5, 3]);
  expect(run((x) => x.clip(null, 1))).toEqual([-1.26, 0.5, 1]);
  expect(run((x) => x.round(1))).toEqual([-1.3, 0.5, 3]);
  expect(run((x) => x.gt(1).where(x.gt(0), true))).toEqual([true, false, true]);
  expect(run((x) => x.gt(1).where(x.gt(0)))).toEqual([NaN, 0, 1]);
});

test('arrays match by name, and the result has their labels', () => {
  const [x, y] = [along('x', [1, 2], [10, 20]), along('y', [3, 4, 5])];
  const product = fuse([x, y], (a, b) => a.mul(b), { broadcast: 'outer' });
  expect(product.dims).toEqual(['x', 'y']);
  expect([...product.toFloat64Array()]).toEqual([3, 4, 5, 6, 8, 10]);
  expect(product.coords.x.toArray()).toEqual([10, 20]);
  expect(
    fuse([y, x, product], (a, b, c) => c.div(a).sub(b))
      .max()
      .item(),
  ).toBe(0);
  expect(() => fuse([x, y], (a, b) => a.mul(b))).toThrow(DimError);
  expect(() => fuse([x, along('x', [1, 2], [20, 10])], (a) => a)).toThrow(AlignmentError);
});

test('a bare term gives a copy, and 0-d arrays work', () => {
  const x = along('x', [1, 2]);
  fuse([x], (a) => a).fill(0);
  expect(x.toArray()).toEqual([1, 2]);
  expect(fuse([x.isel({ x: 1 })], (a) => a.pow(2).neg()).item()).toBe(-4);
});

test('out may overlap the arrays', () => {
  const x = along(
    'x',
    Float64Array.from({ length: 10_000 }, (_, i) => i * i),
  );
  const [earlier, later] = [slice(0, -1), slice(1)].map((part) => x.isel({ x: part }));
  fuse([later, earlier], (a, b) => a.sub(b), { out: later });
  expect(later.toArray()).toEqual(Array.from({ length: 9999 }, (_, i) => 2 * i + 1));
});

const leaked = (x) => {
  let term;
  fuse([x], (a) => (term = a));
  return term;
};

test.each([
  ['a list of one or more named arrays', () => fuse([], (a) => a)],
  ['a list of one or more named arrays', (x) => fuse(x, (a) => a)],
  ['Each array of fuse must be a named array, not 2', (x) => fuse([x, 2], (a) => a)],
  ['No arithmetic on strings', () => fuse([along('x', ['a'])], (a) => a)],
  ['must be a function', (x) => fuse([x], 'a + 1')],
  ['a term made from its arguments, not undefined', (x) => fuse([x], () => {}, { out: x })],
  ['a term made from its arguments', (x) => fuse([x], () => leaked(x))],
  ['a term of the arrays listed in this call', (x) => fuse([x], (a) => a.add(x), { out: x })],
  ['a term of the arrays listed in this call', (x) => fuse([x], (a) => a.add(leaked(x)))],
  ['use its methods', (x) => fuse([x], (a) => a.mul(a + 1))],
  ['give options to fuse itself', (x) => fuse([x], (a) => a.neg({ out: x }))],
  ['Expected booleans, not numbers', (x) => fuse([x], (a) => a.gt(1), { out: x })],
])('a ValueError says: %s', (message, call) => {
  const x = along('x', [1, 2]);
  expect(() => call(x)).toThrow(ValueError);
  expect(() => call(x)).toThrow(message);
  expect(x.toArray()).toEqual([1, 2]);
});
