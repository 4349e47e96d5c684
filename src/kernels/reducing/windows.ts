import { copyInto } from '../../strided/copy.js';
import type { NumericStrided } from '../../strided/layout.js';
import { planLoop } from '../../strided/plan.js';
import { allocate } from '../../strided/storage.js';
import { MAX, MIN, PRESENT_SUM, PRODUCT } from './memory.js';
import { forEachPanel, last, otherAxes, pickAxes, worthwhile } from './panels.js';
import { scanVariances } from './scans.js';
import type { ReduceSettings, ReductionName } from './settings.js';
import { plainWorkspace, type Workspace, workspace } from './workspace.js';

// With fewer windows, folding each by itself is faster.
const FEW = 8;
// Three fit in the working memory; not a power of two, so that they share no cache sets.
const TILE = 65416;
const NARROW_PANEL = 16;
const WIDE_PANEL = 512;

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
  const breadth = Math.min(last(kept.shape) + 1, along ? NARROW_PANEL : WIDE_PANEL);
  const stretch = Math.min(length, width * Math.max(Math.floor(TILE / breadth / width) - 1, 2));
  // The scans take lanes in pairs, and read one row past the last window.
  const pair = 2 * (stretch + width);
  const pitch = Math.max(pair, TILE);
  const space = pair > TILE ? plainWorkspace(allocate(Float64Array, [3, pitch])) : workspace();
  const outStep = out.strides[sliding];

  forEachPanel(kept, 2 * Math.floor(pitch / pair), ({ lanes, offsets }) => {
    const paired = lanes + (lanes & 1);
    const tile = (rows: number, at: number): NumericStrided => ({
      data: space.t,
      shape: [rows, lanes],
      strides: [paired, 1],
      offset: at,
    });
    for (let done = 0; done < length; done += stretch) {
      const windows = Math.min(stretch, length - done);
      const values = tile(windows + width - 1, 0);
      const results = tile(windows, pitch);
      copyInto(values, {
        data,
        shape: values.shape,
        strides: [stride, sourceLane],
        offset: offsets[0] + done * stride,
      });
      scanTile(name, settings, space, paired, width, windows, pitch);
      copyInto(
        {
          data: out.data,
          shape: results.shape,
          strides: [outStep, outLane],
          offset: offsets[1] + done * outStep,
        },
        results,
      );
    }
  });
  return true;
}

function scanTile(
  name: ReductionName,
  { skipNaN, minCount, ddof }: ReduceSettings,
  { t, scan }: Workspace,
  lanes: number,
  width: number,
  windows: number,
  pitch: number,
): void {
  const least = Math.max(minCount, skipNaN ? 0 : width);
  const end = pitch + windows * lanes;
  const fold = (kind: number, fewest: number): void =>
    scan(kind, lanes, width, windows, pitch, fewest, name === 'mean');

  if (name === 'sum' || name === 'mean' || name === 'prod') {
    fold(name === 'prod' ? PRODUCT : PRESENT_SUM, least);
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
