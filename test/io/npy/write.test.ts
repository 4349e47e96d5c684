import { readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { openNpz } from '../../../src/io/npy/read.js';
import { writeNpy, writeNpz } from '../../../src/io/npy/write.js';
import { bytesSink, bytesSource, zipStore } from '../../../src/io/sources/index.js';

async function rewritten(name) {
  const bytes = readFileSync(new URL(`fixtures/${name}`, import.meta.url));
  const ours = {};
  const sink = { set: async (key, member) => void (ours[key] = member) };
  await writeNpz(await openNpz(await zipStore(bytesSource(bytes))), sink);
  return { ours, numpys: unzipSync(new Uint8Array(bytes)) };
}

test('numbers in any order come out as the bytes that NumPy writes', async () => {
  const { ours, numpys } = await rewritten('numbers.npz');
  expect(Object.keys(ours)).toEqual(Object.keys(numpys));
  for (const key of Object.keys(numpys)) {
    expect(ours[key], key).toEqual(numpys[`${key.slice(0, 2).replace('f2', 'f4')}_little_C.npy`]);
  }
});

test.each(['bool', 'wide', 'unicode', 'scalar', 'empty', 'nanoseconds'])(
  '%s comes out as the bytes that NumPy writes',
  async (name) => {
    const { ours, numpys } = await rewritten('kinds.npz');
    expect(ours[`${name}.npy`]).toEqual(numpys[`${name}.npy`]);
  },
);

function constant(dims, shape, chunks?) {
  const keys = [];
  const readBasic = (key) => {
    keys.push(key.map(({ start, count }) => [start, count]));
    return new Uint8Array(key.reduce((size, { count }) => size * count, 1)).fill(7);
  };
  return { dims, attrs: {}, keys, values: { shape, chunks, dtype: 'uint8', readBasic } };
}
const fileOf = (variables) => ({ variables: new Map(Object.entries(variables)), attrs: {} });
const nowhere = { write: async () => {} };

test('blocks follow the chunks, and each is reported', async () => {
  const data = constant(['t', 'x'], [5, 2 ** 20], [2, 1000]);
  const progress = [];
  await writeNpy(fileOf({ data }), nowhere, { onProgress: (one) => progress.push(one) });
  expect(data.keys.map(([t]) => t)).toEqual([
    [0, 2],
    [2, 2],
    [4, 1],
  ]);
  expect(progress).toEqual([1, 2, 3].map((done) => ({ done, total: 3 })));
});

test('a row that is too long for one block is split, in order', async () => {
  const data = constant(['t', 'x'], [2, 17 * 2 ** 20]);
  await writeNpy(fileOf({ data }), nowhere);
  const row = (t) =>
    Array.from({ length: 17 }, (_, i) => [
      [t, 1],
      [i * 2 ** 20, 2 ** 20],
    ]);
  expect(data.keys).toEqual([...row(0), ...row(1)]);
});

test('an abort stops the reads', async () => {
  const data = constant(['x'], [2 ** 22]);
  const controller = new AbortController();
  const options = { signal: controller.signal, onProgress: () => controller.abort() };
  await expect(writeNpy(fileOf({ data }), nowhere, options)).rejects.toThrow('aborted');
  expect(data.keys.length).toBe(1);
});

test('a .npy takes the one variable that is no coordinate', async () => {
  const data = { ...constant(['x'], [3]), attrs: { coordinates: 'height' } };
  const variables = { x: constant(['x'], [3]), height: constant([], []), data };
  const sink = bytesSink();
  await writeNpy(fileOf(variables), sink);
  expect([...sink.bytes().subarray(128)]).toEqual([7, 7, 7]);
  expect(variables.x.keys).toEqual([]);
  await expect(writeNpy(fileOf({ ...variables, more: data }), sink)).rejects.toThrow(
    "holds one array, not the variables ['data', 'more']",
  );
});
