// A lane is the slice that reduces to one result, and a panel is some neighbouring lanes.
import type { Layout, NumericStrided } from '../../strided/layout.js';
import { forEachOuter, type LoopPlan, planLoop } from '../../strided/plan.js';
import { sizeOf } from '../../strided/storage.js';
import { placeInLine, transfer } from '../../strided/transfer.js';
import { gather } from './gather.js';

/** The loops of a reduction. */
export interface Sweep {
  readonly sources: readonly NumericStrided[];
  /** From lane to lane, in each source and then in the result. Panels cut the last loop. */
  readonly kept: LoopPlan;
  /** Through one lane, in each source. */
  readonly reduced: LoopPlan;
  /** The number of values in a lane. */
  readonly depth: number;
}

export interface Panel {
  readonly lanes: number;
  /** Where the first lane starts in each source, and then where its result goes. */
  readonly offsets: readonly number[];
}

/** Working memory that holds `span` values of each lane of a panel. */
export interface Tile {
  readonly data: Float64Array;
  /** The distance from the values of one source to those of the next. */
  readonly pitch: number;
  readonly span: number;
  /** Whether each lane is a gapless run. Otherwise the lanes are interleaved. */
  readonly along: boolean;
  /** Whether it is the working memory. Values then start up to 7 places in, where they copy fastest. */
  readonly isWorkspace?: boolean;
}

const SHORT_LOOP = 16;
const SMALL_PANEL = 512;
const LONGEST_TRANSFER = 65536;

export function last(list: readonly number[]): number {
  return list[list.length - 1];
}

/** The listed axes of `layout`, in the order listed. */
export function pickAxes(layout: Layout, axes: readonly number[], offset = layout.offset): Layout {
  return {
    shape: axes.map((axis) => layout.shape[axis]),
    strides: axes.map((axis) => layout.strides[axis]),
    offset,
  };
}

export function otherAxes({ shape }: Layout, axes: readonly number[]): number[] {
  const others = [];
  for (let axis = 0; axis < shape.length; axis++) if (!axes.includes(axis)) others.push(axis);
  return others;
}

/** A gapless layout of the same shape as a view, with its axes in the same order and direction. */
export function packedLike({ shape, strides }: Layout): Layout {
  const packed = shape.slice();
  let size = 1;
  let offset = 0;
  for (const axis of [...shape.keys()].sort(
    (a, b) => Math.abs(strides[a]) - Math.abs(strides[b]),
  )) {
    packed[axis] = strides[axis] < 0 ? -size : size;
    if (strides[axis] < 0) offset += size * (shape[axis] - 1);
    size *= shape[axis];
  }
  return { shape, strides: packed, offset };
}

export function planSweep(
  sources: readonly NumericStrided[],
  axes: readonly number[],
  out: Layout,
): Sweep {
  const others = otherAxes(sources[0], axes);
  const reduced = planLoop(sources.map((source) => pickAxes(source, axes, 0)));
  const depth = sizeOf(reduced.shape);
  const kept = worthwhile(
    planLoop([...sources.map((source) => pickAxes(source, others)), out]),
    depth,
  );
  return { sources, kept, reduced: worthwhile(reduced, last(kept.shape)), depth };
}

/** `plan`, with its longest loop last if the last one moves too little to repay its overhead. */
export function worthwhile(plan: LoopPlan, valuesPerStep: number): LoopPlan {
  const { shape, strides, offsets } = plan;
  const inner = last(shape);
  if (shape.length === 1 || inner >= SHORT_LOOP || inner * valuesPerStep >= SMALL_PANEL)
    return plan;
  const longest = shape.lastIndexOf(Math.max(...shape));
  const reorder = (list: readonly number[]): number[] => [
    ...list.filter((_, loop) => loop !== longest),
    list[longest],
  ];
  return { shape: reorder(shape), strides: strides.map(reorder), offsets };
}

/** Whether lanes are best read one after another, rather than side by side. */
export function runsAlong({ kept, reduced, depth }: Sweep): boolean {
  return last(kept.shape) === 1 || (depth >= SHORT_LOOP && liesAlong(kept, reduced, 0));
}

function liesAlong(kept: LoopPlan, reduced: LoopPlan, source: number): boolean {
  return Math.abs(last(reduced.strides[source])) < Math.abs(last(kept.strides[source]));
}

/** Cuts the last loop of `kept` into panels of about equal width, at most `most` lanes. */
export function forEachPanel(kept: LoopPlan, most: number, visit: (panel: Panel) => void): void {
  const length = last(kept.shape);
  const width = Math.ceil(length / Math.ceil(length / most));
  forEachOuter(kept, 1, (starts) => {
    for (let lane = 0; lane < length; lane += width) {
      const offsets = starts.map((start, k) => start + lane * last(kept.strides[k]));
      visit({ lanes: Math.min(width, length - lane), offsets });
    }
  });
}

/**
 * Streams a panel through `tile` as float64. `consume` gets the number of values now in each lane
 * and the number that came before, and where they start; it is called at least once.
 */
export function readPanel(
  { sources, kept, reduced }: Sweep,
  { lanes, offsets }: Panel,
  { data, pitch, span, along, isWorkspace }: Tile,
  consume: (count: number, before: number, start: number) => void,
): void {
  const run = last(reduced.shape);
  const toLane = along ? span : 1;
  const toStep = along ? 1 : lanes;
  const read = isWorkspace ? gather : transfer;
  let filled = 0;
  let before = 0;
  let start = 0;
  forEachOuter(reduced, 1, (starts) => {
    for (let done = 0; done < run;) {
      if (filled === span) {
        consume(filled, before, start);
        before += filled;
        filled = 0;
      }
      const count = Math.min(run - done, span - filled, LONGEST_TRANSFER);
      for (let k = 0; k < sources.length; k++) {
        const source = sources[k].data;
        const lane = last(kept.strides[k]);
        const step = last(reduced.strides[k]);
        const from = offsets[k] + starts[k] + done * step;
        if (isWorkspace && filled === 0 && k === 0) start = placeInLine(source, from);
        const to = start + k * pitch + filled * toStep;
        if (lanes === 1 || (k === 0 ? liesAlong(kept, reduced, k) : along)) {
          read(data, to, toLane, toStep, source, from, lane, step, lanes, count);
        } else {
          read(data, to, toStep, toLane, source, from, step, lane, count, lanes);
        }
      }
      filled += count;
      done += count;
    }
  });
  consume(filled, before, start);
}
