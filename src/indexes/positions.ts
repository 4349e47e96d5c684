import { PositionError } from '../errors/errors.js';
import { mustBe } from '../errors/options.js';
import { show } from '../errors/show.js';
import type { Run } from '../variable/slice.js';
import type { Variable } from '../variable/variable.js';

/** A position that an index gave for `axis`. Unchecked, a wrong one would read foreign values. */
export function checkedPosition(position: number, { dims, shape }: Variable): number {
  if (Number.isInteger(position) && position >= 0 && position < shape[0]) return position;
  const [dim] = dims;
  const allowed = `a whole number from 0 to ${shape[0] - 1}`;
  throw mustBe(`A position from the index of ${show(dim)}`, allowed, position, dim, PositionError);
}

export function listOf<List extends ArrayLike<number>>(positions: Run | List): List | Int32Array {
  if ('length' in positions) return positions;
  const { start, step, count } = positions;
  const list = new Int32Array(count);
  for (let i = 0; i < count; i++) list[i] = start + i * step;
  return list;
}

/** Every `stride`-th of the positions that an index gave, checked. Neighbours become a run. */
export function thinned(
  positions: Run | ArrayLike<number>,
  stride: number,
  axis: Variable,
): Run | Int32Array {
  if (!('length' in positions)) return thinnedRun(positions, stride, axis);
  const { length } = positions;
  const step = positions[1] < positions[0] ? -1 : 1;
  let adjacent = 1;
  while (adjacent < length && positions[adjacent] === positions[adjacent - 1] + step) adjacent++;
  if (adjacent >= length || stride >= length) {
    return thinnedRun({ start: positions[0], step, count: length }, stride, axis);
  }
  const list = new Int32Array(Math.ceil(length / stride));
  for (let i = 0; i < list.length; i++) list[i] = checkedPosition(positions[i * stride], axis);
  return list;
}

function thinnedRun(run: Run, stride: number, axis: Variable): Run {
  const count = Math.ceil(run.count / stride);
  if (count === 0) return { start: 0, step: 1, count: 0 };
  const start = checkedPosition(run.start, axis);
  if (count === 1) return { start, step: 1, count };
  const step = run.step * stride;
  checkedPosition(start + step, axis);
  checkedPosition(start + step * (count - 1), axis);
  return { start, step, count };
}
