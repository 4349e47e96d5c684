import { describe, expect, test } from 'vitest';
import { array, slice } from '../../src/index.js';
import { LAZY, lazyArray } from '../../src/lazy/lazy-array.js';
import { chunksOf, readLazy, selectLazy } from '../../src/lazy/lazy-variable.js';
import { planIsel } from '../../src/labeled/isel.js';
import { listed, recorded } from './recording-backend.js';

const along = (positions) => array(positions, { dims: ['p'] });
const keys = (requests) => requests.map(({ key }) => key.map(listed));
const sizes = (requests) => requests.map(({ points }) => points.length);
const pause = () => new Promise((resume) => setTimeout(resume, 1));

describe('without chunks', () => {
  test('slices of slices are one request, in ascending order', async () => {
    const { lazy, requests } = recorded({ shape: [100, 100] });
    const chain = lazy
      .isel({ x: slice(10, 50, 2) })
      .transpose()
      .isel({ x: slice(4, 0, -2), y: 7 });
    expect((await chain.load()).toArray()).toEqual([1807, 1407]);
    expect(keys(requests)).toEqual([[[14, 18], [7]]]);
  });

  test('a list is read in clusters, not as its bounding box', async () => {
    const { lazy, requests } = recorded({ shape: [1e9] });
    const wanted = [900_000_000, 3, 0, 1, 3, 900_000_001];
    expect((await lazy.isel({ x: wanted }).load()).toArray()).toEqual(wanted);
    expect(keys(requests)).toEqual([[[0, 1, 2, 3]], [[900_000_000, 900_000_001]]]);
  });

  test('a long row between two listed ones is not read', async () => {
    const { lazy, requests } = recorded({ shape: [10, 1000] });
    await lazy.isel({ x: [0, 1, 3] }).load();
    expect(sizes(requests)).toEqual([2000, 1000]);
  });

  test('points in rows far apart are read one by one', async () => {
    const { lazy, requests } = recorded({ shape: [1000, 1000] });
    const points = lazy.isel({ x: along([0, 100, 301, 999]), y: along([5, 5, 5, 999]) });
    expect((await points.load()).toArray()).toEqual([5, 100_005, 301_005, 999_999]);
    expect(sizes(requests)).toEqual([1, 1, 1, 1]);
  });

  test('a back end gets the lists and points that it can serve, without repeats', async () => {
    const { lazy, requests } = recorded({
      shape: [1000, 1000],
      reads: ['Basic', 'Outer', 'Vectorized'],
    });
    await lazy.isel({ x: [900, 2, 900], y: slice(0, 2) }).load();
    await lazy.isel({ x: along([900, 2, 900]), y: along([1, 700, 1]) }).load();
    await lazy.isel({ x: [4, 3], y: 0 }).load();
    expect(requests.map(({ method }) => method)).toEqual([
      'readOuter',
      'readVectorized',
      'readBasic',
    ]);
    expect(keys(requests)).toEqual([
      [
        [2, 900],
        [0, 1],
      ],
      [
        [2, 900],
        [700, 1],
      ],
      [[3, 4], [0]],
    ]);
  });

  test('a large read goes in slabs of whole rows', async () => {
    const asked = [];
    const readBasic = ([rows, columns]) => {
      asked.push([rows.start, rows.count, columns.count]);
      return new Uint8Array(rows.count * columns.count).fill(asked.length);
    };
    const lazy = lazyArray(
      { shape: [2500, 1024], dtype: 'uint8', readBasic },
      { dims: ['x', 'y'] },
    );
    const loaded = await lazy.load();
    expect(asked).toEqual([
      [0, 1024, 1024],
      [1024, 1024, 1024],
      [2048, 452, 1024],
    ]);
    expect(loaded.isel({ x: [1023, 1024, 2499], y: -1 }).toArray()).toEqual([1, 2, 3]);
    expect(chunksOf(lazy[LAZY].variable)).toEqual([
      [0, 1024, 2048, 2500],
      [0, 1024],
    ]);
  });

  test('a list on a slice reaches past 2 ** 31', async () => {
    const { lazy } = recorded({ shape: [2 ** 40], reads: ['Basic', 'Outer'] });
    const far = lazy.isel({ x: slice(2 ** 39) }).isel({ x: [7, 0, 1] });
    expect((await far.load()).toArray()).toEqual([2 ** 39 + 7, 2 ** 39, 2 ** 39 + 1]);
  });
});

