import { AlignmentError } from '../errors/errors.js';
import { show } from '../errors/show.js';
import { firstDifference } from '../indexes/compare.js';
import type { Value } from '../values/dtype.js';
import { decode } from '../values/encode.js';
import type { Variable } from '../variable/variable.js';

/** Throws unless the labels that `giver` has along `dim` are the `own` ones, of the same size. */
export function checkSameLabels(dim: string, own: Variable, given: Variable, giver: string): void {
  const position = firstDifference(own, given);
  if (position < 0) return;
  const labelOf = ({ data, offset, strides, dtype }: Variable): Value =>
    decode(data[offset + position * strides[0]], dtype);
  const [allowed, value] = [labelOf(own), labelOf(given)];
  const message =
    `The labels of ${show(dim)} conflict at position ${position}: the selection has ` +
    `${show(allowed)}, and ${giver} has ${show(value)}; use align, or dropCoords to go by position`;
  throw new AlignmentError(message, { dim, value, allowed });
}
