import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { reduce } from '../../src/kernels/reduce.js';
import { MOST_LANES, TILE } from '../../src/kernels/reducing/memory.js';
import { SMALL } from '../../src/kernels/reducing/small.js';
import { rowMajor } from '../../src/strided/layout.js';
import { addressesOf, readAll, viewsOf } from '../support/views.js';
import {
  anySettings,
  blank,
  expectClose,
  lanesOf,
  naiveReduce,
  NAMES,
  reductions,
  SKIPPING,
  STRICT,
  tameFactors,
  vector,
  without,
} from './reduce-reference.js';

function reduced(name, source, axes, settings = STRICT) {
  const out = blank(without(source.shape, axes));
  reduce(name, source, axes, settings, out);
  return [...out.data];
}

const beyondOneTile = fc.constantFrom(
  [TILE - 1],
  [TILE],
  [TILE + 1],
  [2, TILE + 1],
  [TILE / 3 + 1, 3],
  [9, 1025],
  [35, 2100],
  [130, 3, 131],
  [40, 33, 31],
);

const aroundSmall = fc.constantFrom(
  [SMALL],
  [SMALL + 1],
  [2, SMALL / 2],
  [3, SMALL / 2],
  [9, 2, 17],
);

describe.each(NAMES)('%s', (name) => {
  const agrees = ({ source, axes, out }, settings) => {
    if (name === 'prod') tameFactors(source);
    const target = {
      ...out,
      data: name === 'any' || name === 'all' ? Uint8Array.from(out.data) : out.data.slice(),
    };
    const before = target.data.slice();
    reduce(name, source, axes, settings, target);
    expectClose(
      readAll(target),
      lanesOf(source, axes).map((lane) => naiveReduce(name, lane, settings)),
    );
    for (const address of addressesOf(target)) before[address] = target.data[address];
    expectClose(target.data, before, 0);
  };

  test('agrees with a naive loop on any view, and writes only its results', () => {
    fc.assert(fc.property(reductions(), anySettings, agrees), { seed: 21, numRuns: 200 });
  });

  test('agrees on either side of the size from which loops are planned', () => {
    fc.assert(fc.property(reductions([], aroundSmall), anySettings, agrees), {
      seed: 24,
      numRuns: 100,
    });
  });

  test('agrees beyond one tile', () => {
    fc.assert(fc.property(reductions([], beyondOneTile), anySettings, agrees), {
      seed: 22,
      numRuns: 20,
    });
  });

  // Several stacks with a shorter last one, odd widths, and depths of one chunk and of several.
  test.each([[[50, 70, 37]], [[300, 5, 13]], [[2, 130, 9, 19]], [[7, 33, 3]]])(
    'agrees over the middle axis of %j',
    (shape) => {
      const axes = [shape.length - 2];
      const size = shape.reduce((a, b) => a * b);
      const value = (_, at) => (at % 211 === 0 ? NaN : Math.sin(at) + Math.floor(at / 100));
      const data = Float64Array.from({ length: size + 3 }, value);
      const source = { ...rowMajor(data, shape), offset: 3 };
      const outs = viewsOf(without(shape, axes), { broadcast: false });
      fc.assert(
        fc.property(outs, anySettings, (out, settings) => agrees({ source, axes, out }, settings)),
        { seed: 23, numRuns: 6 },
      );
    },
  );
});

test('a long sum is right to the last bits, in either direction', () => {
  const tenths = new Float64Array(3e6).fill(0.1);
  expectClose(reduced('sum', rowMajor(tenths, [3e6]), [0]), [3e5], 1e-15);
  expectClose(reduced('sum', rowMajor(tenths, [1e6, 3]), [0]), [1e5, 1e5, 1e5], 1e-15);
});

test.each([
  [20000, 13],
  [20000, 16],
  [200, MOST_LANES],
])('a sum of %i rows of %i is right to the last bits', (rows, lanes) => {
  const tenths = rowMajor(new Float64Array(rows * lanes).fill(0.1), [rows, lanes]);
  expectClose(reduced('sum', tenths, [0]), Array(lanes).fill(rows / 10), 1e-15);
});

