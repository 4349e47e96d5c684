import { ReadOnlyError } from '../errors/errors.js';
import { allocateLike, sizeOf, type Storage } from '../strided/storage.js';
import { storedAs } from '../variable/assign.js';
import { broadcastTo } from '../variable/broadcast.js';
import { copyVariable, type Variable } from '../variable/variable.js';
import type { Backend, AbortOptions } from './backend.js';
import type { LazyVariable } from './lazy-variable.js';
import { type Block, blocksOf, isBasic, move, pointsOf } from './plan/block.js';
import { countChoices, type Plan, planRequests } from './plan/plan.js';
import type { StreamOptions } from './progress.js';
import { runTasks } from './tasks.js';

function hand(
  backend: Backend,
  { kind }: Plan,
  block: Block,
  values: Storage,
  request: AbortOptions,
): unknown {
  if (kind === 'vectorized') return backend.writeVectorized!(pointsOf(block), values, request);
  const { key } = block;
  return isBasic(key) && backend.writeBasic
    ? backend.writeBasic(key, values, request)
    : backend.writeOuter!(key, values, request);
}

/**
 * Writes `values`, broadcast by name, to just the selected positions; it reads nothing. At a
 * repeated position the last write wins. Two writes to one chunk are never under way at once.
 */
export async function writeLazy(
  variable: LazyVariable,
  values: Variable,
  options?: StreamOptions,
): Promise<void> {
  const { backend, dtype } = variable;
  if (!(backend.writeBasic ?? backend.writeOuter ?? backend.writeVectorized)) {
    const message =
      "Can't write to a lazy array whose source is read-only; load() gives an array that can be written to";
    throw new ReadOnlyError(message, { value: 'a read-only source' });
  }
  // A copy, since the caller's values may change while the writes are under way.
  const source = broadcastTo(copyVariable(storedAs(values, dtype), dtype), variable);
  options?.signal?.throwIfAborted();
  if (sizeOf(variable.shape) === 0) return;
  const plan = planRequests(variable, source.strides, 'write');
  const write = async (task: number, request: AbortOptions): Promise<void> => {
    for (const block of blocksOf(plan, task)) {
      request.signal?.throwIfAborted();
      const data = allocateLike(source.data, block.shape);
      move(data, block.inBlock, source.data, block.inMemory);
      await hand(backend, plan, block, data, request);
    }
  };
  await runTasks(countChoices(plan.cells), write, options);
}
