import { expect } from 'vitest';

/** Nested numbers, to be matched up to rounding. */
export const close = (values) =>
  Array.isArray(values) ? values.map(close) : expect.closeTo(values, 12);

export const components = ({ x, y, z }) => (z ? [x, y, z] : [x, y]).map((part) => part.toArray());
