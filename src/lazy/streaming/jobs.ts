// Runs work that reads block by block: a few reads at once, taken in in a fixed order.
import { readOptions } from '../../errors/options.js';
import { sizeOf } from '../../strided/storage.js';
import type { Variable } from '../../variable/variable.js';
import type { AbortOptions } from '../backend.js';
import type { LazyVariable } from '../lazy-variable.js';
import type { Progress, StreamOptions } from '../progress.js';
import { readStreamOptions, runTasks, STREAM_OPTIONS } from '../tasks.js';
import { readBlock, type Region } from './blocks.js';

/** Makes a variable out of some regions of another. It holds little memory until it starts. */
export interface Job {
  readonly source: LazyVariable;
  readonly regions: readonly Region[];
  start(): Sink;
}

export interface Sink {
  /** Is called for each region, in their order. */
  add(values: Variable, region: Region): void;
  finish(): Variable;
}

const REDUCE_OPTIONS = ['keepDims', 'skipNaN', 'minCount', 'out'] as const;

/** Fewer blocks are read at once where they would together have more values than this. */
const MOST_HELD = 2 ** 25;

/** Parts the options of the reduction `name` into those of its eager twin and those of the stream. */
export function partOptions(name: string, options: unknown): [unknown, StreamOptions] {
  const spread = name === 'var' || name === 'std' ? ['ddof'] : [];
  const known = [...spread, ...REDUCE_OPTIONS, ...STREAM_OPTIONS];
  const { onProgress, signal, concurrency, ...eager } = readOptions(options, known);
  return [eager, readStreamOptions({ onProgress, signal, concurrency })];
}

/** Runs jobs one after another, under one count of progress. The first failure stops them all. */
export async function runJobs(jobs: readonly Job[], options: StreamOptions): Promise<Variable[]> {
  options.signal?.throwIfAborted();
  const total = jobs.reduce((sum, job) => sum + job.regions.length, 0);
  const results: Variable[] = [];
  let before = 0;
  const onProgress = ({ done }: Progress): void =>
    options.onProgress?.({ done: before + done, total });
  for (const job of jobs) {
    results.push(await runJob(job, { ...options, onProgress }));
    before += job.regions.length;
  }
  return results;
}

async function runJob({ source, regions, start }: Job, options: StreamOptions): Promise<Variable> {
  const largest = regions.reduce(
    (most, region) => Math.max(most, sizeOf(region.map((run) => run.count))),
    1,
  );
  const concurrency = Math.min(options.concurrency ?? 1, Math.ceil(MOST_HELD / largest));
  const sink = start();
  // A block that waits for its turn keeps its task from ending, which bounds the memory.
  const takeIn = async (
    region: Region,
    request: AbortOptions,
    turn: Promise<void>,
  ): Promise<void> => {
    const values = await readBlock(source, region, request);
    await turn;
    request.signal?.throwIfAborted();
    sink.add(values, region);
  };
  let last = Promise.resolve();
  await runTasks(regions.length, (at, request) => (last = takeIn(regions[at], request, last)), {
    ...options,
    concurrency,
  });
  return sink.finish();
}
