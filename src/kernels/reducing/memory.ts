// The map of the working memory, in values. The SIMD module is compiled against it too.

/** A tile of values lies at 0, and one of weights at `WEIGHTS`. */
export const TILE = 49152;
export const WEIGHTS = TILE + 72;
export const MOST_LANES = 8192;

/** A plane has one number for each lane, and room for a loop to overrun. */
export const PLANE = MOST_LANES + 24;
/** The plane of the means, from which deviations are measured. */
export const CENTRES = 2 * WEIGHTS;
/** Two banks of six planes: values and tallies, their rounding errors, and those of one chunk. */
export const BANK_A = CENTRES + PLANE;
export const BANK_B = BANK_A + 6 * PLANE;
/** Values wait here to be rearranged into the tile. */
export const STAGE = BANK_B + 6 * PLANE;
export const STAGE_SIZE = 16384;
/** Matrix products and rolling windows borrow this memory too, and need less. */
export const MEMORY = STAGE + STAGE_SIZE + 8;

/** The three blocks of a matrix product, whose rows are padded against cache conflicts. */
export const BLOCK = 256;
export const BLOCK_DEPTH = 128;
export const BLOCK_PITCH = BLOCK + 8;
export const LEFT = 0;
export const RIGHT = LEFT + BLOCK * BLOCK_PITCH;
export const PRODUCTS = RIGHT + BLOCK_DEPTH * BLOCK_PITCH;

/** A scan carries its sum over after this many terms, so that long windows stay accurate. */
export const CARRY = 128;

/** As a divisor, each lane's own tally. */
export const BY_TALLY = -1;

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
