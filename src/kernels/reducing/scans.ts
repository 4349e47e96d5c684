// Every window that starts in a block of one window's length is a suffix of that block and a prefix
// of the next. Scanning both ways costs O(1) a window, and a value never has to be taken back out.
import { MAX, MIN, PRODUCT } from './memory.js';
import { identityOf } from './plain-fold.js';
import { varianceOf } from './variance.js';

/** What the scans of one tile share. */
export interface Scan {
  readonly t: Float64Array;
  /** The distance between the values of a lane. */
  readonly step: number;
  readonly width: number;
  /** Results go this far on from the start of their window; as far on again is free for use. */
  readonly pitch: number;
  /** A window with fewer values than this gives NaN. */
  readonly least: number;
}

// A sum is carried over after this many terms, so that its error stays small in a long window.
const CARRY = 127;

/** Sums, or means, of the `windows` windows from `from` on. NaN spreads by itself. */
export function scanSums(
  { t, step, width, pitch }: Scan,
  from: number,
  windows: number,
  divisor: number,
): void {
  let at = from + width * step;
  let sum = 0;
  let carried = 0;
  for (let k = width; k > 0; k--) {
    at -= step;
    sum += t[at];
    t[at + pitch] = carried + sum;
    if ((k & CARRY) === 0) {
      carried += sum;
      sum = 0;
    }
  }
  const ahead = (width - 1) * step;
  t[at + pitch] /= divisor;
  sum = carried = 0;
  for (let k = 1; k < windows; k++) {
    at += step;
    sum += t[at + ahead];
    t[at + pitch] = (t[at + pitch] + (carried + sum)) / divisor;
    if ((k & CARRY) === 0) {
      carried += sum;
      sum = 0;
    }
  }
}

/** Any other fold of the values that are present; with `averages`, over their number. */
export function scanFolds(
  { t, step, width, pitch, least }: Scan,
  from: number,
  windows: number,
  kind: number,
  averages: boolean,
): void {
  let count = 0;
  let value = identityOf(kind);
  for (let at = from + (width - 1) * step; at >= from; at -= step) {
    const x = t[at];
    if (x === x) {
      value = combine(kind, value, x);
      count++;
    }
    t[at + pitch] = value;
  }
  value = identityOf(kind);
  for (let at = from; windows > 0; windows--, at += step) {
    const whole = combine(kind, t[at + pitch], value);
    t[at + pitch] = count < least ? NaN : averages ? whole / count : whole;
    const x = t[at + width * step];
    if (x === x) value = combine(kind, value, x);
    count += +(x === x) - +(t[at] === t[at]);
  }
}

function combine(kind: number, a: number, b: number): number {
  return kind === MIN
    ? b < a
      ? b
      : a
    : kind === MAX
      ? b > a
        ? b
        : a
      : kind === PRODUCT
        ? a * b
        : a + b;
}

/**
 * Variances. Deviations are measured from a value inside the window: the block's last, or for the
 * windows that start after that one, the next block's first.
 */
export function scanVariances(
  { t, step, width, pitch, least }: Scan,
  from: number,
  windows: number,
  ddof: number,
): void {
  let count = 0,
    centre = NaN,
    centreAt = -1,
    drift = 0,
    squares = 0;
  for (let at = from + (width - 1) * step; at >= from; at -= step) {
    const x = t[at];
    if (x === x) {
      if (count++ === 0) centre = t[(centreAt = at)];
      drift += x - centre;
      squares += (x - centre) * (x - centre);
    }
    t[at + pitch] = squares;
    t[at + 2 * pitch] = drift;
  }
  let lateCentre = NaN,
    lateDrift = 0,
    lateSquares = 0;
  drift = squares = 0;
  for (let at = from; windows > 0; windows--, at += step) {
    const early = at <= centreAt;
    const allSquares = early ? t[at + pitch] + squares : lateSquares;
    const allDrift = early ? t[at + 2 * pitch] + drift : lateDrift;
    t[at + pitch] = count < least ? NaN : varianceOf(allSquares, allDrift, count, ddof);
    const x = t[at + width * step];
    if (x === x) {
      if (lateCentre !== lateCentre) lateCentre = x;
      drift += x - centre;
      squares += (x - centre) * (x - centre);
      lateDrift += x - lateCentre;
      lateSquares += (x - lateCentre) * (x - lateCentre);
    }
    count += +(x === x) - +(t[at] === t[at]);
  }
}
