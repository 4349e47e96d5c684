import { sizeOf } from '../../strided/storage.js';
import type { Indexer, Indexers } from '../../variable/indexer.js';
import type { Extent } from '../../variable/variable.js';

/** Consecutive rows: one position on the outer dims, a run on the next, and all of the rest. */
export function cutRows(
  { dims, shape }: Extent,
  mostRows: number,
): { total: number; at(block: number): [Indexers, Extent] } {
  const cut = shape.findIndex((_, axis) => sizeOf(shape.slice(axis + 1)) <= mostRows);
  const steps = shape.map((size, axis) => {
    if (axis === cut) return Math.floor(mostRows / sizeOf(shape.slice(axis + 1)));
    return axis < cut ? 1 : size;
  });
  const counts = shape.map((size, axis) => size && Math.ceil(size / steps[axis]));
  function at(block: number): [Indexers, Extent] {
    const indexers = new Map<string, Indexer>();
    const sizes = dims.map((dim, axis) => {
      const start =
        (Math.floor(block / sizeOf(counts.slice(axis + 1))) % counts[axis]) * steps[axis];
      const count = Math.min(steps[axis], shape[axis] - start);
      indexers.set(dim, { kind: 'run', run: { start, step: 1, count } });
      return count;
    });
    return [indexers, { dims, shape: sizes }];
  }
  return { total: sizeOf(counts), at };
}
