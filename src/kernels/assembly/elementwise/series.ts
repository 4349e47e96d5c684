// Constants are read from tables in memory, because the engine rebuilds a vector literal at each
// use. A table lists a series from its constant term up.

export function constant(table: usize): v128 {
  return v128.load64_splat(table);
}

function entry(table: usize, index: i32): v128 {
  return v128.load64_splat(table + index * 8);
}

/** `a + b * c` */
export function plusProduct(a: v128, b: v128, c: v128): v128 {
  return f64x2.add(a, f64x2.mul(b, c));
}

/** Four terms of a series, from the one at `first`, in pairs that don't wait for each other. */
function fourTerms(table: usize, first: i32, x: v128, x2: v128): v128 {
  const low = plusProduct(entry(table, first), entry(table, first + 1), x);
  const high = plusProduct(entry(table, first + 2), entry(table, first + 3), x);
  return plusProduct(low, high, x2);
}

export function sevenTerms(table: usize, x: v128): v128 {
  const x2 = f64x2.mul(x, x);
  const high = plusProduct(plusProduct(entry(table, 4), entry(table, 5), x), entry(table, 6), x2);
  return plusProduct(inline.always(fourTerms(table, 0, x, x2)), high, f64x2.mul(x2, x2));
}

export function eightTerms(table: usize, x: v128): v128 {
  const x2 = f64x2.mul(x, x);
  const low = inline.always(fourTerms(table, 0, x, x2));
  return plusProduct(low, inline.always(fourTerms(table, 4, x, x2)), f64x2.mul(x2, x2));
}

export function twelveTerms(table: usize, x: v128): v128 {
  const x2 = f64x2.mul(x, x);
  const x4 = f64x2.mul(x2, x2);
  const middle = inline.always(fourTerms(table, 4, x, x2));
  const rest = plusProduct(middle, inline.always(fourTerms(table, 8, x, x2)), x4);
  return plusProduct(inline.always(fourTerms(table, 0, x, x2)), rest, x4);
}
