import { dimsAndOptions } from '../array/grouped.js';
import { defineMethods } from '../array/methods.js';
import { REDUCTIONS } from '../kernels/reducing/settings.js';
import {
  GROUP_OPERATORS,
  type Groups,
  operateOnGroups,
  quantileGroups,
  reduceGroups,
} from '../labeled/groups.js';
import { type Frame, type Labeled, NO_ATTRS, RECORD } from '../labeled/labeled.js';
import { quantileLabeled, readLevels, withLevels } from '../labeled/quantile.js';
import { reduceLabeled } from '../labeled/reduce.js';
import { combine } from './combine.js';
import { CONTENTS, type Contents, mapMembers, take } from './contents.js';
import { reduceInGroups, refuseOut } from './reduce.js';
import type { GroupedMethods, GroupTypes } from './types/grouping.js';
import type { DatasetTypes } from './types/variables.js';

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- it merges with the class
export interface GroupedDataset<out V, out Dim, out Name, out L> extends GroupedMethods {}

/**
 * A dataset whose dim `Dim` is sorted into groups, which make the dim `Name` with labels `L`.
 * Reductions and operators apply to each variable that has `Dim`; the others are not grouped.
 */
export class GroupedDataset<out V, out Dim, out Name, out L> {
  declare readonly '~dataset': DatasetTypes<V, 'memory'>;
  declare readonly '~groups': GroupTypes<Dim, Name, L>;

  constructor(
    private readonly source: Contents,
    private readonly groups: Groups,
    private readonly wrap: (contents: Contents) => unknown,
  ) {}

  /** `given` is the dims and the options, or the options alone. */
  private reduce(
    name: string,
    given: unknown[],
    inGroups: (record: Labeled, dims: string[], options: unknown) => Labeled,
    plainly: typeof inGroups,
    finish = (frame: Frame): Frame => frame,
  ): unknown {
    const { source, groups } = this;
    const [dims, options] = dimsAndOptions(given);
    const reduce = (record: Labeled, own: string[]): Labeled =>
      (own.includes(groups.dim) ? inGroups : plainly)(record, own, options);
    return this.wrap(reduceInGroups(name, source, groups, dims, options, reduce, finish));
  }

  static {
    defineMethods(this.prototype, REDUCTIONS, (name) => {
      return function (...given) {
        return this.reduce(
          name,
          given,
          (record, dims, options) => reduceGroups(name, record, this.groups, options, dims),
          (record, dims, options) => reduceLabeled(name, record, dims, options),
        );
      };
    });
    defineMethods(this.prototype, ['quantile', 'percentile'] as const, (kind) => {
      return function (q, ...given) {
        return this.reduce(
          kind,
          given,
          (record, dims, options) => quantileGroups(kind, record, this.groups, q, options, dims),
          (record, dims, options) => quantileLabeled(kind, record, q, dims, options),
          (frame) => withLevels(frame, frame, readLevels(kind, q)),
        );
      };
    });
    defineMethods(this.prototype, GROUP_OPERATORS, (operation) => {
      return function (other, options) {
        refuseOut(options);
        const { source, groups } = this;
        const operands = (other as { [CONTENTS]?: Contents } | undefined)?.[CONTENTS];
        const results: [string, Labeled][] = [];
        mapMembers(source, source.frame, (record) => {
          const { name, variable } = record;
          const result = variable.dims.includes(groups.dim)
            ? operateOnGroups(
                operation,
                record,
                groups,
                operands ? { [RECORD]: take(operands, name) } : other,
                options,
              )
            : record;
          results.push([name, result]);
          return result;
        });
        const joined = combine(results, NO_ATTRS);
        // Where the operand disagrees on a coordinate, the dataset's own stays.
        const coords = new Map([...joined.frame.coords, ...source.frame.coords]);
        return this.wrap({ ...joined, frame: { ...joined.frame, coords } });
      };
    });
  }
}
