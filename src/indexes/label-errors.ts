import { LabelError } from '../errors/errors.js';
import { show, showList } from '../errors/show.js';
import { noLabel } from '../errors/wording.js';
import { isDateDType, kindOf, type Value } from '../values/dtype.js';
import { decode } from '../values/encode.js';
import type { Variable } from '../variable/variable.js';
import type { LabelledAxis } from './axis.js';
import type { ClosestMatch, Index } from './index.js';
import type { Inexact } from './selectors.js';

/** How a target finds its label, where it need not be one. */
export type Inexactly = Pick<Inexact, 'method' | 'tolerance'>;

// An error lists no more labels than this in `allowed`, so that it stays cheap to throw.
const MOST_LISTED = 1000;

/** A label as the user would write it: 47.1 for the float32 47.099998. */
function labelAt({ data, offset, strides, dtype }: Variable, position: number): Value {
  const label = decode(data[offset + position * strides[0]], dtype);
  for (let digits = 1; dtype === 'float32' && digits < 10; digits++) {
    const short = +(label as number).toPrecision(digits);
    if (Math.fround(short) === label) return short;
  }
  return label;
}

/** The labels of an axis, each decoded when it is read. */
function lazyLabels(axis: Variable): ArrayLike<Value> {
  const get = (_: unknown, key: string | symbol): unknown =>
    key === 'length' ? axis.shape[0] : typeof key === 'string' ? labelAt(axis, +key) : undefined;
  return new Proxy<ArrayLike<Value>>({ length: 0 }, { get });
}

/** For a target that leads to no label, or to none within the tolerance. */
export function notFound(axis: Variable, index: Index, target: Value, how?: Inexactly): LabelError {
  const [dim] = axis.dims;
  const labels = lazyLabels(axis);
  const nearest = (): ClosestMatch | undefined =>
    kindOf(axis.dtype) === 'number' || isDateDType(axis.dtype)
      ? index.closest?.(target, 'nearest')
      : undefined;
  const tooFar = how && index.closest?.(target, how.method);
  const position = (tooFar ?? nearest())?.positions[0];
  let message = noLabel(target, dim, labels);
  if (how) {
    const unit = isDateDType(axis.dtype) ? ' ms' : '';
    const side = { nearest: 'near', atOrBefore: 'at or before', atOrAfter: 'at or after' };
    const within = tooFar ? ` within the tolerance of ${how.tolerance}${unit}` : '';
    message = `No label ${side[how.method]} ${show(target)} on ${show(dim)}${within}`;
  }
  if (position !== undefined) {
    message += `; the closest is ${show(labels[position])}${how ? '' : ', which nearest() finds'}`;
  }
  const allowed = labels.length > MOST_LISTED ? `one of ${showList(labels)}` : Array.from(labels);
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
