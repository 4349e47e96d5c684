import { BLOCK_PITCH, LEFT, PRODUCTS, RIGHT } from './memory.js';

/**
 * Adds the product of the left and right blocks to the block of products, which starts afresh if
 * `first`. It works in 2 x 2 patches, and may overrun into padding.
 */
export function plainMultiply(
  t: Float64Array,
  rows: number,
  columns: number,
  depth: number,
  first: boolean,
): void {
  const pitch = BLOCK_PITCH;
  if (first) t.fill(0, PRODUCTS, PRODUCTS + rows * pitch);
  for (let column = 0; column < columns; column += 2) {
    for (let row = 0; row < rows * pitch; row += 2 * pitch) {
      let p00 = 0,
        p01 = 0,
        p10 = 0,
        p11 = 0;
      const end = LEFT + row + depth;
      for (let left = LEFT + row, right = RIGHT + column; left < end; left++, right += pitch) {
        p00 += t[left] * t[right];
        p01 += t[left] * t[right + 1];
        p10 += t[left + pitch] * t[right];
        p11 += t[left + pitch] * t[right + 1];
      }
      const to = PRODUCTS + row + column;
      t[to] += p00;
      t[to + 1] += p01;
      t[to + pitch] += p10;
      t[to + pitch + 1] += p11;
    }
  }
}