describe('with chunks', () => {
  test('a diagonal reads only the chunks on it', async () => {
    const { lazy, requests } = recorded({ shape: [100, 100], chunks: [10, 10] });
    const diagonal = along(Array.from({ length: 100 }, (_, i) => i));
    await lazy.isel({ x: diagonal, y: diagonal }).load();
    expect(requests.length).toBe(10);
  });

  test('a wide step passes over chunks', async () => {
    const { lazy, requests } = recorded({ shape: [100], chunks: [10] });
    await lazy.isel({ x: slice(5, null, 40) }).load();
    expect(keys(requests)).toEqual([[[5]], [[45]], [[85]]]);
  });

  test('the blocks of a selection follow the stored chunks', () => {
    const { lazy } = recorded({ shape: [25, 6], chunks: [10, 4] });
    expect(lazy.chunks).toEqual({ x: [10, 10, 5], y: [4, 2] });
    expect(lazy.isel({ x: slice(22, 3, -2), y: [0, 1, 5, 2] }).transpose().chunks).toEqual({
      y: [2, 1, 1],
      x: [2, 5, 3],
    });
    expect(lazy.isel({ x: along([0, 1, 2, 11]), y: along([0, 0, 5, 5]) }).chunks).toEqual({
      p: [2, 1, 1],
    });
    expect(lazy.isel({ x: [], y: 0 }).chunks).toEqual({ x: [] });
    expect(recorded({ shape: [3] }).lazy.chunks).toBeUndefined();
  });

  test('two writes to one chunk are never under way at once', async () => {
    const busy = new Set();
    let [clashes, most] = [0, 0];
    const writeBasic = async ([{ start }]) => {
      const chunk = Math.floor(start / 10);
      if (busy.has(chunk)) clashes++;
      most = Math.max(most, busy.add(chunk).size);
      await pause();
      busy.delete(chunk);
    };
    const { backend } = recorded({ shape: [20], chunks: [10] });
    await lazyArray({ ...backend, writeBasic }, { dims: ['x'] })
      .isel({ x: [0, 1, 5, 9, 10, 11, 17] })
      .write(0);
    expect([clashes, most]).toEqual([0, 2]);
  });
});

test('an empty selection, and one too large for memory, read nothing', async () => {
  const { lazy, requests } = recorded({ shape: [1e9, 1e9], chunks: [1, 1] });
  expect((await lazy.isel({ x: [] }).load()).shape).toEqual([0, 1e9]);
  await expect(lazy.load()).rejects.toThrow('too large to allocate');
  expect(requests).toEqual([]);
});

test('a selection may index dims that the variable lacks', async () => {
  const frame = { dims: ['other', 'x'], shape: [3, 5], coords: new Map() };
  const selection = planIsel(frame, { other: along([0, 1]), x: [4, 2, 0] });
  const read = await readLazy(selectLazy(recorded({ shape: [5] }).lazy[LAZY].variable, selection));
  expect([read.dims, [...read.data]]).toEqual([['x'], [4, 2, 0]]);
});

describe('the options', () => {
  const twenty = (readBasic) =>
    lazyArray({ shape: [20], chunks: [1], dtype: 'float64', readBasic }, { dims: ['x'] });

  test.each([
    [undefined, 8],
    [1, 1],
    [3, 3],
  ])('a concurrency of %s allows %i reads at once', async (concurrency, expected) => {
    let [running, most] = [0, 0];
    const seen = [];
    const lazy = twenty(async () => {
      most = Math.max(most, ++running);
      await pause();
      running--;
      return new Float64Array(1);
    });
    await lazy.load({ concurrency, onProgress: (progress) => seen.push(progress) });
    expect(most).toBe(expected);
    expect(seen).toEqual(Array.from({ length: 20 }, (_, i) => ({ done: i + 1, total: 20 })));
  });

  test('an abort starts no more reads', async () => {
    const { lazy, requests } = recorded({ shape: [20], chunks: [1] });
    const controller = new AbortController();
    const onProgress = ({ done }) => done === 3 && controller.abort('enough');
    const options = { signal: controller.signal, concurrency: 1, onProgress };
    await expect(lazy.load(options)).rejects.toBe('enough');
    await expect(lazy.load(options)).rejects.toBe('enough');
    await expect(lazy.write(0, options)).rejects.toBe('enough');
    expect(requests.length).toBe(3);
  });

  test('an abort ends a load whose back end never answers', async () => {
    const loading = twenty(() => new Promise(() => {})).load({ signal: AbortSignal.timeout(1) });
    await expect(loading).rejects.toMatchObject({ name: 'TimeoutError' });
  });

  test('a failure is passed on, and signalled to the other reads', async () => {
    const signals = [];
    const fault = new Error('no disk');
    const lazy = twenty(([{ start }], { signal }) => {
      signals.push(signal);
      return start === 1 ? Promise.reject(fault) : new Promise(() => {});
    });
    await expect(lazy.load({ concurrency: 3 })).rejects.toBe(fault);
    expect(signals.map(({ aborted }) => aborted)).toEqual([true, true, true]);
  });

  test.each([
    [{ concurrency: 0 }, 'concurrency must be a whole number of at least 1'],
    [{ signal: {} }, 'signal must be an AbortSignal'],
    [{ onProgress: 1 }, 'onProgress must be a function'],
    [{ onprogress: 1 }, 'onprogress'],
  ])('%j is refused', async (options, message) => {
    await expect(recorded({ shape: [1] }).lazy.load(options)).rejects.toThrow(message);
  });
});
