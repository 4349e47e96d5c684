import type { Dims } from '../dims/names.js';
import { isRecord } from '../errors/options.js';
import { GROUP_OPERATORS, type Groups, operateOnGroups } from '../labeled/groups.js';
import type { Labeled } from '../labeled/labeled.js';
import { reduceLabeled } from '../labeled/reduce.js';
import type { Value } from '../values/dtype.js';
import { defineMethods } from './methods.js';
import { defineStatistics } from './statistics.js';
import type { GroupOperator, GroupQuantile, GroupReduction, GroupTypes } from './types/grouped.js';
import type { Types } from './types/typed.js';

/** An array whose dim `Dim` is sorted into groups, which make the dim `Name` with labels `L`. */
export class Grouped<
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
    private readonly source: Labeled,
    private readonly groups: Groups,
    private readonly result: (record: Labeled, options: unknown) => unknown,
  ) {}

  /**
   * The mean of each group, with the new dim in the place of the grouped one. A list of dims, which
   * must include the grouped one, reduces others too; the options may come first. NaN propagates
   * unless `skipNaN` is set, and an empty group gives NaN.
   *
   * @example
   * t.groupBy('lat').mean(['lat', 'lon'], { skipNaN: true }); // ['time', 'lat']
   */
  declare readonly mean: GroupReduction<'mean'>;
  /** The sum, reduced as in `mean`. */
  declare readonly sum: GroupReduction<'sum'>;
  /** The product, reduced as in `mean`. */
  declare readonly prod: GroupReduction<'prod'>;
  /** The smallest number or date, reduced as in `mean`. */
  declare readonly min: GroupReduction<'min'>;
  /** The largest number or date, reduced as in `mean`. */
  declare readonly max: GroupReduction<'max'>;
  /** The largest value less the smallest, reduced as in `mean`. */
  declare readonly ptp: GroupReduction<'ptp'>;
  /** The variance, reduced as in `mean`. */
  declare readonly var: GroupReduction<'var'>;
  /** The standard deviation, reduced as in `mean`. */
  declare readonly std: GroupReduction<'std'>;
  /** The median, reduced as in `mean`. */
  declare readonly median: GroupReduction<'median'>;
  /** Whether any value is true, reduced as in `mean`. */
  declare readonly any: GroupReduction<'any'>;
  /** Whether every value is true, reduced as in `mean`. */
  declare readonly all: GroupReduction<'all'>;
  /** How many values are not NaN, reduced as in `mean`. */
  declare readonly count: GroupReduction<'count'>;
  /** Quantiles from 0 to 1, reduced as in `mean`. A list adds the dim `'quantile'` in front. */
  declare readonly quantile: GroupQuantile<'quantile'>;
  /** Like `quantile`, from 0 to 100, with the dim `'percentile'`. */
  declare readonly percentile: GroupQuantile<'percentile'>;

  /**
   * Subtracts from each value its group's, which `other` holds along the new dim. The result has
   * the original dims, and the group of each point as a coordinate. A point in no group gives NaN,
   * and a group whose label `other` lacks throws a `LabelError`.
   *
   * @example
   * const bands = t.groupByBins('lat', [0, 25, 50]);
   * bands.sub(bands.mean()); // ['time', 'lat', 'lon']
   */
  declare readonly sub: GroupOperator;
  /** Adds its group's value, matched as in `sub`. */
  declare readonly add: GroupOperator;
  /** Multiplies by its group's value, matched as in `sub`. */
  declare readonly mul: GroupOperator;
  /** Divides by its group's value, matched as in `sub`. */
  declare readonly div: GroupOperator;
  /** Raises to the power of its group's value, matched as in `sub`. */
  declare readonly pow: GroupOperator;
  /** The remainder after dividing by its group's value, matched as in `sub`. */
  declare readonly mod: GroupOperator;
  /** The smaller of each value and its group's value, matched as in `sub`. */
  declare readonly minimum: GroupOperator;
  /** The larger of each value and its group's value, matched as in `sub`. */
  declare readonly maximum: GroupOperator;
  /** The angle of each value over its group's value, matched as in `sub`. */
  declare readonly atan2: GroupOperator;
  /** The hypotenuse of each value and its group's value, matched as in `sub`. */
  declare readonly hypot: GroupOperator;
  /** Replaces NaN with its group's value, matched as in `sub`. */
  declare readonly fillNaN: GroupOperator;
  /** Whether each value equals its group's, matched as in `sub`. */
  declare readonly eq: GroupOperator<boolean, true>;
  /** Whether each value differs from its group's, matched as in `sub`. */
  declare readonly ne: GroupOperator<boolean, true>;
  /** Whether each value is below its group's, matched as in `sub`. */
  declare readonly lt: GroupOperator<boolean, true>;
  /** Whether each value is at most its group's, matched as in `sub`. */
  declare readonly le: GroupOperator<boolean, true>;
  /** Whether each value is above its group's, matched as in `sub`. */
  declare readonly gt: GroupOperator<boolean, true>;
  /** Whether each value is at least its group's, matched as in `sub`. */
  declare readonly ge: GroupOperator<boolean, true>;
  /** Whether both of each value and its group's are true, matched as in `sub`. */
  declare readonly and: GroupOperator<boolean>;
  /** Whether either of each value and its group's is true, matched as in `sub`. */
  declare readonly or: GroupOperator<boolean>;
  /** Whether just one of each value and its group's is true, matched as in `sub`. */
  declare readonly xor: GroupOperator<boolean>;

  static {
    defineStatistics(this.prototype, ({ source, groups, result }, name, first, second, levels) => {
      const [dims, options] = dimsAndOptions([first, second]);
      return result(reduceLabeled(name, source, dims, options, { groups, levels }), options);
    });
    defineMethods(this.prototype, GROUP_OPERATORS, (name) => {
      return function (other, options) {
        return this.result(
          operateOnGroups(name, this.source, this.groups, other, options),
          options,
        );
      };
    });
  }
}

/** The options may stand in the place of the dims. */
export function dimsAndOptions(given: unknown[]): unknown[] {
  return given[1] === undefined && isRecord(given[0]) ? [undefined, given[0]] : given;
}
