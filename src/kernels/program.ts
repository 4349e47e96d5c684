import { forEachBlock } from '../strided/blocks.js';
import { readLane, shieldedFrom, writeLane } from '../strided/copy.js';
import { isRowMajor, type NumericStrided } from '../strided/layout.js';
import { sizeOf } from '../strided/storage.js';
import { transfer } from '../strided/transfer.js';
import type { Loop } from './operations.js';
import { loopFor, type LoopName, reserveTiles } from './tiles.js';

/** One operation from slots to a slot. A slot holds one tile of float64 values. */
export interface Step {
  readonly operation: LoopName;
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

// Long tiles repay the cost of starting each copy.
const TILE = 16384;
// A program with many slots gets shorter tiles, so that all of them stay in cache.
const ALL_TILES = 65536;

/** A step with its loop, and with places in the tiles for its slots. */
interface Call {
  readonly loop: Loop;
  readonly to: number;
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

/** Runs `program` over `out` a tile at a time, as if all of its sources were read first. */
export function runProgram(program: Program, out: NumericStrided): void {
  const { sources, slots } = program;
  const size = sizeOf(out.shape);
  // Whole cache lines, so that each tile of an operand starts at the same place in one.
  const tile = Math.min(size, TILE, 8 * Math.ceil(ALL_TILES / 8 / slots));
  // SIMD loops take whole groups of eight values, and may run past the end of a tile.
  const pitch = (tile + 7) & ~7;
  const tiles = reserveTiles(slots * pitch);
  const calls = program.steps.map((step) => callOf(step, sources, pitch));
  // A lone tile needs no planning, and is read in full before any of it is written.
  const lone = size === tile && isRowMajor(out) && sources.every(isRun);

  const operands = [out];
  const starts = [program.result * pitch];
  for (let slot = 0; slot < sources.length; slot++) {
    const source = sources[slot];
    const start = slot * pitch;
    if (typeof source === 'number') {
      tiles.fill(source, start, start + tile);
    } else if (lone) {
      readLane(tiles, start, source.data, source.offset, 1, size);
    } else {
      operands.push(shieldedFrom(out, source));
      starts.push(start);
    }
  }
  if (!lone) return runBlocks(calls, tiles, tile, operands, starts);
  runCalls(calls, tiles, size);
  writeLane(tiles, starts[0], out.data, out.offset, 1, size);
}

/** The first of `operands` is written and the others are read, each through its tile's start. */
function runBlocks(
  calls: readonly Call[],
  tiles: Float64Array,
  tile: number,
  operands: readonly NumericStrided[],
  starts: readonly number[],
): void {
  // A broadcast operand often has the same tile as before, which is still there unless overwritten.
  const lasts = starts.map((start) => calls.every(({ to }) => to !== start));
  const held = starts.map(() => -1);
  let heldRows = 0;
  let heldCount = 0;

  forEachBlock(operands, tile, ({ rows, count, offsets, rowStrides, steps }) => {
    const resized = rows !== heldRows || count !== heldCount;
    heldRows = rows;
    heldCount = count;
    for (let k = 1; k < operands.length; k++) {
      if (lasts[k] && !resized && held[k] === offsets[k]) continue;
      held[k] = offsets[k];
      const { data } = operands[k];
      transfer(tiles, starts[k], count, 1, data, offsets[k], rowStrides[k], steps[k], rows, count);
    }
    runCalls(calls, tiles, rows * count);
    const { data } = operands[0];
    transfer(data, offsets[0], rowStrides[0], steps[0], tiles, starts[0], count, 1, rows, count);
  });
}

function callOf({ operation, to, from }: Step, sources: Program['sources'], pitch: number): Call {
  const squares = operation === 'pow' && sources[from[1]] === 2;
  const x = from[0];
  const y = squares ? x : (from[1] ?? x);
  const z = from[2] ?? x;
  const loop = loopFor(squares ? 'mul' : operation);
  return { loop, to: to * pitch, x: x * pitch, y: y * pitch, z: z * pitch };
}

function runCalls(calls: readonly Call[], tiles: Float64Array, count: number): void {
  for (const { loop, to, x, y, z } of calls) loop(tiles, to, to + count, x, y, z);
}

function isRun(source: NumericStrided | number): boolean {
  return typeof source === 'number' || isRowMajor(source);
}
