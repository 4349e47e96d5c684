// Planning loops takes longer than reducing a few values, so those are fetched one by one.
import type { Layout, NumericStrided } from '../../strided/layout.js';

/** The most values that are worth fetching so. */
export const SMALL = 128;

const places: number[] = [];

/** Puts all of `source` in `t` from `to` on, as interleaved lanes. */
export function readSmall(
  t: Float64Array,
  to: number,
  source: NumericStrided,
  axes: readonly number[],
): void {
  const { data } = source;
  let count = listLanes(source, axes);
  for (let k = 0; k < axes.length; k++) count = repeatAlong(source, axes[k], count);
  // With a loop of its own, float64 is not slowed by the other types.
  if (data instanceof Float64Array) for (let i = 0; i < count; i++) t[to + i] = data[places[i]];
  else for (let i = 0; i < count; i++) t[to + i] = data[places[i]];
}

/** Fills `out` with the values of `t` from `from` on, in row-major order. */
export function writeSmall(t: Float64Array, from: number, out: NumericStrided): void {
  const { data } = out;
  const count = listLanes(out, []);
  for (let i = 0; i < count; i++) data[places[i]] = t[from + i];
}

/** Lists where the lanes through `axes` start, in row-major order, and counts them. */
function listLanes(layout: Layout, axes: readonly number[]): number {
  places[0] = layout.offset;
  let count = 1;
  for (let axis = layout.shape.length; axis-- > 0;) {
    if (!axes.includes(axis)) count = repeatAlong(layout, axis, count);
  }
  return count;
}

/** Repeats the first `count` places at each step of `axis`. */
function repeatAlong({ shape, strides }: Layout, axis: number, count: number): number {
  const total = count * shape[axis];
  const stride = strides[axis];
  for (let i = count; i < total; i++) places[i] = places[i - count] + stride;
  return total;
}
