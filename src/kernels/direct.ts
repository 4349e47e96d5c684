import type { NumericStrided } from '../strided/layout.js';
import { isEndangered } from '../strided/overlap.js';
import { forEachOuter, planLoop } from '../strided/plan.js';

const SHORT_ROW = 16;
// Positions are counted in 32 bits.
const MOST_VALUES = 2 ** 30;

/**
 * Writes `a + sign * b` without copying through tiles, and says whether it could. All three must
 * be doubles that are laid out alike, so that one position serves them all.
 */
export function addDirectly(
  out: NumericStrided,
  inputs: readonly (NumericStrided | number)[],
  sign: number,
): boolean {
  const views = [out, ...inputs];
  const isAlike = (view: NumericStrided | number): view is NumericStrided =>
    typeof view !== 'number' &&
    view.data instanceof Float64Array &&
    view.data.length < MOST_VALUES &&
    view.strides.every((stride, axis) => stride === out.strides[axis]) &&
    !isEndangered(out, view);
  if (!views.every(isAlike)) return false;

  const offset = Math.min(...views.map((view) => view.offset));
  const plan = planLoop([{ ...out, offset }]);
  const count = plan.shape.at(-1)!;
  const step = plan.strides[0].at(-1)!;
  if (count < SHORT_ROW) return false;
  const [t, a, b] = views.map((view) => view.data.subarray(view.offset - offset) as Float64Array);
  forEachOuter(plan, 1, (starts) => addRow(t, a, b, sign, starts[0] | 0, step | 0, count | 0));
  return true;
}

function addRow(
  t: Float64Array,
  a: Float64Array,
  b: Float64Array,
  sign: number,
  at: number,
  step: number,
  count: number,
): void {
  // The engine checks each array once a round, so long rounds are faster.
  for (; count >= 8; count -= 8) {
    t[at] = a[at] + sign * b[at];
    at = (at + step) | 0;
    t[at] = a[at] + sign * b[at];
    at = (at + step) | 0;
    t[at] = a[at] + sign * b[at];
    at = (at + step) | 0;
    t[at] = a[at] + sign * b[at];
    at = (at + step) | 0;
    t[at] = a[at] + sign * b[at];
    at = (at + step) | 0;
    t[at] = a[at] + sign * b[at];
    at = (at + step) | 0;
    t[at] = a[at] + sign * b[at];
    at = (at + step) | 0;
    t[at] = a[at] + sign * b[at];
    at = (at + step) | 0;
  }
  for (; count > 0; count--, at += step) t[at] = a[at] + sign * b[at];
}
