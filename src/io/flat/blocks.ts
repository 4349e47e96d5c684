import type { Run } from '../../variable/slice.js';

/** The keys of the blocks that cover `shape`, in row-major order. */
export function blocksOf(shape: readonly number[], block: readonly number[]): Run[][] {
  let keys: Run[][] = [[]];
  shape.forEach((size, axis) => {
    const runs = Array.from({ length: Math.ceil(size / block[axis]) }, (_, i) => {
      const start = i * block[axis];
      return { start, step: 1, count: Math.min(block[axis], size - start) };
    });
    keys = keys.flatMap((key) => runs.map((run) => [...key, run]));
  });
  return keys;
}
