// Reducing a middle axis gives panels that follow one another in memory. A stack is as many of them
// as fit in the tile: it is copied, finished and written at the overhead of one.
import type { NumericStrided } from '../../strided/layout.js';
import { forEachOuter } from '../../strided/plan.js';
import { placeInLine, transfer } from '../../strided/transfer.js';
import type { Folder } from './fold.js';
import { gather } from './gather.js';
import { BANK_A, BANK_B, TILE } from './memory.js';
import { last, type Sweep } from './panels.js';
import { workspace } from './workspace.js';

/** How many panels of interleaved lanes can be stacked, with at most `most` lanes in all. */
export function stackHeight({ sources, kept, reduced, depth }: Sweep, most: number): number {
  const outer = kept.shape.length - 2;
  if (sources.length > 1 || outer < 0 || reduced.shape.length > 1 || depth === 0) return 0;
  if (kept.strides[0][outer] !== depth * reduced.strides[0][0]) return 0;
  const lanes = last(kept.shape);
  return Math.min(kept.shape[outer], Math.floor(Math.min(most, TILE / depth) / lanes));
}

/** Like `foldPanels`, for `height` panels at a time. */
export function foldStacks(
  { sources: [{ data }], kept, reduced, depth }: Sweep,
  height: number,
  out: NumericStrided,
  finish: (folder: Folder) => void,
): void {
  const { t, fold } = workspace();
  const [length, lanes] = kept.shape.slice(-2);
  const [[fromPanel, fromLane], [toPanel, toLane]] = kept.strides.map((list) => list.slice(-2));
  const step = reduced.strides[0][0];
  let panels = 0;
  let start = 0;
  // Each fold may overrun into the lanes of the next panel, so they go in order.
  const pass = (a: number, b?: number): void => {
    for (let lane = 0; lane < panels * lanes; lane += lanes) {
      const at = start + lane * depth;
      fold(a, BANK_A + lane, lanes, depth, depth, false, 0, depth, at);
      if (b !== undefined) fold(b, BANK_B + lane, lanes, depth, depth, false, 0, depth, at);
    }
  };
  forEachOuter(kept, 2, (starts) => {
    for (let done = 0; done < length; done += height) {
      const from = starts[0] + reduced.offsets[0] + done * fromPanel;
      const to = starts[1] + done * toPanel;
      panels = Math.min(height, length - done);
      start = placeInLine(data, from);
      gather(t, start, lanes, 1, data, from, step, fromLane, panels * depth, lanes);
      finish({ t, lanes: panels * lanes, depth, pass });
      transfer(out.data, to, toPanel, toLane, t, BANK_A, lanes, 1, panels, lanes);
    }
  });
}
