import type { NumericStrided } from '../strided/layout.js';
import { quantiles } from './quantile.js';
import { type Folder, foldPanels } from './reducing/fold.js';
import {
  BANK_A,
  BANK_B,
  BY_TALLY,
  CENTRES,
  MAX,
  MIN,
  NONZERO,
  PLANE,
  PRESENT_SUM,
  PRODUCT,
  SQUARES,
  SUM,
} from './reducing/memory.js';
import type { ReduceSettings, ReductionName } from './reducing/settings.js';
import { varianceOf } from './reducing/variance.js';
import { reduceWindows } from './reducing/windows.js';
import { workspace } from './reducing/workspace.js';

export type { ReduceSettings, ReductionName };

/**
 * Reduces `axes` of `source` into `out`, which has the other axes and doesn't overlap it. A slice
 * without values has no mean, extreme or spread, and gives NaN for them.
 */
export function reduce(
  name: ReductionName,
  source: NumericStrided,
  axes: readonly number[],
  settings: ReduceSettings,
  out: NumericStrided,
): void {
  if (name === 'median') {
    const { data, shape, strides, offset } = out;
    const byLevel = { data, shape: [1, ...shape], strides: [0, ...strides], offset };
    return quantiles(source, axes, [0.5], settings, byLevel);
  }
  if (reduceWindows(name, source, axes, settings, out)) return;
  const finish = FINISHERS[name];
  foldPanels([source], axes, out, (folder) => finish(folder, settings, name));
}

type Finisher = (folder: Folder, settings: ReduceSettings, name: ReductionName) => void;

const FINISHERS: Record<Exclude<ReductionName, 'median'>, Finisher> = {
  sum: sums,
  mean: sums,
  var: spreads,
  std: spreads,
  prod: products,
  min: extremes,
  max: extremes,
  ptp: extremes,
  any: truths,
  all: truths,
  count: truths,
};

function sums(
  { t, lanes, depth, pass }: Folder,
  { skipNaN, minCount }: ReduceSettings,
  name: ReductionName,
): void {
  pass(skipNaN ? PRESENT_SUM : SUM);
  const divisor = name === 'sum' ? 1 : skipNaN ? BY_TALLY : depth;
  if (depth < minCount) t.fill(NaN, BANK_A, BANK_A + lanes);
  else workspace().settle(lanes, skipNaN ? minCount : -Infinity, divisor);
}

function spreads(folder: Folder, settings: ReduceSettings, name: ReductionName): void {
  const { t, lanes, depth, pass } = folder;
  const { skipNaN, ddof } = settings;
  sums(folder, settings, 'mean');
  for (let lane = 0; lane < lanes; lane++) {
    t[CENTRES + lane] = t[BANK_A + lane];
    t[BANK_B + lane] = skipNaN ? t[BANK_A + PLANE + lane] : depth;
  }
  pass(SQUARES);
  for (let lane = 0; lane < lanes; lane++) {
    const drift = Number.isFinite(t[CENTRES + lane]) ? t[BANK_A + PLANE + lane] : NaN;
    const variance = varianceOf(t[BANK_A + lane], drift, t[BANK_B + lane], ddof);
    t[BANK_A + lane] = name === 'std' ? Math.sqrt(variance) : variance;
  }
}

function products({ lanes, depth, pass }: Folder, { skipNaN, minCount }: ReduceSettings): void {
  pass(PRODUCT);
  workspace().settle(lanes, Math.max(minCount, skipNaN ? 0 : depth), 1);
}

function extremes(
  { t, lanes, depth, pass }: Folder,
  { skipNaN, minCount }: ReduceSettings,
  name: ReductionName,
): void {
  const range = name === 'ptp';
  pass(name === 'min' ? MIN : MAX, range ? MIN : undefined);
  workspace().settle(lanes, Math.max(minCount, skipNaN ? 0 : depth, 1), 1);
  if (range) for (let lane = 0; lane < lanes; lane++) t[BANK_A + lane] -= t[BANK_B + lane];
}

/** As in NumPy, a NaN that is not skipped is true. */
function truths(
  { t, lanes, depth, pass }: Folder,
  { skipNaN }: ReduceSettings,
  name: ReductionName,
): void {
  pass(NONZERO);
  for (let at = BANK_A; at < BANK_A + lanes; at++) {
    const present = t[at + PLANE];
    if (name === 'count') t[at] = present;
    else if (name === 'all') t[at] = +(t[at] === present);
    else t[at] = +(t[at] > 0 || (!skipNaN && present < depth));
  }
}
