import { expect, test } from 'vitest';
import { readSelected } from '../../../src/io/flat/ranges.js';
import { whole } from './support.js';

// Each byte of this file is its position modulo 251.
function recording(path?) {
  const reads = [];
  const read = async (offset, length) => {
    reads.push([offset, length]);
    const bytes = new Uint8Array(length);
    for (let i = 0; i < length; i++) bytes[i] = (offset + i) % 251;
    return bytes;
  };
  return { name: 'file', path, reads, read };
}

const grid = { offset: 100, itemSize: 1, strides: [100_000, 1] };
const run = (start, count, step = 1) => ({ start, step, count });

test('whole rows that follow one another are one read', async () => {
  const source = recording('file');
  await readSelected(source, grid, [run(2, 3), run(0, 100_000)], {});
  expect(source.reads).toEqual([[200_100, 300_000]]);
});

test('near pieces share a read and far ones do not', async () => {
  const key = [run(0, 2), Int32Array.of(1, 50)];
  const [disk, web] = [recording('file'), recording()];
  const expected = Uint8Array.from([101, 150, 100_101, 100_150], (at) => at % 251);
  expect(await readSelected(disk, grid, key, {})).toEqual(expected);
  expect(disk.reads).toEqual([
    [101, 50],
    [100_101, 50],
  ]);
  expect(await readSelected(web, grid, key, {})).toEqual(expected);
  expect(web.reads).toEqual([[101, 100_050]]);
});

test.each([1, 20])('a long run with a step of %i is read in bounded parts', async (step) => {
  const source = recording();
  const count = 9_000_000 / step;
  const line = { offset: 2 ** 33, itemSize: 1, strides: [1] };
  const bytes = await readSelected(source, line, [run(0, count, step)], {});
  expect(source.reads.length).toBe(2);
  expect(bytes.length).toBe(count);
  expect(bytes.findIndex((byte, i) => byte !== (2 ** 33 + i * step) % 251)).toBe(-1);
});

test('an aborted request reads nothing', async () => {
  const source = recording();
  const signal = AbortSignal.abort(new Error('stop'));
  await expect(readSelected(source, grid, whole([2, 2]), { signal })).rejects.toThrow('stop');
  expect(source.reads).toEqual([]);
});
