// The plain sum needs no tallies, so it has registers to take 12 values at a step.
import { BANK_A, BY_TALLY, PLANE } from '../../reducing/memory';

/** Like `foldChunk`, for gapless lanes. */
export function sumAlong(to: i32, from: i32, lanes: i32, length: i32, span: i32): void {
  const reach = (length - (length % 12)) * 8;
  for (const last = to + lanes * 8; to < last; to += 8, from += span * 8) {
    let s0 = f64x2.splat(0);
    let s1 = s0,
      s2 = s0,
      s3 = s0,
      s4 = s0,
      s5 = s0;
    let at = from;
    for (const end = at + reach; at < end; at += 96) {
      s0 = f64x2.add(s0, v128.load(at));
      s1 = f64x2.add(s1, v128.load(at, 16));
      s2 = f64x2.add(s2, v128.load(at, 32));
      s3 = f64x2.add(s3, v128.load(at, 48));
      s4 = f64x2.add(s4, v128.load(at, 64));
      s5 = f64x2.add(s5, v128.load(at, 80));
    }
    s0 = f64x2.add(f64x2.add(s0, s1), f64x2.add(s2, s3));
    s0 = f64x2.add(s0, f64x2.add(s4, s5));
    let rest = 0.0;
    for (const end = from + length * 8; at < end; at += 8) rest += load<f64>(at);
    store<f64>(to, f64x2.extract_lane(s0, 0) + f64x2.extract_lane(s0, 1) + rest);
  }
}

/** Like `foldChunk`, for interleaved lanes. The rows are summed apart, then added to the partials. */
export function sumAcross(to: i32, from: i32, lanes: i32, rows: i32, resume: bool): void {
  const step = lanes * 8;
  const reach = rows * step;
  if (!resume) memory.fill(to, 0, step);
  if (rows == 0) return;
  for (const last = to + step; to < last; to += 96, from += 96) {
    let s0 = v128.load(from);
    let s1 = v128.load(from, 16);
    let s2 = v128.load(from, 32);
    let s3 = v128.load(from, 48);
    let s4 = v128.load(from, 64);
    let s5 = v128.load(from, 80);
    for (let at = from + step, end = from + reach; at < end; at += step) {
      s0 = f64x2.add(s0, v128.load(at));
      s1 = f64x2.add(s1, v128.load(at, 16));
      s2 = f64x2.add(s2, v128.load(at, 32));
      s3 = f64x2.add(s3, v128.load(at, 48));
      s4 = f64x2.add(s4, v128.load(at, 64));
      s5 = f64x2.add(s5, v128.load(at, 80));
    }
    v128.store(to, f64x2.add(s0, v128.load(to)));
    v128.store(to, f64x2.add(s1, v128.load(to, 16)), 16);
    v128.store(to, f64x2.add(s2, v128.load(to, 32)), 32);
    v128.store(to, f64x2.add(s3, v128.load(to, 48)), 48);
    v128.store(to, f64x2.add(s4, v128.load(to, 64)), 64);
    v128.store(to, f64x2.add(s5, v128.load(to, 80)), 80);
  }
}

export function settle(lanes: i32, least: f64, divisor: f64): void {
  for (let at = BANK_A * 8, end = at + lanes * 8; at < end; at += 16) {
    const tally = v128.load(at, PLANE * 8);
    let value = v128.load(at);
    if (divisor != 1) value = f64x2.div(value, divisor == BY_TALLY ? tally : f64x2.splat(divisor));
    v128.store(at, v128.bitselect(f64x2.splat(NaN), value, f64x2.lt(tally, f64x2.splat(least))));
  }
}
