import { copyInto, writeLane } from '../../strided/copy.js';
import type { NumericStrided } from '../../strided/layout.js';
import { allocate, sizeOf } from '../../strided/storage.js';
import { BANK_A, BANK_B, MOST_LANES, TILE, WEIGHTS } from './memory.js';
import {
  forEachPanel,
  last,
  otherAxes,
  packedLike,
  pickAxes,
  planSweep,
  readPanel,
  runsAlong,
} from './panels.js';
import { readSmall, SMALL, writeSmall } from './small.js';
import { foldStacks, stackHeight } from './stacks.js';
import { workspace } from './workspace.js';

const DEEP = 32;

/** One panel of a reduction, for a caller to fold. */
export interface Folder {
  /** The working memory. */
  readonly t: Float64Array;
  readonly lanes: number;
  readonly depth: number;
  /** Reads the panel once, folding `a` into `BANK_A` and `b` into `BANK_B`. */
  readonly pass: (a: number, b?: number) => void;
}

/** Reduces `axes` panel by panel. `finish` leaves its results in the first plane of `BANK_A`. */
export function foldPanels(
  sources: readonly NumericStrided[],
  axes: readonly number[],
  out: NumericStrided,
  finish: (folder: Folder) => void,
): void {
  const size = sizeOf(sources[0].shape);
  if (size > 0 && size <= SMALL) return foldSmall(sources, axes, size, out, finish);
  const sweep = planSweep(sources, axes, out);
  const { kept, depth } = sweep;
  const along = runsAlong(sweep);
  if (!along && depth >= DEEP && kept.shape.length > 1 && last(kept.shape) < MOST_LANES) {
    // Results in another order than the source's cut its rows short; they are cheaper to move.
    const packed = packedLike(pickAxes(sources[0], otherAxes(sources[0], axes)));
    if (last(planSweep(sources, axes, packed).kept.shape) > last(kept.shape)) {
      const results = { ...packed, data: allocate(Float64Array, out.shape) };
      foldPanels(sources, axes, results, finish);
      return copyInto(out, results);
    }
  }

  const { t, fold } = workspace();
  // Shallow lanes spend their time in the banks, which must stay cached.
  const widest = depth >= DEEP ? MOST_LANES : 1024;
  const height = along ? 0 : stackHeight(sweep, widest);
  if (height > 1) return foldStacks(sweep, height, out, finish);
  // Gapless rows gain more than that from being copied in long runs.
  const abreast = last(kept.strides[0]) === 1 ? MOST_LANES : widest;
  const most = along ? Math.min(Math.floor(TILE / depth) || 1, widest) : abreast;
  forEachPanel(kept, most, (panel) => {
    const { lanes, offsets } = panel;
    const span = Math.min(depth, Math.floor(TILE / lanes));
    let resident = false;
    let start = 0;
    const pass = (a: number, b?: number): void => {
      const consume = (count: number, before: number, at: number): void => {
        start = at;
        fold(a, BANK_A, lanes, count, span, along, before, depth, start);
        if (b !== undefined) fold(b, BANK_B, lanes, count, span, along, before, depth, start);
      };
      if (resident) consume(depth, 0, start);
      else
        readPanel(
          sweep,
          panel,
          { data: t, pitch: WEIGHTS, span, along, isWorkspace: true },
          consume,
        );
      resident = span === depth;
    };
    finish({ t, lanes, depth, pass });
    writeLane(t, BANK_A, out.data, last(offsets), last(kept.strides[sources.length]), lanes);
  });
}

function foldSmall(
  sources: readonly NumericStrided[],
  axes: readonly number[],
  size: number,
  out: NumericStrided,
  finish: (folder: Folder) => void,
): void {
  const { t, fold } = workspace();
  const lanes = sizeOf(out.shape);
  const depth = size / lanes;
  for (let k = 0; k < sources.length; k++) readSmall(t, k * WEIGHTS, sources[k], axes);
  const pass = (a: number, b?: number): void => {
    fold(a, BANK_A, lanes, depth, depth, lanes === 1, 0, depth, 0);
    if (b !== undefined) fold(b, BANK_B, lanes, depth, depth, lanes === 1, 0, depth, 0);
  };
  finish({ t, lanes, depth, pass });
  writeSmall(t, BANK_A, out);
}
