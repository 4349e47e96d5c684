// A lazy dataset on its way to a streamed reduction.
import { dimsAndOptions } from '../array/grouped.js';
import { defineMethods } from '../array/methods.js';
import type { Groups } from '../labeled/groups.js';
import type { LazyVariable } from '../lazy/lazy-variable.js';
import { STREAMED } from '../lazy/streaming/tallies.js';
import type { Contents } from './contents.js';
import { streamContents } from './lazy-jobs.js';
import type { GroupTypes } from './types/grouping.js';
import type { GroupStream, SharedStream } from './types/lazy.js';
import type { NoNumbers, SharedVarianceOptions } from './types/reductions.js';
import type { DatasetTypes } from './types/variables.js';

/** A lazy dataset with weights, made by `weighted`. A skipped cell takes its weight with it. */
export class LazyWeightedDataset<out V> {
  /** Only for the compiler. */
  declare readonly '~dataset': DatasetTypes<V, 'memory'>;

  constructor(
    private readonly source: Contents<LazyVariable>,
    private readonly weights: unknown,
  ) {}

  /** Streams the sum of value times weight, in each variable that has any of the dims. */
  declare readonly sum: SharedStream;
  /** That sum divided by the sum of the weights; NaN where they add up to 0. */
  declare readonly mean: SharedStream;
  /** Streams the weighted variance. */
  declare readonly var: SharedStream<number, NoNumbers, SharedVarianceOptions>;
  /** Streams the weighted standard deviation. */
  declare readonly std: SharedStream<number, NoNumbers, SharedVarianceOptions>;

  static {
    defineMethods(this.prototype, ['sum', 'mean', 'var', 'std'] as const, (name) => {
      return function (dims, options) {
        return streamContents(name, this.source, dims, options, { weights: this.weights });
      };
    });
  }
}

/**
 * A lazy dataset whose dim `Dim` is sorted into groups, which make the dim `Name` with labels `L`.
 * `V` has the types of its variables once they are loaded.
 */
export class LazyGroupedDataset<out V, out Dim, out Name, out L> {
  /** Only for the compiler. */
  declare readonly '~dataset': DatasetTypes<V, 'memory'>;
  declare readonly '~groups': GroupTypes<Dim, Name, L>;

  constructor(
    private readonly source: Contents<LazyVariable>,
    private readonly groups: Groups,
  ) {}

  /**
   * Streams the mean of each group, with the new dim in the place of the grouped one. It takes
   * options, or the dims to reduce, which include the grouped one, and then options.
   */
  declare readonly mean: GroupStream;
  /** The sum, streamed as in `mean`. */
  declare readonly sum: GroupStream;
  /** The smallest number or date, streamed as in `mean`. */
  declare readonly min: GroupStream<'own', 'string'>;
  /** The largest number or date, streamed as in `mean`. */
  declare readonly max: GroupStream<'own', 'string'>;
  /** The number of values that are not NaN, streamed as in `mean`. */
  declare readonly count: GroupStream<number, never>;
  /** The variance, streamed as in `mean`. */
  declare readonly var: GroupStream<number, NoNumbers, SharedVarianceOptions>;
  /** The standard deviation, streamed as in `mean`. */
  declare readonly std: GroupStream<number, NoNumbers, SharedVarianceOptions>;

  static {
    defineMethods(this.prototype, STREAMED, (name) => {
      return function (...given) {
        const [dims, options] = dimsAndOptions(given);
        return streamContents(name, this.source, dims, options, { groups: this.groups });
      };
    });
  }
}
