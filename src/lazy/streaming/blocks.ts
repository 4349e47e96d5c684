// Cuts a lazy variable into the blocks that are in memory one after another.
import { sizeOf } from '../../strided/storage.js';
import type { Indexers } from '../../variable/indexer.js';
import type { Run } from '../../variable/slice.js';
import type { Extent, Variable } from '../../variable/variable.js';
import type { AbortOptions } from '../backend.js';
import { chunksOf, type LazyVariable, readLazy, selectLazy } from '../lazy-variable.js';
import { choiceAt, countChoices } from '../plan/plan.js';

/** For each dim, a run with a step of 1. */
export type Region = readonly Run[];

// A block has a fixed cost, so chunks are joined while they are both many and small.
const MANY = 1024;
const SMALL = 2 ** 16;
// Each part of a chunk may cost the decoding of all of it, so only a huge one is cut.
const HUGE = 2 ** 24;

const runsOf = (edges: readonly number[]): Run[] =>
  edges.slice(1).map((end, k) => ({ start: edges[k], step: 1, count: end - edges[k] }));

const longest = (runs: readonly Run[]): number =>
  runs.reduce((most, { count }) => Math.max(most, count), 0);

const joinPairs = (runs: readonly Run[]): Run[] =>
  runs.flatMap((run, k) => (k % 2 ? [] : { ...run, count: run.count + (runs[k + 1]?.count ?? 0) }));

function halve(run: Run): Run[] {
  const half = Math.floor(run.count / 2);
  if (half === 0) return [run];
  return [
    { ...run, count: half },
    { ...run, start: run.start + half, count: run.count - half },
  ];
}

/** Regions that cover the variable and follow its stored chunks. An empty variable has none. */
export function blocksOf(variable: LazyVariable): Region[] {
  const size = sizeOf(variable.shape);
  if (size === 0) return [];
  const runs = chunksOf(variable).map(runsOf);
  while (countChoices(runs) > Math.max(MANY, size / SMALL)) {
    const counts = runs.map((own) => own.length);
    const axis = counts.indexOf(Math.max(...counts));
    runs[axis] = joinPairs(runs[axis]);
  }
  while (sizeOf(runs.map(longest)) > HUGE) {
    const axis = runs.findIndex((own) => longest(own) > 1);
    runs[axis] = runs[axis].flatMap(halve);
  }
  return Array.from({ length: countChoices(runs) }, (_, index) => choiceAt(runs, index));
}

export function indexersOf({ dims }: Extent, region: Region): Indexers {
  return new Map(dims.map((dim, axis) => [dim, { kind: 'run', run: region[axis] }]));
}

/** One request at a time, so that there are no more reads under way than blocks. */
export function readBlock(
  variable: LazyVariable,
  region: Region,
  { signal }: AbortOptions,
): Promise<Variable> {
  const block = selectLazy(variable, { indexers: indexersOf(variable, region) });
  return readLazy(block, { signal, concurrency: 1 });
}
