import { BLOCK_PITCH, LEFT, PRODUCTS, RIGHT } from '../../reducing/memory';

const ROW = BLOCK_PITCH * 8;

/** Keeps a 4 x 4 patch of the product in registers while it runs through the depth. */
export function multiply(rows: i32, columns: i32, depth: i32, first: bool): void {
  for (let column = 0; column < columns * 8; column += 32) {
    for (let row = 0; row < rows * ROW; row += 4 * ROW) {
      let p00 = f64x2.splat(0);
      let p01 = p00,
        p10 = p00,
        p11 = p00,
        p20 = p00,
        p21 = p00,
        p30 = p00,
        p31 = p00;
      const end = row + depth * 8;
      for (let left = row, right = column; left < end; left += 8, right += ROW) {
        const b0 = v128.load(right, RIGHT * 8);
        const b1 = v128.load(right, RIGHT * 8 + 16);
        let a = v128.load_splat<f64>(left, LEFT * 8);
        p00 = f64x2.add(p00, f64x2.mul(a, b0));
        p01 = f64x2.add(p01, f64x2.mul(a, b1));
        a = v128.load_splat<f64>(left, LEFT * 8 + ROW);
        p10 = f64x2.add(p10, f64x2.mul(a, b0));
        p11 = f64x2.add(p11, f64x2.mul(a, b1));
        a = v128.load_splat<f64>(left, LEFT * 8 + 2 * ROW);
        p20 = f64x2.add(p20, f64x2.mul(a, b0));
        p21 = f64x2.add(p21, f64x2.mul(a, b1));
        a = v128.load_splat<f64>(left, LEFT * 8 + 3 * ROW);
        p30 = f64x2.add(p30, f64x2.mul(a, b0));
        p31 = f64x2.add(p31, f64x2.mul(a, b1));
      }
      const to = PRODUCTS * 8 + row + column;
      inline.always(deposit(to, p00, p01, first));
      inline.always(deposit(to + ROW, p10, p11, first));
      inline.always(deposit(to + 2 * ROW, p20, p21, first));
      inline.always(deposit(to + 3 * ROW, p30, p31, first));
    }
  }
}

function deposit(to: i32, low: v128, high: v128, first: bool): void {
  v128.store(to, first ? low : f64x2.add(low, v128.load(to)));
  v128.store(to, first ? high : f64x2.add(high, v128.load(to, 16)), 16);
}
