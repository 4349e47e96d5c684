// The map of the working memory, in values. The SIMD module is compiled against it too.

/** A tile of values lies at 0, and one of weights at `WEIGHTS`. */
export const TILE = 49152;
export const WEIGHTS = TILE + 72;
export const MOST_LANES = 16384;

/** A plane has one number for each lane, and room for a loop to overrun. */
export const PLANE = MOST_LANES + 24;
/** The plane of the means, from which deviations are measured. */
export const CENTRES = 2 * WEIGHTS;
/** Two banks of six planes: values and tallies, their rounding errors, and those of one chunk. */
export const BANK_A = CENTRES + PLANE;
export const BANK_B = BANK_A + 6 * PLANE;
/** Matrix products and rolling windows borrow this memory too, and need less. */
export const MEMORY = BANK_B + 6 * PLANE;

/** The three blocks of a matrix product, whose rows are padded against cache conflicts. */
export const BLOCK = 256;
export const BLOCK_DEPTH = 128;
export const BLOCK_PITCH = BLOCK + 8;
export const LEFT = 0;
export const RIGHT = LEFT + BLOCK * BLOCK_PITCH;
export const PRODUCTS = RIGHT + BLOCK_DEPTH * BLOCK_PITCH;

/** A scan carries its sum over after this many terms, so that long windows stay accurate. */
export const CARRY = 128;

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
/** This one has no SIMD version. */
export const PRODUCT = 9;
