import { isRowMajor, rowMajorStrides } from '../strided/layout.js';
import { sizeOf } from '../strided/storage.js';
import { emptyVariable, type Variable, variableOf } from '../variable/variable.js';
import type { Backend, AbortOptions } from './backend.js';
import { readReturned } from './check-backend.js';
import type { LazyVariable } from './lazy-variable.js';
import { type Block, blocksOf, isBasic, move, pointsOf } from './plan/block.js';
import { BLOCK_SIZE, countChoices, type Plan, planRequests } from './plan/plan.js';
import type { StreamOptions } from './progress.js';
import { runTasks } from './tasks.js';

function ask(backend: Backend, { kind }: Plan, block: Block, request: AbortOptions): unknown {
  if (kind === 'vectorized') return backend.readVectorized!(pointsOf(block), request);
  const { key } = block;
  return isBasic(key) ? backend.readBasic(key, request) : backend.readOuter!(key, request);
}

/** A read changes nothing, so an abort needn't wait for a back end that ignores the signal. */
function untilAborted(answer: unknown, { signal }: AbortOptions): unknown {
  if (!signal || !(answer instanceof Promise)) return answer;
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    if (signal.aborted) abort();
    signal.addEventListener('abort', abort);
    void answer.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
  });
}

/** Whether a block is the whole result, just as it comes. */
function isResult({ inBlock, inMemory }: Block, size: number): boolean {
  const plain = [inBlock, inMemory].every((place) => place.picks.length === 0 && isRowMajor(place));
  return plain && sizeOf(inBlock.shape) === size;
}

/** Reads the values into a new row-major variable, with one request for each chunk that has any. */
export async function readLazy(variable: LazyVariable, options?: StreamOptions): Promise<Variable> {
  const { backend, dtype, shape } = variable;
  const size = sizeOf(shape);
  options?.signal?.throwIfAborted();
  if (size === 0) return emptyVariable(dtype, variable);
  // What is too large must fail before it is planned or read.
  let result = size > BLOCK_SIZE ? emptyVariable(dtype, variable) : undefined;
  const plan = planRequests(variable, rowMajorStrides(shape), 'read');
  const read = async (task: number, request: AbortOptions): Promise<void> => {
    for (const block of blocksOf(plan, task)) {
      const answer = await untilAborted(ask(backend, plan, block, request), request);
      const data = readReturned(answer, dtype, block.shape);
      if (isResult(block, size)) result = variableOf(data, dtype, variable);
      else
        move((result ??= emptyVariable(dtype, variable)).data, block.inMemory, data, block.inBlock);
    }
  };
  await runTasks(countChoices(plan.cells), read, options);
  return result!;
}
