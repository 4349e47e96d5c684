import { type Block, forEachBlock } from './blocks.js';
import { type Layout, rowMajor, type Strided } from './layout.js';
import { moversFor } from './movers.js';
import { sizeOf } from './storage.js';
import { transfer } from './transfer.js';

/** Positions along one axis of the indexed array, valid and not negative, and that axis's stride. */
export interface AxisPick {
  readonly stride: number;
  readonly positions: Strided<Uint16Array | Int32Array | Float64Array>;
}

const BLOCK = 1024;
const LONG_ROW = 16;
// Up to this size, listing every element costs less than planning loops.
const FEW = 256;

// Operands of the walk, in order. The first only sets the order; the picks' positions come last.
const PLAIN = 1;
const INDEXED = 2;
const PICKS = 3;

let lists: readonly [Float64Array, Float64Array] | undefined;

/**
 * Sets each element of `target` to the one that lies `sum(stride * position)` beyond its
 * counterpart in `source`. All operands have one shape; the two arrays have one storage type and
 * don't overlap.
 */
export function gather(target: Strided, source: Strided, picks: readonly AxisPick[]): void {
  movePicked(target, source, picks, false);
}

/** The mirror of `gather`. Where a position repeats, the last write in row-major order wins. */
export function scatter(target: Strided, picks: readonly AxisPick[], source: Strided): void {
  movePicked(source, target, picks, true);
}

function movePicked(
  plain: Strided,
  indexed: Strided,
  picks: readonly AxisPick[],
  scatters: boolean,
): void {
  const [plainList, indexedList] = (lists ??= [new Float64Array(BLOCK), new Float64Array(BLOCK)]);
  const { listed } = moversFor(plain.data);
  const total = sizeOf(plain.shape);
  if (total === 0) return;
  if (total <= FEW) {
    listAll(indexedList, indexed);
    for (const { stride, positions } of picks) {
      listAll(plainList, positions);
      for (let i = 0; i < total; i++) indexedList[i] += stride * positions.data[plainList[i]];
    }
    listAll(plainList, plain);
    if (scatters) listed(indexed.data, 0, indexedList, plain.data, 0, plainList, total);
    else listed(plain.data, 0, plainList, indexed.data, 0, indexedList, total);
    return;
  }

  const order = scatters ? rowMajor(plain.data, plain.shape) : plain;
  const operands = [order, plain, indexed, ...picks.map((pick) => pick.positions)];
  // What the lists were last worked out for: outer indexing asks for the same ones many times.
  let listedRows = 0;
  let listedCount = 0;
  const listedOffsets = picks.map(() => -1);

  const moveRows = ({ rows, count, offsets, rowStrides, steps }: Readonly<Block>): void => {
    for (let row = 0; row < rows; row++) {
      const here = offsets[PLAIN] + row * rowStrides[PLAIN];
      let there = offsets[INDEXED] + row * rowStrides[INDEXED];
      for (let k = 0; k < picks.length; k++) {
        const { stride, positions } = picks[k];
        there += stride * positions.data[offsets[PICKS + k] + row * rowStrides[PICKS + k]];
      }
      if (scatters) {
        transfer(
          indexed.data,
          there,
          0,
          steps[INDEXED],
          plain.data,
          here,
          0,
          steps[PLAIN],
          1,
          count,
        );
      } else {
        transfer(
          plain.data,
          here,
          0,
          steps[PLAIN],
          indexed.data,
          there,
          0,
          steps[INDEXED],
          1,
          count,
        );
      }
    }
  };

  const moveBlock = (block: Readonly<Block>): void => {
    const { rows, count, offsets, steps } = block;
    if (count >= LONG_ROW && picks.every((_, k) => steps[PICKS + k] === 0)) return moveRows(block);
    const resized = rows !== listedRows || count !== listedCount;
    if (resized) listDistances(plainList, block, PLAIN);
    if (resized || listedOffsets.some((offset, k) => offset !== offsets[PICKS + k])) {
      listDistances(indexedList, block, INDEXED);
      picks.forEach((pick, k) => {
        addPick(indexedList, block, PICKS + k, pick);
        listedOffsets[k] = offsets[PICKS + k];
      });
      listedRows = rows;
      listedCount = count;
    }
    const here = offsets[PLAIN];
    const there = offsets[INDEXED];
    const size = rows * count;
    if (scatters) listed(indexed.data, there, indexedList, plain.data, here, plainList, size);
    else if (plain.data instanceof Float64Array && isOneRun(block, PLAIN)) {
      fetchDoubles(plain.data, here, indexed.data as Float64Array, there, indexedList, size);
    } else listed(plain.data, here, plainList, indexed.data, there, indexedList, size);
  };

  forEachBlock(operands, BLOCK, moveBlock, scatters);
}

