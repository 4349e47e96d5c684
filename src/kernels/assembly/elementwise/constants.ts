// Constants are read from memory, because the engine rebuilds a vector literal at each use. One
// table takes less room in the module than many.

// prettier-ignore
const TABLE = memory.data<f64>([
  // 1 / n!, from n = 1 to 18
  1, 1.0 / 2, 1.0 / 6, 1.0 / 24, 1.0 / 120, 1.0 / 720, 1.0 / 5040, 1.0 / 40320, 1.0 / 362880,
  1.0 / 3628800, 1.0 / 39916800, 1.0 / 479001600, 1.0 / 6227020800, 1.0 / 87178291200,
  1.0 / 1307674368000, 1.0 / 20922789888000, 1.0 / 355687428096000, 1.0 / 6402373705728000,
  // AtanhSeries
  0.666666666666667, 0.39999999999899444, 0.2857142862600327, 0.22222211130259878,
  0.18182889455674947, 0.15331710618210773, 0.1461658542488862,
  // Log2E to SqrtHalf
  1.4426950408889634, 0.6931471803691238, 1.9082149292705877e-10, 0.7071067811865476,
  // QuartersPerRadian to LeastRest
  0.6366197723675814, 1.5707963267341256, 6.077100506303966e-11, 2.0222662487959506e-21, 1e6, 1e-9,
  // TwoTo52 to MostPower
  4503599627370496.0, 4503599627370496.0 + 1023, 52, f64.MIN_NORMAL_VALUE, Infinity, -746, 710,
]);

/** Places in the table. */
export const enum At {
  One,
  Half,
  Sixth,
  TwentyFourth,
  /** (2 atanh(s) - 2s) / s^3 in powers of s^2, fitted at Chebyshev nodes for |s| up to 3 - 2 sqrt(2) */
  AtanhSeries = 18,
  Log2E = 25,
  /** ln 2 in two parts. The first is short enough for its products with exponents to be exact. */
  Ln2High,
  Ln2Low,
  SqrtHalf,
  QuartersPerRadian,
  /** A quarter turn in three parts. The first two have 33 bits, so their multiples are exact. */
  QuarterHigh,
  QuarterMiddle,
  QuarterLow,
  /** Three parts are too few for a larger angle, or for one nearer to a multiple of a quarter turn. */
  MostAngle,
  LeastRest,
  /** Adding this to a whole number leaves it in the lowest bits. */
  TwoTo52,
  /** The same, biased like an exponent. */
  Biased,
  FiftyTwo,
  LeastNormal,
  Infinite,
  /** Beyond these, exp is 0 or infinite. */
  LeastPower,
  MostPower,
}

export function constant(at: i32): v128 {
  return v128.load64_splat(TABLE + at * 8);
}
