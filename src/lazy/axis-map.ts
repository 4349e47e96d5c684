import type { Dims } from '../dims/names.js';
import type { Indexers } from '../variable/indexer.js';
import { indexVariable } from '../variable/select.js';
import { flatValues, type Variable, variableOf } from '../variable/variable.js';

/** Where a stored axis is visited: at one position, evenly along a dim, or as listed over any dims. */
export type AxisMap =
  | { readonly kind: 'one'; readonly position: number }
  | { readonly kind: 'run'; readonly dim: string; readonly start: number; readonly step: number }
  // In float64, because a list on a slice may reach further than an int32 does.
  | { readonly kind: 'points'; readonly positions: Variable };

/** The dims along which the position on a stored axis varies. */
export function dimsAlong(map: AxisMap): Dims {
  if (map.kind === 'one') return [];
  return map.kind === 'run' ? [map.dim] : map.positions.dims;
}

/** The one map that does what `map` and then `indexers` do. */
export function compose(map: AxisMap, indexers: Indexers): AxisMap {
  if (map.kind === 'one') return map;
  if (map.kind === 'points') {
    const positions = indexVariable(map.positions, indexers);
    if (positions.dims.length > 0) return { kind: 'points', positions };
    return { kind: 'one', position: positions.data[positions.offset] as number };
  }
  const { dim, start, step } = map;
  const indexer = indexers.get(dim);
  if (indexer === undefined) return map;
  if (indexer.kind === 'one') return { kind: 'one', position: start + step * indexer.position };
  if (indexer.kind === 'run') {
    const { run } = indexer;
    return { kind: 'run', dim, start: start + step * run.start, step: step * run.step };
  }
  const [given, extent] =
    indexer.kind === 'list'
      ? [indexer.positions, { dims: [dim], shape: [indexer.positions.length] }]
      : [flatValues(indexer.positions) as Int32Array, indexer.positions];
  const stored = new Float64Array(given).map((position) => start + step * position);
  return { kind: 'points', positions: variableOf(stored, 'float64', extent) };
}
