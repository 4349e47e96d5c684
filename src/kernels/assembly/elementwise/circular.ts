import { At, constant } from './constants';
import { eightTerms, plusProduct } from './series';

/**
 * The sine or the cosine, by way of |x| = k pi/2 + r. An angle that can't be reduced exactly is
 * passed through, and the result says whether there was one.
 */
export function wave(to: usize, end: usize, from: usize, cosine: bool): bool {
  let passed = f64x2.splat(0);
  for (; to < end; to += 16, from += 16) {
    const x = v128.load(from);
    const angle = f64x2.abs(x);
    const k = f64x2.nearest(f64x2.mul(angle, constant(At.QuartersPerRadian)));
    const first = f64x2.sub(angle, f64x2.mul(k, constant(At.QuarterHigh)));
    const middle = f64x2.mul(k, constant(At.QuarterMiddle));
    const second = f64x2.sub(first, middle);
    const lost = f64x2.sub(f64x2.sub(first, second), middle);
    const low = f64x2.sub(lost, f64x2.mul(k, constant(At.QuarterLow)));
    const r = f64x2.add(second, low);
    const rest = f64x2.add(f64x2.sub(second, r), low);

    const r2 = f64x2.mul(r, r);
    const drop = f64x2.mul(r2, constant(At.Half));
    const head = f64x2.sub(constant(At.One), drop);
    // In powers of -r^2, both series have only inverse factorials.
    const z = f64x2.neg(r2);
    const sinSeries = inline.always(eightTerms(At.Sixth, 2, z));
    const sinR = f64x2.add(r, plusProduct(f64x2.mul(rest, head), f64x2.mul(r, z), sinSeries));
    const dropLost = f64x2.sub(f64x2.sub(constant(At.One), head), drop);
    const cosSmall = f64x2.sub(dropLost, f64x2.mul(r, rest));
    const cosSeries = inline.always(eightTerms(At.TwentyFourth, 2, z));
    const cosR = f64x2.add(head, plusProduct(cosSmall, f64x2.mul(z, z), cosSeries));

    // The lowest bit of the quadrant picks the function, and the next one the sign.
    const quadrant = f64x2.add(cosine ? f64x2.add(k, constant(At.One)) : k, constant(At.TwoTo52));
    const odd = i64x2.neg(i64x2.shr_u(i64x2.shl(quadrant, 63), 63));
    const sign = i64x2.shl(i64x2.shr_u(quadrant, 1), 63);
    const ofAngle = v128.xor(v128.bitselect(cosR, sinR, odd), sign);
    const result = cosine ? ofAngle : v128.xor(ofAngle, v128.xor(x, angle));

    const near = f64x2.lt(f64x2.abs(r), constant(At.LeastRest));
    const cancelled = v128.and(near, f64x2.gt(angle, constant(At.One)));
    const hard = v128.or(cancelled, f64x2.gt(angle, constant(At.MostAngle)));
    passed = v128.or(passed, hard);
    v128.store(to, v128.bitselect(x, result, hard));
  }
  return v128.any_true(passed);
}
