// The plain sum needs no tallies, so it has registers to take 12 values at a step.

/** Like `foldChunk`, for gapless lanes of 12 values or more. */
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

/** Like `foldChunk`, for 12 lanes or more. The rows are summed apart, then added to the partials. */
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

export function divide(at: i32, lanes: i32, divisor: f64): void {
  const divisors = f64x2.splat(divisor);
  for (let to = at * 8, end = to + lanes * 8; to < end; to += 16) {
    v128.store(to, f64x2.div(v128.load(to), divisors));
  }
}
