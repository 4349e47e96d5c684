// Which points go into one request. A point is its number in a factor.
import { rowMajorStrides } from '../../strided/layout.js';
import type { PointsFactor } from './factors.js';

/** Reading this many unwanted values, about a page of a file, costs less than another request. */
const NEAR = 512;

/** Cuts a list before each item that doesn't join the group so far. */
function cutWhere(
  points: number[],
  joins: (group: number[], point: number) => boolean,
): number[][] {
  const groups = [[points[0]]];
  for (let i = 1; i < points.length; i++) {
    const group = groups[groups.length - 1];
    if (joins(group, points[i])) group.push(points[i]);
    else groups.push([points[i]]);
  }
  return groups;
}

function orderBy(lists: readonly Float64Array[]): (a: number, b: number) => number {
  return (a, b) => {
    for (const list of lists) if (list[a] !== list[b]) return list[a] - list[b];
    return 0;
  };
}

/** The points of each chunk, in stored order. With `lastOnly`, a repeated point keeps its last. */
export function byChunk(
  { axes, positions, offsets }: PointsFactor,
  chunks: readonly number[] | undefined,
  lastOnly: boolean,
): number[][] {
  const cells = chunks
    ? positions.map((list, k) => list.map((position) => Math.floor(position / chunks[axes[k]])))
    : [];
  const [byCell, byPosition] = [orderBy(cells), orderBy([...cells, ...positions])];
  const sorted = Array.from(offsets, (_, point) => point).sort(byPosition);
  const points = lastOnly
    ? sorted.filter((point, i) => i === sorted.length - 1 || byPosition(point, sorted[i + 1]) !== 0)
    : sorted;
  return cutWhere(points, (group, point) => byCell(group[0], point) === 0);
}

/** Groups of at most `most` points. */
export function byCount(points: number[], most: number): number[][] {
  return cutWhere(points, (group) => group.length < most);
}

/**
 * Groups that lie close together in a row-major file of `shape`, and whose bounding boxes hold
 * little else, and at most `most` positions.
 */
export function byNearness(
  { axes, positions }: PointsFactor,
  points: number[],
  shape: readonly number[],
  most: number,
): number[][] {
  const strides = rowMajorStrides(shape);
  const weight = strides[axes[axes.length - 1]];
  const low = positions.map((list) => list[points[0]]);
  const high = [...low];
  let volume = 1;
  return cutWhere(points, (group, point) => {
    let [grown, gap] = [1, -weight];
    positions.forEach((list, k) => {
      gap += (list[point] - list[group[group.length - 1]]) * strides[axes[k]];
      low[k] = Math.min(low[k], list[point]);
      high[k] = Math.max(high[k], list[point]);
      grown *= high[k] - low[k] + 1;
    });
    const joins = grown <= most && gap <= NEAR && (grown - volume - 1) * weight <= NEAR;
    if (!joins) positions.forEach((list, k) => (low[k] = high[k] = list[point]));
    volume = joins ? grown : 1;
    return joins;
  });
}

/** Groups that differ on the last axis alone and, if `even`, by one step: a key hits just them. */
export function byRow(
  { positions }: PointsFactor,
  points: number[],
  even: boolean,
  most: number,
): number[][] {
  const byLeading = orderBy(positions.slice(0, -1));
  const last = positions[positions.length - 1];
  return cutWhere(points, (group, point) => {
    if (group.length >= most || byLeading(group[0], point) !== 0) return false;
    if (!even || group.length === 1) return true;
    return last[point] - last[group[group.length - 1]] === last[group[1]] - last[group[0]];
  });
}
