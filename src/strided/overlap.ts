import type { Strided } from './layout.js';

/** Whether two views reach into one stretch of memory. Interleaved views count as overlapping. */
export function mayOverlap(a: Strided, b: Strided): boolean {
  if (memoryOf(a) !== memoryOf(b) || a.shape.includes(0) || b.shape.includes(0)) return false;
  const [startA, endA] = extentOf(a);
  const [startB, endB] = extentOf(b);
  return startA < endB && startB < endA;
}

/** Whether two views of one shape have each element in the same place of the same array. */
export function coincide(a: Strided, b: Strided): boolean {
  return (
    a.data === b.data &&
    a.offset === b.offset &&
    a.shape.every((size, axis) => size === 1 || a.strides[axis] === b.strides[axis])
  );
}

/** Whether writing `target` element by element could change what is yet unread of `source`. */
export function isEndangered(target: Strided, source: Strided): boolean {
  return !coincide(target, source) && mayOverlap(target, source);
}

function memoryOf({ data }: Strided): object {
  return Array.isArray(data) ? data : data.buffer;
}

/** In bytes, or in elements for strings. */
function extentOf({ data, shape, strides, offset }: Strided): [start: number, end: number] {
  let start = offset;
  let end = offset + 1;
  shape.forEach((size, axis) => {
    const reach = strides[axis] * (size - 1);
    if (reach < 0) start += reach;
    else end += reach;
  });
  if (Array.isArray(data)) return [start, end];
  const { byteOffset, BYTES_PER_ELEMENT: width } = data;
  return [byteOffset + start * width, byteOffset + end * width];
}
