// The map of the working memory, in values. The SIMD module is compiled against it too.

/** A tile of values lies at 0, and one of weights at `WEIGHTS`. */
export const TILE = 16384;
export const WEIGHTS = TILE + 72;
export const MOST_LANES = 2048;

/** A plane has one number for each lane, and room for a loop to overrun. */
export const PLANE = MOST_LANES + 24;
/** The plane of the means, from which deviations are measured. */
export const CENTRES = 2 * WEIGHTS;
/** Two planes for the folds of one chunk. */
export const PARTIALS = CENTRES + PLANE;
/** Two banks of four planes: values, tallies, and the rounding errors of each. */
export const BANK_A = PARTIALS + 2 * PLANE;
export const BANK_B = BANK_A + 4 * PLANE;
export const MEMORY = BANK_B + 4 * PLANE;

// A fold takes each lane to a value and a tally. All but the first two pass over NaN.
/** The sum; no tally. */
export const SUM = 0;
/** The sum of weight times value; the sum of weights. */
export const DOT = 1;
/** The same, of the values that are present. */
export const PRESENT_DOT = 2;
/** The weighted sum of squared deviations; the sum of weights. */
export const WEIGHTED_SQUARES = 3;
/** The sum of squared deviations; the sum of deviations. */
export const SQUARES = 4;
// The rest tally the values that are present.
export const PRESENT_SUM = 5;
/** The number of values other than 0. */
export const NONZERO = 6;
export const MIN = 7;
export const MAX = 8;
export const PRODUCT = 9;
