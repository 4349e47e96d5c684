// A series lies in the table of constants from its constant term up, at every `step`-th place.
import { constant } from './constants';

/** `a + b * c` */
export function plusProduct(a: v128, b: v128, c: v128): v128 {
  return f64x2.add(a, f64x2.mul(b, c));
}

/** Four terms, in pairs that don't wait for each other. */
function fourTerms(first: i32, step: i32, x: v128, x2: v128): v128 {
  const low = plusProduct(constant(first), constant(first + step), x);
  const high = plusProduct(constant(first + 2 * step), constant(first + 3 * step), x);
  return plusProduct(low, high, x2);
}

export function sevenTerms(first: i32, x: v128): v128 {
  const x2 = f64x2.mul(x, x);
  const pair = plusProduct(constant(first + 4), constant(first + 5), x);
  const high = plusProduct(pair, constant(first + 6), x2);
  return plusProduct(inline.always(fourTerms(first, 1, x, x2)), high, f64x2.mul(x2, x2));
}

export function eightTerms(first: i32, step: i32, x: v128): v128 {
  const x2 = f64x2.mul(x, x);
  const low = inline.always(fourTerms(first, step, x, x2));
  const high = inline.always(fourTerms(first + 4 * step, step, x, x2));
  return plusProduct(low, high, f64x2.mul(x2, x2));
}

export function twelveTerms(first: i32, x: v128): v128 {
  const x2 = f64x2.mul(x, x);
  const x4 = f64x2.mul(x2, x2);
  const middle = inline.always(fourTerms(first + 4, 1, x, x2));
  const rest = plusProduct(middle, inline.always(fourTerms(first + 8, 1, x, x2)), x4);
  return plusProduct(inline.always(fourTerms(first, 1, x, x2)), rest, x4);
}
