import { getEventListeners } from 'node:events';
import { setImmediate as turn } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { array } from '../../../src/index.js';
import { stored } from './stored.js';

const values = Array.from({ length: 24 }, (_, k) => Math.sin(k) * 10 ** (k % 7));
const x = array(values, { dims: ['time'] });
const untilAborted = (_key, { signal }) =>
  new Promise((_, reject) => signal.addEventListener('abort', () => reject(signal.reason)));

describe('a stream', () => {
  it.each([
    [1, 1],
    [3, 3],
    [undefined, 8],
    [99, 12],
  ])('with concurrency %s has %d reads under way', async (concurrency, expected) => {
    let [active, most] = [0, 0];
    await stored(x, [2], async () => {
      most = Math.max(most, ++active);
      await turn();
      active--;
    }).mean('time', { concurrency });
    expect(most).toBe(expected);
  });

  it('does not read ahead of a slow block without bound', async () => {
    let [reads, readsMeanwhile] = [0, 0];
    await stored(x, [2], async ([{ start }]) => {
      reads++;
      if (start > 0) return;
      for (let k = 0; k < 20; k++) await turn();
      readsMeanwhile = reads;
    }).mean('time', { concurrency: 3 });
    expect(readsMeanwhile).toBe(3);
  });

  it('gives the same bits in whatever order the reads end', async () => {
    const backwards = stored(x, [2], async ([{ start }]) => {
      for (let k = start; k < 24; k++) await turn();
    });
    const inOrder = await stored(x, [2]).var('time', { concurrency: 1 });
    expect((await backwards.var('time', { concurrency: 12 })).item()).toBe(inOrder.item());
  });

  it('reports each block, and leaves no listener behind', async () => {
    const reports = [];
    const { signal } = new AbortController();
    await stored(x, [10]).sum('time', { signal, onProgress: (one) => reports.push(one) });
    expect(reports).toEqual([1, 2, 3].map((done) => ({ done, total: 3 })));
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });

  it('reads nothing after an abort', async () => {
    let reads = 0;
    const lazy = stored(x, [2], () => reads++);
    const controller = new AbortController();
    const onProgress = ({ done }) => done === 2 && controller.abort();
    const options = { signal: controller.signal, onProgress, concurrency: 1 };
    await expect(lazy.mean('time', options)).rejects.toMatchObject({ name: 'AbortError' });
    await expect(lazy.mean('time', options)).rejects.toMatchObject({ name: 'AbortError' });
    expect(reads).toBe(2);
  });

  it('passes an abort on to the reads under way', async () => {
    const controller = new AbortController();
    const mean = stored(x, [2], untilAborted).mean('time', { signal: controller.signal });
    await turn();
    controller.abort(new Error('enough'));
    await expect(mean).rejects.toThrow('enough');
  });

  it('rejects with the error of a read, and aborts the others', async () => {
    const signals = [];
    const out = array(7, { dims: [] });
    const lazy = stored(x, [2], async ([{ start }], { signal }) => {
      if (start === 4) throw new Error('bad sector');
      signals.push(signal);
      await untilAborted([], { signal });
    });
    await expect(lazy.mean('time', { out, concurrency: 4 })).rejects.toThrow('bad sector');
    expect(signals.map((signal) => signal.aborted)).toEqual([true, true, true]);
    expect(out.item()).toBe(7);
  });

  it('rejects with the error of onProgress', async () => {
    const onProgress = () => {
      throw new Error('no terminal');
    };
    await expect(stored(x, [2]).mean('time', { onProgress })).rejects.toThrow('no terminal');
  });
});
