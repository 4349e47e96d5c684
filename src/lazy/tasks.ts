import { mustBe, readCount, readOptions } from '../errors/options.js';
import type { AbortOptions } from './backend.js';
import type { StreamOptions } from './progress.js';

export const STREAM_OPTIONS = ['signal', 'onProgress', 'concurrency'] as const;

const CONCURRENCY = 8;

/** In milliseconds. A back end that never waits would keep timers, and so aborts, from running. */
const LONGEST_TURN = 50;

/** Checks the options that a user gave for work that goes block by block. */
export function readStreamOptions(options: unknown): StreamOptions {
  const { signal, onProgress, concurrency } = readOptions(options, STREAM_OPTIONS);
  if (signal !== undefined && !(signal instanceof AbortSignal)) {
    throw mustBe('signal', 'an AbortSignal', signal);
  }
  if (onProgress !== undefined && typeof onProgress !== 'function') {
    throw mustBe('onProgress', 'a function', onProgress);
  }
  return {
    signal,
    onProgress: onProgress as StreamOptions['onProgress'],
    concurrency: readCount('concurrency', concurrency, 1, CONCURRENCY),
  };
}

/**
 * Does `total` tasks, a few at a time. The first failure or an abort starts no more, and signals to
 * those under way. It rejects once they have ended, so that nothing happens afterwards.
 */
export async function runTasks(
  total: number,
  task: (index: number, request: AbortOptions) => Promise<void>,
  { signal, onProgress, concurrency = CONCURRENCY }: StreamOptions = {},
): Promise<void> {
  signal?.throwIfAborted();
  const running = new Set<AbortController>();
  let failure: { readonly reason: unknown } | undefined;
  const fail = (reason: unknown): void => {
    failure ??= { reason };
    for (const controller of running) controller.abort(failure.reason);
  };
  const abort = (): void => fail(signal?.reason);
  let [started, done, turn] = [0, 0, Date.now()];
  const work = async (): Promise<void> => {
    // One signal for each worker, because Node warns of a signal with many listeners.
    const controller = new AbortController();
    running.add(controller);
    while (started < total && !failure) {
      await task(started++, { signal: controller.signal });
      if (!failure) onProgress?.({ done: ++done, total });
      if (Date.now() - turn < LONGEST_TURN) continue;
      await new Promise((resume) => setTimeout(resume));
      turn = Date.now();
    }
  };
  signal?.addEventListener('abort', abort);
  await Promise.all(Array.from({ length: Math.min(concurrency, total) }, () => work().catch(fail)));
  signal?.removeEventListener('abort', abort);
  if (failure) throw failure.reason;
}
