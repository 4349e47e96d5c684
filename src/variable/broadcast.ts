import { axisOf } from '../dims/names.js';
import { ShapeError } from '../errors/errors.js';
import { show } from '../errors/show.js';
import type { Storage } from '../strided/storage.js';
import { type Extent, type Variable, viewOf } from './variable.js';

export const A_BROADCAST_VIEW = 'a broadcast view';

/** Whether two extents have the same dims, in one order, with the same sizes. */
export function isSameExtent(a: Extent, b: Extent): boolean {
  if (a.dims.length !== b.dims.length) return false;
  for (let axis = 0; axis < a.dims.length; axis++) {
    if (a.dims[axis] !== b.dims[axis] || a.shape[axis] !== b.shape[axis]) return false;
  }
  return true;
}

/**
 * A view of `source` with the dims of `extent`, which must include its own, in that order. A dim
 * of size 1 stretches. The view is read-only if it repeats any value.
 */
export function broadcastTo<S extends Storage>(source: Variable<S>, extent: Extent): Variable<S> {
  if (isSameExtent(source, extent)) return source;
  const { dims, shape } = extent;
  const strides = shape.map(() => 0);
  for (let own = 0; own < source.dims.length; own++) {
    const dim = source.dims[own];
    const axis = axisOf(dims, dim);
    const size = source.shape[own];
    if (size === shape[axis]) strides[axis] = source.strides[own];
    else if (size !== 1) {
      const message = `The dim ${show(dim)} has size ${size}, which can't stretch to ${shape[axis]}`;
      throw new ShapeError(message, { dim, value: size, allowed: shape[axis] });
    }
  }
  const repeats = !shape.includes(0) && shape.some((size, axis) => size > 1 && !strides[axis]);
  const readOnly = source.readOnly ?? (repeats ? A_BROADCAST_VIEW : undefined);
  return viewOf(source, dims, { shape, strides, offset: source.offset }, readOnly);
}
