import { axisOf } from '../dims/names.js';
import { copyInto } from '../strided/copy.js';
import { isRowMajor, type Layout, rowMajorStrides, type Strided } from '../strided/layout.js';
import { allocate, sizeOf, type Storage } from '../strided/storage.js';
import { type DType, storageType } from '../values/dtype.js';

/** Names and sizes, in one order. */
export interface Extent {
  readonly dims: readonly string[];
  readonly shape: readonly number[];
}

/** Names on a strided buffer. The record never changes; the values in `data` may. */
export interface Variable<S extends Storage = Storage> extends Extent, Strided<S> {
  readonly dtype: DType;
  /** Set where writing is refused, to what this is: 'a coordinate', 'a broadcast view'. */
  readonly readOnly: string | undefined;
}

/** Wraps all of `data`, read in row-major order. */
export function variableOf<S extends Storage>(
  data: S,
  dtype: DType,
  { dims, shape }: Extent,
): Variable<S> {
  const strides = rowMajorStrides(shape);
  return { data, dtype, dims, shape, strides, offset: 0, readOnly: undefined };
}

/** Like `variableOf`, with values that are computed when `data` is first read. */
export function deferredVariable(
  compute: () => Storage,
  dtype: DType,
  { dims, shape }: Extent,
  readOnly?: string,
): Variable {
  // The values take the place of the function, which frees all that it holds.
  let state: Storage | typeof compute = compute;
  return {
    get data() {
      return typeof state === 'function' ? (state = state()) : state;
    },
    dtype,
    dims,
    shape,
    strides: rowMajorStrides(shape),
    offset: 0,
    readOnly,
  };
}

/** A new, zeroed, row-major variable. */
export function emptyVariable(dtype: DType, extent: Extent): Variable {
  return variableOf(allocate(storageType(dtype), extent.shape), dtype, extent);
}

/** Another view of the buffer of `source`. */
export function viewOf<S extends Storage>(
  source: Variable<S>,
  dims: readonly string[],
  { shape, strides, offset }: Layout,
  readOnly = source.readOnly,
): Variable<S> {
  return { data: source.data, dtype: source.dtype, dims, shape, strides, offset, readOnly };
}

/** A row-major copy, which can be written to. */
export function copyVariable(source: Variable, dtype = source.dtype): Variable {
  const copy = emptyVariable(dtype, source);
  copyInto(copy, source);
  return copy;
}

/** The stored values in row-major order. For reading only: it may share memory with `source`. */
export function flatValues(source: Variable): Storage {
  if (!isRowMajor(source)) return copyVariable(source).data;
  const { data, offset } = source;
  const end = offset + sizeOf(source.shape);
  if (offset === 0 && end === data.length) return data;
  return Array.isArray(data) ? data.slice(offset, end) : data.subarray(offset, end);
}

/** The size of `dim`, which must be one of the dims. */
export function sizeAlong({ dims, shape }: Extent, dim: unknown): number {
  return shape[axisOf(dims, dim)];
}

/** The extent of one dim. */
export function lineOf(dim: string, size: number): Extent {
  return { dims: [dim], shape: [size] };
}
