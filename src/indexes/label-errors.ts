import { LabelError } from '../errors/errors.js';
import { show, showList } from '../errors/show.js';
import { noLabel } from '../errors/wording.js';
import { isDateDType, type Value } from '../values/dtype.js';
import { valueAt } from '../variable/nested.js';
import type { Variable } from '../variable/variable.js';
import type { LabelledAxis } from './axis.js';
import type { Index } from './index.js';
import type { Inexact } from './selectors.js';

/** How a target finds its label, where it need not be one. */
export type Inexactly = Pick<Inexact, 'method' | 'tolerance'>;

// An error lists no more labels than this in `allowed`, so that it stays cheap to throw.
const MOST_LISTED = 1000;

/** A label as the user would write it: 47.1 for the float32 47.099998. */
function labelAt(axis: Variable, position: number): Value {
  const label = valueAt(axis, position);
  for (let digits = 1; axis.dtype === 'float32' && digits < 10; digits++) {
    const short = +(label as number).toPrecision(digits);
    if (Math.fround(short) === label) return short;
  }
  return label;
}

/** For a target that leads to no label, or to none within the tolerance. */
export function notFound(axis: Variable, index: Index, target: Value, how?: Inexactly): LabelError {
  const {
    dims: [dim],
    shape: [length],
    dtype,
  } = axis;
  const read = (position: number): Value => labelAt(axis, position);
  const labels = showList({ length }, read);
  const tooFar = how && index.closest?.(target, how.method);
  const measurable = dtype !== 'string' && dtype !== 'bool';
  const closest = tooFar ?? (measurable ? index.closest?.(target, 'nearest') : undefined);
  const position = closest?.positions[0];
  let message = noLabel(target, dim, labels);
  if (how) {
    const unit = isDateDType(dtype) ? ' ms' : '';
    const side = { nearest: 'near', atOrBefore: 'at or before', atOrAfter: 'at or after' };
    const within = tooFar ? ` within the tolerance of ${how.tolerance}${unit}` : '';
    message = `No label ${side[how.method]} ${show(target)} on ${show(dim)}${within}`;
  }
  if (position !== undefined) {
    message += `; the closest is ${show(read(position))}${how ? '' : ', which nearest() finds'}`;
  }
  const allowed =
    length > MOST_LISTED ? `one of ${labels}` : Array.from({ length }, (_, i) => read(i));
  return new LabelError(message, { dim, value: target, allowed });
}

/** For a target that has to lead to one position, and leads to several. */
export function ambiguous(axis: Variable, target: Value, positions: ArrayLike<number>): LabelError {
  const [dim] = axis.dims;
  const { length } = positions;
  const first = show(labelAt(axis, positions[0]));
  const differ = Array.from(positions).some((at) => show(labelAt(axis, at)) !== first);
  const remedy = isDateDType(axis.dtype) ? `between(${show(target)}, ${show(target)})` : 'a list';
  const message = differ
    ? `${show(target)} matches ${length} labels on ${show(dim)}; ${remedy} selects them all`
    : `The label ${first} occurs ${length} times on ${show(dim)}, at [${showList(positions)}]; a list selects them all`;
  return new LabelError(message, { dim, value: target, allowed: 'a label that occurs once' });
}

/** For a selector that a custom index has no method for. */
export function unsupported({ variable, index }: LabelledAxis, selector: string): LabelError {
  const [dim] = variable.dims;
  const message = `The ${index?.name} index of ${show(dim)} does not support ${selector}`;
  return new LabelError(message, { dim, value: selector, allowed: 'exact labels' });
}
