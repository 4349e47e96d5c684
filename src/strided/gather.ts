import { type Block, forEachBlock } from './blocks.js';
import { type Layout, rowMajor, type Strided } from './layout.js';
import { moversFor } from './movers.js';
import { sizeOf } from './storage.js';
import { transfer } from './transfer.js';

/** Positions along one axis of the indexed array, valid and not negative, and that axis's stride. */
export interface AxisPick {
  readonly stride: number;
  readonly positions: Strided<Uint8Array | Uint16Array | Int32Array | Float64Array>;
}

const BLOCK = 1024;
const LONG_ROW = 16;
// Up to this size, listing every element costs less than planning loops.
const FEW = 256;

// Operands of the walk, in order. The first only sets the order; the picks' positions come last.
const TARGET = 1;
const SOURCE = 2;
const PICKS = 3;

type List = Int32Array | Float64Array;

let shortLists: List[] | undefined;

/**
 * Sets each element of `target` to the one that lies `sum(stride * position)` beyond its
 * counterpart in `source`. All operands have one shape; the two arrays have one storage type and
 * don't overlap.
 */
export function gather(target: Strided, source: Strided, picks: readonly AxisPick[]): void {
  movePicked(target, source, picks, SOURCE);
}

/** The mirror of `gather`. Where a position repeats, the last write in row-major order wins. */
export function scatter(target: Strided, picks: readonly AxisPick[], source: Strided): void {
  movePicked(target, source, picks, TARGET);
}

/** The picks apply to the operand `indexed`. */
function movePicked(
  target: Strided,
  source: Strided,
  picks: readonly AxisPick[],
  indexed: number,
): void {
  const total = sizeOf(source.shape);
  if (total === 0) return;
  const scatters = indexed === TARGET;
  const { listed } = moversFor(source.data);
  // Integers index a quarter faster, but can't reach across the very longest buffers.
  const [toList, fromList] =
    Math.max(target.data.length, source.data.length) < 2 ** 31
      ? (shortLists ??= [new Int32Array(BLOCK), new Int32Array(BLOCK)])
      : [new Float64Array(BLOCK), new Float64Array(BLOCK)];
  const [pickedList, otherList] = scatters ? [toList, fromList] : [fromList, toList];
  if (total <= FEW) {
    listAll(pickedList, scatters ? target : source);
    for (const { stride, positions } of picks) {
      listAll(otherList, positions);
      for (let i = 0; i < total; i++) pickedList[i] += stride * positions.data[otherList[i]];
    }
    listAll(otherList, scatters ? source : target);
    return listed(target.data, 0, toList, source.data, 0, fromList, total);
  }

  const order = scatters ? rowMajor(source.data, source.shape) : target;
  const operands = [order, target, source, ...picks.map((pick) => pick.positions)];
  // What the lists were last worked out for: outer indexing asks for the same ones many times.
  let listedRows = 0;
  let listedCount = 0;
  const listedOffsets = picks.map(() => -1);

  const moveRows = ({ rows, count, offsets, rowStrides, steps }: Readonly<Block>): void => {
    for (let row = 0; row < rows; row++) {
      let to = offsets[TARGET] + row * rowStrides[TARGET];
      let from = offsets[SOURCE] + row * rowStrides[SOURCE];
      for (let k = 0; k < picks.length; k++) {
        const { stride, positions } = picks[k];
        const shift = stride * positions.data[offsets[PICKS + k] + row * rowStrides[PICKS + k]];
        if (scatters) to += shift;
        else from += shift;
      }
      transfer(target.data, to, 0, steps[TARGET], source.data, from, 0, steps[SOURCE], 1, count);
    }
  };

  const moveBlock = (block: Readonly<Block>): void => {
    const { rows, count, offsets, steps } = block;
    if (count >= LONG_ROW && picks.every((_, k) => steps[PICKS + k] === 0)) return moveRows(block);
    const resized = rows !== listedRows || count !== listedCount;
    if (resized || listedOffsets.some((offset, k) => offset !== offsets[PICKS + k])) {
      if (resized || scatters) listDistances(toList, block, TARGET);
      if (resized || !scatters) listDistances(fromList, block, SOURCE);
      picks.forEach((pick, k) => {
        addPick(pickedList, block, PICKS + k, pick);
        listedOffsets[k] = offsets[PICKS + k];
      });
      listedRows = rows;
      listedCount = count;
    }
    const [, to, from] = offsets;
    const size = rows * count;
    const fillsRun =
      !scatters && steps[TARGET] === 1 && (rows === 1 || block.rowStrides[TARGET] === count);
    if (fillsRun && target.data instanceof Float64Array) {
      fetchDoubles(target.data, to, source.data as Float64Array, from, fromList, size);
    } else listed(target.data, to, toList, source.data, from, fromList, size);
  };

  forEachBlock(operands, BLOCK, moveBlock, scatters);
}

/** Fills a run of `target`. Scattered reads miss the cache, and eight in a row wait together. */
function fetchDoubles(
  target: Float64Array,
  to: number,
  source: Float64Array,
  from: number,
  list: List,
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
function listAll(list: List, { shape, strides, offset }: Layout): void {
  list[0] = offset;
  for (let axis = shape.length - 1, done = 1; axis >= 0; done *= shape[axis--]) {
    const stride = strides[axis];
    for (let i = done, end = done * shape[axis]; i < end; i++) list[i] = list[i - done] + stride;
  }
}

/** Lists how far each of an operand's elements lies from the block's first. */
function listDistances(list: List, block: Readonly<Block>, operand: number): void {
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

function addPick(list: List, block: Readonly<Block>, operand: number, pick: AxisPick): void {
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
