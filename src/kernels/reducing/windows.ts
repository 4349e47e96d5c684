import { copyInto } from '../../strided/copy.js';
import type { NumericStrided } from '../../strided/layout.js';
import { planLoop } from '../../strided/plan.js';
import { allocate } from '../../strided/storage.js';
import { MAX, MIN, PRESENT_SUM, PRODUCT, SUM } from './memory.js';
import { forEachPanel, last, otherAxes, pickAxes, worthwhile } from './panels.js';
import { scanVariances } from './scans.js';
import type { ReduceSettings, ReductionName } from './settings.js';
import { plainWorkspace, type Workspace, workspace } from './workspace.js';

// With fewer windows, folding each by itself is faster.
const FEW = 8;
// Three fit in the working memory; not a power of two, so that they share no cache sets.
const TILE = 65416;
const NARROW_PANEL = 16;
const LONG_ROW = 512;
// A wide panel is cut to have about this many rows in a tile.
const ROWS = 128;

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
  if (windowAxis === undefined || another !== undefined || shape[windowAxis] === 0) return false;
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
  const along = Math.abs(stride) < Math.abs(sourceLane);
  const least = Math.max(settings.minCount, settings.skipNaN ? 0 : width);
  // Padding would cut short rows apart, which otherwise copy as one run.
  const suitsEights = last(kept.shape) % 8 === 0 || last(kept.shape) > LONG_ROW;
  // Where one NaN spoils a sum there is nothing to count, and the results replace the values.
  const inPlace = (name === 'sum' || name === 'mean') && least === width && suitsEights;
  // The scans take this many lanes at once.
  const abreast = inPlace ? 8 : 2;
  // Longer rows copy faster, so they get the planes that are spare.
  const room = inPlace && !along ? 3 * TILE : TILE;
  const breadth = Math.min(last(kept.shape) + abreast, along ? NARROW_PANEL : room / ROWS);
  const stretch = Math.min(length, width * Math.max(Math.floor(room / breadth / width) - 1, 2));
  // They read one row past the last window.
  const needed = abreast * (stretch + width);
  const plane = Math.max(needed, room);
  const space = needed > room ? plainWorkspace(allocate(Float64Array, [3, plane])) : workspace();
  const pitch = inPlace ? 0 : plane;
  const outStep = out.strides[sliding];

  forEachPanel(kept, abreast * Math.floor(plane / needed), ({ lanes, offsets }) => {
    const padded = abreast * Math.ceil(lanes / abreast);
    for (let done = 0; done < length; done += stretch) {
      const windows = Math.min(stretch, length - done);
      const [from, to] = [offsets[0] + done * stride, offsets[1] + done * outStep];
      const values = {
        data: space.t,
        shape: [windows + width - 1, lanes],
        strides: [padded, 1],
        offset: 0,
      };
      const results = { ...values, shape: [windows, lanes], offset: pitch };
      copyInto(values, { data, shape: values.shape, strides: [stride, sourceLane], offset: from });
      scanTile(name, settings, space, padded, width, windows, pitch, least);
      copyInto(
        { data: out.data, shape: results.shape, strides: [outStep, outLane], offset: to },
        results,
      );
    }
  });
  return true;
}

function scanTile(
  name: ReductionName,
  { skipNaN, ddof }: ReduceSettings,
  { t, scan }: Workspace,
  lanes: number,
  width: number,
  windows: number,
  pitch: number,
  least: number,
): void {
  const end = pitch + windows * lanes;
  const fold = (kind: number, fewest: number): void =>
    scan(kind, lanes, width, windows, pitch, fewest, name === 'mean');

  if (name === 'sum' || name === 'mean' || name === 'prod') {
    fold(name === 'prod' ? PRODUCT : pitch ? PRESENT_SUM : SUM, least);
  } else if (name === 'var' || name === 'std') {
    scanVariances(t, lanes, width, windows, pitch, least, ddof);
    if (name === 'std') for (let at = pitch; at < end; at++) t[at] = Math.sqrt(t[at]);
  } else if (name === 'min' || name === 'max' || name === 'ptp') {
    fold(name === 'max' ? MAX : MIN, least || 1);
    if (name !== 'ptp') return;
    t.copyWithin(2 * pitch, pitch, end);
    fold(MAX, 0);
    for (let at = pitch; at < end; at++) t[at] -= t[at + pitch];
  } else {
    const missing = +(name === 'all' || (name === 'any' && !skipNaN));
    const counts = name === 'count';
    for (let at = 0; at < (windows + width) * lanes; at++)
      t[at] = t[at] !== t[at] ? missing : +(counts || t[at] !== 0);
    fold(counts ? PRESENT_SUM : name === 'any' ? MAX : MIN, 0);
  }
}
