import { arrayOf } from '../../array/named-array.js';
import { NO_ATTRS } from '../../labeled/labeled.js';
import type { LazyLabeled } from '../lazy-labeled.js';
import { partOptions, runJobs } from './jobs.js';
import { type Manner, reductionJob } from './reduce.js';
import type { StreamedName } from './tallies.js';

/** The array that a reduction gives, or the user's own `out`. Every failure is a rejection. */
export async function streamReduction(
  name: StreamedName,
  source: LazyLabeled,
  dims: unknown,
  options: unknown,
  manner?: Manner,
): Promise<unknown> {
  const [eager, stream] = partOptions(name, options);
  const job = reductionJob(name, source, dims, eager, manner);
  const [variable] = await runJobs([job], stream);
  const record = { variable, coords: job.coords, name: source.name, attrs: NO_ATTRS };
  return (eager as { out?: unknown }).out ?? arrayOf(record);
}
