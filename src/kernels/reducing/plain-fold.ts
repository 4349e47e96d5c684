import {
  BANK_A,
  BY_TALLY,
  CENTRES,
  DOT,
  MAX,
  MIN,
  NONZERO,
  PLANE,
  PRESENT_SUM,
  PRODUCT,
  SQUARES,
  SUM,
  WEIGHTED_SQUARES,
  WEIGHTS,
} from './memory.js';

// Short chunks, added with compensation, keep the error of a sum from growing with its length.
const CHUNK = 32;

/** The value of a fold of nothing. */
export function identityOf(kind: number): number {
  return kind === MIN ? Infinity : kind === MAX ? -Infinity : kind === PRODUCT ? 1 : 0;
}

/** Divides the values in `BANK_A`, and makes NaN of those whose tally is below `least`. */
export function plainSettle(t: Float64Array, lanes: number, least: number, divisor: number): void {
  for (let at = BANK_A; at < BANK_A + lanes; at++) {
    const tally = t[at + PLANE];
    t[at] = tally < least ? NaN : t[at] / (divisor === BY_TALLY ? tally : divisor);
  }
}

/**
 * Folds `count` values of each lane of the tile into `bank`; `before` of `depth` are already there.
 * `bank` may point some lanes into a bank, and the centres are then taken from as far in.
 */
export function plainFold(
  t: Float64Array,
  kind: number,
  bank: number,
  lanes: number,
  count: number,
  span: number,
  along: boolean,
  before: number,
  depth: number,
  start: number,
): void {
  const step = along ? 1 : lanes;
  const centres = CENTRES + ((bank - BANK_A) % PLANE);
  for (let lane = 0; lane < lanes; lane++) {
    const to = bank + lane;
    const from = start + (along ? lane * span : lane);
    if (before === 0) {
      t[to] = identityOf(kind);
      t[to + PLANE] = t[to + 2 * PLANE] = t[to + 3 * PLANE] = 0;
    }
    for (let done = 0; done < count; done += CHUNK) {
      const end = from + Math.min(count, done + CHUNK) * step;
      foldChunk(t, kind, to, from + done * step, end, step, centres + lane);
    }
    if (before + count === depth) {
      // Beside an infinity the error is NaN.
      t[to] += t[to + 2 * PLANE] || 0;
      t[to + PLANE] += t[to + 3 * PLANE] || 0;
    }
  }
}

function foldChunk(
  t: Float64Array,
  kind: number,
  to: number,
  at: number,
  end: number,
  step: number,
  centre: number,
): void {
  let value = kind >= MIN ? t[to] : 0;
  let tally = 0;
  if (kind === SUM) {
    for (; at < end; at += step) value += t[at];
  } else {
    for (; at < end; at += step) {
      const x = t[at];
      if (x !== x && kind !== DOT) continue;
      if (kind >= PRESENT_SUM) {
        tally++;
        if (kind === PRESENT_SUM) value += x;
        else if (kind === NONZERO) value += +(x !== 0);
        else if (kind === PRODUCT) value *= x;
        else if (kind === MIN ? x < value : x > value) value = x;
      } else if (kind === SQUARES) {
        const deviation = x - t[centre];
        value += deviation * deviation;
        tally += deviation;
      } else {
        const weight = t[at + WEIGHTS];
        value += weight * (kind === WEIGHTED_SQUARES ? (x - t[centre]) * (x - t[centre]) : x);
        tally += weight;
      }
    }
  }
  if (kind >= MIN) t[to] = value;
  else addExactly(t, to, value);
  if (kind !== SUM) addExactly(t, to + PLANE, tally);
}

/** Knuth's two-sum: what the addition rounds away is kept two planes on. */
function addExactly(t: Float64Array, to: number, term: number): void {
  const before = t[to];
  const sum = (t[to] = before + term);
  const added = sum - before;
  t[to + 2 * PLANE] += before - (sum - added) + (term - added);
}
