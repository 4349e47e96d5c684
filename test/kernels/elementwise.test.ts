import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { applyOperation } from '../../src/kernels/elementwise.js';
import { type OperationName, OPERATIONS } from '../../src/kernels/operations.js';
import { loopFor } from '../../src/kernels/tiles.js';
import { rowMajor } from '../../src/strided/layout.js';
import { agrees, REFERENCE } from '../support/operations.js';
import {
  addressesOf,
  layoutsOf,
  readAll,
  shapes,
  STORAGE_TYPES,
  viewsOf,
} from '../support/views.js';

const names = Object.keys(OPERATIONS) as OperationName[];
const SPECIALS = [0, 0.49999999999999994, 0.5, 1, 1.5, 2, 2.5, Math.PI / 2, Math.PI, 709.78, 709.79]
  .concat([745.1, 745.2, 1e6 + 1, 2 ** 52 + 1, 1e22, 1e200, 1e-200, 2 ** -1022, 1e-310])
  .concat([Number.MIN_VALUE, Number.MAX_VALUE, Infinity, NaN])
  .flatMap((value) => [value, -value]);

function run(name: OperationName, ...columns: number[][]) {
  const shape = [columns[0].length];
  const out = rowMajor(new Float64Array(shape[0]), shape);
  const inputs = columns.map((column) => rowMajor(Float64Array.from(column), shape));
  applyOperation(name, inputs, out);
  return [...out.data];
}

/** The first few cases where `results` are not what the reference makes of `columns`. */
function faults(name: string, columns: number[][], results: number[]) {
  const found: unknown[] = [];
  results.forEach((got, at) => {
    const given = columns.map((column) => column[at]);
    const expected = Number(REFERENCE[name](...given));
    if (!agrees(name, got, expected)) found.push({ given, got, expected });
  });
  return found.slice(0, 3);
}

describe.each(names)('%s', (name) => {
  const { arity } = OPERATIONS[name];

  test('is right on every mix of special values', () => {
    const count = SPECIALS.length;
    const columns = Array.from({ length: arity }, (_, k) =>
      Array.from(
        { length: count ** arity },
        (_, i) => SPECIALS[Math.floor(i / count ** k) % count],
      ),
    );
    expect(faults(name, columns, run(name, ...columns))).toEqual([]);
  });

  test('agrees with a naive loop on any views, storage types and constants', () => {
    const cases = shapes.chain((shape) => {
      const view = viewsOf(shape, { types: STORAGE_TYPES, specials: [0, NaN] });
      const input = fc.oneof({ weight: 3, arbitrary: view }, fc.constantFrom(2, 0, -1.5));
      const inputs = fc.array(input, { minLength: arity, maxLength: arity });
      return fc.tuple(inputs, viewsOf(shape, { broadcast: false }));
    });
    const property = fc.property(cases, ([inputs, out]) => {
      const columns = inputs.map((input) =>
        typeof input === 'number' ? readAll(out).fill(input) : readAll(input),
      );
      applyOperation(name, inputs, out);
      expect(faults(name, columns, readAll(out))).toEqual([]);
    });
    fc.assert(property, { seed: names.indexOf(name), numRuns: 30 });
  });
});

test("signs and limits are NumPy's", () => {
  const dividends = [7, -7, 7, -7, 6, -6, 1, -1];
  const divisors = [3, 3, -3, -3, -3, 3, 0, Infinity];
  expect(run('mod', dividends, divisors)).toEqual([1, 2, -2, -1, -0, 0, NaN, Infinity]);
  expect(run('round', [0.5, 1.5, 2.5, -0.5, -1.5, -2.5])).toEqual([0, 2, 2, -0, -2, -2]);
  expect(run('pow', [1, -1, NaN, -8], [NaN, Infinity, 0, 0.5])).toEqual([1, 1, 1, NaN]);
  expect(run('hypot', [Infinity, 3 * 2 ** 600], [NaN, 2 ** 602])).toEqual([Infinity, 5 * 2 ** 600]);
});

test('well-known values are exact', () => {
  expect(run('exp', [0, 1])).toEqual([1, Math.E]);
  expect(run('log', [1, Math.E, 2, 10])).toEqual([0, 1, Math.LN2, Math.LN10]);
  expect(run('sin', [0, -0, Math.PI / 2])).toEqual([0, -0, 1]);
  expect(run('cos', [0, Math.PI])).toEqual([1, -1]);
});

