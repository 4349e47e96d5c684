// Selecting by position, where some points of the result have no source.
import { show } from '../errors/show.js';
import type { DType } from '../values/dtype.js';
import { dtypeWithGaps, gapValue } from '../values/gaps.js';
import { assignVariable, storedScalar } from '../variable/assign.js';
import { type Indexer, type Indexers, listIndexer } from '../variable/indexer.js';
import { indexVariable } from '../variable/select.js';
import { copyVariable, emptyVariable, type Variable } from '../variable/variable.js';

/** By dim, the position that each point comes from. At a gap it is -1. */
export type Sources = ReadonlyMap<string, Int32Array>;

/** What stands in the gaps of a coordinate that can't hold NaN. */
export const BLANK: Partial<Record<DType, unknown>> = { string: '', bool: false };

/** The positions below `size` that pass a test. */
export function positionsWhere(size: number, keeps: (position: number) => boolean): Int32Array {
  const kept = new Int32Array(size);
  let count = 0;
  for (let i = 0; i < size; i++) if (keeps(i)) kept[count++] = i;
  return kept.subarray(0, count);
}

/** `indexVariable`, where position 0 of an empty dim stands in for a gap. */
export function take(source: Variable, indexers: Indexers): Variable {
  const { dtype, dims, shape } = source;
  if (!shape.includes(0)) return indexVariable(source, indexers);
  const padded = shape.map((size, axis) => size || +indexers.has(dims[axis]));
  return indexVariable(emptyVariable(dtype, { dims, shape: padded }), indexers);
}

/** A row-major copy as `dtype`, with `fill` or else NaN in the gaps. Gaps turn integers to float64. */
export function takeWithGaps(
  source: Variable,
  sources: Sources,
  fill: unknown,
  dtype = source.dtype,
): Variable {
  const wide = dtypeWithGaps(dtype, false);
  // A wrong fill is refused even where it is not needed.
  if (fill !== undefined) storedScalar(fill, wide);
  const indexers = new Map<string, Indexer>();
  const gaps = new Map<string, Int32Array>();
  for (const [dim, positions] of sources) {
    if (!source.dims.includes(dim)) continue;
    let inside = positions;
    if (positions.includes(-1)) {
      const missing = positionsWhere(positions.length, (i) => positions[i] < 0);
      inside = positions.slice();
      for (let i = 0; i < missing.length; i++) inside[missing[i]] = 0;
      gaps.set(dim, missing);
    }
    indexers.set(dim, listIndexer(inside));
  }
  if (gaps.size) dtype = wide;
  let result = take(source, indexers);
  if (!indexers.size || result.dtype !== dtype) result = copyVariable(result, dtype);
  for (const [dim, missing] of gaps) {
    if (fill === undefined) fill = gapValue(dtype, fill, `There are gaps along ${show(dim)}`);
    assignVariable(result, new Map([[dim, listIndexer(missing)]]), storedScalar(fill, dtype));
  }
  return result;
}
