import type { NumericStrided } from '../strided/layout.js';
import { foldPanels, total } from './reducing/fold.js';
import {
  BANK_A,
  BANK_B,
  CENTRES,
  DOT,
  PLANE,
  PRESENT_DOT,
  PRESENT_SUM,
  WEIGHTED_SQUARES,
} from './reducing/memory.js';
import type { ReduceSettings } from './reducing/settings.js';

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
  foldPanels([source, weights], axes, out, ({ t, lanes, depth, pass }) => {
    pass(skipNaN ? PRESENT_DOT : DOT, skipNaN ? PRESENT_SUM : undefined);
    for (let lane = 0; lane < lanes; lane++) {
      const count = skipNaN ? t[BANK_B + PLANE + lane] : depth;
      const divisor = name === 'sum' ? 1 : total(t, BANK_A + PLANE + lane);
      const result = count < minCount || divisor === 0 ? NaN : total(t, BANK_A + lane) / divisor;
      t[BANK_A + lane] = t[CENTRES + lane] = result;
    }
    if (name === 'sum' || name === 'mean') return;

    pass(WEIGHTED_SQUARES);
    for (let lane = 0; lane < lanes; lane++) {
      const freedom = total(t, BANK_A + PLANE + lane) - ddof;
      const defined = Number.isFinite(t[CENTRES + lane]) && (ddof === 0 || freedom > 0);
      const variance = defined ? total(t, BANK_A + lane) / freedom : NaN;
      t[BANK_A + lane] = name === 'std' ? Math.sqrt(variance) : variance;
    }
  });
}
