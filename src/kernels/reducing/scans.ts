// Every window that starts in a block of one window's length is a suffix of that block and a prefix
// of the next. Scanning both ways costs O(1) a window, and a value never has to be taken back out.
import { CARRY, MAX, MIN, PRODUCT, SUM } from './memory.js';
import { identityOf } from './plain-fold.js';
import { varianceOf } from './variance.js';

/**
 * Folds the values present in each window of interleaved lanes; with `averages`, over their number.
 * A result goes `pitch` on from the start of its window, and is NaN with fewer than `least` values.
 * `SUM` takes NaN for a value like any other, and works in place: its `pitch` is 0.
 */
export function plainScan(
  t: Float64Array,
  kind: number,
  lanes: number,
  width: number,
  windows: number,
  pitch: number,
  least: number,
  averages: boolean,
): void {
  const identity = identityOf(kind);
  const ahead = width * lanes;
  const carry = CARRY;
  const takesNaN = kind === SUM;
  forEachBlock(lanes, width, windows, (from, end) => {
    let count = 0;
    let value = identity;
    let carried = identity;
    for (let at = from + ahead - lanes, terms = 1; at >= from; at -= lanes, terms++) {
      const x = t[at];
      if (x === x || takesNaN) {
        value = combine(kind, value, x);
        count++;
      }
      const whole = (t[at + pitch] = combine(kind, carried, value));
      if (terms === carry) {
        carried = whole;
        value = identity;
        terms = 0;
      }
    }
    value = carried = identity;
    for (let at = from, terms = 1; at < end; at += lanes, terms++) {
      const prefix = combine(kind, carried, value);
      if (terms === carry) {
        carried = prefix;
        value = identity;
        terms = 0;
      }
      const whole = combine(kind, t[at + pitch], prefix);
      t[at + pitch] = count < least ? NaN : averages ? whole / count : whole;
      const x = t[at + ahead];
      if (x === x || takesNaN) value = combine(kind, value, x);
      if (!takesNaN) count += +(x === x) - +(t[at] === t[at]);
    }
  });
}

/** Visits each block of each lane, with the addresses between which its windows start. */
function forEachBlock(
  lanes: number,
  width: number,
  windows: number,
  visit: (from: number, end: number) => void,
): void {
  for (let done = 0; done < windows; done += width) {
    const end = Math.min(done + width, windows) * lanes;
    for (let lane = 0; lane < lanes; lane++) visit(done * lanes + lane, end);
  }
}

function combine(kind: number, a: number, b: number): number {
  if (kind === MIN) return b < a ? b : a;
  if (kind === MAX) return b > a ? b : a;
  return kind === PRODUCT ? a * b : a + b;
}

/**
 * The same for variances, using a third plane. Deviations are measured from a value inside the
 * window: the block's last, or for the windows that start after that one, the next block's first.
 */
export function scanVariances(
  t: Float64Array,
  step: number,
  width: number,
  windows: number,
  pitch: number,
  least: number,
  ddof: number,
): void {
  forEachBlock(step, width, windows, (from, end) => {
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
    for (let at = from; at < end; at += step) {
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
  });
}
