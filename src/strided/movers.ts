// The engine tunes a loop to the array types that it has met, and past four types the loop runs
// dozens of times slower. Closures of one function share that record, so each family of storage
// needs its own copy of the source text.
import type { Storage } from './storage.js';

type Mover<Spacing> = (
  target: Storage,
  to: number,
  toSpacing: Spacing,
  source: Storage,
  from: number,
  fromSpacing: Spacing,
  count: number,
) => void;

/** Loops that move `count` elements between two arrays of one type. */
export interface Movers {
  /** Elements lie a constant step apart. */
  readonly strided: Mover<number>;
  /** Elements lie at listed distances from `to` and `from`. */
  readonly listed: Mover<Int32Array | Float64Array>;
}

const DOUBLES: Movers = {
  strided(target, to, toStep, source, from, fromStep, count) {
    // Four reads in a row wait for memory together, which speeds up a transposed copy by a third.
    for (; count > 3; count -= 4, to += toStep, from += fromStep) {
      const a = source[from];
      const b = source[(from += fromStep)];
      const c = source[(from += fromStep)];
      const d = source[(from += fromStep)];
      target[to] = a;
      target[(to += toStep)] = b;
      target[(to += toStep)] = c;
      target[(to += toStep)] = d;
    }
    for (; count > 0; count--, to += toStep, from += fromStep) target[to] = source[from];
  },
  listed(target, to, toList, source, from, fromList, count) {
    for (let i = 0; i < count; i++) target[to + toList[i]] = source[from + fromList[i]];
  },
};

const SINGLES: Movers = {
  strided(target, to, toStep, source, from, fromStep, count) {
    for (; count > 0; count--, to += toStep, from += fromStep) target[to] = source[from];
  },
  listed(target, to, toList, source, from, fromList, count) {
    for (let i = 0; i < count; i++) target[to + toList[i]] = source[from + fromList[i]];
  },
};

const INTEGERS: Movers = {
  strided(target, to, toStep, source, from, fromStep, count) {
    for (; count > 0; count--, to += toStep, from += fromStep) target[to] = source[from];
  },
  listed(target, to, toList, source, from, fromList, count) {
    for (let i = 0; i < count; i++) target[to + toList[i]] = source[from + fromList[i]];
  },
};

const BYTES: Movers = {
  strided(target, to, toStep, source, from, fromStep, count) {
    for (; count > 0; count--, to += toStep, from += fromStep) target[to] = source[from];
  },
  listed(target, to, toList, source, from, fromList, count) {
    for (let i = 0; i < count; i++) target[to + toList[i]] = source[from + fromList[i]];
  },
};

const STRINGS: Movers = {
  strided(target, to, toStep, source, from, fromStep, count) {
    for (; count > 0; count--, to += toStep, from += fromStep) target[to] = source[from];
  },
  listed(target, to, toList, source, from, fromList, count) {
    for (let i = 0; i < count; i++) target[to + toList[i]] = source[from + fromList[i]];
  },
};

/**
 * Moves four rows of doubles, each an even `count` long, from a source in which the rows lie
 * closer than their elements. Each cache line is then read fewer times.
 */
export function moveFourRows(
  target: Float64Array,
  to: number,
  toRow: number,
  source: Float64Array,
  from: number,
  fromRow: number,
  fromStep: number,
  count: number,
): void {
  for (const end = to + count; to < end; to += 2, from += fromStep) {
    let at = from;
    const a = source[at];
    const b = source[(at += fromRow)];
    const c = source[(at += fromRow)];
    const d = source[at + fromRow];
    const e = source[(at = from += fromStep)];
    const f = source[(at += fromRow)];
    const g = source[(at += fromRow)];
    const h = source[at + fromRow];
    target[(at = to)] = a;
    target[at + 1] = e;
    target[(at += toRow)] = b;
    target[at + 1] = f;
    target[(at += toRow)] = c;
    target[at + 1] = g;
    target[(at += toRow)] = d;
    target[at + 1] = h;
  }
}

export function moversFor(data: Storage): Movers {
  if (data instanceof Float64Array) return DOUBLES;
  if (data instanceof Float32Array) return SINGLES;
  if (Array.isArray(data)) return STRINGS;
  return data.BYTES_PER_ELEMENT === 1 ? BYTES : INTEGERS;
}
