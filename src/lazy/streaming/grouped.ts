import { dimsAndOptions } from '../../array/grouped.js';
import { defineMethods } from '../../array/methods.js';
import type { GroupTypes } from '../../array/types/grouped.js';
import type { Types } from '../../array/types/typed.js';
import type { Dims } from '../../dims/names.js';
import type { Groups } from '../../labeled/groups.js';
import type { Value } from '../../values/dtype.js';
import type { LazyLabeled } from '../lazy-labeled.js';
import { streamReduction } from './run.js';
import { STREAMED } from './tallies.js';
import type { StreamedGroupReduction } from './types.js';

/** A lazy array whose dim `Dim` is sorted into groups, which make the dim `Name` with labels `L`. */
export class LazyGrouped<
  out D extends Dims = Dims,
  out T extends Value = number,
  out C = unknown,
  out Dim extends string = string,
  out Name extends string = string,
  out L = Value,
> {
  /** Only for the compiler. */
  declare readonly '~types': Types<D, T, C, 'pending'>;
  declare readonly '~groups': GroupTypes<Dim, Name, L>;

  constructor(
    private readonly source: LazyLabeled,
    private readonly groups: Groups,
  ) {}

  /**
   * Streams the mean of each group, with the new dim in the place of the grouped one. A list of
   * dims, which must include the grouped one, reduces others too; the options may come first. NaN
   * propagates unless `skipNaN` is set, and an empty group gives NaN.
   */
  declare readonly mean: StreamedGroupReduction<'mean'>;
  /** The sum, streamed as in `mean`. */
  declare readonly sum: StreamedGroupReduction<'sum'>;
  /** The smallest number or date, streamed as in `mean`. */
  declare readonly min: StreamedGroupReduction<'min'>;
  /** The largest number or date, streamed as in `mean`. */
  declare readonly max: StreamedGroupReduction<'max'>;
  /** How many values are not NaN, streamed as in `mean`. */
  declare readonly count: StreamedGroupReduction<'count'>;
  /** The variance, streamed as in `mean`. */
  declare readonly var: StreamedGroupReduction<'var'>;
  /** The standard deviation, streamed as in `mean`. */
  declare readonly std: StreamedGroupReduction<'std'>;

  static {
    defineMethods(this.prototype, STREAMED, (name) => {
      return function (...given) {
        const [dims, options] = dimsAndOptions(given);
        return streamReduction(name, this.source, dims, options, { groups: this.groups });
      };
    });
  }
}
