import type { NumericStrided } from '../strided/layout.js';
import { allocate, sizeOf } from '../strided/storage.js';
import { forEachPanel, last, planSweep, readPanel } from './reducing/panels.js';
import { selectRanks } from './reducing/select.js';
import type { ReduceSettings } from './reducing/settings.js';

const TILE = 32768;

let scratch: Float64Array | undefined;

/**
 * Writes the quantiles over `axes` into `out`, whose first axis goes through `fractions` and
 * whose others are the remaining axes of `source`. Interpolation is linear.
 */
export function quantiles(
  source: NumericStrided,
  axes: readonly number[],
  fractions: readonly number[],
  { skipNaN, minCount }: ReduceSettings,
  out: NumericStrided,
): void {
  if (sizeOf(out.shape) === 0) return;
  const level = { shape: out.shape.slice(1), strides: out.strides.slice(1), offset: out.offset };
  const sweep = planSweep([source], axes, level);
  const { kept, depth } = sweep;
  const t = depth > TILE ? allocate(Float64Array, [depth]) : (scratch ??= new Float64Array(TILE));
  const least = Math.max(minCount, skipNaN ? 0 : depth, 1);
  const ascending = fractions.slice().sort((a, b) => a - b);
  const ranks: number[] = [];

  forEachPanel(kept, Math.floor(t.length / (depth || 1)), (panel) => {
    readPanel(sweep, panel, { data: t, pitch: 0, span: depth, along: true }, () => {
      for (let lane = 0; lane < panel.lanes; lane++) {
        const start = lane * depth;
        const count = dropNaN(t, start, start + depth);
        if (count >= least) {
          const needed = listRanks(ranks, ascending, start, count);
          selectRanks(t, start, start + count, ranks, 0, needed);
        }
        let to = panel.offsets[1] + lane * last(kept.strides[1]);
        for (let k = 0; k < fractions.length; k++, to += out.strides[0]) {
          out.data[to] = count < least ? NaN : interpolate(t, start, fractions[k] * (count - 1));
        }
      }
    });
  });
}

/** Closes up the values that are present, and counts them. */
function dropNaN(t: Float64Array, start: number, end: number): number {
  let to = start;
  for (let at = start; at < end; at++) {
    const x = (t[to] = t[at]);
    to += +(x === x);
  }
  return to - start;
}

/** Lists, in order and once each, the positions that interpolation reads. Gives their number. */
function listRanks(
  ranks: number[],
  ascending: readonly number[],
  start: number,
  count: number,
): number {
  let listed = 0;
  for (const fraction of ascending) {
    const position = fraction * (count - 1);
    for (let rank = start + Math.floor(position); rank <= start + Math.ceil(position); rank++) {
      if (listed === 0 || rank > ranks[listed - 1]) ranks[listed++] = rank;
    }
  }
  return listed;
}

function interpolate(t: Float64Array, start: number, position: number): number {
  const rank = Math.floor(position);
  const share = position - rank;
  const below = t[start + rank];
  if (share === 0) return below;
  const above = t[start + rank + 1];
  const gap = above - below;
  // This form neither overflows nor subtracts an infinity from itself.
  if (!Number.isFinite(gap)) return below * (1 - share) + above * share;
  return share < 0.5 ? below + gap * share : above - gap * (1 - share);
}
