import { expect, test } from 'vitest';
import { firstDifference } from '../../src/indexes/compare.js';
import { CalendarDate } from '../../src/values/calendar-date.js';
import { variable } from './axes.js';

test.each([
  [[0, 1, 2], [0, 1, 3], 2],
  [[NaN, 0], [NaN, -0], -1],
  [[1, NaN], [1, 2], 1],
  [[0.25, 0.3, 0.35], new Float32Array([0.25, 0.3, 0.35]), -1],
  [[0.3, 0.3001], new Float32Array([0.3, 0.3]), 1],
  [[0.3], [Math.fround(0.3)], 0],
  [new Int32Array([2 ** 24 + 1]), new Float32Array([2 ** 24]), 0],
  [new Int8Array([1, 2]), [1, 2], -1],
  [['a', 'b'], ['a', 'B'], 1],
  [[1], ['1'], 0],
  [[1], [true], 0],
  [[0], [new Date(0)], 0],
  [[new Date(0)], [new CalendarDate('noleap', 1970)], 0],
  [[new Date(0)], [new CalendarDate('proleptic_gregorian', 1970)], -1],
  [[], new Float32Array(0), -1],
])('%j and %j first differ at %i', (a, b, position) => {
  expect(firstDifference(variable(a), variable(b))).toBe(position);
  expect(firstDifference(variable(b), variable(a))).toBe(position);
});

test('views of one buffer are compared in row-major order', () => {
  const square = variable(
    [
      [1, 2],
      [3, 4],
    ],
    ['x', 'y'],
  );
  expect(firstDifference(square, { ...square })).toBe(-1);
  expect(firstDifference(square, { ...square, strides: [1, 2] })).toBe(1);
});

test('a coordinate is read once, and values that can change every time', () => {
  let reads = 0;
  const get = (list, key) => (key === '99' && reads++, list[key]);
  const make = (readOnly) => {
    const plain = variable(Array(100).fill('a'));
    return { ...plain, data: new Proxy(plain.data, { get }), readOnly };
  };
  const coordinates = [make('a coordinate'), make('a coordinate')];
  expect([firstDifference(...coordinates), firstDifference(...coordinates)]).toEqual([-1, -1]);
  expect(reads).toBe(2);
  const [a, b] = [make(undefined), make(undefined)];
  expect(firstDifference(a, b)).toBe(-1);
  b.data[70] = 'b';
  expect(firstDifference(a, b)).toBe(70);
});
