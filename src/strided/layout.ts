import { type NumericStorage, sizeOf, type Storage } from './storage.js';

/** Where each element lies: at `offset + sum(position[axis] * strides[axis])`, in elements. */
export interface Layout {
  readonly shape: readonly number[];
  /** Negative on a reversed axis, 0 on a broadcast one. */
  readonly strides: readonly number[];
  readonly offset: number;
}

export interface Strided<S extends Storage = Storage> extends Layout {
  readonly data: S;
}

export type NumericStrided = Strided<NumericStorage>;

export function rowMajorStrides(shape: readonly number[]): number[] {
  const strides = shape.slice();
  let stride = 1;
  for (let axis = shape.length - 1; axis >= 0; axis--) {
    strides[axis] = stride;
    stride *= shape[axis];
  }
  return strides;
}

/** All of `data`, read in row-major order. */
export function rowMajor<S extends Storage>(data: S, shape: readonly number[]): Strided<S> {
  return { data, shape, strides: rowMajorStrides(shape), offset: 0 };
}

/** Whether the elements are one gapless run in row-major order. */
export function isRowMajor({ shape, strides }: Layout): boolean {
  let expected = 1;
  for (let axis = shape.length - 1; axis >= 0; axis--) {
    if (shape[axis] !== 1 && strides[axis] !== expected) return sizeOf(shape) === 0;
    expected *= shape[axis];
  }
  return true;
}
