// Grids of chunks, and copies between a chunk and the values of a request.
import type { OuterKey } from '../../lazy/backend.js';
import { sizeOf } from '../../strided/storage.js';
import type { Run } from '../../variable/slice.js';
import type { RawData } from '../raw.js';
import type { Scalar } from './elements.js';

type Positions = OuterKey[number];

export const countOf = (positions: Positions): number =>
  positions instanceof Int32Array ? positions.length : positions.count;

export const positionAt = (positions: Positions, i: number): number =>
  positions instanceof Int32Array ? positions[i] : positions.start + i * positions.step;

export const wholeKey = (shape: readonly number[]): Run[] =>
  shape.map((count) => ({ start: 0, step: 1, count }));

/** The position in a row-major grid of its cell number `flat`. */
export function unravel(flat: number, grid: readonly number[]): number[] {
  const position = grid.slice();
  for (let axis = grid.length - 1, rest = flat; axis >= 0; axis--) {
    position[axis] = rest % grid[axis];
    rest = Math.floor(rest / grid[axis]);
  }
  return position;
}

/** The part of one axis of a key that falls in one chunk. */
export interface Piece {
  readonly chunk: number;
  readonly inChunk: Positions;
  readonly inRequest: Run;
}

export function splitAxis(positions: Positions, size: number): Piece[] {
  const pieces: Piece[] = [];
  const total = countOf(positions);
  for (let done = 0; done < total;) {
    const first = positionAt(positions, done);
    const chunk = Math.floor(first / size);
    const origin = chunk * size;
    let inChunk: Positions;
    if (positions instanceof Int32Array) {
      let end = done;
      while (end < total && positions[end] < origin + size) end++;
      inChunk = positions.slice(done, end).map((position) => position - origin);
    } else {
      const count = Math.min(total - done, Math.ceil((origin + size - first) / positions.step));
      inChunk = { start: first - origin, step: positions.step, count };
    }
    pieces.push({ chunk, inChunk, inRequest: { start: done, step: 1, count: countOf(inChunk) } });
    done += countOf(inChunk);
  }
  return pieces;
}

export interface Block {
  readonly data: RawData;
  readonly strides: readonly number[];
  readonly key: OuterKey;
}

function isGapless({ key, strides }: Block): boolean {
  const last = key[key.length - 1];
  return !(last instanceof Int32Array) && last.step * strides[key.length - 1] === 1;
}

/** Copies between blocks of one shape and type. */
export function copyBlock(from: Block, to: Block): void {
  const source = from.data as Float64Array;
  const target = to.data as Float64Array;
  const last = from.key.length - 1;
  if (last < 0) return void (target[0] = source[0]);
  const width = countOf(from.key[last]);
  const byRows = width >= 16 && !Array.isArray(source) && isGapless(from) && isGapless(to);
  const visit = (axis: number, read: number, write: number): void => {
    const [reads, writes] = [from.key[axis], to.key[axis]];
    if (axis === last && byRows) {
      const start = read + positionAt(reads, 0);
      return target.set(source.subarray(start, start + width), write + positionAt(writes, 0));
    }
    for (let i = 0, count = countOf(reads); i < count; i++) {
      const readAt = read + positionAt(reads, i) * from.strides[axis];
      const writeAt = write + positionAt(writes, i) * to.strides[axis];
      if (axis === last) target[writeAt] = source[readAt];
      else visit(axis + 1, readAt, writeAt);
    }
  };
  visit(0, 0, 0);
}

export function isAll(data: RawData, value: Scalar): boolean {
  for (let i = 0; i < data.length; i++) if (!Object.is(data[i], value)) return false;
  return true;
}

/** The number of ways to take one item from each list, and the way numbered `flat`. */
export function combinations<T>(lists: readonly (readonly T[])[]): [number, (flat: number) => T[]] {
  const grid = lists.map((list) => list.length);
  return [sizeOf(grid), (flat) => unravel(flat, grid).map((i, axis) => lists[axis][i])];
}