describe('within 2 ulp of Math', () => {
  const sweep = (from: number, to: number, count = 50_000) =>
    Array.from({ length: count }, (_, i) => from + (to - from) * ((i * Math.SQRT2) % 1));
  const nearQuarterTurns = sweep(0, 7e5).map(
    (turns, i) => (Math.round(turns) * Math.PI) / 2 + 10 ** -(i % 16),
  );
  const angles = [...sweep(-7, 7), ...sweep(-2e6, 2e6), ...nearQuarterTurns];
  const magnitudes = sweep(-1074, 1024).map((exponent) => 2 ** exponent);

  test.each([
    ['exp', [...sweep(-750, 712), ...sweep(-1, 1), ...magnitudes]],
    ['log', [...sweep(0.5, 2), ...sweep(1 - 1e-9, 1 + 1e-9), ...magnitudes]],
    ['sin', [...angles, ...magnitudes]],
    ['cos', [...angles, ...magnitudes]],
  ] as const)('%s', (name, values) => {
    expect(faults(name, [[...values]], run(name, [...values]))).toEqual([]);
  });
});

test('inputs that overlap the output are read first, and nothing else is written', () => {
  const cases = shapes.chain((shape) =>
    fc.tuple(layoutsOf(shape, false), layoutsOf(shape), fc.option(layoutsOf(shape), { freq: 2 })),
  );
  const property = fc.property(cases, ([to, left, right]) => {
    const layouts = [to, left, right ?? to];
    const length = Math.max(...layouts.map((layout) => layout.length));
    const data = Float64Array.from({ length }, (_, i) => i * i);
    const [out, a, b] = layouts.map((layout) => ({ ...layout, data }));
    const [x, y] = [readAll(a), readAll(b)];
    const expected = data.slice();
    addressesOf(out).forEach((address, at) => (expected[address] = x[at] - y[at]));
    applyOperation('sub', [a, b], out);
    expect(data.join()).toBe(expected.join());
  });
  fc.assert(property, { seed: 4, numRuns: 300 });
});

test('a broadcast operand longer than a tile meets every row', () => {
  const shape = [3, 40_001];
  const counting = (length) => Float64Array.from({ length }, (_, i) => i);
  const a = rowMajor(counting(3 * shape[1]), shape);
  applyOperation('sub', [a, { data: counting(shape[1]), shape, strides: [0, 1], offset: 0 }], a);
  expect(a.data.findIndex((got, at) => got !== at - (at % shape[1]))).toBe(-1);
});

test('SIMD loops run exactly where WebAssembly is allowed', ({ task }) => {
  expect(loopFor('add') === OPERATIONS.add.loop).toBe(task.file.projectName === 'plain');
});

test.each([
  ['gapless', [50, 101], [101, 1], 0],
  ['stepped', [50, 101], [205, 2], 0],
  ['reversed', [50, 101], [-303, -3], 15_200],
  ['in short rows', [2000, 3], [4, 1], 0],
])('large sums of views that are laid out alike: %s', (_, shape, strides, offset) => {
  const filled = (shift) =>
    Float64Array.from({ length: 16_000 }, (_, i) => SPECIALS[(i * shift) % 47]);
  const view = (data, shift) => ({ data, shape, strides, offset: offset + shift });
  for (const name of ['add', 'sub'] as const) {
    const [a, b] = [view(filled(1), 5), view(filled(3), 2)];
    // Apart from the inputs, on top of one, and overlapping one.
    for (const out of [view(filled(5), 7), a, view(b.data, 2 + Math.abs(strides[1]))]) {
      const [x, y] = [readAll(a), readAll(b)];
      const expected = out.data.slice();
      addressesOf(out).forEach((to, at) => (expected[to] = REFERENCE[name](x[at], y[at])));
      applyOperation(name, [a, b], out);
      expect(out.data.findIndex((got, at) => !Object.is(got, expected[at]))).toBe(-1);
    }
  }
});

test.each([1, -1, 2])('a long broadcast row with a step of %d is added to every row', (step) => {
  const shape = [3, 2051];
  const counting = () => Float64Array.from({ length: 20_000 }, (_, i) => i * i);
  const a = { data: counting(), shape, strides: [-5000, step], offset: 15_000 };
  const b = { data: counting(), shape, strides: [0, step], offset: 3000 };
  const out = { data: counting(), shape, strides: [4500, step], offset: 2100 };
  const [x, y] = [readAll(a), readAll(b)];
  const expected = counting();
  addressesOf(out).forEach((to, at) => (expected[to] = x[at] + y[at]));
  applyOperation('add', [a, b], out);
  expect(out.data.findIndex((got, at) => got !== expected[at])).toBe(-1);
});
