import { describe, expect, test, vi } from 'vitest';
import { PositionError, ShapeError, ValueError } from '../../src/errors/errors.js';
import { indexAfter, locate } from '../../src/indexes/locate.js';
import { between, nearest } from '../../src/indexes/selectors.js';
import { flatValues } from '../../src/variable/variable.js';
import { axisOf, find } from './axes.js';

const caseInsensitive = {
  name: 'case-insensitive',
  build(axis) {
    const lower = axis.builtIn(axis.labels.map((label) => label.toLowerCase()));
    return { exact: (label) => lower.exact(label.toLowerCase()) };
  },
};

const returning = (index) => axisOf([1, 2, 3], { name: 'fixed', build: () => index });

test('an index that only finds labels gets lists and errors for free', () => {
  const city = axisOf(['Oslo', 'Rome', 'ROME'], caseInsensitive);
  expect(find(city, 'OSLO')).toBe(0);
  expect(find(city, ['rome', 'oslo'])).toEqual([1, 2, 0]);
  expect(() => find(city, 'rome')).toThrow("'rome' matches 2 labels");
  expect(() => find(city, 'Bern')).toThrow("the labels are ['Oslo', 'Rome', 'ROME']");
  expect(() => find(city, 1)).toThrow('strings, not numbers');
  expect(() => find(city, between('a', 'z'))).toThrow("index of 'x' does not support between");
  expect(() => find(city, nearest('a'))).toThrow('does not support nearest');
});

test('an index over no keys finds nothing, of whatever kind', () => {
  const { variable } = axisOf(['a']);
  const empty = { variable: { ...variable, shape: [0] }, index: caseInsensitive };
  expect(() => find(empty, 'A')).toThrow("No label 'A'");
});

test('an index is built once for each set of labels, and each builder has its own', () => {
  const build = vi.fn(caseInsensitive.build);
  const { variable, index } = axisOf(['a', 'B'], { name: 'counted', build });
  expect(find({ variable, index }, 'b')).toBe(1);
  expect(() => find({ variable, index: undefined }, 'b')).toThrow('No label');
  expect(find({ variable, index }, 'A')).toBe(0);
  expect(build).toHaveBeenCalledTimes(1);
});

test('an index survives a selection unless it says otherwise', () => {
  const run = { start: 2, step: -2, count: 2 };
  expect(indexAfter(axisOf([1, 2, 3]), run)).toBeUndefined();
  expect(indexAfter(axisOf(['a', 'b', 'c'], caseInsensitive), run)).toBe(caseInsensitive);
  const afterIsel = vi.fn(() => undefined);
  expect(indexAfter(axisOf([1, 2, 3], { ...caseInsensitive, afterIsel }), run)).toBeUndefined();
  expect(afterIsel.mock.calls).toMatchObject([[new Int32Array([2, 0]), { labels: [1, 2, 3] }]]);
});

describe('an index that wraps around', () => {
  const compass = {
    name: 'compass',
    build(axis) {
      const turn = (degrees) => ((degrees % 360) + 360) % 360;
      const thrice = [-360, 0, 360].flatMap((shift) => axis.labels.map((label) => label + shift));
      const stored = axis.builtIn();
      return {
        exact: (label) => stored.exact(turn(label)),
        closest(target, method) {
          const [best] = [0, -360]
            .flatMap((shift) => stored.closest(turn(target) + shift, method) ?? [])
            .sort((a, b) => a.distance - b.distance);
          return best;
        },
        range(lo, hi, unwrap) {
          const labels = thrice.filter((label) => label >= lo && label <= hi).sort((a, b) => a - b);
          const positions = labels.map((label) => stored.exact(turn(label))[0]);
          return { positions, labels: unwrap ? labels : undefined };
        },
      };
    },
  };
  const lon = axisOf([0, 60, 120, 180, 240, 300], compass);

  test('finds labels across the seam', () => {
    expect(find(lon, [-60, 420])).toEqual([5, 1]);
    expect(find(lon, nearest(350, { tolerance: 10 }))).toBe(0);
    expect(() => find(lon, nearest(350, { tolerance: 9 }))).toThrow('the closest is 0');
  });

  test('gives a run where it can, in either direction', () => {
    const positions = new Int32Array([5, 0, 1]);
    expect(locate(lon, between(-70, 70))).toEqual({ kind: 'list', positions, fromRange: true });
    expect(locate(lon, between(-130, -50)).run).toEqual({ start: 4, step: 1, count: 2 });
    const reversed = axisOf([240, 120, 0], compass);
    expect(locate(reversed, between(0, 240)).run).toEqual({ start: 2, step: -1, count: 3 });
  });

  test('relabels the points that a step keeps', () => {
    const { positions, labels } = locate(lon, between(-70, 70, { unwrap: true, step: 2 }));
    expect([[...positions], [...flatValues(labels)], labels.dims]).toEqual([
      [5, 1],
      [-60, 60],
      ['x'],
    ]);
  });
});

test('what a faulty index gives is refused', () => {
  const exact = () => [3];
  const ranging = (match) => () => find(returning({ exact, range: () => match }), between(1, 2));
  expect(() => find(returning({ exact }), 1)).toThrow(PositionError);
  expect(() => find(returning({ exact: () => [0.5] }), [1])).toThrow(PositionError);
  expect(() => find(returning(undefined), 1)).toThrow(ValueError);
  expect(ranging({ positions: [2, -1] })).toThrow(PositionError);
  expect(ranging({ positions: { start: 1, step: 1, count: 3 } })).toThrow(PositionError);
  expect(ranging({ positions: [0, 1], labels: [7] })).toThrow(ShapeError);
  const short = { name: 'short', build: (axis) => axis.builtIn([1]) };
  expect(() => find(axisOf([1, 2], short), 1)).toThrow(ShapeError);
});
