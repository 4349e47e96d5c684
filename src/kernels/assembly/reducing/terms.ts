// What each kind of fold makes of two values. With a constant kind, these inline without branches.
import { DOT, MAX, MIN, NONZERO, PRESENT_DOT, PRESENT_SUM, SQUARES } from '../../reducing/memory';

export function identityOf(kind: i32): v128 {
  return f64x2.splat(kind == MIN ? Infinity : kind == MAX ? -Infinity : 0);
}

/** `pmin` and `pmax` keep their first operand when the second is NaN. */
export function combine(kind: i32, a: v128, b: v128): v128 {
  return kind == MIN ? f64x2.pmin(a, b) : kind == MAX ? f64x2.pmax(a, b) : f64x2.add(a, b);
}

export function valueOf(kind: i32, x: v128, weight: v128, centre: v128): v128 {
  if (kind == MIN || kind == MAX) return x;
  if (kind == DOT) return f64x2.mul(weight, x);
  if (kind == PRESENT_SUM) return ifPresent(x, x);
  if (kind == NONZERO) return v128.and(f64x2.splat(1), f64x2.gt(f64x2.abs(x), f64x2.splat(0)));
  if (kind == PRESENT_DOT) return ifPresent(x, f64x2.mul(weight, x));
  const deviation = f64x2.sub(x, centre);
  const square = f64x2.mul(deviation, deviation);
  return ifPresent(x, kind == SQUARES ? square : f64x2.mul(weight, square));
}

/** Within a chunk, counts are integers: a comparison that holds is -1, ready to subtract. */
export function tallied(kind: i32, tally: v128, x: v128, weight: v128, centre: v128): v128 {
  if (kind >= PRESENT_SUM) return i64x2.sub(tally, f64x2.eq(x, x));
  if (kind == DOT) return f64x2.add(tally, weight);
  return f64x2.add(tally, ifPresent(x, kind == SQUARES ? f64x2.sub(x, centre) : weight));
}

export function addTallies(kind: i32, a: v128, b: v128): v128 {
  return kind >= PRESENT_SUM ? i64x2.add(a, b) : f64x2.add(a, b);
}

export function ifPresent(x: v128, term: v128): v128 {
  return v128.and(term, f64x2.eq(x, x));
}
