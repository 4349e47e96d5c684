import { defineMethods } from '../array/methods.js';
import { reduceLabeled } from '../labeled/reduce.js';
import { checkWeights } from '../labeled/weighted.js';
import type { Contents } from './contents.js';
import { reduceContents } from './reduce.js';
import type { DatasetReductions } from './types/reductions.js';
import type { DatasetTypes } from './types/variables.js';

/** A dataset with weights, made by `weighted`. A skipped cell takes its weight with it. */
export class WeightedDataset<out V> {
  /** Only for the compiler. */
  declare readonly '~dataset': DatasetTypes<V, 'memory'>;

  constructor(
    private readonly source: Contents,
    private readonly weights: unknown,
    private readonly wrap: (contents: Contents) => unknown,
  ) {}

  /** The sum of value times weight, in each variable that has any of the dims. */
  declare readonly sum: DatasetReductions['sum'];
  /** That sum divided by the sum of the weights; NaN where they add up to 0. */
  declare readonly mean: DatasetReductions['mean'];
  /** The weighted variance. */
  declare readonly var: DatasetReductions['var'];
  /** The weighted standard deviation. */
  declare readonly std: DatasetReductions['std'];

  static {
    defineMethods(this.prototype, ['sum', 'mean', 'var', 'std'] as const, (name) => {
      return function (dims, options) {
        return this.wrap(
          reduceContents(name, this.source, dims, options, (record, own) =>
            reduceLabeled(name, record, own, options, {
              weights: checkWeights(record, this.weights),
            }),
          ),
        );
      };
    });
  }
}
