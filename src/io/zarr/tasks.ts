import type { Request } from '../../lazy/backend.js';

/** Runs numbered tasks, `limit` at once. After a failure none starts, and the rest are awaited. */
export async function runTasks(
  count: number,
  limit: number,
  { signal }: Request,
  task: (number: number) => Promise<void>,
): Promise<void> {
  const failures: unknown[] = [];
  let next = 0;
  const work = async (): Promise<void> => {
    try {
      while (next < count && failures.length === 0) {
        signal?.throwIfAborted();
        await task(next++);
      }
    } catch (error) {
      failures.push(error);
    }
  };
  await Promise.all(Array.from({ length: Math.min(limit, count) }, work));
  if (failures.length > 0) throw failures[0];
}

const queues = new Map<string, Promise<unknown>>();

/** Runs `work` once all earlier work under this name has ended. */
export async function inTurn<T>(name: string, work: () => Promise<T>): Promise<T> {
  const turn = (queues.get(name) ?? Promise.resolve()).then(work, work);
  queues.set(name, turn);
  try {
    return await turn;
  } finally {
    if (queues.get(name) === turn) queues.delete(name);
  }
}
