import { expect } from 'vitest';
import { array } from '../../../src/index.js';

export const along = (dim, values) => array(values, { dims: [dim] });

/** Holds the values of a named array, in row-major order, against `expected`. */
export function expectClose(got, expected) {
  const close = (value) => (Number.isNaN(value) ? NaN : expect.closeTo(value, 9));
  expect([...got.toFloat64Array()]).toEqual(expected.map(close));
}
