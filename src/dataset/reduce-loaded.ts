import { dimsAndOptions } from '../array/grouped.js';
import { REDUCTIONS } from '../kernels/reducing/settings.js';
import { type Groups, quantileGroups, reduceGroups } from '../labeled/groups.js';
import type { Labeled } from '../labeled/labeled.js';
import { quantileLabeled, readLevels } from '../labeled/quantile.js';
import { reduceLabeled } from '../labeled/reduce.js';
import type { Contents } from './contents.js';
import { reduceContents } from './reduce.js';

/** The names of the reductions that `reduceDataset` runs. */
export const DATASET_REDUCTIONS = [...REDUCTIONS, 'quantile', 'percentile'] as const;

/** Reduces a dataset in memory, perhaps in `groups`. `given` is the method's arguments. */
export function reduceDataset(
  name: (typeof DATASET_REDUCTIONS)[number],
  source: Contents,
  given: unknown[],
  groups?: Groups,
): Contents {
  const isQuantile = name === 'quantile' || name === 'percentile';
  const [q, ...rest] = isQuantile ? given : [undefined, ...given];
  const [dims, options] = groups ? dimsAndOptions(rest) : rest;
  const reduce = (record: Labeled, own: string[]): Labeled => {
    if (groups && own.includes(groups.dim)) {
      return isQuantile
        ? quantileGroups(name, record, groups, q, options, own)
        : reduceGroups(name, record, groups, options, own);
    }
    return isQuantile
      ? quantileLabeled(name, record, q, own, options)
      : reduceLabeled(name, record, own, options);
  };
  const levels = isQuantile ? readLevels(name, q) : undefined;
  return reduceContents(name, source, dims, options, reduce, { groups, levels });
}
