import type { NumericStorage } from '../../strided/storage.js';
import { placeInLine, transfer } from '../../strided/transfer.js';
import { STAGE, STAGE_SIZE } from './memory.js';
import { workspace } from './workspace.js';

const FEW = 512;
/** The most values that are worth copying for each one wanted. */
const SPARSEST = 3;

/**
 * Like `transfer`, into the working memory. Values that lie close together but need rearranging
 * are copied as one run, gaps and all, and rearranged in WebAssembly, which checks no bounds.
 */
export function gather(
  t: Float64Array,
  to: number,
  toRow: number,
  toStep: number,
  source: NumericStorage,
  from: number,
  fromRow: number,
  fromStep: number,
  rows: number,
  count: number,
): void {
  const { move } = workspace();
  const size = rows * count;
  const isRuns = toStep === 1 && fromStep === 1;
  if (!move || isRuns || size < FEW || fromStep < 1 || fromStep > SPARSEST || fromRow < 0) {
    return transfer(t, to, toRow, toStep, source, from, fromRow, fromStep, rows, count);
  }
  const extent = (rows - 1) * fromRow + (count - 1) * fromStep + 1;
  if (extent <= Math.min(STAGE_SIZE, SPARSEST * size)) {
    const at = STAGE + placeInLine(source, from);
    t.set(source.subarray(from, from + extent), at);
    if (toStep === 1) move(to, toRow, at, fromRow, fromStep, rows, count);
    else move(to, toStep, at, fromStep, fromRow, count, rows);
  } else {
    const above = rows >> 1;
    const left = above ? 0 : count >> 1;
    gather(t, to, toRow, toStep, source, from, fromRow, fromStep, above || rows, left || count);
    to += above * toRow + left * toStep;
    from += above * fromRow + left * fromStep;
    gather(t, to, toRow, toStep, source, from, fromRow, fromStep, rows - above, count - left);
  }
}
