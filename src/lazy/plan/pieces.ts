import type { KeyKind } from '../../variable/key.js';
import type { Run } from '../../variable/slice.js';
import type { PointsFactor, RunFactor } from './factors.js';

/** The share that one factor has in one request. */
export interface Piece {
  /** What is asked of each axis of the factor. */
  readonly key: readonly (Run | Int32Array)[];
  /** The size of the block on each axis. Zipped points all lie along the first. */
  readonly counts: readonly number[];
  /** Where the wanted values lie on each axis of the block. */
  readonly within: readonly (Run | Int32Array)[];
  /** Where they lie in memory. */
  readonly offsets: Run | Float64Array;
}

/** Cuts a run where a chunk ends or, without chunks, after every `most` positions. */
export function cutRun(
  { start, step, count }: Run,
  chunk: number | undefined,
  most = count,
): number[] {
  const edges = [0];
  for (let done = 0; done < count; edges.push(done)) {
    let length = most;
    if (chunk !== undefined) {
      const inside = (start + step * done) % chunk;
      length = Math.floor((step > 0 ? chunk - 1 - inside : inside) / Math.abs(step)) + 1;
    }
    done = Math.min(done + length, count);
  }
  return edges;
}

/** The part of a run from one edge to the next. */
export function runPiece({ run, offsets }: RunFactor, from: number, to: number): Piece {
  const count = to - from;
  return {
    key: [{ start: run.start + run.step * from, step: count > 1 ? run.step : 1, count }],
    counts: [count],
    within: [{ start: 0, step: 1, count }],
    offsets: { start: offsets.start + offsets.step * from, step: offsets.step, count },
  };
}

/** The shortest run that visits all of `positions`. */
function runThrough(positions: Float64Array): Run {
  let [start, end, step] = [positions[0], positions[0], 0];
  for (const position of positions) {
    start = Math.min(start, position);
    end = Math.max(end, position);
    // Euclid's algorithm, for the greatest step that divides every distance.
    let rest = Math.abs(position - positions[0]);
    while (rest > 0) [step, rest] = [rest, step % rest];
  }
  step ||= 1;
  return { start, step, count: (end - start) / step + 1 };
}

type AxisShare = readonly [key: Run | Int32Array, within: Int32Array];

function asRun(positions: Float64Array): AxisShare {
  const run = runThrough(positions);
  return [run, new Int32Array(positions.map((position) => (position - run.start) / run.step))];
}

function asList(positions: Float64Array): AxisShare {
  const list = new Int32Array(new Set(positions)).sort();
  if (list[list.length - 1] - list[0] + 1 === list.length) return asRun(positions);
  const ranks = new Map<number, number>();
  list.forEach((position, rank) => ranks.set(position, rank));
  return [list, new Int32Array(positions.map((position) => ranks.get(position)!))];
}

/** Asks once for each point. They are sorted, so repeats are neighbours. */
function zippedPiece(positions: readonly Float64Array[], offsets: Float64Array): Piece {
  const ranks = new Int32Array(offsets.length);
  for (let i = 1; i < ranks.length; i++) {
    ranks[i] = ranks[i - 1] + Number(positions.some((list) => list[i] !== list[i - 1]));
  }
  const count = ranks[ranks.length - 1] + 1;
  const key = positions.map((list) => {
    const distinct = new Int32Array(count);
    ranks.forEach((rank, i) => (distinct[rank] = list[i]));
    return distinct;
  });
  return { key, counts: key.map((_, k) => (k === 0 ? count : 1)), within: [ranks], offsets };
}

/** The least that a key of some kind can ask for to reach `points`, which are in stored order. */
export function pointsPiece(factor: PointsFactor, points: readonly number[], kind: KeyKind): Piece {
  const pick = (list: Float64Array): Float64Array =>
    new Float64Array(points.length).map((_, i) => list[points[i]]);
  const [positions, offsets] = [factor.positions.map(pick), pick(factor.offsets)];
  if (kind === 'vectorized') return zippedPiece(positions, offsets);
  const shares = positions.map(kind === 'outer' ? asList : asRun);
  const key = shares.map(([asked]) => asked);
  const counts = key.map((asked) => (asked instanceof Int32Array ? asked.length : asked.count));
  return { key, counts, within: shares.map(([, within]) => within), offsets };
}
