import { CARRY, MAX, MIN, PRESENT_SUM, SUM } from '../../reducing/memory';
import { combine, identityOf, ifPresent } from './terms';

/** Like `plainScan`. Lanes come in pairs, and for `SUM` in eights. */
export function scan(
  kind: i32,
  lanes: i32,
  width: i32,
  windows: i32,
  pitch: i32,
  least: f64,
  averages: bool,
): void {
  const step = lanes * 8;
  const ahead = width * step;
  const end = windows * step;
  for (let block = 0; block < end; block += ahead) {
    const reach = min(ahead, end - block);
    for (let from = block; from < block + step; from += kind == SUM ? 64 : 16) {
      const last = from + reach;
      if (kind == SUM) {
        addRunningSums(from + ahead - step, from - step, -step, 0, 1);
        addRunningSums(from, last, step, ahead, averages ? width : 1);
      }
      if (kind == MIN)
        inline.always(scanBlock(MIN, from, last, step, ahead, pitch * 8, least, false));
      if (kind == MAX)
        inline.always(scanBlock(MAX, from, last, step, ahead, pitch * 8, least, false));
      if (kind == PRESENT_SUM)
        inline.always(scanBlock(PRESENT_SUM, from, last, step, ahead, pitch * 8, least, averages));
    }
  }
}

/** Scans two lanes of a block, whose windows start from `from` up to `last`. */
function scanBlock(
  kind: i32,
  from: i32,
  last: i32,
  step: i32,
  ahead: i32,
  pitch: i32,
  least: f64,
  averages: bool,
): void {
  const identity = identityOf(kind);
  const one = f64x2.splat(1);
  const fewest = f64x2.splat(least);
  const missing = f64x2.splat(NaN);
  let count = f64x2.splat(0);
  let carried = identity;
  let at = from + ahead;
  while (at > from) {
    let value = identity;
    for (const end = max(from, at - CARRY * step); at > end;) {
      at -= step;
      const x = v128.load(at);
      value = combine(kind, value, kind == PRESENT_SUM ? ifPresent(x, x) : x);
      count = f64x2.add(count, ifPresent(x, one));
      v128.store(at + pitch, combine(kind, carried, value));
    }
    carried = combine(kind, carried, value);
  }
  carried = identity;
  while (at < last) {
    let value = identity;
    for (const end = min(last, at + CARRY * step); at < end; at += step) {
      let whole = combine(kind, v128.load(at + pitch), combine(kind, carried, value));
      if (averages) whole = f64x2.div(whole, count);
      v128.store(at + pitch, v128.or(whole, v128.and(missing, f64x2.lt(count, fewest))));
      const x = v128.load(at + ahead);
      value = combine(kind, value, kind == PRESENT_SUM ? ifPresent(x, x) : x);
      count = f64x2.add(count, f64x2.sub(ifPresent(x, one), ifPresent(v128.load(at), one)));
    }
    carried = combine(kind, carried, value);
  }
}

/**
 * Adds to each value the sum of those `ahead` of the ones before it. With NaN let through there are
 * no counts, which leaves registers for a whole cache line of lanes.
 */
function addRunningSums(at: i32, end: i32, step: i32, ahead: i32, divisor: f64): void {
  const divisors = f64x2.splat(divisor);
  const zero = f64x2.splat(0);
  let s0 = zero,
    s1 = zero,
    s2 = zero,
    s3 = zero;
  let c0 = zero,
    c1 = zero,
    c2 = zero,
    c3 = zero;
  for (let terms = 1; at != end; at += step, terms++) {
    let w0 = f64x2.add(v128.load(at), f64x2.add(c0, s0));
    let w1 = f64x2.add(v128.load(at, 16), f64x2.add(c1, s1));
    let w2 = f64x2.add(v128.load(at, 32), f64x2.add(c2, s2));
    let w3 = f64x2.add(v128.load(at, 48), f64x2.add(c3, s3));
    if (terms % CARRY == 0) {
      c0 = f64x2.add(c0, s0);
      c1 = f64x2.add(c1, s1);
      c2 = f64x2.add(c2, s2);
      c3 = f64x2.add(c3, s3);
      s0 = s1 = s2 = s3 = zero;
    }
    s0 = f64x2.add(s0, v128.load(at + ahead));
    s1 = f64x2.add(s1, v128.load(at + ahead, 16));
    s2 = f64x2.add(s2, v128.load(at + ahead, 32));
    s3 = f64x2.add(s3, v128.load(at + ahead, 48));
    if (divisor > 1) {
      w0 = f64x2.div(w0, divisors);
      w1 = f64x2.div(w1, divisors);
      w2 = f64x2.div(w2, divisors);
      w3 = f64x2.div(w3, divisors);
    }
    v128.store(at, w0);
    v128.store(at, w1, 16);
    v128.store(at, w2, 32);
    v128.store(at, w3, 48);
  }
}
