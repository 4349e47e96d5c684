import { sizeOf } from '../../strided/storage.js';
import type { KeyKind } from '../../variable/key.js';
import type { Backend } from '../backend.js';
import type { LazyVariable } from '../lazy-variable.js';
import { byChunk, byCount, byNearness, byRow } from './clusters.js';
import { type Factor, factorsOf, type PointsFactor } from './factors.js';
import { cutRun, type Piece, pointsPiece, runPiece } from './pieces.js';

/** The most values in one request to a back end without chunks. */
export const BLOCK_SIZE = 2 ** 20;

const LONGEST_LISTED = 2 ** 31;

export type Access = 'read' | 'write';

/**
 * A selection, cut into requests. A task takes one cell of each factor, and a request one piece of
 * each of those cells. No two tasks touch one chunk, so they can be under way at once.
 */
export interface Plan {
  /** The most demanding kind of key among the requests. */
  readonly kind: KeyKind;
  /** For each factor, its stored axes. */
  readonly axes: readonly (readonly number[])[];
  /** For each factor, the pieces of each cell. */
  readonly cells: readonly (readonly (readonly Piece[])[])[];
}

function chooseKind(backend: Backend, factors: readonly Factor[], access: Access): KeyKind {
  const serves = (kind: 'Basic' | 'Outer' | 'Vectorized'): boolean =>
    backend[`${access}${kind}`] !== undefined;
  if (serves('Basic') && backend.shape.some((size) => size > LONGEST_LISTED)) return 'basic';
  if (serves('Vectorized') && factors.some(({ axes }) => axes.length > 1)) return 'vectorized';
  if (serves('Outer')) return 'outer';
  return serves('Basic') ? 'basic' : 'vectorized';
}

function cutPoints(
  factor: PointsFactor,
  { chunks, shape }: Backend,
  kind: KeyKind,
  access: Access,
  most: number,
): Piece[][] {
  const { axes } = factor;
  const exact = kind === 'vectorized' || (kind === 'outer' && axes.length === 1);
  const cluster = (points: number[]): number[][] => {
    if (exact) return byCount(points, most);
    // A write must leave the values between its points alone.
    if (access === 'write') return byRow(factor, points, kind === 'basic', most);
    return chunks ? [points] : byNearness(factor, points, shape, most);
  };
  const cells = byChunk(factor, chunks, access === 'write').map((points) =>
    cluster(points).map((group) => pointsPiece(factor, group, kind)),
  );
  return chunks ? cells : cells.flat().map((piece) => [piece]);
}

/** Plans the requests for a selection that is not empty. `strides` lay it out in memory. */
export function planRequests(
  variable: LazyVariable,
  strides: readonly number[],
  access: Access,
): Plan {
  const { backend } = variable;
  const factors = factorsOf(variable, strides);
  const kind = chooseKind(backend, factors, access);
  const cells: Piece[][][] = [];
  // The inner axes are served first, so that a block is as contiguous as it can be.
  let room = BLOCK_SIZE;
  for (const factor of [...factors].reverse()) {
    const most = backend.chunks ? Infinity : Math.max(Math.floor(room), 1);
    let own: Piece[][];
    if ('run' in factor) {
      const edges = cutRun(factor.run, backend.chunks?.[factor.axes[0]], most);
      own = edges.slice(1).map((edge, i) => [runPiece(factor, edges[i], edge)]);
    } else {
      own = cutPoints(factor, backend, kind, access, most);
    }
    room /= own.reduce((largest, [piece]) => Math.max(largest, sizeOf(piece.counts)), 1);
    cells.unshift(own);
  }
  return { kind, axes: factors.map(({ axes }) => axes), cells };
}

/** The number of ways to take one item from each list. */
export function countChoices(lists: readonly (readonly unknown[])[]): number {
  return sizeOf(lists.map((list) => list.length));
}

/** One of those ways, counted in row-major order. */
export function choiceAt<T>(lists: readonly (readonly T[])[], index: number): T[] {
  const choice: T[] = [];
  for (
    let k = lists.length - 1, rest = index;
    k >= 0;
    rest = Math.floor(rest / lists[k--].length)
  ) {
    choice.unshift(lists[k][rest % lists[k].length]);
  }
  return choice;
}
