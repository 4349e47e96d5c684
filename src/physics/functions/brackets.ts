import { bracketEach, type Brackets } from '../../indexes/find.js';
import { transposeVariable } from '../../labeled/transpose.js';
import { sizeOf } from '../../strided/storage.js';
import { broadcastTo } from '../../variable/broadcast.js';
import { type Extent, flatValues, type Variable, variableOf } from '../../variable/variable.js';
import { sizeIn } from '../engine/frame.js';

/** `dims`, each with its size in the first of `sources` that has it. */
const extentOver = (dims: string[], ...sources: Extent[]): Extent => ({
  dims,
  shape: dims.map((dim) =>
    sizeIn(
      sources.find((own) => own.dims.includes(dim))!,
      dim,
    ),
  ),
});

/** Moves onto an end of `points` the targets that a conversion of units has rounded past it. */
export function snapped(targets: Float64Array, points: Float64Array): Float64Array {
  let [least, most] = [Infinity, -Infinity];
  for (const point of points) {
    if (point < least) least = point;
    if (point > most) most = point;
  }
  return Float64Array.from(targets, (target) => {
    const end = Math.min(Math.max(target, least), most);
    return Math.abs(target - end) <= 4 * Number.EPSILON * Math.abs(target) ? end : target;
  });
}

/**
 * Brackets `targets` along `dim` of `grid`, once for each position along the grid's other dims.
 * The result has those dims, then the targets' own.
 */
export function bracketLanes(
  grid: Variable,
  dim: string,
  targets: Variable,
  rounded: boolean,
): Brackets {
  const lanes = extentOver(
    grid.dims.filter((name) => name !== dim),
    grid,
  );
  const own = extentOver(
    targets.dims.filter((name) => !lanes.dims.includes(name)),
    targets,
  );
  const extent = extentOver([...lanes.dims, ...own.dims], lanes, own);
  const [length, count] = [sizeIn(grid, dim), sizeOf(own.shape)];
  const points = flatValues(transposeVariable(grid, [...lanes.dims, dim])) as Float64Array;
  const wanted = flatValues(broadcastTo(targets, extent)) as Float64Array;
  const [lower, upper] = [new Int32Array(wanted.length), new Int32Array(wanted.length)];
  const share = new Float64Array(wanted.length);
  for (let lane = 0; lane * count < wanted.length; lane++) {
    const axis = points.subarray(lane * length, (lane + 1) * length);
    const part = wanted.subarray(lane * count, (lane + 1) * count);
    const found = bracketEach(
      {
        variable: variableOf(axis, grid.dtype, { dims: [dim], shape: [length] }),
        index: undefined,
      },
      rounded
        ? variableOf(snapped(part, axis), 'float64', own)
        : variableOf(part, targets.dtype, own),
    );
    lower.set(found.lower.data, lane * count);
    upper.set(found.upper.data, lane * count);
    share.set(found.share.data, lane * count);
  }
  return {
    lower: variableOf(lower, 'int32', extent),
    upper: variableOf(upper, 'int32', extent),
    share: variableOf(share, 'float64', extent),
  };
}
