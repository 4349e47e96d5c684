// The model works in whole ticks, where nothing rounds, and walks the circle one tick at a time.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { atOrAfter, atOrBefore, between, nearest, periodic } from '../../src/index.js';
import { locate } from '../../src/indexes/locate.js';
import { flatValues } from '../../src/variable/variable.js';
import { axisOf, find } from './axes.js';

const axes = fc
  .record({
    period: fc.constantFrom(7, 24, 36),
    ticks: fc.uniqueArray(fc.integer({ min: -40, max: 40 }), { minLength: 1, maxLength: 9 }),
    scale: fc.constantFrom(8, 10),
    direction: fc.constantFrom(1, -1, 0),
    Storage: fc.constantFrom(Float64Array, Float32Array),
  })
  .map(({ period, ticks, scale, direction, Storage }) => {
    const labels = ticks.toSorted((a, b) => direction * (a - b));
    const axis = axisOf(
      Storage.from(labels, (label) => label / scale),
      periodic(period / scale),
    );
    /** The positions of the points that lie at `x`, from the largest label down. */
    const at = (x) =>
      [...labels.keys()]
        .filter((i) => (labels[i] - x) % period === 0)
        .sort((i, j) => labels[j] - labels[i]);
    /** Of those, the ones that are the fewest turns from `x`. */
    const named = (x) => {
      const least = Math.min(...at(x).map((i) => Math.abs(labels[i] - x)));
      return at(x).filter((i) => Math.abs(labels[i] - x) === least)[0];
    };
    return { period, scale, axis, at, named, Storage };
  });
const targets = fc.oneof(fc.integer({ min: -60, max: 60 }), fc.integer({ min: -1e5, max: 1e5 }));
const holds = (...args) => fc.assert(fc.property(...args), { seed: 4, numRuns: 800 });

test('a label finds the point that lies there', () => {
  holds(axes, targets, ({ scale, axis, named }, x) => {
    if (named(x) === undefined) expect(() => find(axis, x / scale)).toThrow('No label');
    else expect(find(axis, x / scale)).toBe(named(x));
  });
});

test('an inexact label finds the first point on a walk away from it', () => {
  holds(axes, targets, ({ scale, axis, at, named }, x) => {
    for (const [selector, ways] of [
      [nearest, [1, -1]],
      [atOrAfter, [1]],
      [atOrBefore, [-1]],
    ]) {
      let distance = 0;
      const reached = () => ways.map((way) => x + way * distance).find((y) => at(y).length > 0);
      while (reached() === undefined) distance++;
      // A tie in tenths is no tie in binary.
      const hits = ways.filter((way) => at(x + way * distance).length > 0);
      if (scale === 10 && distance > 0 && hits.length > 1) continue;
      expect(find(axis, selector(x / scale, { tolerance: distance / scale + 0.01 }))).toBe(
        named(reached()),
      );
      if (distance === 0) continue;
      expect(() => find(axis, selector(x / scale, { tolerance: distance / scale - 0.01 }))).toThrow(
        'tolerance',
      );
    }
  });
});

test('a range is a walk upward that takes each point once', () => {
  const lengths = fc.integer({ min: -2, max: 50 });
  holds(axes, targets, lengths, ({ period, scale, axis, at, named, Storage }, lo, length) => {
    const met = new Map();
    for (let x = lo; x <= lo + length; x++) {
      let here = at(x);
      if (x === lo) here = here.slice(here.indexOf(named(x)));
      if (x === lo + length && length < period) here = here.slice(0, here.indexOf(named(x)) + 1);
      for (const position of here) if (!met.has(position)) met.set(position, x);
    }
    const bounds = [lo / scale, (lo + length) / scale];
    expect(find(axis, between(...bounds))).toEqual([...met.keys()]);

    const firsts = [...met].filter(([, x], i, all) => x !== all[i - 1]?.[1]);
    const unwrapped = between(...bounds, { unwrap: true });
    expect(find(axis, unwrapped)).toEqual(firsts.map(([position]) => position));
    if (firsts.length === 0) return;
    expect(flatValues(locate(axis, unwrapped).labels)).toEqual(
      Storage.from(firsts, ([, x]) => x / scale),
    );
  });
});
