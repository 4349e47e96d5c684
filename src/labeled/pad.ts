import { copyInto, fillWith } from '../strided/copy.js';
import { dtypeWithGaps, gapValue } from '../values/gaps.js';
import { recut } from '../variable/recut.js';
import { emptyVariable, sizeAlong, type Variable } from '../variable/variable.js';

/** `count` neighbours on a dim, from `start` on. They may reach beyond either end. */
export type Span = readonly [dim: string, start: number, count: number];

/** A copy of the `spans` of `source`, with `fill` or else NaN beyond its ends. */
export function copyPadded(source: Variable, spans: readonly Span[], fill?: unknown): Variable {
  const dtype = dtypeWithGaps(source.dtype, fill);
  const cut = (whole: Variable, [dim, start, count]: Span): Variable =>
    recut(whole, dim, start, [dim, count, 1]);
  const copy = emptyVariable(dtype, spans.reduce(cut, source));
  fillWith(copy, gapValue(dtype, fill, 'An end is left empty'));
  let target = copy;
  for (const [dim, start, count] of spans) {
    const first = Math.max(start, 0);
    const inside = Math.min(start + count, sizeAlong(source, dim)) - first;
    if (inside <= 0) return copy;
    source = cut(source, [dim, first, inside]);
    target = cut(target, [dim, first - start, inside]);
  }
  copyInto(target, source);
  return copy;
}
