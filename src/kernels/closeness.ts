import { forEachBlock } from '../strided/blocks.js';
import type { NumericStrided } from '../strided/layout.js';
import { transfer } from '../strided/transfer.js';
import { reserveTiles } from './tiles.js';

const TILE = 2048;

/**
 * Whether `|a - b| <= atol + rtol * |b|` throughout two views of one shape. NaN is close to NaN,
 * and an infinity only to itself.
 */
export function allWithin(
  a: NumericStrided,
  b: NumericStrided,
  rtol: number,
  atol: number,
): boolean {
  const tiles = reserveTiles(2 * TILE);
  let within = true;
  forEachBlock([a, b], TILE, ({ rows, count, offsets, rowStrides, steps }) => {
    if (!within) return;
    transfer(tiles, 0, count, 1, a.data, offsets[0], rowStrides[0], steps[0], rows, count);
    transfer(tiles, TILE, count, 1, b.data, offsets[1], rowStrides[1], steps[1], rows, count);
    within = tileWithin(tiles, rows * count, rtol, atol);
  });
  return within;
}

function tileWithin(tiles: Float64Array, count: number, rtol: number, atol: number): boolean {
  for (let at = 0; at < count; at++) {
    const x = tiles[at];
    const y = tiles[TILE + at];
    if (x === y || (Number.isNaN(x) && Number.isNaN(y))) continue;
    if (!Number.isFinite(x) || !Number.isFinite(y)) return false;
    if (Math.abs(x - y) > atol + rtol * Math.abs(y)) return false;
  }
  return true;
}
