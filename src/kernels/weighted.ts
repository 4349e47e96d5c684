import { copyInto } from '../strided/copy.js';
import type { NumericStrided } from '../strided/layout.js';
import { allocate, sizeOf } from '../strided/storage.js';
import { foldPanels } from './reducing/fold.js';
import {
  BANK_A,
  BANK_B,
  CENTRES,
  DOT,
  PLANE,
  PRESENT_DOT,
  PRESENT_SUM,
  TILE,
  WEIGHTED_SQUARES,
} from './reducing/memory.js';
import { packedLike } from './reducing/panels.js';
import type { ReduceSettings } from './reducing/settings.js';

const MANY_LANES = 16;

/**
 * Like `reduce`, with `weights` in the shape of `source`. A skipped value takes its weight with
 * it, and weights that sum to 0 give no mean. `ddof` comes off the sum of the weights.
 */
export function reduceWeighted(
  name: 'sum' | 'mean' | 'var' | 'std',
  source: NumericStrided,
  weights: NumericStrided,
  axes: readonly number[],
  { skipNaN, minCount, ddof }: ReduceSettings,
  out: NumericStrided,
): void {
  foldPanels(
    [source, spreadOnce(weights, source, axes)],
    axes,
    out,
    ({ t, lanes, depth, pass }) => {
      pass(skipNaN ? PRESENT_DOT : DOT, skipNaN ? PRESENT_SUM : undefined);
      for (let lane = 0; lane < lanes; lane++) {
        const count = skipNaN ? t[BANK_B + PLANE + lane] : depth;
        const divisor = name === 'sum' ? 1 : t[BANK_A + PLANE + lane];
        const result = count < minCount || divisor === 0 ? NaN : t[BANK_A + lane] / divisor;
        t[BANK_A + lane] = t[CENTRES + lane] = result;
      }
      if (name === 'sum' || name === 'mean') return;

      pass(WEIGHTED_SQUARES);
      for (let lane = 0; lane < lanes; lane++) {
        const freedom = t[BANK_A + PLANE + lane] - ddof;
        const defined = Number.isFinite(t[CENTRES + lane]) && (ddof === 0 || freedom > 0);
        const variance = defined ? t[BANK_A + lane] / freedom : NaN;
        t[BANK_A + lane] = name === 'std' ? Math.sqrt(variance) : variance;
      }
    },
  );
}

/**
 * Weights that many lanes share, laid out like a lane of `source`. One weight for each latitude
 * would otherwise be spread along each row of each map anew.
 */
function spreadOnce(
  weights: NumericStrided,
  source: NumericStrided,
  axes: readonly number[],
): NumericStrided {
  const size = sizeOf(source.shape);
  if (axes.length < 2 || size < TILE) return weights;
  const shared = weights.strides.map((stride, axis) => stride === 0 && !axes.includes(axis));
  const shape = source.shape.map((length, axis) => (shared[axis] ? 1 : length));
  if (sizeOf(shape) * MANY_LANES > size) return weights;
  const packed = { ...packedLike({ ...source, shape }), data: allocate(Float64Array, shape) };
  copyInto(packed, { ...weights, shape });
  return {
    ...packed,
    shape: source.shape,
    strides: packed.strides.map((stride, axis) => (shared[axis] ? 0 : stride)),
  };
}