test.each([7, 8, 135, 136, 256, 20003])('%i rows of 17 sum exactly, infinities too', (rows) => {
  const data = new Float64Array(rows * 17).map((_, at) => Math.floor(at / 17) + (at % 17));
  data[3] = data[data.length - 1] = Infinity;
  const expected = Array.from({ length: 17 }, (_, lane) => (rows * (rows - 1)) / 2 + rows * lane);
  expected[3] = expected[16] = Infinity;
  expect(reduced('sum', rowMajor(data, [rows, 17]), [0])).toEqual(expected);
});

test.each([1, 2, 3, 4])('a last axis stepped by %i agrees with a naive loop', (step) => {
  for (const Storage of [Float64Array, Int16Array]) {
    for (const [rows, count, gap] of [
      [2, 20001, 0],
      [301, 91, 1],
      [9, 701, 5000],
      [9001, 3, 0],
    ]) {
      const pitch = count * step + gap;
      const data = new Storage(5 + rows * pitch).map((_, at) => (at * 7919) % 1009);
      const source = { data, shape: [rows, count], strides: [pitch, step], offset: 5 };
      for (const axes of [[0], [1], [0, 1]]) {
        const lanes = lanesOf(source, axes);
        for (const name of ['mean', 'ptp']) {
          const expected = lanes.map((lane) => naiveReduce(name, lane, STRICT));
          expectClose(reduced(name, source, axes), expected, 0);
        }
      }
    }
  }
});

test('counts and extremes carry over from tile to tile, however deep the lanes', () => {
  const rows = 2 * TILE + 5;
  const data = new Float64Array(rows * 3).map((_, at) => (at % 6 === 1 ? NaN : at));
  const source = rowMajor(data, [rows, 3]);
  expect(reduced('count', source, [0])).toEqual([rows, (rows - 1) / 2, rows]);
  expect(reduced('min', source, [0])).toEqual([0, NaN, 2]);
  expect(reduced('min', source, [0], SKIPPING)).toEqual([0, 4, 2]);
  expect(reduced('max', source, [0])).toEqual([rows * 3 - 3, NaN, rows * 3 - 1]);
});

test('a variance is right on data offset by 1e9', () => {
  const data = Float64Array.from({ length: 60000 }, (_, i) => 1e9 + (i % 3));
  expectClose(reduced('var', rowMajor(data, [60000]), [0]), [2 / 3], 1e-14);
  expectClose(reduced('var', rowMajor(data, [30000, 2]), [0]), [2 / 3, 2 / 3], 1e-14);
  expectClose(reduced('var', vector([1e9, 1e9, 1e9 + 1]), [0]), [2 / 9], 1e-15);
});

test('float32 values accumulate in float64', () => {
  const source = rowMajor(new Float32Array(400000).fill(287.15), [200000, 2]);
  expect(reduced('mean', source, [0])).toEqual([287.1499938964844, 287.1499938964844]);
  expect(reduced('std', source, [0])).toEqual([0, 0]);
});

test('a constant has no spread, though its mean is rounded', () => {
  expect(reduced('std', vector(Array(1003).fill(0.1)), [0])).toEqual([0]);
});

test('no readings is not a sum of zero', () => {
  expect(reduced('sum', vector([NaN, NaN]), [0], SKIPPING)).toEqual([NaN]);
  expect(reduced('sum', vector([NaN, NaN]), [0], { ...SKIPPING, minCount: 0 })).toEqual([0]);
});

test('an overflow gives Infinity, not NaN', () => {
  expect(reduced('sum', vector(Array(999).fill(1e306)), [0])).toEqual([Infinity]);
  expect(reduced('var', vector([1e200, -1e200, 3]), [0])).toEqual([Infinity]);
});

test.each([MOST_LANES - 1, MOST_LANES, MOST_LANES + 1])(
  '%i lanes, in tiles shallower than a chunk',
  (lanes) => {
    const data = Float64Array.from(
      { length: 70 * lanes },
      (_, i) => (i % lanes) + Math.floor(i / lanes),
    );
    const source = rowMajor(data, [70, lanes]);
    const from = (first) => Array.from({ length: lanes }, (_, lane) => first + lane);
    expectClose(reduced('mean', source, [0]), from(34.5), 0);
    expectClose(reduced('mean', source, [0], SKIPPING), from(34.5), 0);
    expectClose(reduced('min', source, [0]), from(0), 0);
    expectClose(reduced('ptp', source, [0]), Array(lanes).fill(69), 0);
    expectClose(reduced('var', source, [0]), Array(lanes).fill((70 ** 2 - 1) / 12), 0);
  },
);
