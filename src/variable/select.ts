import { type AxisPick, gather } from '../strided/gather.js';
import { rowMajorStrides } from '../strided/layout.js';
import { sizeOf } from '../strided/storage.js';
import type { Indexers } from './indexer.js';
import { type Key, keyOf } from './key.js';
import { emptyVariable, type Variable, variableOf, viewOf } from './variable.js';

const RANGE_COPY = 'a copy of a range whose points are not one run (setSel writes to the original)';
const MANY_POINTS = 4096;

interface Gathering {
  readonly view: Variable;
  readonly picks: readonly AxisPick[];
}

/** Reads with any key: a view for a basic one, otherwise a row-major copy. */
export function indexVariable(source: Variable, indexers: Indexers): Variable {
  return readKey(source, indexers, keyOf(source, indexers));
}

function readKey(source: Variable, indexers: Indexers, key: Key): Variable {
  const view = basicPart(source, indexers, key);
  if (key.kind === 'basic') return view;
  const copy = emptyVariable(source.dtype, key);
  gather(copy, view, picksOf(source, indexers, key));
  return standsForView(source, indexers) ? viewOf(copy, copy.dims, copy, RANGE_COPY) : copy;
}

/**
 * Like `indexVariable`, for values that never change, and marked `readOnly`. Many points are not
 * gathered until `data` is first read, so the indexers' positions must not change either.
 */
export function indexOnDemand(source: Variable, indexers: Indexers, readOnly: string): Variable {
  const key = keyOf(source, indexers);
  const isMany = key.kind === 'vectorized' && sizeOf(key.shape) >= MANY_POINTS;
  return isMany ? deferKey(source, indexers, key, readOnly) : readKey(source, indexers, key);
}

function deferKey(source: Variable, indexers: Indexers, key: Key, readOnly: string): Variable {
  const { dims, shape } = key;
  const { dtype } = source;
  // The values take the place of the plan, which frees the positions and the source.
  let state: Gathering | Variable = {
    view: basicPart(source, indexers, key),
    picks: picksOf(source, indexers, key),
  };
  return {
    get data() {
      if ('picks' in state) {
        const copy = emptyVariable(dtype, key);
        gather(copy, state.view, state.picks);
        state = copy;
      }
      return state.data;
    },
    dtype,
    dims,
    shape,
    strides: rowMajorStrides(shape),
    offset: 0,
    readOnly,
  };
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
export function picksOf(source: Variable, indexers: Indexers, { dims, shape }: Key): AxisPick[] {
  const picks: AxisPick[] = [];
  source.dims.forEach((dim, axis) => {
    const indexer = indexers.get(dim);
    if (indexer?.kind !== 'list' && indexer?.kind !== 'points') return;
    const own =
      indexer.kind === 'points'
        ? indexer.positions
        : variableOf(indexer.positions, 'int32', {
            dims: [dim],
            shape: [indexer.positions.length],
          });
    const strides = dims.map((name) =>
      own.dims.includes(name) ? own.strides[own.dims.indexOf(name)] : 0,
    );
    const positions = { data: own.data, shape, strides, offset: own.offset };
    picks.push({ stride: source.strides[axis], positions });
  });
  return picks;
}

/** Whether only ranges forced the copy, so that the caller might take it for a view. */
function standsForView(source: Variable, indexers: Indexers): boolean {
  return source.dims.every((dim) => {
    const indexer = indexers.get(dim);
    return indexer?.kind === 'list' ? indexer.fromRange : indexer?.kind !== 'points';
  });
}
