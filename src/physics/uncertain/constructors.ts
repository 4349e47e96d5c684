import { present } from '../core/classes.js';
import type { ArrayIn } from '../core/types/nest.js';
import { drawNode, sampledNode } from './sources.js';
import type { ArrayFor, Cells, Drawn, Exact, OwnSamples, SamplesAlong, Width } from './types.js';

/** The options of `normal` and `uniform`. */
export interface DrawOptions {
  /** How many samples to draw at each point: 1000 by default. Only equal counts combine. */
  readonly samples?: number | undefined;
  /**
   * Makes the samples repeatable. Two sources with one seed would be perfectly correlated, so
   * combining them throws; to correlate, use one source twice.
   */
  readonly seed?: number | undefined;
}

/**
 * A copy of `nominal` with a normal error of standard deviation `sigma`, independent at each point.
 * The dims of one argument must contain the other's. Both have a unit or neither has, and the result
 * is in that of `nominal`. NaN in an array gives NaN samples; a negative or infinite `sigma` throws.
 *
 * @example
 * const measured = normal(t, 0.5, { samples: 2000, seed: 1 });
 */
export function normal<N, W>(
  nominal: Exact<N>,
  sigma: Width<W, N, 'sigma'>,
  options?: DrawOptions,
): Drawn<N, ArrayIn<W>>;
export function normal(nominal: unknown, sigma: unknown, options?: unknown): unknown {
  return present(drawNode('normal', nominal, sigma, options));
}

/**
 * Like `normal`, with samples spread evenly from `nominal - halfWidth` to `nominal + halfWidth`.
 *
 * @example
 * const rounded = uniform(t.round(), 0.5, { seed: 2 });
 */
export function uniform<N, W>(
  nominal: Exact<N>,
  halfWidth: Width<W, N, 'halfWidth'>,
  options?: DrawOptions,
): Drawn<N, ArrayIn<W>>;
export function uniform(nominal: unknown, halfWidth: unknown, options?: unknown): unknown {
  return present(drawNode('uniform', nominal, halfWidth, options));
}

/**
 * A copy of `nominal` with your own `samples`, such as the members of an ensemble, which lie along
 * `dim`. The result has their other dims, which must include those of `nominal`. Samples of two
 * arrays are paired by position, so draws from one joint distribution stay correlated.
 *
 * @example
 * const climate = uncertain(t.mean('time'), t, 'time'); // ['lat', 'lon']
 */
export function uncertain<N, S, const K>(
  nominal: Exact<N>,
  samples: OwnSamples<S, N>,
  dim: SamplesAlong<K, N, S>,
): Drawn<N, Cells<ArrayFor<S>, K>>;
export function uncertain(nominal: unknown, samples: unknown, dim: unknown): unknown {
  return present(sampledNode(nominal, samples, dim));
}
