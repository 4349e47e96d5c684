import type { Options } from '../../array/types/options.js';
import type { Levels, ReduceOptions, VarianceOptions } from '../../array/types/reducing.js';
import type { AllComputable, ComputedDims } from './arguments.js';
import type { QuantilesOf, ReducedTo } from './effects.js';
import type { Holder } from './variables.js';

/** A dataset has many results, so it takes no `out`. */
export type SharedOptions = Omit<ReduceOptions, 'out'>;
export type SharedVarianceOptions = Omit<VarianceOptions, 'out'>;

export type NoNumbers = 'string' | 'date';

/** A reduction that gives values `R`, and can't take those of the kinds `Refused`. */
export interface Reduction<R = number, Refused = NoNumbers, Known = SharedOptions> {
  <Self extends Holder>(this: AllComputable<Self, Refused>): ReducedTo<Self, R>;
  <Self extends Holder, const K>(
    this: Self,
    dim: ComputedDims<K, Self, Refused>,
  ): ReducedTo<Self, R, K>;
  <Self extends Holder, const K, const O>(
    this: Self,
    dim: ComputedDims<K, Self, Refused>,
    options: Options<O, Known>,
  ): ReducedTo<Self, R, K, O>;
}

export interface Quantiles<Name extends string> {
  <Self extends Holder, Q extends Levels>(
    this: AllComputable<Self, NoNumbers>,
    q: Q,
  ): QuantilesOf<Self, Name, Q>;
  <Self extends Holder, Q extends Levels, const K>(
    this: Self,
    q: Q,
    dim: ComputedDims<K, Self, NoNumbers>,
  ): QuantilesOf<Self, Name, Q, K>;
  <Self extends Holder, Q extends Levels, const K, const O>(
    this: Self,
    q: Q,
    dim: ComputedDims<K, Self, NoNumbers>,
    options: Options<O, SharedOptions>,
  ): QuantilesOf<Self, Name, Q, K, O>;
}

/** The reductions of a dataset. */
export interface DatasetReductions {
  /**
   * The mean over one dim, a list of dims, or all of them, of each variable that has any of them.
   * The other variables stay as they are. NaN propagates unless `skipNaN` is set. Strings or dates
   * along such a dim throw: `drop` them first.
   *
   * @example
   * dataset({ temp: t }).mean('time');
   */
  readonly mean: Reduction;
  /** The sum, reduced as in `mean`. */
  readonly sum: Reduction;
  /** The product, reduced as in `mean`. */
  readonly prod: Reduction;
  /** The smallest number or date, reduced as in `mean`. */
  readonly min: Reduction<'own', 'string'>;
  /** The largest number or date, reduced as in `mean`. */
  readonly max: Reduction<'own', 'string'>;
  /** The largest value less the smallest, reduced as in `mean`. */
  readonly ptp: Reduction;
  /** The variance, reduced as in `mean`. */
  readonly var: Reduction<number, NoNumbers, SharedVarianceOptions>;
  /** The standard deviation, reduced as in `mean`. */
  readonly std: Reduction<number, NoNumbers, SharedVarianceOptions>;
  /** The median, reduced as in `mean`. */
  readonly median: Reduction;
  /** Whether any value is true, reduced as in `mean`. */
  readonly any: Reduction<boolean>;
  /** Whether every value is true, reduced as in `mean`. */
  readonly all: Reduction<boolean>;
  /** The number of values that are not NaN, reduced as in `mean`. */
  readonly count: Reduction<number, never>;
  /** Quantiles from 0 to 1, reduced as in `mean`. A list adds the dim `'quantile'` in front. */
  readonly quantile: Quantiles<'quantile'>;
  /** Like `quantile`, from 0 to 100, with the dim `'percentile'`. */
  readonly percentile: Quantiles<'percentile'>;
}
