import fc from 'fast-check';
import { expect, test } from 'vitest';
import { locateEach } from '../../src/indexes/locate.js';
import { atOrAfter, atOrBefore, nearest } from '../../src/indexes/selectors.js';
import { axisOf, find, variable } from './axes.js';

const outcome = (run) => {
  try {
    return run();
  } catch (error) {
    return error.message;
  }
};

test('labels in bulk find what they find one at a time, or fail in the same way', () => {
  const label = fc.constantFrom(-0, 0, 0.1, 0.3, 1, 2, 47.1, NaN, Infinity, -Infinity);
  const kinds = fc.constantFrom(
    (list) => list,
    (list) => Float32Array.from(list),
    (list) => list.map(String),
    (list) => list.map((x) => new Date(x * 10)),
  );
  const ways = fc.constantFrom(undefined, nearest, atOrBefore, atOrAfter);
  const tolerances = fc.constantFrom(undefined, 0, 0.2);
  const labels = fc.array(label, { minLength: 1, maxLength: 6 });
  const property = fc.property(
    labels,
    label,
    kinds,
    ways,
    tolerances,
    (list, x, kind, way, tolerance) => {
      const axis = axisOf(kind(list));
      const [target] = kind([x]);
      const how = way?.(target, { tolerance });
      expect(outcome(() => locateEach(axis, variable(kind([x])), how)[0])).toBe(
        outcome(() => find(axis, how ?? target)),
      );
    },
  );
  fc.assert(property, { seed: 4, numRuns: 2000 });
});

test('on an even axis too, a repeated or absent label is not taken for its neighbour', () => {
  const each = (labels, asked) => [...locateEach(axisOf(labels), variable(asked))];
  expect(each([4, 3, 2, 1, 0], [0, 1, 3, 4])).toEqual([4, 3, 1, 0]);
  expect(() => each([0, 1, 2, 3, 4], [2.2])).toThrow('No label');
  expect(() => each([0, 2, 2, 3, 4], [2])).toThrow('occurs 2 times');
  expect(() => each([0, 1, 2, NaN, 2, 5, 6], [2])).toThrow('occurs 2 times');
});

test.each([(i) => i / 8, (i) => `site ${i}`])(
  'each of many unsorted labels is found',
  (labelOf) => {
    const labels = Array.from({ length: 5000 }, (_, i) => labelOf((i * 1237) % 5000));
    expect(find(axisOf(labels), labels)).toEqual([...labels.keys()]);
    expect(find(axisOf(labels), atOrBefore(labels))).toEqual([...labels.keys()]);
  },
);
