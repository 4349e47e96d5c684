import { At, constant } from './constants';
import { plusProduct, sevenTerms, twelveTerms } from './series';

function powerOfTwo(exponent: v128): v128 {
  return i64x2.shl(f64x2.add(exponent, constant(At.Biased)), 52);
}

/** With x = k ln 2 + r, exp(x) = 2^k exp(r). */
export function exp(to: usize, end: usize, from: usize): void {
  for (; to < end; to += 16, from += 16) {
    const x = f64x2.pmin(
      f64x2.pmax(v128.load(from), constant(At.LeastPower)),
      constant(At.MostPower),
    );
    const k = f64x2.nearest(f64x2.mul(x, constant(At.Log2E)));
    const high = f64x2.sub(x, f64x2.mul(k, constant(At.Ln2High)));
    const low = f64x2.mul(k, constant(At.Ln2Low));
    const r = f64x2.sub(high, low);
    const tail = f64x2.mul(f64x2.mul(r, r), inline.always(twelveTerms(At.Half, r)));
    const head = f64x2.add(constant(At.One), high);
    const lost = f64x2.add(f64x2.sub(constant(At.One), head), high);
    const near = f64x2.add(head, f64x2.add(f64x2.sub(lost, low), tail));
    // 2^k itself may be out of range, so it is applied in two halves.
    const half = f64x2.floor(f64x2.mul(k, constant(At.Half)));
    const partly = f64x2.mul(near, inline.always(powerOfTwo(half)));
    v128.store(to, f64x2.mul(partly, inline.always(powerOfTwo(f64x2.sub(k, half)))));
  }
}

// Two short loops over a strip overlap their rounds better than one long loop does.
const STRIP: usize = 512;
const FRACTIONS = memory.data(512, 16);
const QUOTIENTS = memory.data(512, 16);

/** With x = 2^k (1 + f) and s = f / (2 + f), log(x) = k ln 2 + 2 atanh(s). */
export function log(to: usize, end: usize, from: usize): void {
  for (; to < end; to += STRIP, from += STRIP) {
    const bytes = min(STRIP, end - to);
    for (let at: usize = 0; at < bytes; at += 16) {
      let x = v128.load(from + at);
      // Taking away an infinite or NaN bias carries a special result through k. NaN is too common
      // in data to take the branch.
      let bias = v128.or(constant(At.Biased), f64x2.ne(x, x));
      const tiny = f64x2.lt(x, constant(At.LeastNormal));
      const infinite = f64x2.eq(x, constant(At.Infinite));
      if (v128.any_true(v128.or(tiny, infinite))) {
        const zero = f64x2.splat(0);
        bias = f64x2.add(bias, v128.and(tiny, constant(At.FiftyTwo)));
        bias = f64x2.add(bias, v128.and(f64x2.eq(x, zero), constant(At.Infinite)));
        bias = v128.or(f64x2.sub(bias, v128.and(infinite, x)), f64x2.lt(x, zero));
        x = v128.bitselect(f64x2.mul(x, constant(At.TwoTo52)), x, tiny);
      }
      // This k puts 1 + f between the roots of 1/2 and 2.
      const biased = i64x2.shr_u(
        i64x2.add(x, i64x2.sub(constant(At.One), constant(At.SqrtHalf))),
        52,
      );
      const mantissa = i64x2.add(i64x2.sub(x, i64x2.shl(biased, 52)), constant(At.One));
      const k = f64x2.sub(v128.or(biased, constant(At.TwoTo52)), bias);
      const f = f64x2.sub(mantissa, constant(At.One));
      const s = f64x2.div(f, f64x2.add(mantissa, constant(At.One)));
      v128.store(to + at, k);
      v128.store(FRACTIONS + at, f);
      v128.store(QUOTIENTS + at, s);
    }
    for (let at: usize = 0; at < bytes; at += 16) {
      const k = v128.load(to + at);
      const f = v128.load(FRACTIONS + at);
      const s = v128.load(QUOTIENTS + at);
      const s2 = f64x2.mul(s, s);
      // 2s = f - h + s h, where h = f^2 / 2, which keeps the rounding of s out of the large terms.
      const h = f64x2.mul(f64x2.mul(f, f), constant(At.Half));
      const series = plusProduct(h, s2, inline.always(sevenTerms(At.AtanhSeries, s2)));
      const small = plusProduct(f64x2.mul(k, constant(At.Ln2Low)), s, series);
      v128.store(to + at, plusProduct(f64x2.sub(f, f64x2.sub(h, small)), k, constant(At.Ln2High)));
    }
  }
}
