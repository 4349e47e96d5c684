import { broadcastTo } from '../../variable/broadcast.js';
import { sizeOf } from '../../strided/storage.js';
import type { Run } from '../../variable/slice.js';
import { type Extent, flatValues, variableOf } from '../../variable/variable.js';
import { type AxisMap, dimsAlong } from '../axis-map.js';
import type { LazyVariable } from '../lazy-variable.js';

/** A stored axis that is visited evenly, in ascending order. */
export interface RunFactor {
  readonly axes: readonly [number];
  readonly run: Run;
  /** Where the values lie in memory. */
  readonly offsets: Run;
}

/** Stored axes that are visited together, point by point. */
export interface PointsFactor {
  readonly axes: readonly number[];
  /** For each of `axes`, the position of each point. */
  readonly positions: readonly Float64Array[];
  /** Where each point lies in memory. */
  readonly offsets: Float64Array;
}

/** A part of a selection that shares no dim with the rest. The selection is their product. */
export type Factor = RunFactor | PointsFactor;

/** The stored axes, in groups that are linked by the dims that they share. */
function linkedAxes(maps: readonly AxisMap[]): number[][] {
  let groups: number[][] = [];
  maps.forEach((map, axis) => {
    const own = dimsAlong(map);
    const linked = groups.filter((group) =>
      group.some((other) => dimsAlong(maps[other]).some((dim) => own.includes(dim))),
    );
    const joined = [...linked.flat(), axis].sort((a, b) => a - b);
    groups = [...groups.filter((group) => !linked.includes(group)), joined];
  });
  return groups;
}

export function listOf({ start, step, count }: Run): Float64Array {
  return new Float64Array(count).map((_, i) => start + step * i);
}

function positionsOver(map: AxisMap, extent: Extent): Float64Array {
  if (map.kind === 'one') return new Float64Array(sizeOf(extent.shape)).fill(map.position);
  if (map.kind === 'points') return flatValues(broadcastTo(map.positions, extent)) as Float64Array;
  const count = extent.shape[extent.dims.indexOf(map.dim)];
  const own = variableOf(listOf({ ...map, count }), 'float64', { dims: [map.dim], shape: [count] });
  return flatValues(broadcastTo(own, extent)) as Float64Array;
}

function offsetsOver(shape: readonly number[], strides: readonly number[]): Float64Array {
  const offsets = new Float64Array(sizeOf(shape));
  for (let axis = shape.length - 1, done = 1; axis >= 0; done *= shape[axis--]) {
    for (let i = done; i < done * shape[axis]; i++) offsets[i] = offsets[i - done] + strides[axis];
  }
  return offsets;
}

function runFactor(axis: number, { start, step, count }: Run, stride: number): RunFactor {
  const first = step < 0 ? count - 1 : 0;
  return {
    axes: [axis],
    run: { start: start + step * first, step: Math.abs(step), count },
    offsets: { start: stride * first, step: stride && stride * Math.sign(step), count },
  };
}

/** The factors of a selection that is not empty, outermost first. `strides` lay it out in memory. */
export function factorsOf(variable: LazyVariable, strides: readonly number[]): Factor[] {
  return linkedAxes(variable.axes).map((axes) => {
    const maps = axes.map((axis) => variable.axes[axis]);
    const dims = variable.dims.filter((dim) => maps.some((map) => dimsAlong(map).includes(dim)));
    const shape = dims.map((dim) => variable.shape[variable.dims.indexOf(dim)]);
    const own = dims.map((dim) => strides[variable.dims.indexOf(dim)]);
    const [map] = maps;
    if (map.kind === 'one')
      return runFactor(axes[0], { start: map.position, step: 1, count: 1 }, 0);
    if (map.kind === 'run' && maps.length === 1) {
      return runFactor(axes[0], { ...map, count: shape[0] }, own[0]);
    }
    const positions = maps.map((each) => positionsOver(each, { dims, shape }));
    return { axes, positions, offsets: offsetsOver(shape, own) };
  });
}
