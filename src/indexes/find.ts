// The search behind every selector but `between`. Here a missing label is no error.
import { LabelError } from '../errors/errors.js';
import { show } from '../errors/show.js';
import { type DType, isComparable, type Value } from '../values/dtype.js';
import { decode } from '../values/encode.js';
import { flatValues, type Variable, variableOf } from '../variable/variable.js';
import { atFloat32, builtInOf, indexOf, type LabelledAxis } from './axis.js';
import { countBelow, sortKeys } from './keys.js';
import { type Inexactly, unsupported } from './label-errors.js';
import { checkedPosition } from './positions.js';
import { checkLabel, roundedTo } from './query.js';

/** For a label that must lead to one value, and is stored at `position` and elsewhere. */
export function repeated(axis: Variable, position: number): LabelError {
  const [dim] = axis.dims;
  const value = decode(flatValues(axis)[position], axis.dtype);
  const message = `The label ${show(value)} is repeated on ${show(dim)}; keep one with dropIsel`;
  return new LabelError(message, { dim, value, allowed: 'a label that occurs once' });
}

/** All the positions of a target. `storedAs` is the dtype of the array that it was read from. */
export function matches(
  axis: LabelledAxis,
  target: unknown,
  how?: Inexactly,
  storedAs?: DType,
): ArrayLike<number> {
  const { dims, dtype } = axis.variable;
  const index = indexOf(axis);
  // The built-in index checks for itself.
  if (axis.index) checkLabel(target, dims[0], dtype);
  if (how) {
    if (!index.closest) throw unsupported(axis, how.method);
    const match = index.closest(target as Value, how.method);
    const close = match && roundedTo(dtype, match.distance) <= roundedTo(dtype, how.tolerance);
    return close ? match.positions : [];
  }
  const found = index.exact(target as Value);
  return found.length === 0 && storedAs === 'float32' && dtype === 'float64'
    ? indexOf(atFloat32(axis)).exact(target as Value)
    : found;
}

/**
 * The position of each of `labels`, in row-major order. `otherwise` answers for a label that has
 * none or several: by default a missing one gives -1, and a repeated one throws.
 */
export function findEach(
  axis: LabelledAxis,
  labels: Variable,
  how?: Inexactly,
  otherwise: (found: ArrayLike<number>, label: Value) => number = (found) => {
    if (found.length > 0) throw repeated(axis.variable, found[0]);
    return -1;
  },
): Int32Array {
  const { variable } = axis;
  const { dtype } = labels;
  const positionOf = (label: Value): number => {
    const found = matches(axis, label, how, dtype);
    return found.length === 1 ? checkedPosition(found[0], variable) : otherwise(found, label);
  };
  const stored = flatValues(labels);
  const positions = new Int32Array(stored.length);
  // Most labels are found as they are stored, which saves decoding and checking each.
  const direct = !how && !axis.index && isComparable(dtype, variable.dtype) && builtInOf(variable);
  for (let i = 0; i < stored.length; i++) {
    const only = direct ? direct.only(stored[i], stored.length) : -1;
    positions[i] = only < 0 ? positionOf(decode(stored[i], dtype)) : only;
  }
  return positions;
}

/** The two labels around each target, and the share of the upper one: NaN outside the labels. */
export interface Brackets {
  readonly lower: Variable<Int32Array>;
  readonly upper: Variable<Int32Array>;
  readonly share: Variable<Float64Array>;
}

/** Brackets `targets` on an axis of numbers or dates. A target on a label has it on both sides. */
export function bracketEach(axis: LabelledAxis, targets: Variable): Brackets {
  const { variable } = axis;
  const period = axis.index?.period;
  const labels = new Float64Array(flatValues(variable) as Float64Array);
  let sorted = sortKeys(labels);
  const least = sorted.keys[0] as number;
  const turned = (x: number): number =>
    period && (x < least || x > least + period)
      ? Math.max(least, x - period * Math.floor((x - least) / period))
      : x;
  if (period) sorted = sortKeys(labels.map(turned));
  const keys = sorted.keys as Float64Array;
  const count = keys.length;
  const at = (rank: number): number => sorted.order?.[rank % count] ?? rank % count;
  // On a circle the least label follows the greatest.
  const above = (rank: number): number => keys[rank + 1] ?? least + (period ?? NaN);
  // An axis that covers part of the circle has an outside: a gap over twice as wide as any other.
  const widths = period ? keys.map((key, rank) => above(rank) - key).sort() : undefined;
  const widest = widths ? 2 * (widths[count - 2] ?? 0) : Infinity;

  const stored = flatValues(targets) as Float64Array;
  const lower = findEach(axis, targets);
  const upper = lower.slice();
  const share = new Float64Array(lower.length);
  for (let i = 0; i < share.length; i++) {
    if (lower[i] >= 0 && stored[i] === stored[i]) continue;
    const x = turned(stored[i]);
    const rank = Math.max(countBelow(keys, x) - 1, 0);
    const width = above(rank) - keys[rank];
    const inside = x >= least && width <= widest;
    lower[i] = inside ? at(rank) : 0;
    upper[i] = inside ? at(rank + 1) : 0;
    share[i] = inside ? (x - keys[rank]) / width : NaN;
    if (!inside || period) continue;
    if (keys[rank - 1] === keys[rank]) throw repeated(variable, lower[i]);
    if (keys[rank + 2] === keys[rank + 1]) throw repeated(variable, upper[i]);
  }
  return {
    lower: variableOf(lower, 'int32', targets),
    upper: variableOf(upper, 'int32', targets),
    share: variableOf(share, 'float64', targets),
  };
}
