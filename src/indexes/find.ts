// Searches for many labels at once, where a missing one is no error: its position is -1.
import { LabelError } from '../errors/errors.js';
import { show } from '../errors/show.js';
import { decode } from '../values/encode.js';
import { flatValues, type Variable, variableOf } from '../variable/variable.js';
import { atFloat32, indexOf, type LabelledAxis } from './axis.js';
import { countBelow, sortKeys } from './keys.js';
import { type Inexactly, unsupported } from './label-errors.js';
import { checkedPosition } from './positions.js';
import { roundedTo } from './query.js';

/** For a label that must lead to one value, and is stored at `position` and elsewhere. */
export function repeated(axis: Variable, position: number): LabelError {
  const [dim] = axis.dims;
  const value = decode(flatValues(axis)[position], axis.dtype);
  const message = `The label ${show(value)} is repeated on ${show(dim)}; keep one with dropIsel`;
  return new LabelError(message, { dim, value, allowed: 'a label that occurs once' });
}

/** The position of each of `labels`, which are of the axis's kind, in row-major order. */
export function findEach(axis: LabelledAxis, labels: Variable, how?: Inexactly): Int32Array {
  const { variable } = axis;
  const { dtype } = variable;
  const index = indexOf(axis);
  if (how && !index.closest) throw unsupported(axis, how.method);
  const stored = flatValues(labels);
  return new Int32Array(stored.length).map((_, i) => {
    const label = decode(stored[i], labels.dtype);
    let found: ArrayLike<number> = [];
    if (how) {
      const match = index.closest!(label, how.method);
      if (match && roundedTo(dtype, match.distance) <= roundedTo(dtype, how.tolerance))
        found = match.positions;
    } else {
      found = index.exact(label);
      if (found.length === 0 && labels.dtype === 'float32' && dtype === 'float64') {
        found = indexOf(atFloat32(axis)).exact(label);
      }
    }
    if (found.length > 1) throw repeated(variable, found[0]);
    return found.length ? checkedPosition(found[0], variable) : -1;
  });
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
