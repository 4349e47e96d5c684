import type { NumericStrided } from '../strided/layout.js';
import { reduceWeighted } from './weighted.js';

/** Sums the products of `a` and `b`, which have one shape, over `axes`. `out` has the other axes. */
export function contract(
  a: NumericStrided,
  b: NumericStrided,
  axes: readonly number[],
  out: NumericStrided,
): void {
  reduceWeighted('sum', a, b, axes, { skipNaN: false, minCount: 0, ddof: 0 }, out);
}
