import { forEachBlock } from '../strided/blocks.js';
import { shieldedFrom } from '../strided/copy.js';
import { isRowMajor, type NumericStrided } from '../strided/layout.js';
import { sizeOf } from '../strided/storage.js';
import { transfer } from '../strided/transfer.js';
import type { OperationName } from './operations.js';
import { loopFor, reserveTiles } from './tiles.js';

/** One operation from slots to a slot. A slot holds one tile of float64 values. */
export interface Step {
  readonly operation: OperationName;
  readonly to: number;
  readonly from: readonly number[];
}

export interface Program {
  /** What the first slots hold. Arrays are read for each tile; constants are written once. */
  readonly sources: readonly (NumericStrided | number)[];
  readonly steps: readonly Step[];
  /** The slot that holds the result after the last step. */
  readonly result: number;
  readonly slots: number;
}

const TILE = 4096;
// A program with many slots gets shorter tiles, so that all of them stay in cache.
const ALL_TILES = 65536;

/** Runs `program` over `out` a tile at a time, as if all of its sources were read first. */
export function runProgram({ sources, steps, result, slots }: Program, out: NumericStrided): void {
  const size = sizeOf(out.shape);
  const tile = Math.min(size, TILE, Math.ceil(ALL_TILES / slots));
  // SIMD loops take whole groups of eight values, and may run past the end of a tile.
  const pitch = (tile + 7) & ~7;
  const tiles = reserveTiles(slots * pitch);
  // A lone tile is read in full before any of it is written.
  const lone = size === tile && isRowMajor(out) && sources.every(isRun);

  const operands = [out];
  const starts = [result * pitch];
  for (let slot = 0; slot < sources.length; slot++) {
    const source = sources[slot];
    if (typeof source === 'number') {
      for (let at = slot * pitch, end = at + tile; at < end; at++) tiles[at] = source;
    } else {
      operands.push(lone ? source : shieldedFrom(out, source));
      starts.push(slot * pitch);
    }
  }

  const calls = steps.map(({ operation, to, from: [x, y = x, z = x] }) => {
    const squares = operation === 'pow' && sources[y] === 2;
    const loop = loopFor(squares ? 'mul' : operation);
    return { loop, to: to * pitch, x: x * pitch, y: (squares ? x : y) * pitch, z: z * pitch };
  });

  // A broadcast operand often has the same tile as before, which is still there unless overwritten.
  const lasts = starts.map((start) => calls.every(({ to }) => to !== start));
  const held = starts.map(() => -1);
  let heldRows = 0;
  let heldCount = 0;

  forEachBlock(operands, tile, ({ rows, count, offsets, rowStrides, steps: gaps }) => {
    const resized = rows !== heldRows || count !== heldCount;
    heldRows = rows;
    heldCount = count;
    for (let k = 1; k < operands.length; k++) {
      if (lasts[k] && !resized && held[k] === offsets[k]) continue;
      held[k] = offsets[k];
      const { data } = operands[k];
      transfer(tiles, starts[k], count, 1, data, offsets[k], rowStrides[k], gaps[k], rows, count);
    }
    for (const { loop, to, x, y, z } of calls) loop(tiles, to, to + rows * count, x, y, z);
    transfer(out.data, offsets[0], rowStrides[0], gaps[0], tiles, starts[0], count, 1, rows, count);
  });
}

function isRun(source: NumericStrided | number): boolean {
  return typeof source === 'number' || isRowMajor(source);
}
