import { forEachBlock } from './blocks.js';
import { rowMajor, type Strided } from './layout.js';
import { coincide, isEndangered } from './overlap.js';
import { allocateLike, type NumericStorage, type Storage } from './storage.js';
import { transfer } from './transfer.js';

const BLOCK = 8192;

/**
 * Copies between views of one shape: numbers of any storage, or strings. Where they overlap, it
 * is as if all of `source` were read first.
 */
export function copyInto(target: Strided, source: Strided): void {
  if (!coincide(target, source)) copyApart(target, shieldedFrom(target, source));
}

export function fillWith(target: Strided, value: number | string): void {
  const data = allocateLike(target.data, []);
  data[0] = value;
  const { shape } = target;
  copyApart(target, { data, shape, strides: shape.map(() => 0), offset: 0 });
}

/** `source`, or a copy if writing `target` element by element could change what is yet unread. */
export function shieldedFrom<S extends Storage>(target: Strided, source: Strided<S>): Strided<S> {
  if (!isEndangered(target, source)) return source;
  // A broadcast axis stays broadcast, so the copy holds each value once.
  const { data, shape, strides, offset } = source;
  const distinct = shape.map((size, axis) => (strides[axis] === 0 ? 1 : size));
  const copy = rowMajor(allocateLike(data, distinct), distinct);
  copyApart(copy, { data, shape: distinct, strides, offset });
  const spread = copy.strides.map((stride, axis) => (strides[axis] === 0 ? 0 : stride));
  return { data: copy.data, shape, strides: spread, offset: 0 };
}

function copyApart(target: Strided, source: Strided): void {
  forEachBlock([target, source], BLOCK, ({ rows, count, offsets, rowStrides, steps }) => {
    // prettier-ignore
    transfer(
      target.data, offsets[0], rowStrides[0], steps[0],
      source.data, offsets[1], rowStrides[1], steps[1],
      rows, count,
    );
  });
}

/** Writes `count` elements from `tile` at `at` into `data`, `stride` apart from `offset` on. */
export function writeLane(
  tile: Float64Array,
  at: number,
  data: NumericStorage,
  offset: number,
  stride: number,
  count: number,
): void {
  transfer(data, offset, 0, stride, tile, at, 0, 1, 1, count);
}
