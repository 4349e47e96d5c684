import { LabelError } from '../errors/errors.js';
import { mustBe } from '../errors/options.js';
import { show } from '../errors/show.js';
import type { Value } from '../values/dtype.js';
import { isMissing } from '../values/encode.js';
import { ingest, isList } from '../values/ingest.js';
import { type Run, Slice } from '../variable/slice.js';
import type { Variable } from '../variable/variable.js';
import { indexOf, type LabelledAxis, storeLabels } from './axis.js';
import { findEach, matches } from './find.js';
import { ambiguous, type Inexactly, notFound, unsupported } from './label-errors.js';
import { checkedPosition, thinned } from './positions.js';
import { checkLabel } from './query.js';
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
  if (!isList(target)) {
    const found = matches(axis, target, how);
    if (found.length !== 1) refuse(axis, target, found, how);
    return { kind: 'one', position: checkedPosition(found[0], axis.variable) };
  }

  const typed = Array.isArray(target) ? undefined : ingest(target);
  const targets = typed?.data ?? target;
  const positions: number[] = [];
  for (let i = 0; i < targets.length; i++) {
    const found = matches(axis, targets[i], how, typed?.dtype);
    if (found.length === 0) refuse(axis, targets[i], found, how);
    for (let j = 0; j < found.length; j++) positions.push(checkedPosition(found[j], axis.variable));
  }
  return { kind: 'list', positions: new Int32Array(positions), fromRange: false };
}

/** The one position of each of `labels`, in row-major order. */
export function locateEach(axis: LabelledAxis, labels: Variable, how?: Inexactly): Int32Array {
  return findEach(axis, labels, how, (found, label) => refuse(axis, label, found, how));
}

/** Throws for a target that was found nowhere, or in several places. */
function refuse(
  axis: LabelledAxis,
  target: unknown,
  found: ArrayLike<number>,
  how?: Inexactly,
): never {
  throw found.length > 0
    ? ambiguous(axis.variable, target as Value, found)
    : notFound(axis.variable, indexOf(axis), target as Value, how);
}

function locateRange(axis: LabelledAxis, { lo, hi, step, unwrap }: Between): Located {
  const { variable } = axis;
  const [dim] = variable.dims;
  for (const bound of [lo, hi]) {
    if (bound === undefined || isMissing(bound)) {
      throw mustBe(
        `A bound on ${show(dim)}`,
        'a label, or null for an open end',
        bound,
        dim,
        LabelError,
      );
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
