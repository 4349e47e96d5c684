import { defineMethods } from '../array/methods.js';
import type { LabelOf } from '../array/types/coords.js';
import type {
  AsProblem,
  BinOptions,
  Bins,
  GroupKeys,
  GroupOptions,
  ResampleOptions,
  TimeDim,
} from '../array/types/grouping.js';
import type { Options } from '../array/types/options.js';
import type { NumericArray } from '../array/types/reducing.js';
import type { DimsIn } from '../array/types/typed.js';
import type { NamesOf } from '../dims/exact.js';
import type { NameProblem } from '../dims/lookup.js';
import { type Period, planBins, planGroups, planResample } from '../labeled/groups.js';
import type { LazyVariable } from '../lazy/lazy-variable.js';
import { STREAMED } from '../lazy/streaming/tallies.js';
import { Collection } from './collection.js';
import { CONTENTS } from './contents.js';
import { streamContents } from './lazy-jobs.js';
import { LazyGroupedDataset, LazyWeightedDataset } from './lazy-pending.js';
import type { Binned, GroupedBy } from './types/grouping.js';
import type { LazyGroups, Loaded, LoadedHolder, SharedStream } from './types/lazy.js';
import type { NoNumbers, SharedVarianceOptions } from './types/reductions.js';
import type { CoordsAmong, Holder, SharedDims, VariablesOf } from './types/variables.js';

/** The methods of `LazyDataset` that reduce it, with only a few blocks in memory at a time. */
export abstract class LazyReducing<out V> extends Collection<V, LazyVariable> {
  /**
   * Streams the mean over one dim, a list of dims, or all of them, of each variable that has any of
   * them, as a `LazyArray` does. The other variables are loaded as they are. Strings or dates along
   * such a dim reject the promise: `drop` them first.
   *
   * @example
   * const file = await open('tas.nc');
   * (await file.mean('time')).get('tas').shape; // [3, 4]
   * await file.close();
   */
  declare readonly mean: SharedStream;
  /** The sum, streamed as in `mean`. */
  declare readonly sum: SharedStream;
  /** The smallest number or date, streamed as in `mean`. */
  declare readonly min: SharedStream<'own', 'string'>;
  /** The largest number or date, streamed as in `mean`. */
  declare readonly max: SharedStream<'own', 'string'>;
  /** The number of values that are not NaN, streamed as in `mean`. */
  declare readonly count: SharedStream<number, never>;
  /** The variance, streamed as in `mean`. */
  declare readonly var: SharedStream<number, NoNumbers, SharedVarianceOptions>;
  /** The standard deviation, streamed as in `mean`. */
  declare readonly std: SharedStream<number, NoNumbers, SharedVarianceOptions>;

  /**
   * Streamed reductions with weights in memory, whose dims are among each reduced variable's.
   */
  weighted<Self extends Holder, B>(
    this: Self,
    weights: NumericArray<B, NameProblem<NamesOf<DimsIn<B>>, SharedDims<Self>>>,
  ): LazyWeightedDataset<VariablesOf<Self>>;
  weighted(weights: unknown): unknown {
    return new LazyWeightedDataset(this[CONTENTS], weights);
  }

  /**
   * Sorts a dim into groups by a coordinate, a date part or a 1-D array, as an array's `groupBy`
   * does. Its reductions stream, and load the variables without that dim as they are.
   */
  groupBy<Self extends Holder, const K>(
    this: Self,
    keys: GroupKeys<K, SharedDims<Self>, CoordsAmong<Self>>,
  ): LazyGroups<GroupedBy<LoadedHolder<Self>, K>>;
  groupBy<Self extends Holder, const K, const O>(
    this: Self,
    keys: GroupKeys<K, SharedDims<Self>, CoordsAmong<Self>, O>,
    options: Options<O, GroupOptions, AsProblem<O, K, SharedDims<Self>, CoordsAmong<Self>>>,
  ): LazyGroups<GroupedBy<LoadedHolder<Self>, K, O>>;
  groupBy(keys: unknown, options?: unknown): unknown {
    return new LazyGroupedDataset(this[CONTENTS], planGroups(this.frame, keys, options));
  }

  /**
   * Like `groupBy`, with a group for each interval between edges, or for a number of equal ones.
   */
  groupByBins<Self extends Holder, const K>(
    this: Self,
    keys: GroupKeys<K, SharedDims<Self>, CoordsAmong<Self>, undefined, '_bins'>,
    bins: Bins,
  ): LazyGroups<Binned<LoadedHolder<Self>, K>>;
  groupByBins<Self extends Holder, const K, const O>(
    this: Self,
    keys: GroupKeys<K, SharedDims<Self>, CoordsAmong<Self>, O, '_bins'>,
    bins: Bins,
    options: Options<O, BinOptions, AsProblem<O, K, SharedDims<Self>, CoordsAmong<Self>>>,
  ): LazyGroups<Binned<LoadedHolder<Self>, K, O>>;
  groupByBins(keys: unknown, bins: unknown, options?: unknown): unknown {
    return new LazyGroupedDataset(this[CONTENTS], planBins(this.frame, keys, bins, options));
  }

  /** Like `groupBy`, with a group for each period of a dim of dates, labelled with its start. */
  resample<Self extends Holder, const K>(
    this: Self,
    dim: TimeDim<K, SharedDims<Self>, CoordsAmong<Self>>,
    period: Period,
    options?: ResampleOptions,
  ): LazyGroupedDataset<Loaded<VariablesOf<Self>>, K, K, LabelOf<CoordsAmong<Self>, K>>;
  resample(dim: unknown, period: unknown, options?: unknown): unknown {
    return new LazyGroupedDataset(this[CONTENTS], planResample(this.frame, dim, period, options));
  }

  static {
    defineMethods(this.prototype, STREAMED, (name) => {
      return function (dims, options) {
        return streamContents(name, this[CONTENTS], dims, options);
      };
    });
  }
}
