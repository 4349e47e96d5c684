const queues = new Map<string, Promise<unknown>>();

/** Runs `work` once all earlier work under this name has ended. */
export async function inTurnAt<T>(name: string, work: () => Promise<T>): Promise<T> {
  const turn = (queues.get(name) ?? Promise.resolve()).then(work, work);
  queues.set(name, turn);
  try {
    return await turn;
  } finally {
    if (queues.get(name) === turn) queues.delete(name);
  }
}
