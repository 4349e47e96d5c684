// One request: its key, and the remainder that is done in memory.
import { copyInto } from '../../strided/copy.js';
import { type AxisPick, gather, scatter } from '../../strided/gather.js';
import { type Layout, rowMajor, rowMajorStrides } from '../../strided/layout.js';
import { allocate, allocateLike, type Storage } from '../../strided/storage.js';
import type { Run } from '../../variable/slice.js';
import type { BasicKey, OuterKey, VectorizedKey } from '../backend.js';
import { listOf } from './factors.js';
import type { Piece } from './pieces.js';
import { choiceAt, countChoices, type Plan } from './plan.js';

/** Where the wanted values lie in some buffer. It has one axis for each factor. */
export interface Place extends Layout {
  readonly picks: readonly AxisPick[];
}

export interface Block {
  readonly key: OuterKey;
  /** The shape of the values that the back end gives or takes. */
  readonly shape: readonly number[];
  /** For each stored axis, the axis of the block along which its positions run. */
  readonly along: readonly number[];
  readonly inBlock: Place;
  readonly inMemory: Place;
}

type Term = readonly [factor: number, positions: Run | Int32Array | Float64Array, stride: number];

function placeOf(shape: readonly number[], terms: readonly Term[]): Place {
  const strides = shape.map(() => 0);
  const picks: AxisPick[] = [];
  let offset = 0;
  for (const [factor, data, stride] of terms) {
    if ('count' in data) {
      offset += stride * data.start;
      strides[factor] += stride * data.step;
    } else {
      const steps = shape.map((_, k) => Number(k === factor));
      picks.push({ stride, positions: { data, shape, strides: steps, offset: 0 } });
    }
  }
  return { shape, strides, offset, picks };
}

function blockOf({ axes, kind }: Plan, pieces: readonly Piece[]): Block {
  const key: (Run | Int32Array)[] = [];
  const shape: number[] = [];
  const along: number[] = [];
  pieces.forEach((piece, factor) =>
    axes[factor].forEach((axis, k) => {
      key[axis] = piece.key[k];
      shape[axis] = piece.counts[k];
      along[axis] = kind === 'vectorized' ? axes[factor][0] : axis;
    }),
  );
  const strides = rowMajorStrides(shape);
  const wanted = pieces.map(({ offsets }) => ('count' in offsets ? offsets.count : offsets.length));
  const inBlock = pieces.flatMap(({ within }, factor) =>
    within.map((positions, k): Term => [factor, positions, strides[axes[factor][k]]]),
  );
  const inMemory = pieces.map(({ offsets }, factor): Term => [factor, offsets, 1]);
  return {
    key,
    shape,
    along,
    inBlock: placeOf(wanted, inBlock),
    inMemory: placeOf(wanted, inMemory),
  };
}

/** The requests of one task, which must be made one after another. */
export function* blocksOf(plan: Plan, task: number): Generator<Block> {
  const cells = choiceAt(plan.cells, task);
  for (let i = 0; i < countChoices(cells); i++) yield blockOf(plan, choiceAt(cells, i));
}

export function isBasic(key: OuterKey): key is BasicKey {
  return key.every((part) => 'count' in part);
}

/** Every point of a block, in row-major order. */
export function pointsOf({ key, shape, along }: Block): VectorizedKey {
  return key.map((part, axis) => {
    const points = allocate(Int32Array, shape);
    const data = 'count' in part ? listOf(part) : part;
    const strides = shape.map((_, k) => Number(k === along[axis]));
    copyInto(rowMajor(points, shape), { data, shape, strides, offset: 0 });
    return points;
  });
}

/** Copies the values at one place to another. */
export function move(target: Storage, to: Place, source: Storage, from: Place): void {
  const [into, outOf] = [
    { ...to, data: target },
    { ...from, data: source },
  ];
  if (to.picks.length === 0) {
    return from.picks.length === 0 ? copyInto(into, outOf) : gather(into, outOf, from.picks);
  }
  const picked = rowMajor(allocateLike(source, from.shape), from.shape);
  gather(picked, outOf, from.picks);
  scatter(into, to.picks, picked);
}
