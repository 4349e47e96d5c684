import { copyInto } from '../../strided/copy.js';
import type { NumericStrided } from '../../strided/layout.js';
import { planLoop } from '../../strided/plan.js';
import { allocate } from '../../strided/storage.js';
import { MAX, MIN, PRESENT_SUM, PRODUCT } from './memory.js';
import { forEachPanel, last, otherAxes, pickAxes, worthwhile } from './panels.js';
import { type Scan, scanFolds, scanSums, scanVariances } from './scans.js';
import type { ReduceSettings, ReductionName } from './settings.js';
import { workspace } from './workspace.js';

// With fewer windows, or shorter ones, folding each by itself is faster.
const FEW = 8;
const TILE = 32768;
const WIDE_PANEL = 256;

/**
 * Reduces a rolling view in time that doesn't grow with the window. Gives `false`, with nothing
 * done, unless one axis is reduced and a kept axis has its stride.
 */
export function reduceWindows(
  name: ReductionName,
  source: NumericStrided,
  axes: readonly number[],
  settings: ReduceSettings,
  out: NumericStrided,
): boolean {
  const { data, shape, strides } = source;
  const [windowAxis, another] = axes.filter((axis) => shape[axis] !== 1);
  if (windowAxis === undefined || another !== undefined || shape[windowAxis] < FEW) return false;
  const others = otherAxes(source, axes);
  const slides = (axis: number): boolean =>
    shape[axis] >= FEW && Math.abs(strides[axis]) === Math.abs(strides[windowAxis]);
  const sliding = others.findIndex(slides);
  if (sliding < 0) return false;

  const width = shape[windowAxis];
  const length = out.shape[sliding];
  const stride = strides[others[sliding]];
  // A window that runs against the sliding axis is read from its other end.
  const offset = source.offset + (strides[windowAxis] === stride ? 0 : (1 - width) * stride);
  const across = otherAxes(out, [sliding]);
  const kept = worthwhile(
    planLoop([pickAxes(pickAxes(source, others), across, offset), pickAxes(out, across)]),
    length,
  );
  const [sourceLane, outLane] = kept.strides.map(last);
  const along = last(kept.shape) === 1 || Math.abs(stride) < Math.abs(sourceLane);
  const breadth = along ? 1 : Math.min(last(kept.shape), WIDE_PANEL);
  const stretch = Math.min(length, width * Math.max(Math.floor(TILE / breadth / width) - 1, 4));
  const span = stretch + width - 1;
  const pitch = Math.max(span, TILE) + 72;
  const t = span > TILE ? allocate(Float64Array, [3, pitch]) : workspace().t;

  forEachPanel(kept, Math.floor(pitch / span), ({ lanes, offsets }) => {
    const [lane, step] = along ? [span, 1] : [1, lanes];
    for (let done = 0; done < length; done += stretch) {
      const windows = Math.min(stretch, length - done);
      const read = [lanes, windows + width - 1];
      copyInto(
        { data: t, shape: read, strides: [lane, step], offset: 0 },
        { data, shape: read, strides: [sourceLane, stride], offset: offsets[0] + done * stride },
      );
      scanTile(
        name,
        settings,
        { t, step, width, pitch, least: Math.max(settings.minCount, settings.skipNaN ? 0 : width) },
        lanes,
        lane,
        windows,
      );
      const written = [lanes, windows];
      const outStep = out.strides[sliding];
      copyInto(
        {
          data: out.data,
          shape: written,
          strides: [outLane, outStep],
          offset: offsets[1] + done * outStep,
        },
        { data: t, shape: written, strides: [lane, step], offset: pitch },
      );
    }
  });
  return true;
}

function scanTile(
  name: ReductionName,
  { skipNaN, ddof }: ReduceSettings,
  scan: Scan,
  lanes: number,
  lane: number,
  windows: number,
): void {
  const { t, step, width, pitch, least } = scan;
  const extent = (lanes - 1) * lane + (windows + width - 2) * step + 1;
  const eachBlock = (run: (from: number, count: number) => void): void => {
    for (let done = 0; done < windows; done += width) {
      for (let k = 0; k < lanes; k++) run(k * lane + done * step, Math.min(width, windows - done));
    }
  };
  const fold = (kind: number, fewest: number): void => {
    const bounded = { ...scan, least: fewest };
    eachBlock((from, count) => scanFolds(bounded, from, count, kind, name === 'mean'));
  };

  if (name === 'sum' || name === 'mean') {
    if (skipNaN || least > width) return fold(PRESENT_SUM, least);
    eachBlock((from, count) => scanSums(scan, from, count, name === 'mean' ? width : 1));
  } else if (name === 'var' || name === 'std') {
    eachBlock((from, count) => scanVariances(scan, from, count, ddof));
    if (name === 'std') for (let at = pitch; at < pitch + extent; at++) t[at] = Math.sqrt(t[at]);
  } else if (name === 'prod') {
    fold(PRODUCT, least);
  } else if (name === 'min' || name === 'max' || name === 'ptp') {
    fold(name === 'max' ? MAX : MIN, least || 1);
    if (name !== 'ptp') return;
    t.copyWithin(2 * pitch, pitch, pitch + extent);
    fold(MAX, 0);
    for (let at = pitch; at < pitch + extent; at++) t[at] -= t[at + pitch];
  } else {
    const missing = name === 'all' || (name === 'any' && !skipNaN) ? 1 : 0;
    const counts = name === 'count';
    for (let at = 0; at < extent; at++)
      t[at] = t[at] !== t[at] ? missing : +(counts || t[at] !== 0);
    fold(counts ? PRESENT_SUM : name === 'any' ? MAX : MIN, 0);
  }
}
