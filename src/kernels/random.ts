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

function twist(state: Int32Array): void {
  for (let i = 0; i < WORDS; i++) {
    const joined = (state[i] & (1 << 31)) | (state[i + 1 < WORDS ? i + 1 : 0] & 0x7fffffff);
    const far = state[i + SHIFT < WORDS ? i + SHIFT : i + SHIFT - WORDS];
    state[i] = far ^ (joined >>> 1) ^ (-(joined & 1) & 0x9908b0df);
  }
}

function temper(word: number): number {
  word ^= word >>> 11;
  word ^= (word << 7) & 0x9d2c5680;
  word ^= (word << 15) & 0xefc60000;
  return word ^ (word >>> 18);
}

/** Numbers from 0 up to, but not including, 1, with 53 random bits each. */
class Twister {
  private readonly state: Int32Array;
  private used = WORDS;

  constructor(seed: number) {
    this.state = seededState(seed);
  }

  next(): number {
    if (this.used === WORDS) {
      twist(this.state);
      this.used = 0;
    }
    const high = temper(this.state[this.used++]) >>> 5;
    const low = temper(this.state[this.used++]) >>> 6;
    return (high * 2 ** 26 + low) / 2 ** 53;
  }
}

/** Fills `target` with values spread evenly from `low` up to `high`. */
export function fillUniform(target: Float64Array, seed: number, low = 0, high = 1): void {
  const twister = new Twister(seed);
  for (let i = 0; i < target.length; i++) target[i] = low + (high - low) * twister.next();
}

/** Fills `target` with normal values, two at a time by Marsaglia's polar method. */
export function fillNormal(target: Float64Array, seed: number, mean = 0, std = 1): void {
  const twister = new Twister(seed);
  for (let i = 0; i < target.length;) {
    const x = 2 * twister.next() - 1;
    const y = 2 * twister.next() - 1;
    const square = x * x + y * y;
    if (square >= 1 || square === 0) continue;
    const scale = Math.sqrt((-2 * Math.log(square)) / square);
    target[i++] = mean + std * (scale * y);
    if (i < target.length) target[i++] = mean + std * (scale * x);
  }
}
