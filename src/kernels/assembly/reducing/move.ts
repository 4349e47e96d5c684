/** Copies `rows` rows of `count` values, which become gapless. */
export function move(
  to: i32,
  toRow: i32,
  from: i32,
  fromRow: i32,
  fromStep: i32,
  rows: i32,
  count: i32,
): void {
  const step = fromStep * 8;
  for (; rows > 0; rows--, to += toRow, from += fromRow) {
    let at = from * 8;
    let put = to * 8;
    for (const end = put + (count & ~1) * 8; put < end; put += 16, at += 2 * step) {
      v128.store(put, v128.load_lane<f64>(at + step, v128.load_zero<f64>(at), 1));
    }
    if (count & 1) store<f64>(put, load<f64>(at));
  }
}
