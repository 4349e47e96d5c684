import type { Groups } from '../labeled/groups.js';
import { NO_ATTRS } from '../labeled/labeled.js';
import { checkWeights } from '../labeled/weighted.js';
import type { LazyLabeled } from '../lazy/lazy-labeled.js';
import type { LazyVariable } from '../lazy/lazy-variable.js';
import type { StreamOptions } from '../lazy/progress.js';
import { type Job, partOptions, runJobs } from '../lazy/streaming/jobs.js';
import { loadJob } from '../lazy/streaming/load.js';
import { type Manner, reductionJob, standIn } from '../lazy/streaming/reduce.js';
import type { StreamedName } from '../lazy/streaming/tallies.js';
import type { Contents, Member } from './contents.js';
import { type Dataset, datasetOf } from './dataset.js';
import { reduceContents } from './reduce.js';

/** The dataset of what each job gives. A variable that has no job is read as it is. */
export async function runContents(
  { frame, members, attrs }: Contents<LazyVariable | Job>,
  options: StreamOptions,
): Promise<Dataset> {
  const jobs = [...members.values()].map(({ variable }) =>
    'start' in variable ? variable : loadJob(variable),
  );
  const variables = await runJobs(jobs, options);
  const loaded = [...members].map(
    ([name, member], at) => [name, { variable: variables[at], attrs: member.attrs }] as const,
  );
  return datasetOf({ frame, members: new Map(loaded), attrs });
}

/** Streams a reduction of each variable that has any of `dims`. All are checked before any is read. */
export async function streamContents(
  name: StreamedName,
  source: Contents<LazyVariable>,
  dims: unknown,
  options: unknown,
  manner?: { readonly weights: unknown } | { readonly groups: Groups },
): Promise<Dataset> {
  const [eager, stream] = partOptions(name, options);
  const mannerOf = (record: LazyLabeled, own: string[]): Manner => {
    if (!manner) return {};
    if ('weights' in manner) return { weights: checkWeights(standIn(record), manner.weights) };
    return own.includes(manner.groups.dim) ? manner : {};
  };
  const reduce = (record: LazyLabeled, own: string[]): Member<Job> => ({
    variable: reductionJob(name, record, own, eager, mannerOf(record, own)),
    attrs: NO_ATTRS,
  });
  const groups = manner && 'groups' in manner ? manner.groups : undefined;
  return runContents(reduceContents(name, source, dims, eager, reduce, { groups }), stream);
}
