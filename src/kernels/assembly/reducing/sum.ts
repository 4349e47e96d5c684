// The plain sum needs no tallies, so it has registers to take 12 values at a step.

/** Like `foldChunk`, for lanes of 12 values or more, or 12 lanes or more. */
export function sumChunk(
  to: i32,
  from: i32,
  lanes: i32,
  length: i32,
  span: i32,
  along: bool,
  resume: bool,
): void {
  const step = along ? 96 : lanes * 8;
  const reach = along ? (length - (length % 12)) * 8 : length * step;
  for (
    const last = to + lanes * 8;
    to < last;
    to += along ? 8 : 96, from += along ? span * 8 : 96
  ) {
    let s0 = f64x2.splat(0);
    let s1 = s0,
      s2 = s0,
      s3 = s0,
      s4 = s0,
      s5 = s0;
    if (resume) {
      s0 = v128.load(to);
      s1 = v128.load(to, 16);
      s2 = v128.load(to, 32);
      s3 = v128.load(to, 48);
      s4 = v128.load(to, 64);
      s5 = v128.load(to, 80);
    }
    let at = from;
    for (const end = at + reach; at < end; at += step) {
      s0 = f64x2.add(s0, v128.load(at));
      s1 = f64x2.add(s1, v128.load(at, 16));
      s2 = f64x2.add(s2, v128.load(at, 32));
      s3 = f64x2.add(s3, v128.load(at, 48));
      s4 = f64x2.add(s4, v128.load(at, 64));
      s5 = f64x2.add(s5, v128.load(at, 80));
    }
    if (along) {
      s0 = f64x2.add(f64x2.add(s0, s1), f64x2.add(s2, s3));
      s0 = f64x2.add(s0, f64x2.add(s4, s5));
      let rest = 0.0;
      for (const end = from + length * 8; at < end; at += 8) rest += load<f64>(at);
      store<f64>(to, f64x2.extract_lane(s0, 0) + f64x2.extract_lane(s0, 1) + rest);
    } else {
      v128.store(to, s0);
      v128.store(to, s1, 16);
      v128.store(to, s2, 32);
      v128.store(to, s3, 48);
      v128.store(to, s4, 64);
      v128.store(to, s5, 80);
    }
  }
}

export function divide(at: i32, lanes: i32, divisor: f64): void {
  const divisors = f64x2.splat(divisor);
  for (let to = at * 8, end = to + lanes * 8; to < end; to += 16) {
    v128.store(to, f64x2.div(v128.load(to), divisors));
  }
}
