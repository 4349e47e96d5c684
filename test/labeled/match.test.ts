import { expect, test } from 'vitest';
import type { IndexBuilder } from '../../src/indexes/index.js';
import { makeCoord } from '../../src/labeled/coords.js';
import { uniteFrames } from '../../src/labeled/match.js';
import { variableOf } from '../../src/variable/variable.js';

const extent = { dims: ['x'], shape: [2] };

function frame(index?: IndexBuilder) {
  const labels = variableOf(Float64Array.of(0, 180), 'float64', extent);
  return { ...extent, coords: new Map([['x', makeCoord(labels, {}, index)]]) };
}

test('a custom index survives from either side, and the left one wins', () => {
  const [left, right] = [{}, {}] as IndexBuilder[];
  const indexOf = (a, b) => uniteFrames([frame(a), frame(b)], 'nested').coords.get('x')?.index;
  expect(indexOf(left, undefined)).toBe(left);
  expect(indexOf(undefined, right)).toBe(right);
  expect(indexOf(left, right)).toBe(left);
});

test('a coordinate over two dims agrees with its transpose, by name', () => {
  const withArea = (dims, values) => {
    const plane = { dims, shape: [2, 2] };
    const area = makeCoord(variableOf(Float64Array.from(values), 'float64', plane));
    return { ...plane, coords: new Map([['area', area]]) };
  };
  const keeps = (values) =>
    uniteFrames(
      [withArea(['y', 'x'], [1, 2, 3, 4]), withArea(['x', 'y'], values)],
      'exact',
    ).coords.has('area');
  expect(keeps([1, 3, 2, 4])).toBe(true);
  expect(keeps([1, 2, 3, 4])).toBe(false);
});
