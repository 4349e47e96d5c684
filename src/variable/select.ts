import { type AxisPick, gather } from '../strided/gather.js';
import { sizeOf } from '../strided/storage.js';
import { broadcastTo } from './broadcast.js';
import type { Indexers } from './indexer.js';
import { type Key, keyOf } from './key.js';
import {
  deferredVariable,
  emptyVariable,
  type Extent,
  lineOf,
  type Variable,
  variableOf,
  viewOf,
} from './variable.js';

const RANGE_COPY = 'a copy of a range whose points are not one run (setSel writes to the original)';
const MANY_POINTS = 4096;

/** Reads with any key: a view for a basic one, otherwise a row-major copy. */
export function indexVariable(source: Variable, indexers: Indexers): Variable {
  return readKey(source, indexers, keyOf(source, indexers));
}

function readKey(source: Variable, indexers: Indexers, key: Key): Variable {
  const view = basicPart(source, indexers, key);
  if (key.kind === 'basic') return view;
  const copy = gathered(view, picksOf(source, indexers, key));
  return standsForView(source, indexers) ? viewOf(copy, copy.dims, copy, RANGE_COPY) : copy;
}

function gathered(view: Variable, picks: readonly AxisPick[]): Variable {
  const copy = emptyVariable(view.dtype, view);
  gather(copy, view, picks);
  return copy;
}

/**
 * Like `indexVariable`, for values that never change, and marked `readOnly`. Many points are not
 * gathered until `data` is first read, so the indexers' positions must not change either.
 */
export function indexOnDemand(source: Variable, indexers: Indexers, readOnly: string): Variable {
  const key = keyOf(source, indexers);
  if (key.kind !== 'vectorized' || sizeOf(key.shape) < MANY_POINTS)
    return readKey(source, indexers, key);
  const [view, picks] = [basicPart(source, indexers, key), picksOf(source, indexers, key)];
  return deferredVariable(() => gathered(view, picks).data, source.dtype, key, readOnly);
}

/** A view in the result's shape that applies positions and runs, and stays at 0 for the rest. */
export function basicPart(source: Variable, indexers: Indexers, { dims, shape }: Key): Variable {
  const strides: number[] = [];
  for (let axis = 0; axis < dims.length; axis++) strides.push(0);
  let { offset } = source;
  for (let axis = 0; axis < source.dims.length; axis++) {
    const dim = source.dims[axis];
    const stride = source.strides[axis];
    const indexer = indexers.get(dim);
    if (indexer === undefined) {
      strides[dims.indexOf(dim)] = stride;
    } else if (indexer.kind === 'one') {
      offset += stride * indexer.position;
    } else if (indexer.kind === 'run') {
      offset += stride * indexer.run.start;
      strides[dims.indexOf(dim)] = stride && stride * indexer.run.step;
    }
  }
  return viewOf(source, dims, { shape, strides, offset });
}

/** The lists and points, each spread over the result's shape. */
export function picksOf(source: Variable, indexers: Indexers, key: Key): AxisPick[] {
  const picks: AxisPick[] = [];
  for (const dim of source.dims) {
    const indexer = indexers.get(dim);
    if (indexer?.kind === 'points') {
      picks.push(pickOf(source, dim, indexer.positions, key));
    } else if (indexer?.kind === 'list') {
      const along = lineOf(dim, indexer.positions.length);
      picks.push(pickOf(source, dim, variableOf(indexer.positions, 'int32', along), key));
    }
  }
  return picks;
}

/** Positions in `dim` of `source`, spread over `extent`. */
export function pickOf(
  source: Variable,
  dim: string,
  positions: Variable,
  extent: Extent,
): AxisPick {
  const stride = source.strides[source.dims.indexOf(dim)];
  return { stride, positions: broadcastTo(positions, extent) as AxisPick['positions'] };
}

/** Whether only ranges forced the copy, so that the caller might take it for a view. */
function standsForView(source: Variable, indexers: Indexers): boolean {
  return source.dims.every((dim) => {
    const indexer = indexers.get(dim);
    return indexer?.kind === 'list' ? indexer.fromRange : indexer?.kind !== 'points';
  });
}
