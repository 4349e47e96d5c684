import type { Dims } from '../dims/names.js';
import { REDUCTIONS } from '../kernels/reducing/settings.js';
import { type Blocks, reduceBlocks } from '../labeled/coarsen.js';
import type { Labeled } from '../labeled/labeled.js';
import type { Value } from '../values/dtype.js';
import { defineMethods } from './methods.js';
import type { BlockReduction } from './types/grouped.js';
import type { Types } from './types/typed.js';

/** An array cut into blocks of neighbouring points, made by `coarsen`. */
export class Coarsened<out D extends Dims = Dims, out T extends Value = number, out C = unknown> {
  /** Only for the compiler. */
  declare readonly '~types': Types<D, T, C, 'pending'>;

  constructor(
    private readonly source: Labeled,
    private readonly blocks: Blocks,
    private readonly result: (record: Labeled, options: unknown) => unknown,
  ) {}

  /**
   * The mean of each block, with the same dims. NaN, and so padding, propagates unless `skipNaN` is set.
   *
   * @example
   * t.coarsen({ lat: 2 }, { boundary: 'pad' }).mean({ skipNaN: true });
   */
  declare readonly mean: BlockReduction<'mean'>;
  /** The sum, reduced as in `mean`. */
  declare readonly sum: BlockReduction<'sum'>;
  /** The product, reduced as in `mean`. */
  declare readonly prod: BlockReduction<'prod'>;
  /** The smallest number or date, reduced as in `mean`. */
  declare readonly min: BlockReduction<'min'>;
  /** The largest number or date, reduced as in `mean`. */
  declare readonly max: BlockReduction<'max'>;
  /** The largest value less the smallest, reduced as in `mean`. */
  declare readonly ptp: BlockReduction<'ptp'>;
  /** The variance, reduced as in `mean`. */
  declare readonly var: BlockReduction<'var'>;
  /** The standard deviation, reduced as in `mean`. */
  declare readonly std: BlockReduction<'std'>;
  /** The median, reduced as in `mean`. */
  declare readonly median: BlockReduction<'median'>;
  /** Whether any value is true, reduced as in `mean`. */
  declare readonly any: BlockReduction<'any'>;
  /** Whether every value is true, reduced as in `mean`. */
  declare readonly all: BlockReduction<'all'>;
  /** How many values are not NaN, reduced as in `mean`. */
  declare readonly count: BlockReduction<'count'>;

  static {
    defineMethods(this.prototype, REDUCTIONS, (name) => {
      return function (options) {
        return this.result(reduceBlocks(name, this.source, this.blocks, options), options);
      };
    });
  }
}
