import type { LazyVariable } from '../lazy/lazy-variable.js';
import type { StreamOptions } from '../lazy/progress.js';
import { type Job, runJobs } from '../lazy/streaming/jobs.js';
import { loadJob } from '../lazy/streaming/load.js';
import type { Contents } from './contents.js';
import { Dataset } from './dataset.js';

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
  return new Dataset({ frame, members: new Map(loaded), attrs });
}
