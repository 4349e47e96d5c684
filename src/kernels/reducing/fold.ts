import { writeLane } from '../../strided/copy.js';
import type { NumericStrided } from '../../strided/layout.js';
import { BANK_A, BANK_B, MOST_LANES, PLANE, TILE, WEIGHTS } from './memory.js';
import { forEachPanel, last, planSweep, readPanel, runsAlong } from './panels.js';
import { workspace } from './workspace.js';

/** One panel of a reduction, for a caller to fold. */
export interface Folder {
  /** The working memory. */
  readonly t: Float64Array;
  readonly lanes: number;
  readonly depth: number;
  /** Reads the panel once, folding `a` into `BANK_A` and `b` into `BANK_B`. */
  readonly pass: (a: number, b?: number) => void;
}

/** A value or tally of a bank, with its rounding error put back. */
export function total(t: Float64Array, at: number): number {
  const error = t[at + 2 * PLANE];
  return error === error ? t[at] + error : t[at];
}

/** Reduces `axes` panel by panel. `finish` leaves its results in the first plane of `BANK_A`. */
export function foldPanels(
  sources: readonly NumericStrided[],
  axes: readonly number[],
  out: NumericStrided,
  finish: (folder: Folder) => void,
): void {
  const sweep = planSweep(sources, axes, out);
  const { kept, depth } = sweep;
  const { t, fold } = workspace();
  const along = runsAlong(sweep);
  const most = along ? Math.min(Math.floor(TILE / depth) || 1, MOST_LANES) : MOST_LANES;
  forEachPanel(kept, most, (panel) => {
    const { lanes, offsets } = panel;
    const span = Math.min(depth, Math.floor(TILE / lanes));
    let resident = false;
    const pass = (a: number, b?: number): void => {
      const consume = (count: number, first: boolean): void => {
        fold(a, BANK_A, lanes, count, span, along, first);
        if (b !== undefined) fold(b, BANK_B, lanes, count, span, along, first);
      };
      if (resident) consume(depth, true);
      else readPanel(sweep, panel, { data: t, pitch: WEIGHTS, span, along }, consume);
      resident = span === depth;
    };
    finish({ t, lanes, depth, pass });
    writeLane(t, BANK_A, out.data, last(offsets), last(kept.strides[sources.length]), lanes);
  });
}
