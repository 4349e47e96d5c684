import { forEachBlock } from '../strided/blocks.js';
import { shieldedFrom } from '../strided/copy.js';
import { isRowMajor, type NumericStrided } from '../strided/layout.js';
import { sizeOf } from '../strided/storage.js';
import { transfer } from '../strided/transfer.js';
import { loopFor, type LoopName, reserveTiles } from './tiles.js';

/** One operation from slots to a slot. A slot holds one tile of float64 values. */
export interface Step {
  readonly operation: LoopName;
  readonly to: number;
  readonly from: readonly number[];
  /** A factor for the result, and a term to add after it. Only for a combinable operation. */
  readonly scale?: number;
  readonly shift?: number;
}

export interface Program {
  /** What the first slots hold. Arrays are read for each tile; constants are written once. */
  readonly sources: readonly (NumericStrided | number)[];
  readonly steps: readonly Step[];
  /** The slot that holds the result after the last step. No other slot of a source is written. */
  readonly result: number;
  readonly slots: number;
}

// Long tiles repay the cost of starting each copy.
const TILE = 16384;
// A program with many slots gets shorter tiles, so that all of them stay in cache.
const ALL_TILES = 65536;

/** Runs `program` over `out` a tile at a time, as if all of its sources were read first. */
export function runProgram(program: Program, out: NumericStrided): void {
  const { sources, slots } = program;
  const size = sizeOf(out.shape);
  // An odd number of cache lines. A copy can be five times slower between certain places in two
  // pages, and with whole pages every tile would meet the same places.
  const tile = Math.min(size, 8 * ((Math.min(TILE, ALL_TILES / slots) / 8) | 1));
  // A SIMD loop may run past the end of a tile.
  const pitch = (tile + 7) & ~7;
  const tiles = reserveTiles(slots * pitch);
  const calls = program.steps.map((step) => callOf(step, sources, tiles, pitch));
  const result = program.result * pitch;
  // A lone tile needs no planning, and is read in full before any of it is written.
  const lone = size === tile && isRowMajor(out) && sources.every(isRun);

  const operands = [out];
  const starts = [result];
  sources.forEach((source, slot) => {
    const start = slot * pitch;
    if (typeof source === 'number') {
      tiles.fill(source, start, start + tile);
    } else if (lone) {
      transfer(tiles, start, 0, 1, source.data, source.offset, 0, 1, 1, size);
    } else {
      operands.push(shieldedFrom(out, source));
      starts.push(start);
    }
  });
  if (lone) {
    for (const call of calls) call(size);
    return transfer(out.data, out.offset, 0, 1, tiles, result, 0, 1, 1, size);
  }

  // A broadcast operand often has the same tile as before, which is still there unless overwritten.
  const held: number[] = [];
  let heldRows = 0;
  let heldCount = 0;
  forEachBlock(operands, tile, ({ rows, count, offsets, rowStrides, steps }) => {
    const resized = rows !== heldRows || count !== heldCount;
    heldRows = rows;
    heldCount = count;
    for (let k = 1; k < operands.length; k++) {
      if (!resized && held[k] === offsets[k] && starts[k] !== result) continue;
      held[k] = offsets[k];
      const { data } = operands[k];
      transfer(tiles, starts[k], count, 1, data, offsets[k], rowStrides[k], steps[k], rows, count);
    }
    for (const call of calls) call(rows * count);
    transfer(out.data, offsets[0], rowStrides[0], steps[0], tiles, result, count, 1, rows, count);
  });
}

/** A function that runs `step` on the first `count` values of its tiles. */
function callOf(
  step: Step,
  sources: Program['sources'],
  tiles: Float64Array,
  pitch: number,
): (count: number) => void {
  const { operation, from } = step;
  const squares = operation === 'pow' && sources[from[1]] === 2;
  const loop = loopFor(squares ? 'mul' : operation, step.scale, step.shift);
  const to = step.to * pitch;
  const x = from[0] * pitch;
  const y = squares ? x : (from[1] ?? 0) * pitch;
  const z = (from[2] ?? 0) * pitch;
  return (count) => loop(tiles, to, to + count, x, y, z);
}

function isRun(source: NumericStrided | number): boolean {
  return typeof source === 'number' || isRowMajor(source);
}
