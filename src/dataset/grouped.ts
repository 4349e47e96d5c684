import { dimsAndOptions } from '../array/grouped.js';
import { defineMethods } from '../array/methods.js';
import { arrayOf } from '../array/named-array.js';
import { defineStatistics } from '../array/statistics.js';
import { GROUP_OPERATORS, type Groups, operateOnGroups } from '../labeled/groups.js';
import { NO_ATTRS } from '../labeled/labeled.js';
import { combine } from './combine.js';
import { CONTENTS, type Contents, mapTaken, take } from './contents.js';
import { reduceDataset } from './reduce-loaded.js';
import { refuseOut } from './reduce.js';
import type { GroupedMethods, GroupTypes } from './types/grouping.js';
import type { DatasetTypes } from './types/variables.js';

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- it merges with the class
export interface GroupedDataset<out V, out Dim, out Name, out L> extends GroupedMethods {}

/**
 * A dataset whose dim `Dim` is sorted into groups, which make the dim `Name` with labels `L`.
 * Reductions and operators apply to each variable that has `Dim`; the others are not grouped.
 */
export class GroupedDataset<out V, out Dim, out Name, out L> {
  /** Only for the compiler. */
  declare readonly '~dataset': DatasetTypes<V, 'memory'>;
  declare readonly '~groups': GroupTypes<Dim, Name, L>;

  constructor(
    private readonly source: Contents,
    private readonly groups: Groups,
    private readonly wrap: (contents: Contents) => unknown,
  ) {}

  static {
    defineStatistics(this.prototype, ({ source, groups, wrap }, name, first, second, levels) => {
      const [dims, options] = dimsAndOptions([first, second]);
      return wrap(reduceDataset(name, source, dims, options, { groups, levels }));
    });
    defineMethods(this.prototype, GROUP_OPERATORS, (operation) => {
      return function (other, options) {
        refuseOut(options);
        const { source, groups } = this;
        const operands = (other as { [CONTENTS]?: Contents } | undefined)?.[CONTENTS];
        const results = mapTaken(source, (record) => {
          if (!record.variable.dims.includes(groups.dim)) return record;
          const operand = operands ? arrayOf(take(operands, record.name)) : other;
          return operateOnGroups(operation, record, groups, operand, options);
        });
        const joined = combine(results, NO_ATTRS);
        // Where the operand disagrees on a coordinate, the dataset's own stays.
        const coords = new Map([...joined.frame.coords, ...source.frame.coords]);
        return this.wrap({ ...joined, frame: { ...joined.frame, coords } });
      };
    });
  }
}
