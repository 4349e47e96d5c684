import { constant, plusProduct, sevenTerms, twelveTerms } from './series';

const ONE = memory.data<f64>([1]);
const HALF = memory.data<f64>([0.5]);
const INFINITY = memory.data<f64>([Infinity]);
const LOG2_E = memory.data<f64>([1.4426950408889634]);
// ln 2 in two parts. The first is short enough for its products with exponents to be exact.
const LN2_HIGH = memory.data<f64>([0.6931471803691238]);
const LN2_LOW = memory.data<f64>([1.9082149292705877e-10]);
// Adding this to a whole number leaves it, biased like an exponent, in the lowest bits.
const BIASED = memory.data<f64>([4503599627370496.0 + 1023]);
const TWO_TO_52 = memory.data<f64>([4503599627370496.0]);
const FIFTY_TWO = memory.data<f64>([52]);
const LEAST_NORMAL = memory.data<f64>([f64.MIN_NORMAL_VALUE]);
const SQRT_HALF = memory.data<f64>([0.7071067811865476]);
// Beyond these, exp is 0 or infinite.
const LEAST_POWER = memory.data<f64>([-746]);
const MOST_POWER = memory.data<f64>([710]);

// (exp(r) - 1 - r) / r^2
const EXP_SERIES = memory.data<f64>([
  1.0 / 2,
  1.0 / 6,
  1.0 / 24,
  1.0 / 120,
  1.0 / 720,
  1.0 / 5040,
  1.0 / 40320,
  1.0 / 362880,
  1.0 / 3628800,
  1.0 / 39916800,
  1.0 / 479001600,
  1.0 / 6227020800,
]);
// (2 atanh(s) - 2s) / s^3 in powers of s^2, fitted at Chebyshev nodes for |s| up to 3 - 2 sqrt(2)
const ATANH_SERIES = memory.data<f64>([
  0.666666666666667, 0.39999999999899444, 0.2857142862600327, 0.22222211130259878,
  0.18182889455674947, 0.15331710618210773, 0.1461658542488862,
]);

function powerOfTwo(exponent: v128): v128 {
  return i64x2.shl(f64x2.add(exponent, constant(BIASED)), 52);
}

/** With x = k ln 2 + r, exp(x) = 2^k exp(r). */
export function exp(to: usize, end: usize, from: usize): void {
  for (; to < end; to += 16, from += 16) {
    const x = f64x2.pmin(f64x2.pmax(v128.load(from), constant(LEAST_POWER)), constant(MOST_POWER));
    const k = f64x2.nearest(f64x2.mul(x, constant(LOG2_E)));
    const high = f64x2.sub(x, f64x2.mul(k, constant(LN2_HIGH)));
    const low = f64x2.mul(k, constant(LN2_LOW));
    const r = f64x2.sub(high, low);
    const tail = f64x2.mul(f64x2.mul(r, r), inline.always(twelveTerms(EXP_SERIES, r)));
    const head = f64x2.add(constant(ONE), high);
    const lost = f64x2.add(f64x2.sub(constant(ONE), head), high);
    const near = f64x2.add(head, f64x2.add(f64x2.sub(lost, low), tail));
    // 2^k itself may be out of range, so it is applied in two halves.
    const half = f64x2.floor(f64x2.mul(k, constant(HALF)));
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
      let bias = v128.or(constant(BIASED), f64x2.ne(x, x));
      const tiny = f64x2.lt(x, constant(LEAST_NORMAL));
      const infinite = f64x2.eq(x, constant(INFINITY));
      if (v128.any_true(v128.or(tiny, infinite))) {
        const zero = f64x2.splat(0);
        bias = f64x2.add(bias, v128.and(tiny, constant(FIFTY_TWO)));
        bias = f64x2.add(bias, v128.and(f64x2.eq(x, zero), constant(INFINITY)));
        bias = v128.or(f64x2.sub(bias, v128.and(infinite, x)), f64x2.lt(x, zero));
        x = v128.bitselect(f64x2.mul(x, constant(TWO_TO_52)), x, tiny);
      }
      // This k puts 1 + f between the roots of 1/2 and 2.
      const biased = i64x2.shr_u(i64x2.add(x, i64x2.sub(constant(ONE), constant(SQRT_HALF))), 52);
      const mantissa = i64x2.add(i64x2.sub(x, i64x2.shl(biased, 52)), constant(ONE));
      const k = f64x2.sub(v128.or(biased, constant(TWO_TO_52)), bias);
      const f = f64x2.sub(mantissa, constant(ONE));
      const s = f64x2.div(f, f64x2.add(mantissa, constant(ONE)));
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
      const h = f64x2.mul(f64x2.mul(f, f), constant(HALF));
      const series = plusProduct(h, s2, inline.always(sevenTerms(ATANH_SERIES, s2)));
      const small = plusProduct(f64x2.mul(k, constant(LN2_LOW)), s, series);
      v128.store(to + at, plusProduct(f64x2.sub(f, f64x2.sub(h, small)), k, constant(LN2_HIGH)));
    }
  }
}
