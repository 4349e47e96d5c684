import fc from 'fast-check';
import { expect, test } from 'vitest';
import { reduce } from '../../src/kernels/reduce.js';
import { readAll, viewsOf } from '../support/views.js';
import {
  anySettings,
  blank,
  expectClose,
  lanesOf,
  naiveReduce,
  NAMES,
  SKIPPING,
  sourcesOf,
  STRICT,
  tameFactors,
  vector,
} from './reduce-reference.js';

/** The windows of the first axis, as a new last axis. */
function windowsOf(base, width, backwards = false) {
  const [size, ...rest] = base.shape;
  const [stride] = base.strides;
  return {
    data: base.data,
    shape: [size - width + 1, ...rest, width],
    strides: [...base.strides, backwards ? -stride : stride],
    offset: base.offset + (backwards ? (width - 1) * stride : 0),
  };
}

function rolled(name, values, width, settings = STRICT) {
  const out = blank([values.length - width + 1]);
  reduce(name, windowsOf(vector(values), width), [1], settings, out);
  return [...out.data];
}

const small = fc.tuple(
  fc.integer({ min: 1, max: 40 }),
  fc.integer({ min: 1, max: 20 }),
  fc.constantFrom([], [3], [2, 5], [17], [0]),
);
const beyondOneTile = fc.constantFrom(
  [34000, 8, []],
  [70, 9, [530]],
  [300, 130, [2]],
  [9, 22000, []],
);

function rollings(sizes) {
  return sizes.chain(([windows, width, rest]) =>
    fc.record({
      source: fc
        .tuple(sourcesOf([windows + width - 1, ...rest]), fc.boolean())
        .map(([base, backwards]) => windowsOf(base, width, backwards)),
      out: viewsOf([windows, ...rest], { broadcast: false }),
    }),
  );
}

test.each(NAMES)('a rolling %s agrees with a naive loop', (name) => {
  const agrees = ({ source, out }, settings) => {
    if (name === 'prod') tameFactors(source);
    const axes = [source.shape.length - 1];
    reduce(name, source, axes, settings, out);
    expectClose(
      readAll(out),
      lanesOf(source, axes).map((lane) => naiveReduce(name, lane, settings)),
      1e-10,
    );
  };
  fc.assert(fc.property(rollings(small), anySettings, agrees), { seed: 23, numRuns: 200 });
  fc.assert(fc.property(rollings(beyondOneTile), anySettings, agrees), { seed: 24, numRuns: 6 });
});

test.each([2, 10])('an outlier leaves no trace once it has left a window of %i', (width) => {
  const ramp = Array.from({ length: 40 }, (_, i) => i + 1);
  const means = ramp.slice(width - 1).map((end) => end - (width - 1) / 2);
  const values = [2, 9.96921e36, ...ramp];
  expect(rolled('mean', values, width).slice(2)).toEqual(means);
  expect(rolled('var', values, width).slice(2)).toEqual(means.map(() => (width ** 2 - 1) / 12));
});

test.each([2, 10])('a sliding sum of %i keeps no residue', (width) => {
  const sums = rolled('sum', [...Array(20).fill(0.3), 0.6, ...Array(width).fill(0)], width);
  expect(sums.slice(-2)).toEqual([0.6, 0]);
});

test('a rolling variance is right on data offset by 1e9, across long gaps', () => {
  const offsets = Array.from({ length: 300 }, (_, i) =>
    i % 47 > 25 || i % 5 === 0 ? NaN : (i * i) % 7,
  );
  const expected = lanesOf(windowsOf(vector(offsets), 12), [1]).map((lane) =>
    naiveReduce('var', lane, SKIPPING),
  );
  expectClose(
    rolled(
      'var',
      offsets.map((x) => x + 1e9),
      12,
      SKIPPING,
    ),
    expected,
    1e-13,
  );
});

test.each([STRICT, SKIPPING])(
  'half a million windows of half a million stay accurate: %o',
  (settings) => {
    const sums = rolled('sum', new Float64Array(1e6).fill(0.1), 5e5, settings);
    expectClose(
      sums,
      sums.map(() => 5e4),
      2e-13,
    );
  },
);

test.each([
  { windows: 300, width: 130, lanes: 16 },
  { windows: 140, width: 3, lanes: 1603 },
  { windows: 9, width: 25000, lanes: 8 },
])(
  'a mean of many lanes keeps NaN and infinity to their windows: %o',
  ({ windows, width, lanes }) => {
    const rows = windows + width - 1;
    const data = Float64Array.from({ length: rows * lanes }, (_, i) => (i * i) % 101);
    data[lanes + 1] = NaN;
    data[data.length - 2] = Infinity;
    const source = windowsOf({ data, shape: [rows, lanes], strides: [lanes, 1], offset: 0 }, width);
    const out = blank([windows, lanes]);
    reduce('mean', source, [2], STRICT, out);
    expect(readAll(out)).toEqual(
      lanesOf(source, [2]).map((lane) => lane.reduce((a, b) => a + b) / width),
    );
  },
);
