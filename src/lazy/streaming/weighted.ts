import { defineMethods } from '../../array/methods.js';
import type { Types } from '../../array/types/typed.js';
import type { Dims } from '../../dims/names.js';
import type { Labeled } from '../../labeled/labeled.js';
import type { LazyLabeled } from '../lazy-labeled.js';
import { streamReduction } from './run.js';
import type { StreamedReduction } from './types.js';

/** A lazy array with weights, made by `weighted`. A skipped cell takes its weight with it. */
export class LazyWeighted<out D extends Dims = Dims, out C = unknown> {
  /** Only for the compiler. */
  declare readonly '~types': Types<D, number, C, 'pending'>;

  constructor(
    private readonly source: LazyLabeled,
    private readonly weights: Labeled,
  ) {}

  /** Streams the sum of value times weight over one dim, a list of dims, or all of them. */
  declare readonly sum: StreamedReduction<'sum'>;
  /** That sum divided by the sum of the weights; NaN where they add up to 0. */
  declare readonly mean: StreamedReduction<'mean'>;
  /** Streams the weighted variance. */
  declare readonly var: StreamedReduction<'var'>;
  /** Streams the weighted standard deviation. */
  declare readonly std: StreamedReduction<'std'>;

  static {
    defineMethods(this.prototype, ['sum', 'mean', 'var', 'std'] as const, (name) => {
      return function (dims, options) {
        return streamReduction(name, this.source, dims, options, { weights: this.weights });
      };
    });
  }
}
