import type { Labeled } from '../labeled/labeled.js';
import { type Extras, reduceLabeled, type StatisticName } from '../labeled/reduce.js';
import type { Contents } from './contents.js';
import { reduceContents } from './reduce.js';

/** Reduces each variable, and by groups those that have the grouped dim. */
export function reduceDataset(
  name: StatisticName,
  source: Contents,
  dims: unknown,
  options: unknown,
  extras: Extras,
): Contents {
  const { groups, levels } = extras;
  const reduce = (record: Labeled, own: string[]): Labeled =>
    reduceLabeled(
      name,
      record,
      own,
      options,
      groups && own.includes(groups.dim) ? extras : { levels },
    );
  return reduceContents(name, source, dims, options, reduce, extras);
}
