import type { Dims } from '../dims/names.js';
import { ShapeError } from '../errors/errors.js';
import { show } from '../errors/show.js';
import { type Renaming, renameVariable } from '../labeled/rename.js';
import type { Selection } from '../labeled/selection.js';
import type { DType } from '../values/dtype.js';
import { keyOf } from '../variable/key.js';
import type { Extent } from '../variable/variable.js';
import { type AxisMap, compose } from './axis-map.js';
import type { Backend } from './backend.js';

export { chunksOf } from './chunks.js';
export { memoryBackend } from './memory-backend.js';
export { readLazy } from './read.js';
export { writeLazy } from './write.js';

/** Names on a selection from a back end. However it was arrived at, it is one selection. */
export interface LazyVariable extends Extent {
  readonly dtype: DType;
  readonly backend: Backend;
  /** One for each axis of the back end. */
  readonly axes: readonly AxisMap[];
}

/** All the values of a back end, with a name for each axis. */
export function lazyVariable(backend: Backend, dims: Dims): LazyVariable {
  const shape = [...backend.shape];
  if (dims.length !== shape.length) {
    const message = `The back end's shape [${shape.join(', ')}] must have one size for each of the dims ${show(dims)}`;
    throw new ShapeError(message, { value: shape, allowed: dims });
  }
  const axes = dims.map((dim): AxisMap => ({ kind: 'run', dim, start: 0, step: 1 }));
  return { dims, shape, dtype: backend.dtype, backend, axes };
}

/** The twin of `selectVariable`. Indexers of dims that `source` lacks play no part. */
export function selectLazy(
  source: LazyVariable,
  { indexers }: Pick<Selection, 'indexers'>,
): LazyVariable {
  const { dims, shape } = keyOf(source, indexers);
  return { ...source, dims, shape, axes: source.axes.map((map) => compose(map, indexers)) };
}

/** With its dims as they come in `order`, which may hold others too. */
export function transposeLazy(source: LazyVariable, order: Dims): LazyVariable {
  const dims = order.filter((dim) => source.dims.includes(dim));
  return { ...source, dims, shape: dims.map((dim) => source.shape[source.dims.indexOf(dim)]) };
}

/** Under new names, which may concern other variables too. */
export function renameLazy(source: LazyVariable, names: Renaming): LazyVariable {
  const rename = (dim: string): string => names.get(dim) ?? dim;
  const axes = source.axes.map((map): AxisMap => {
    if (map.kind === 'one') return map;
    if (map.kind === 'run') return { ...map, dim: rename(map.dim) };
    return { kind: 'points', positions: renameVariable(map.positions, names) };
  });
  return { ...source, dims: source.dims.map(rename), axes };
}