function isOneRun({ rows, count, rowStrides, steps }: Readonly<Block>, operand: number): boolean {
  return steps[operand] === 1 && (rows === 1 || rowStrides[operand] === count);
}

/** Fills a run of `target`. Scattered reads miss the cache, and eight in a row wait together. */
function fetchDoubles(
  target: Float64Array,
  to: number,
  source: Float64Array,
  from: number,
  list: Float64Array,
  count: number,
): void {
  let i = 0;
  for (; i + 8 <= count; i += 8, to += 8) {
    const a = source[from + list[i]];
    const b = source[from + list[i + 1]];
    const c = source[from + list[i + 2]];
    const d = source[from + list[i + 3]];
    const e = source[from + list[i + 4]];
    const f = source[from + list[i + 5]];
    const g = source[from + list[i + 6]];
    const h = source[from + list[i + 7]];
    target[to] = a;
    target[to + 1] = b;
    target[to + 2] = c;
    target[to + 3] = d;
    target[to + 4] = e;
    target[to + 5] = f;
    target[to + 6] = g;
    target[to + 7] = h;
  }
  for (; i < count; i++) target[to++] = source[from + list[i]];
}

/** Lists where each element lies, in row-major order. */
function listAll(list: Float64Array, { shape, strides, offset }: Layout): void {
  list[0] = offset;
  for (let axis = shape.length - 1, done = 1; axis >= 0; done *= shape[axis--]) {
    const stride = strides[axis];
    for (let i = done, end = done * shape[axis]; i < end; i++) list[i] = list[i - done] + stride;
  }
}

/** Lists how far each of an operand's elements lies from the block's first. */
function listDistances(list: Float64Array, block: Readonly<Block>, operand: number): void {
  const { rows, count } = block;
  const rowStride = block.rowStrides[operand];
  const step = block.steps[operand];
  if (step === 0 && (rows === 1 || rowStride === 0)) return void list.fill(0, 0, rows * count);
  for (let row = 0, at = 0; row < rows; row++) {
    for (let end = at + count, distance = row * rowStride; at < end; distance += step) {
      list[at++] = distance;
    }
  }
}

function addPick(
  list: Float64Array,
  block: Readonly<Block>,
  operand: number,
  pick: AxisPick,
): void {
  const { rows, count } = block;
  const { stride } = pick;
  const { data } = pick.positions;
  const step = block.steps[operand];
  for (let row = 0, at = 0; row < rows; row++) {
    let from = block.offsets[operand] + row * block.rowStrides[operand];
    const end = at + count;
    // The engine checks the arrays' types once a turn, so longer turns are cheaper.
    for (; at + 4 <= end; at += 4, from += step) {
      const a = data[from];
      const b = data[(from += step)];
      const c = data[(from += step)];
      const d = data[(from += step)];
      list[at] += stride * a;
      list[at + 1] += stride * b;
      list[at + 2] += stride * c;
      list[at + 3] += stride * d;
    }
    for (; at < end; from += step) list[at++] += stride * data[from];
  }
}
