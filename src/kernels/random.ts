// The Mersenne Twister, seeded and read as by NumPy's `RandomState`: one seed gives the same
// numbers in both.
import { mustBe } from '../errors/options.js';

const WORDS = 624;
const SHIFT = 397;

/** A user's seed, checked; a fresh one if there is none. */
export function readSeed(seed: unknown): number {
  if (seed === undefined) return Math.floor(Math.random() * 2 ** 53);
  if (typeof seed === 'number' && Number.isSafeInteger(seed) && seed >= 0) return seed;
  throw mustBe('seed', 'a whole number from 0 to 2 ** 53 - 1', seed);
}

/** The state for a seed. One that needs two words is mixed in as the key `[low, high]`. */
function seededState(seed: number): Int32Array {
  const state = new Int32Array(WORDS);
  const spread = (i: number, factor: number): number =>
    Math.imul(state[i - 1] ^ (state[i - 1] >>> 30), factor);
  const key = [seed % 2 ** 32, Math.floor(seed / 2 ** 32)];
  state[0] = key[1] === 0 ? seed : 19650218;
  for (let i = 1; i < WORDS; i++) state[i] = spread(i, 1812433253) + i;
  if (key[1] === 0) return state;
  for (let round = 0; round < 2 * WORDS - 1; round++) {
    const i = (round % (WORDS - 1)) + 1;
    if (round < WORDS) state[i] = (state[i] ^ spread(i, 1664525)) + key[round % 2] + (round % 2);
    else state[i] = (state[i] ^ spread(i, 1566083941)) - i;
    if (i === WORDS - 1) state[0] = state[i];
  }
  state[0] = 1 << 31;
  return state;
}

/** Replaces the word at `i` with the next of the sequence, and gives that one tempered. */
function nextWord(state: Int32Array, i: number): number {
  const joined = (state[i] & (1 << 31)) | (state[i + 1 < WORDS ? i + 1 : 0] & 0x7fffffff);
  const far = state[i + SHIFT < WORDS ? i + SHIFT : i + SHIFT - WORDS];
  let word = far ^ (joined >>> 1) ^ (-(joined & 1) & 0x9908b0df);
  state[i] = word;
  word ^= word >>> 11;
  word ^= (word << 7) & 0x9d2c5680;
  word ^= (word << 15) & 0xefc60000;
  return word ^ (word >>> 18);
}

/** The number `count` of the sequence, which is drawn in order: 53 random bits from 0 up to 1. */
function draw(state: Int32Array, count: number): number {
  const i = (2 * count) % WORDS;
  return ((nextWord(state, i) >>> 5) * 2 ** 26 + (nextWord(state, i + 1) >>> 6)) / 2 ** 53;
}

/** Fills `target` with values spread evenly from `low` up to `high`. */
export function fillUniform(target: Float64Array, seed: number, low: number, high: number): void {
  const state = seededState(seed);
  for (let i = 0; i < target.length; i++) target[i] = low + (high - low) * draw(state, i);
}

/** Fills `target` with normal values, two at a time by Marsaglia's polar method. */
export function fillNormal(target: Float64Array, seed: number, mean = 0, std = 1): void {
  const state = seededState(seed);
  for (let i = 0, drawn = 0; i < target.length;) {
    const x = 2 * draw(state, drawn++) - 1;
    const y = 2 * draw(state, drawn++) - 1;
    const square = x * x + y * y;
    if (square >= 1 || square === 0) continue;
    const scale = Math.sqrt((-2 * Math.log(square)) / square);
    target[i++] = mean + std * (scale * y);
    if (i < target.length) target[i++] = mean + std * (scale * x);
  }
}
