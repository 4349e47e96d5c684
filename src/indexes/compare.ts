import { coincide } from '../strided/overlap.js';
import { sizeOf } from '../strided/storage.js';
import { isComparable } from '../values/dtype.js';
import { isSameExtent } from '../variable/broadcast.js';
import { flatValues, type Variable } from '../variable/variable.js';
import { cached } from './cached.js';

// Fewer labels are compared faster than they are looked up.
const WORTH_REMEMBERING = 64;

const knownEqual = /* @__PURE__ */ new WeakMap<Variable, WeakSet<Variable>>();

/**
 * The row-major position of the first label that differs between two variables of one shape, or
 * -1. NaN equals NaN, and float32 meets float64 at float32. Other kinds or calendars differ at 0.
 */
export function firstDifference(a: Variable, b: Variable): number {
  if (a === b) return -1;
  const size = sizeOf(a.shape);
  if (size === 0) return -1;
  if (!isComparable(a.dtype, b.dtype)) return 0;
  if (coincide(a, b)) return -1;
  // Only a coordinate is sure not to change.
  const remember =
    size >= WORTH_REMEMBERING && a.readOnly === 'a coordinate' && b.readOnly === a.readOnly;
  if (remember && knownEqual.get(a)?.has(b)) return -1;
  const position = scan(a, b);
  if (remember && position < 0) cached(knownEqual, a, () => new WeakSet()).add(b);
  return position;
}

function scan(a: Variable, b: Variable): number {
  if (a.dtype === 'float64' && b.dtype === 'float32') return scan(b, a);
  const rounds = a.dtype === 'float32' && b.dtype === 'float64';
  const left = flatValues(a);
  const right = flatValues(b);
  for (let i = 0; i < left.length; i++) {
    const x = left[i];
    const y = rounds ? Math.fround(right[i] as number) : right[i];
    if (x !== y && (x === x || y === y)) return i;
  }
  return -1;
}

/** Whether the dims, the sizes and the labels agree. */
export function isSame(a: Variable, b: Variable): boolean {
  return isSameExtent(a, b) && firstDifference(a, b) < 0;
}
