// Work that must go through each lane from its first value to its last.
import type { Layout, NumericStrided } from '../strided/layout.js';
import { planLoop } from '../strided/plan.js';
import { transfer } from '../strided/transfer.js';
import {
  forEachPanel,
  last,
  otherAxes,
  pickAxes,
  readPanel,
  runsAlong,
  worthwhile,
} from './reducing/panels.js';
import type { ReduceSettings } from './reducing/settings.js';

const TILE = 8192;
const LANES = 500;

/** The tile, and after it three numbers for each lane, carried from one tile to the next. */
let memory: Float64Array | undefined;

/** Works on `count` values of a lane, `step` apart from `at` on, after `before` others. */
type LaneLoop = (
  t: Float64Array,
  at: number,
  step: number,
  count: number,
  before: number,
  state: number,
) => void;

/**
 * Streams the lanes along `axis` through `loop`. If `out` has that axis it gets the changed values,
 * and otherwise what `finish` makes of each lane's state.
 */
function scan(
  source: NumericStrided,
  axis: number,
  out: NumericStrided,
  loop: LaneLoop,
  finish?: (t: Float64Array, state: number) => number,
): void {
  const t = (memory ??= new Float64Array(TILE + 3 * LANES));
  const others = otherAxes(source, [axis]);
  const depth = source.shape[axis];
  const starts: Layout[] = [pickAxes(source, others), finish ? out : pickAxes(out, others)];
  const kept = worthwhile(planLoop(starts), depth);
  // Not from the planner, which would turn a reversed axis round.
  const reduced = { shape: [depth], strides: [[source.strides[axis]]], offsets: [0] };
  const sweep = { sources: [source], kept, reduced, depth };
  const along = runsAlong(sweep);
  const [outLane, outStep] = [last(kept.strides[1]), out.strides[axis]];

  forEachPanel(kept, along ? Math.min(Math.floor(TILE / depth) || 1, LANES) : LANES, (panel) => {
    const { lanes, offsets } = panel;
    const span = Math.min(Math.floor(TILE / lanes), depth);
    const [gap, step] = along ? [span, 1] : [1, lanes];
    readPanel(sweep, panel, { data: t, pitch: 0, span, along }, (count, before) => {
      for (let k = 0; k < lanes; k++) loop(t, k * gap, step, count, before, TILE + 3 * k);
      if (finish) return;
      const to = offsets[1] + before * outStep;
      if (along) transfer(out.data, to, outLane, outStep, t, 0, gap, step, lanes, count);
      else transfer(out.data, to, outStep, outLane, t, 0, step, gap, count, lanes);
    });
    for (let k = 0; finish && k < lanes; k++) {
      out.data[offsets[1] + k * outLane] = finish(t, TILE + 3 * k);
    }
  });
}

/** Writes the running sums or products along `axis` into `out`, which has the same shape. */
export function accumulate(
  source: NumericStrided,
  axis: number,
  multiplies: boolean,
  skipNaN: boolean,
  out: NumericStrided,
): void {
  scan(source, axis, out, (t, at, step, count, before, state) => {
    let total = before ? t[state] : +multiplies;
    for (; count > 0; count--, at += step) {
      const x = t[at];
      if (x === x || !skipNaN) total = multiplies ? total * x : total + x;
      t[at] = total;
    }
    t[state] = total;
  });
}

/** Writes where along `axis` the values times `sign` are first largest, or NaN if too few count. */
export function locateExtremes(
  source: NumericStrided,
  axis: number,
  sign: number,
  { skipNaN, minCount }: ReduceSettings,
  out: NumericStrided,
): void {
  const depth = source.shape[axis];
  const mostMissing = depth - Math.max(minCount, skipNaN ? 0 : depth, 1);
  const loop: LaneLoop = (t, at, step, count, before, state) => {
    let best = before ? t[state] : NaN;
    if (!before) t[state + 2] = 0;
    for (let i = 0; i < count; i++, at += step) {
      const x = t[at] * sign;
      if (x <= best) continue;
      if (x !== x) t[state + 2]++;
      else {
        best = x;
        t[state + 1] = before + i;
      }
    }
    t[state] = best;
  };
  scan(source, axis, out, loop, (t, state) => (t[state + 2] > mostMissing ? NaN : t[state + 1]));
}
