import { constant, plusProduct, twelveTerms } from './series';

const ONE = memory.data<f64>([1]);
const HALF = memory.data<f64>([0.5]);
const TWO = memory.data<f64>([2]);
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
// (2 atanh(s) - 2s) / s^3, in powers of s^2
const ATANH_SERIES = memory.data<f64>([
  2.0 / 3,
  2.0 / 5,
  2.0 / 7,
  2.0 / 9,
  2.0 / 11,
  2.0 / 13,
  2.0 / 15,
  2.0 / 17,
  2.0 / 19,
  2.0 / 21,
  2.0 / 23,
  2.0 / 25,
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

/** With x = 2^k (1 + f) and s = f / (2 + f), log(x) = k ln 2 + 2 atanh(s). */
export function log(to: usize, end: usize, from: usize): void {
  for (; to < end; to += 16, from += 16) {
    const x = v128.load(from);
    const tiny = f64x2.lt(x, constant(LEAST_NORMAL));
    const normal = v128.bitselect(f64x2.mul(x, constant(TWO_TO_52)), x, tiny);
    // This k puts 1 + f between the roots of 1/2 and 2.
    const shifted = i64x2.add(normal, i64x2.sub(constant(ONE), constant(SQRT_HALF)));
    const biased = i64x2.shr_u(shifted, 52);
    const mantissa = i64x2.add(i64x2.sub(normal, i64x2.shl(biased, 52)), constant(ONE));
    const exponent = f64x2.sub(v128.or(biased, constant(TWO_TO_52)), constant(BIASED));
    const k = f64x2.sub(exponent, v128.and(tiny, constant(FIFTY_TWO)));

    const f = f64x2.sub(mantissa, constant(ONE));
    const s = f64x2.div(f, f64x2.add(f, constant(TWO)));
    const s2 = f64x2.mul(s, s);
    // 2s = f - h + s h, where h = f^2 / 2, which keeps the rounding of s out of the large terms.
    const h = f64x2.mul(f64x2.mul(f, f), constant(HALF));
    const series = plusProduct(h, s2, inline.always(twelveTerms(ATANH_SERIES, s2)));
    const small = plusProduct(f64x2.mul(k, constant(LN2_LOW)), s, series);
    const result = plusProduct(f64x2.sub(f, f64x2.sub(h, small)), k, constant(LN2_HIGH));

    const zero = f64x2.splat(0);
    const ordinary = v128.and(f64x2.gt(x, zero), f64x2.lt(x, constant(INFINITY)));
    // Infinity and NaN stay, a negative number gets the bits of a NaN, and 0 gives -Infinity.
    const atZero = v128.and(f64x2.eq(x, zero), f64x2.neg(constant(INFINITY)));
    const special = v128.or(v128.or(x, f64x2.lt(x, zero)), atZero);
    v128.store(to, v128.bitselect(result, special, ordinary));
  }
}
