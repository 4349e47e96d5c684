import { defineMethods } from '../../array/methods.js';
import { Selectable } from '../../array/selectable.js';
import type { BroadcastCoords } from '../../array/types/arithmetic.js';
import type { Resampled } from '../../array/types/grouped.js';
import type {
  AsProblem,
  BinLabel,
  BinOptions,
  Bins,
  GroupKeys,
  GroupOptions,
  KeyLabel,
  KeyName,
  ResampleOptions,
  TimeDim,
} from '../../array/types/grouping.js';
import type { Options } from '../../array/types/options.js';
import type { NumericArray } from '../../array/types/reducing.js';
import type { CoordsOf, DimsIn, DimsOf, Typed } from '../../array/types/typed.js';
import type { Computable } from '../../array/types/values.js';
import type { NamesOf } from '../../dims/exact.js';
import type { NameProblem } from '../../dims/lookup.js';
import { type Period, planBins, planGroups, planResample } from '../../labeled/groups.js';
import { checkWeights } from '../../labeled/weighted.js';
import { LAZY, type LazyLabeled } from '../lazy-labeled.js';
import { LazyGrouped } from './grouped.js';
import { standIn } from './reduce.js';
import { streamReduction } from './run.js';
import { STREAMED } from './tallies.js';
import type { LazyGroupedBy, LazyTwin, StreamedReduction } from './types.js';
import { LazyWeighted } from './weighted.js';

/** The methods of `LazyArray` that reduce it, with only a few blocks in memory at a time. */
export abstract class Streaming extends Selectable {
  abstract readonly [LAZY]: LazyLabeled;

  /**
   * The mean over one dim, a list of dims, or all of them, read chunk by chunk. It takes the
   * options of the mean in memory, and `onProgress`, `signal` and `concurrency` (8 at most by
   * default). NaN propagates unless `skipNaN` is set. The result is in memory, and doesn't depend
   * on the order in which reads end. A wrong argument, a failed read or an abort rejects the
   * promise.
   *
   * @example
   * await tas.mean('time', { skipNaN: true }); // ['lat', 'lon']
   */
  declare readonly mean: StreamedReduction<'mean'>;
  /** The sum, streamed as in `mean`. With `skipNaN`, nothing but NaN gives NaN, not 0. */
  declare readonly sum: StreamedReduction<'sum'>;
  /** The smallest number or date, streamed as in `mean`. */
  declare readonly min: StreamedReduction<'min'>;
  /** The largest number or date, streamed as in `mean`. */
  declare readonly max: StreamedReduction<'max'>;
  /** How many values are not NaN, streamed as in `mean`. */
  declare readonly count: StreamedReduction<'count'>;
  /** The variance, streamed as in `mean`. `ddof: 1` gives that of a sample. */
  declare readonly var: StreamedReduction<'var'>;
  /** The standard deviation, streamed as in `mean`. `ddof: 1` gives that of a sample. */
  declare readonly std: StreamedReduction<'std'>;

  /**
   * Streamed reductions with weights, which are in memory and whose dims are among this array's.
   * NaN among the weights throws.
   *
   * @example
   * await tas.weighted(t.coords.lat.mul(Math.PI / 180).cos()).mean(['lat', 'lon']); // ['time']
   */
  weighted<Self extends Typed, B>(
    this: Computable<Self>,
    weights: NumericArray<B, NameProblem<NamesOf<DimsIn<B>>, DimsOf<Self>>>,
  ): LazyWeighted<DimsOf<Self>, BroadcastCoords<DimsOf<Self>, CoordsOf<Self>, [B], DimsOf<Self>>>;
  weighted(weights: unknown): unknown {
    return new LazyWeighted(this[LAZY], checkWeights(standIn(this[LAZY]), weights));
  }

  /**
   * Sorts a dim into groups for streamed reductions, by a coordinate, a date part such as
   * `'time.month'`, or a 1-D array in memory, as a `NamedArray`'s `groupBy` does. It reads nothing.
   *
   * @example
   * await tas.groupBy(t.coords.lat.gt(15), { as: 'north' }).mean(); // ['time', 'north', 'lon']
   */
  groupBy<S extends Typed, const K>(
    this: S,
    keys: GroupKeys<K, DimsOf<S>, CoordsOf<S>>,
  ): LazyGroupedBy<S, K, KeyName<K>, KeyLabel<K, CoordsOf<S>>>;
  groupBy<S extends Typed, const K, const O>(
    this: S,
    keys: GroupKeys<K, DimsOf<S>, CoordsOf<S>, O>,
    options: Options<O, GroupOptions, AsProblem<O, K, DimsOf<S>, CoordsOf<S>>>,
  ): LazyGroupedBy<S, K, KeyName<K, O>, KeyLabel<K, CoordsOf<S>>>;
  groupBy(keys: unknown, options?: unknown): unknown {
    return new LazyGrouped(this[LAZY], planGroups(this.frame, keys, options));
  }

  /**
   * Like `groupBy`, with a group for each interval between edges, or for a number of equal ones.
   * A chunk that lies wholly outside the edges is never read.
   */
  groupByBins<S extends Typed, const K>(
    this: S,
    keys: GroupKeys<K, DimsOf<S>, CoordsOf<S>, undefined, '_bins'>,
    bins: Bins,
  ): LazyGroupedBy<S, K, KeyName<K, undefined, '_bins'>, string>;
  groupByBins<S extends Typed, const K, const O>(
    this: S,
    keys: GroupKeys<K, DimsOf<S>, CoordsOf<S>, O, '_bins'>,
    bins: Bins,
    options: Options<O, BinOptions, AsProblem<O, K, DimsOf<S>, CoordsOf<S>>>,
  ): LazyGroupedBy<S, K, KeyName<K, O, '_bins'>, BinLabel<O>>;
  groupByBins(keys: unknown, bins: unknown, options?: unknown): unknown {
    return new LazyGrouped(this[LAZY], planBins(this.frame, keys, bins, options));
  }

  /** Like `groupBy`, with a group for each period of a dim of dates, labelled with its start. */
  resample<S extends Typed, const K>(
    this: S,
    dim: TimeDim<K, DimsOf<S>, CoordsOf<S>>,
    period: Period,
    options?: ResampleOptions,
  ): LazyTwin<Resampled<S, K>>;
  resample(dim: unknown, period: unknown, options?: unknown): unknown {
    return new LazyGrouped(this[LAZY], planResample(this.frame, dim, period, options));
  }

  static {
    defineMethods(this.prototype, STREAMED, (name) => {
      return function (dims, options) {
        return streamReduction(name, this[LAZY], dims, options);
      };
    });
  }
}
