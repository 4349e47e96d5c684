import { type AxisMap, dimsAlong } from './axis-map.js';
import type { LazyVariable } from './lazy-variable.js';
import { cutRun } from './plan/pieces.js';
import { BLOCK_SIZE } from './plan/plan.js';

/** Where along a dim of `count` the chunk of one stored axis changes. */
function crossings(map: AxisMap, count: number, chunk: number): number[] {
  if (map.kind === 'run') return cutRun({ ...map, count }, chunk);
  // Positions over several dims follow the chunks along none of them.
  if (map.kind === 'one' || map.positions.dims.length > 1) return [];
  const { data, offset, strides } = map.positions;
  const cell = (i: number): number => Math.floor((data[offset + i * strides[0]] as number) / chunk);
  const edges: number[] = [];
  for (let i = 1; i < count; i++) if (cell(i) !== cell(i - 1)) edges.push(i);
  return edges;
}

/** Blocks that are as contiguous as they can be in a row-major file. */
function slabsOf({ dims, shape, axes }: LazyVariable): number[][] {
  const edges: number[][] = [];
  let room = BLOCK_SIZE;
  for (const dim of new Set(axes.flatMap(dimsAlong).reverse())) {
    const axis = dims.indexOf(dim);
    const most = Math.max(Math.min(Math.floor(room), shape[axis]), 1);
    edges[axis] = cutRun({ start: 0, step: 1, count: shape[axis] }, most);
    room /= most;
  }
  return edges;
}

/**
 * For each dim, the edges of the blocks that follow the stored chunks: from 0 up to its size, so
 * just `[0]` for an empty dim. Without chunks they are slabs of about a million values.
 */
export function chunksOf(variable: LazyVariable): number[][] {
  const { chunks } = variable.backend;
  if (!chunks) return slabsOf(variable);
  return variable.dims.map((dim, own) => {
    const count = variable.shape[own];
    const edges = variable.axes.flatMap((map, axis) =>
      dimsAlong(map).includes(dim) ? crossings(map, count, chunks[axis]) : [],
    );
    return [...new Set([0, ...edges, count])].sort((a, b) => a - b);
  });
}
