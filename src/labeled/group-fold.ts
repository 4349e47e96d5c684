// Feeds groups to a reduction kernel. A large group of evenly spaced points is read where it lies.
// The others are gathered a block at a time, those of one size together, to share the overhead.
import { cached } from '../indexes/cached.js';
import { fillWith } from '../strided/copy.js';
import { gather, scatter } from '../strided/gather.js';
import type { NumericStrided } from '../strided/layout.js';
import { allocateLike, sizeOf, type Storage } from '../strided/storage.js';
import { recut } from '../variable/recut.js';
import { pickOf } from '../variable/select.js';
import { lineOf, type Variable, variableOf } from '../variable/variable.js';
import { coordsWithout } from './coords.js';
import type { Groups } from './groups.js';
import type { Frame } from './labeled.js';

/** The dim of the groups. No array can have a dim of this name. */
export const GROUP = '...';

const BLOCK = 65536;
const LARGE = 4096;

/** Reduces the dims that `target` lacks, for each group. An empty group gives `blank`. */
export function foldGroups(
  source: Variable,
  { dim, order, starts, codes }: Groups,
  target: Variable,
  blank: number,
  kernel: (values: NumericStrided, axes: number[], out: NumericStrided) => void,
): void {
  const run = (values: Variable, out: Variable): void => {
    const axes = [...values.dims.keys()].filter((axis) => !out.dims.includes(values.dims[axis]));
    kernel(values as NumericStrided, axes, out as NumericStrided);
  };

  let scratch: Storage = [];
  const runBlocks = (...parts: Variable[]): void => {
    const [values, out, positions, members] = parts;
    const size = sizeOf(values.shape);
    const axis = values.dims.findIndex((name, k) => values.shape[k] > 1 && out.dims.includes(name));
    if (size > BLOCK && axis >= 0) {
      const [name, length] = [values.dims[axis], values.shape[axis]];
      const step = Math.floor((length * BLOCK) / size) || 1;
      for (let at = 0; at < length; at += step) {
        runBlocks(
          ...parts.map((part) => recut(part, name, at, [name, Math.min(step, length - at), 1])),
        );
      }
      return;
    }
    if (scratch.length <= size) scratch = allocateLike(source.data, [size + 1]);
    const block = variableOf(scratch, source.dtype, values);
    const results = variableOf(allocateLike(out.data, out.shape), out.dtype, out);
    gather(block, values, [pickOf(source, dim, positions, values)]);
    run(block, results);
    scatter(out, [pickOf(target, GROUP, members, out)], results);
  };

  const width = sizeOf(source.shape) / codes.length;
  const pointsOf = (group: number): Int32Array => order.subarray(starts[group], starts[group + 1]);
  const bySize = new Map<number, number[]>();
  if (starts.some((start, group) => start === starts[group + 1])) fillWith(target, blank);
  for (let group = 0; group + 1 < starts.length; group++) {
    const size = starts[group + 1] - starts[group];
    const first = order[starts[group]];
    const step = size > 1 ? order[starts[group] + 1] - first : 1;
    if (size * width >= LARGE && pointsOf(group).every((at, k) => at === first + k * step)) {
      run(recut(source, dim, first, [dim, size, step]), recut(target, GROUP, group));
    } else if (size > 0) {
      cached(bySize, size, () => []).push(group);
    }
  }
  for (const [size, members] of bySize) {
    const count = members.length;
    const positions = new Int32Array(count * size);
    members.forEach((group, k) => positions.set(pointsOf(group), k * size));
    runBlocks(
      recut(source, dim, 0, [GROUP, count, 0], [dim, size, 0]),
      recut(target, GROUP, 0, [GROUP, count, 0]),
      variableOf(positions, 'int32', { dims: [GROUP, dim], shape: [count, size] }),
      variableOf(new Int32Array(members), 'int32', lineOf(GROUP, count)),
    );
  }
}

/** `frame` with the new dim in the place of the grouped one. */
export function groupedFrame({ dims, shape, coords }: Frame, { dim, name, coord }: Groups): Frame {
  return {
    dims: dims.map((own) => (own === dim ? name : own)),
    shape: shape.map((size, axis) => (dims[axis] === dim ? coord.variable.shape[0] : size)),
    coords: new Map(coordsWithout(coords, [dim])).set(name, coord),
  };
}
