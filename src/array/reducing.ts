import { REDUCTIONS } from '../kernels/reducing/settings.js';
import { dotLabeled } from '../labeled/dot.js';
import { RECORD } from '../labeled/labeled.js';
import { quantileLabeled } from '../labeled/quantile.js';
import { reduceLabeled } from '../labeled/reduce.js';
import { rollingLabeled } from '../labeled/rolling.js';
import { checkWeights } from '../labeled/weighted.js';
import type { NamesOf } from '../dims/exact.js';
import type { NameProblem } from '../dims/lookup.js';
import { Elementwise } from './elementwise.js';
import { defineMethods } from './methods.js';
import type { BroadcastCoords } from './types/arithmetic.js';
import type {
  Dot,
  Extreme,
  NumericArray,
  Quantile,
  ReduceOptions,
  Reduction,
  SpreadOptions,
} from './types/reducing.js';
import type { CoordsOf, DimsIn, DimsOf, Typed } from './types/typed.js';
import type { Computable } from './types/values.js';
import type { Rolling } from './types/windows.js';
import { Weighted } from './weighted.js';

/** The methods of `NamedArray` that reduce dims. */
export abstract class Reducing extends Elementwise {
  /**
   * The mean over one dim, a list of dims, or all of them. They are dropped, along with the
   * coordinates on them. NaN propagates unless `skipNaN` is set.
   *
   * @example
   * t.mean('time'); // ['lat', 'lon']
   */
  declare readonly mean: Reduction<number>;
  /** The sum, reduced as in `mean`. With `skipNaN`, nothing but NaN gives NaN, not 0. */
  declare readonly sum: Reduction<number>;
  /** The product, reduced as in `mean`. */
  declare readonly prod: Reduction<number>;
  /** The smallest number or date, reduced as in `mean`. */
  declare readonly min: Extreme;
  /** The largest number or date, reduced as in `mean`. */
  declare readonly max: Extreme;
  /** The largest value less the smallest, reduced as in `mean`. */
  declare readonly ptp: Reduction<number>;
  /** The variance, reduced as in `mean`. `ddof: 1` gives that of a sample. */
  declare readonly var: Reduction<number, SpreadOptions>;
  /** The standard deviation, reduced as in `mean`. `ddof: 1` gives that of a sample. */
  declare readonly std: Reduction<number, SpreadOptions>;
  /** The median, reduced as in `mean`. */
  declare readonly median: Reduction<number>;
  /** Whether any value is true, reduced as in `mean`. */
  declare readonly any: Reduction<boolean>;
  /** Whether every value is true, reduced as in `mean`. */
  declare readonly all: Reduction<boolean>;
  /** How many values are not NaN, reduced as in `mean`. */
  declare readonly count: Reduction<number, ReduceOptions, never>;

  /**
   * Quantiles from 0 to 1, interpolated linearly and reduced as in `mean`. A list adds the dim
   * `'quantile'` in front, labelled with that list.
   *
   * @example
   * t.quantile([0.1, 0.5], 'time'); // ['quantile', 'lat', 'lon']
   */
  declare readonly quantile: Quantile<'quantile'>;
  /** Like `quantile`, from 0 to 100, with the dim `'percentile'`. */
  declare readonly percentile: Quantile<'percentile'>;

  /**
   * The sum of products over one dim or a list of dims, which both arrays have. The result has the
   * dims of this array that remain, then the other's new ones.
   *
   * @example
   * t.dot(t.coords.lon, 'lon'); // ['time', 'lat']
   */
  declare readonly dot: Dot;

  /**
   * A read-only view of the sliding windows along `dim`, with a new dim after it for the points of
   * each. Reduce that dim like any other; the cost doesn't grow with the window. A window longer
   * than its dim throws.
   *
   * @example
   * t.rolling('lon', 3, { label: 'center' }).mean('window'); // ['time', 'lat', 'lon']
   */
  declare readonly rolling: Rolling;

  /**
   * Reductions with weights, whose dims are among this array's. NaN among the weights throws.
   *
   * @example
   * t.weighted(t.coords.lat.mul(Math.PI / 180).cos()).mean(['lat', 'lon']); // ['time']
   */
  weighted<Self extends Typed, B>(
    this: Computable<Self>,
    weights: NumericArray<B, NameProblem<NamesOf<DimsIn<B>>, DimsOf<Self>>>,
  ): Weighted<DimsOf<Self>, BroadcastCoords<DimsOf<Self>, CoordsOf<Self>, [B], DimsOf<Self>>>;
  weighted(weights: unknown): unknown {
    const source = this[RECORD];
    return new Weighted(source, checkWeights(source, weights), this.result.bind(this));
  }

  static {
    defineMethods(this.prototype, REDUCTIONS, (name) => {
      return function (dims, options) {
        return this.result(reduceLabeled(name, this[RECORD], dims, options), options);
      };
    });
    defineMethods(this.prototype, ['quantile', 'percentile'] as const, (kind) => {
      return function (q, dims, options) {
        return this.result(quantileLabeled(kind, this[RECORD], q, dims, options), options);
      };
    });
    defineMethods(this.prototype, ['dot'], () => {
      return function (other, dims, options) {
        return this.result(dotLabeled(this[RECORD], other, dims, options), options);
      };
    });
    defineMethods(this.prototype, ['rolling'], () => {
      return function (dim, window, options) {
        return this.wrap(rollingLabeled(this[RECORD], dim, window, options));
      };
    });
  }
}
