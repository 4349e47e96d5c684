import type { Dims } from '../dims/names.js';
import type { Labeled } from '../labeled/labeled.js';
import { reduceLabeled } from '../labeled/reduce.js';
import { defineMethods } from './methods.js';
import type { Reductions } from './signatures/reductions.js';
import type { Types } from './types/typed.js';

/** An array with weights, made by `weighted`. A skipped cell takes its weight with it. */
export class Weighted<out D extends Dims = Dims, out C = unknown> {
  /** Only for the compiler. */
  declare readonly '~types': Types<D, number, C, 'pending'>;

  constructor(
    private readonly source: Labeled,
    private readonly weights: Labeled,
    private readonly result: (record: Labeled, options: unknown) => unknown,
  ) {}

  /** The sum of value times weight over one dim, a list of dims, or all of them. */
  declare readonly sum: Reductions['sum'];
  /**
   * That sum divided by the sum of the weights; NaN where they add up to 0.
   *
   * @example
   * t.weighted(t.coords.lon).mean('lon'); // ['time', 'lat']
   */
  declare readonly mean: Reductions['mean'];
  /** The weighted variance. */
  declare readonly var: Reductions['var'];
  /** The weighted standard deviation. */
  declare readonly std: Reductions['std'];

  static {
    defineMethods(this.prototype, ['sum', 'mean', 'var', 'std'] as const, (name) => {
      return function (dims, options) {
        const { source, weights } = this;
        return this.result(reduceLabeled(name, source, dims, options, { weights }), options);
      };
    });
  }
}
