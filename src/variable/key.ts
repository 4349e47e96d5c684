import { ShapeError } from '../errors/errors.js';
import { show } from '../errors/show.js';
import type { Indexers } from './indexer.js';
import type { Extent } from './variable.js';

/**
 * Single positions and runs make a basic key, which gives a view. Lists make it an outer key, and
 * positions with dims of their own a vectorized one; those give copies.
 */
export type KeyKind = 'basic' | 'outer' | 'vectorized';

/** What some indexers mean for one array: their kind, and the dims and shape of the result. */
export interface Key extends Extent {
  readonly kind: KeyKind;
}

/**
 * Goes through the dims of `source` in order: a single position adds nothing, points add their own
 * dims, and anything else adds the dim itself. Indexers that share a dim must agree in its size.
 * Indexers of dims that `source` lacks play no part.
 */
export function keyOf(source: Extent, indexers: Indexers): Key {
  const dims: string[] = [];
  const shape: number[] = [];
  let kind: KeyKind = 'basic';
  const add = (dim: string, size: number, indexed = dim): void => {
    const axis = dims.indexOf(dim);
    if (axis < 0) {
      dims.push(dim);
      shape.push(size);
    } else if (shape[axis] !== size) {
      const message = `Indexers along ${show(dim)} are zipped, so their sizes must agree: ${show(indexed)} gives ${size} points, and an earlier dim ${shape[axis]}`;
      throw new ShapeError(message, { dim, value: size, allowed: shape[axis] });
    }
  };
  for (let axis = 0; axis < source.dims.length; axis++) {
    const dim = source.dims[axis];
    const indexer = indexers.get(dim);
    if (indexer === undefined) {
      add(dim, source.shape[axis]);
    } else if (indexer.kind === 'run') {
      add(dim, indexer.run.count);
    } else if (indexer.kind === 'list') {
      add(dim, indexer.positions.length);
      if (kind === 'basic') kind = 'outer';
    } else if (indexer.kind === 'points') {
      const points = indexer.positions;
      points.dims.forEach((own, k) => add(own, points.shape[k], dim));
      kind = 'vectorized';
    }
  }
  return { kind, dims, shape };
}
