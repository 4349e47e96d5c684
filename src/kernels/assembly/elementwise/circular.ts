import { constant, eightTerms, plusProduct } from './series';

const ONE = memory.data<f64>([1]);
const HALF = memory.data<f64>([0.5]);
const QUARTERS_PER_RADIAN = memory.data<f64>([0.6366197723675814]);
// A quarter turn in three parts. The first two have 33 bits, so their multiples are exact.
const QUARTER_HIGH = memory.data<f64>([1.5707963267341256]);
const QUARTER_MIDDLE = memory.data<f64>([6.077100506303966e-11]);
const QUARTER_LOW = memory.data<f64>([2.0222662487959506e-21]);
// Three parts are too few for a larger angle, or for one nearer to a multiple of a quarter turn.
const MOST_ANGLE = memory.data<f64>([1e6]);
const LEAST_REST = memory.data<f64>([1e-9]);
// Adding this to a whole number leaves it in the lowest bits.
const TWO_TO_52 = memory.data<f64>([4503599627370496.0]);

// (sin(r) - r) / r^3 and (cos(r) - 1 + r^2 / 2) / r^4, in powers of r^2
const SIN_SERIES = memory.data<f64>([
  -1.0 / 6,
  1.0 / 120,
  -1.0 / 5040,
  1.0 / 362880,
  -1.0 / 39916800,
  1.0 / 6227020800,
  -1.0 / 1307674368000,
  1.0 / 355687428096000,
]);
const COS_SERIES = memory.data<f64>([
  1.0 / 24,
  -1.0 / 720,
  1.0 / 40320,
  -1.0 / 3628800,
  1.0 / 479001600,
  -1.0 / 87178291200,
  1.0 / 20922789888000,
  -1.0 / 6402373705728000,
]);

/**
 * The sine or the cosine, by way of |x| = k pi/2 + r. An angle that can't be reduced exactly is
 * passed through, and the result says whether there was one.
 */
export function wave(to: usize, end: usize, from: usize, cosine: bool): bool {
  let passed = f64x2.splat(0);
  for (; to < end; to += 16, from += 16) {
    const x = v128.load(from);
    const angle = f64x2.abs(x);
    const k = f64x2.nearest(f64x2.mul(angle, constant(QUARTERS_PER_RADIAN)));
    const first = f64x2.sub(angle, f64x2.mul(k, constant(QUARTER_HIGH)));
    const middle = f64x2.mul(k, constant(QUARTER_MIDDLE));
    const second = f64x2.sub(first, middle);
    const lost = f64x2.sub(f64x2.sub(first, second), middle);
    const low = f64x2.sub(lost, f64x2.mul(k, constant(QUARTER_LOW)));
    const r = f64x2.add(second, low);
    const rest = f64x2.add(f64x2.sub(second, r), low);

    const r2 = f64x2.mul(r, r);
    const drop = f64x2.mul(r2, constant(HALF));
    const head = f64x2.sub(constant(ONE), drop);
    const sinSeries = inline.always(eightTerms(SIN_SERIES, r2));
    const sinR = f64x2.add(r, plusProduct(f64x2.mul(rest, head), f64x2.mul(r, r2), sinSeries));
    const dropLost = f64x2.sub(f64x2.sub(constant(ONE), head), drop);
    const cosSmall = f64x2.sub(dropLost, f64x2.mul(r, rest));
    const cosSeries = inline.always(eightTerms(COS_SERIES, r2));
    const cosR = f64x2.add(head, plusProduct(cosSmall, f64x2.mul(r2, r2), cosSeries));

    // The lowest bit of the quadrant picks the function, and the next one the sign.
    const quadrant = f64x2.add(cosine ? f64x2.add(k, constant(ONE)) : k, constant(TWO_TO_52));
    const odd = i64x2.neg(i64x2.shr_u(i64x2.shl(quadrant, 63), 63));
    const sign = i64x2.shl(i64x2.shr_u(quadrant, 1), 63);
    const ofAngle = v128.xor(v128.bitselect(cosR, sinR, odd), sign);
    const result = cosine ? ofAngle : v128.xor(ofAngle, v128.xor(x, angle));

    const near = f64x2.lt(f64x2.abs(r), constant(LEAST_REST));
    const cancelled = v128.and(near, f64x2.gt(angle, constant(ONE)));
    const hard = v128.or(cancelled, f64x2.gt(angle, constant(MOST_ANGLE)));
    passed = v128.or(passed, hard);
    v128.store(to, v128.bitselect(x, result, hard));
  }
  return v128.any_true(passed);
}
