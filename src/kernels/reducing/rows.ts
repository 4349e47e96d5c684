// Copying values to the SIMD loops takes as long as adding them where they lie, if several distant
// rows are read at once: memory then fetches ahead in each.
import { BANK_A, BANK_B, PLANE } from './memory.js';
import { last, type Panel, type Sweep } from './panels.js';
import { addExactly } from './plain-fold.js';

const FEWEST_LANES = 16;
/** An accumulator takes this many terms before it is merged. */
const CHUNK = 16;
const ERRORS = BANK_B + 2 * PLANE;

/** The buffer for `sumRows`, if the lanes are many and hold 8 or more evenly spaced float64. */
export function summableRows({ sources, kept, reduced }: Sweep): Float64Array | undefined {
  const { data } = sources[0];
  const fits = reduced.shape.length === 1 && reduced.shape[0] >= 8;
  // Positions are counted in 32 bits, which spares the checks for overflow.
  return fits &&
    last(kept.shape) >= FEWEST_LANES &&
    data instanceof Float64Array &&
    data.length < 2 ** 31
    ? data
    : undefined;
}

/** Sums the lanes of a panel into `BANK_A`, straight from `x`. */
export function sumRows(
  t: Float64Array,
  x: Float64Array,
  { kept, reduced, depth }: Sweep,
  { lanes, offsets }: Panel,
): void {
  const fromLane = last(kept.strides[0]) | 0;
  const step = reduced.strides[0][0];
  const from = offsets[0] + reduced.offsets[0];
  const eighth = Math.floor(depth / 8);
  const end = (BANK_A + lanes) | 0;
  t.fill(0, BANK_A, end);
  for (let row = 8 * eighth; row < depth; row++)
    addRow(t, end, x, (from + row * step) | 0, fromLane);
  for (let row = 0; row < eighth;) {
    addEightRows(t, end, x, (from + row * step) | 0, fromLane, (eighth * step) | 0);
    row++;
    if (eighth > CHUNK && (row % CHUNK === 0 || row === eighth)) {
      merge(t, lanes, row === CHUNK, row === eighth);
    }
  }
}

function addRow(
  t: Float64Array,
  end: number,
  x: Float64Array,
  from: number,
  fromLane: number,
): void {
  for (let to = BANK_A; to < end; to++, from = (from + fromLane) | 0) t[to] += x[from];
}

function addEightRows(
  t: Float64Array,
  end: number,
  x: Float64Array,
  from: number,
  fromLane: number,
  gap: number,
): void {
  for (let to = BANK_A; to < end; to++, from = (from + fromLane) | 0) {
    let at = from;
    const a = x[at] + x[(at = (at + gap) | 0)];
    const b = x[(at = (at + gap) | 0)] + x[(at = (at + gap) | 0)];
    const c = x[(at = (at + gap) | 0)] + x[(at = (at + gap) | 0)];
    const d = x[(at = (at + gap) | 0)] + x[(at + gap) | 0];
    t[to] += a + b + (c + d);
  }
}

/** Moves the accumulators into the totals in `BANK_B`, and at the last the totals back. */
function merge(t: Float64Array, lanes: number, isFirst: boolean, isLast: boolean): void {
  for (let lane = 0; lane < lanes; lane++) {
    if (isFirst) t[BANK_B + lane] = t[ERRORS + lane] = 0;
    addExactly(t, BANK_B + lane, t[BANK_A + lane]);
    // Beside an infinity the error is NaN.
    t[BANK_A + lane] = isLast ? t[BANK_B + lane] + (t[ERRORS + lane] || 0) : 0;
  }
}
