import { sizeOf } from '../../strided/storage.js';
import type { Run } from '../../variable/slice.js';

/** Whole multiples of `unit`, last axis first, up to about `most` values. */
export function grown(unit: readonly number[], shape: readonly number[], most: number): number[] {
  const block = unit.map((size, axis) => Math.max(Math.min(size, shape[axis]), 1));
  for (let axis = shape.length - 1; axis >= 0; axis--) {
    const units = Math.max(Math.ceil(shape[axis] / block[axis]), 1);
    const pieces = Math.ceil(units / Math.max(Math.floor(most / sizeOf(block)), 1));
    block[axis] = Math.max(Math.min(block[axis] * Math.ceil(units / pieces), shape[axis]), 1);
  }
  return block;
}

type Slab = bigint[] | null;

/** The counts, starts and steps of a key, as the bindings take them. */
export function hyperslab(key: readonly Run[]): [Slab, Slab, Slab] {
  const field = (name: keyof Run): Slab =>
    key.length ? key.map((run) => BigInt(run[name])) : null;
  return [field('count'), field('start'), field('step')];
}
