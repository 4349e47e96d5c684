import { LabelError } from '../errors/errors.js';
import { show } from '../errors/show.js';
import { type DType, isComparable, kindOf, type Value } from '../values/dtype.js';
import { decode, isMissing } from '../values/encode.js';
import { ingest, isList } from '../values/ingest.js';
import { type Run, Slice } from '../variable/slice.js';
import { flatValues, type Variable } from '../variable/variable.js';
import { atFloat32, builtInOf, indexOf, type LabelledAxis, storeLabels } from './axis.js';
import type { BuiltInIndex } from './built-in.js';
import type { Key } from './keys.js';
import { ambiguous, type Inexactly, notFound, unsupported } from './label-errors.js';
import { checkedPosition, thinned } from './positions.js';
import { checkLabel, roundedTo } from './query.js';
import { Between, Inexact } from './selectors.js';

export { indexAfter, indexOf, type LabelledAxis } from './axis.js';

/** Where a selector leads. `labels`, if there, replace those of the result. */
export type Located =
  | { readonly kind: 'one'; readonly position: number }
  | { readonly kind: 'run'; readonly run: Run; readonly labels?: Variable }
  | {
      readonly kind: 'list';
      readonly positions: Int32Array;
      /** The user can't tell that this is no view, so its copy must be read-only. */
      readonly fromRange: boolean;
      readonly labels?: Variable;
    };

/** The positions for a label, a list of labels, a `Between`, or an `Inexact` of a label or a list. */
export function locate(axis: LabelledAxis, selector: unknown): Located {
  if (selector instanceof Between) return locateRange(axis, selector);
  if (selector instanceof Slice) {
    const [dim] = axis.variable.dims;
    const message = `A slice of ${show(dim)} counts positions; use between for labels, or isel`;
    throw new LabelError(message, { dim, value: selector, allowed: 'between' });
  }
  const how = selector instanceof Inexact ? selector : undefined;
  const target: unknown = how ? how.target : selector;
  if (!isList(target)) return { kind: 'one', position: onlyMatch(axis, target, how) };

  const typed = Array.isArray(target) ? undefined : ingest(target);
  const targets = typed?.data ?? target;
  const positions: number[] = [];
  const kind = kindOf(axis.variable.dtype);
  const bulk = kind === 'boolean' ? undefined : bulkIndex(axis, targets.length);
  for (let i = 0; i < targets.length; i++) {
    const only = bulk && typeof targets[i] === kind ? bulk.only(targets[i] as Key, how) : -1;
    if (only >= 0) {
      positions.push(only);
      continue;
    }
    const found = matches(axis, targets[i], how, typed?.dtype);
    for (let j = 0; j < found.length; j++) positions.push(checkedPosition(found[j], axis.variable));
  }
  return { kind: 'list', positions: new Int32Array(positions), fromRange: false };
}

/** The one position of each of `labels`, in row-major order. */
export function locateEach(axis: LabelledAxis, labels: Variable, how?: Inexactly): Int32Array {
  const { dtype } = labels;
  const stored = flatValues(labels);
  const positions = new Int32Array(stored.length);
  const bulk = isComparable(dtype, axis.variable.dtype) && bulkIndex(axis, stored.length);
  for (let i = 0; i < stored.length; i++) {
    const only = bulk ? bulk.only(stored[i], how) : -1;
    positions[i] = only < 0 ? onlyMatch(axis, decode(stored[i], dtype), how, dtype) : only;
  }
  return positions;
}

/** The built-in index, where it serves the axis and `count` look-ups repay a hash table. */
function bulkIndex({ variable, index }: LabelledAxis, count: number): BuiltInIndex | undefined {
  return index || count * 32 < variable.shape[0] ? undefined : builtInOf(variable);
}

function onlyMatch(axis: LabelledAxis, target: unknown, how?: Inexactly, storedAs?: DType): number {
  const found = matches(axis, target, how, storedAs);
  if (found.length > 1) throw ambiguous(axis.variable, target as Value, found);
  return checkedPosition(found[0], axis.variable);
}

/** At least one position. `storedAs` is the dtype of the array that the target was read from. */
function matches(
  axis: LabelledAxis,
  target: unknown,
  how: Inexactly | undefined,
  storedAs: DType | undefined,
): ArrayLike<number> {
  const { variable } = axis;
  const { dims, dtype } = variable;
  checkLabel(target, dims[0], dtype);
  const index = indexOf(axis);
  let found: ArrayLike<number> = [];
  if (!how) {
    found = index.exact(target);
    if (found.length === 0 && storedAs === 'float32' && dtype === 'float64') {
      found = indexOf(atFloat32(axis)).exact(target);
    }
  } else {
    if (!index.closest) throw unsupported(axis, how.method);
    const match = index.closest(target, how.method);
    if (match && roundedTo(dtype, match.distance) <= roundedTo(dtype, how.tolerance)) {
      found = match.positions;
    }
  }
  if (found.length === 0) throw notFound(variable, index, target, how);
  return found;
}

function locateRange(axis: LabelledAxis, { lo, hi, step, unwrap }: Between): Located {
  const { variable } = axis;
  const [dim] = variable.dims;
  for (const bound of [lo, hi]) {
    if (bound === undefined || isMissing(bound)) {
      const allowed = 'a label, or null for an open end';
      const message = `A bound on ${show(dim)} must be ${allowed}, not ${show(bound)}`;
      throw new LabelError(message, { dim, value: bound, allowed });
    }
    if (bound !== null) checkLabel(bound, dim, variable.dtype);
  }
  const index = indexOf(axis);
  if (!index.range) throw unsupported(axis, 'between');
  const { positions, labels } = index.range(lo, hi, unwrap);
  const kept = thinned(positions, step, variable);
  const located: Located =
    'length' in kept
      ? { kind: 'list', positions: kept, fromRange: true }
      : { kind: 'run', run: kept };
  if (!labels) return located;
  const count = 'length' in positions ? positions.length : positions.count;
  // An empty list can't say what kind of label it would hold.
  if (count === 0) return located;
  const all = storeLabels(labels, dim, count);
  return { ...located, labels: { ...all, shape: [Math.ceil(count / step)], strides: [step] } };
}
