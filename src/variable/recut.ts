import type { Storage } from '../strided/storage.js';
import { type Variable, viewOf } from './variable.js';

type Cut = readonly [name: string, size: number, step: number];

/** A view in which `dim`, if it is there, has given way to others that begin at `start`. */
export function recut<Data extends Storage>(
  source: Variable<Data>,
  dim: string,
  start: number,
  ...cuts: Cut[]
): Variable<Data> {
  const axis = source.dims.indexOf(dim);
  if (axis < 0) return source;
  const stride = source.strides[axis];
  const replaced = <T>(list: readonly T[], item: (cut: Cut) => T): T[] => {
    const copy = list.slice();
    copy.splice(axis, 1, ...cuts.map(item));
    return copy;
  };
  const dims = replaced(source.dims, (cut) => cut[0]);
  return viewOf(source, dims, {
    shape: replaced(source.shape, (cut) => cut[1]),
    strides: replaced(source.strides, (cut) => cut[2] * stride),
    offset: source.offset + start * stride,
  });
}

/** A view of the first point along each of `dims`, without them. */
export function firstAlong<Data extends Storage>(
  source: Variable<Data>,
  dims: readonly string[],
): Variable<Data> {
  return dims.reduce((rest, dim) => recut(rest, dim, 0), source);
}
