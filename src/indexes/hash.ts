// A hash table of positions in one typed array: several times faster to fill than a `Map`.
import type { Key, Keys } from './keys.js';

export interface Hashed {
  /** The first position of a key, or -1. NaN has none. */
  readonly first: (key: Key) => number;
  /** For each position, the next with the same key, or 0. Absent if no key is repeated. */
  readonly next: Int32Array | undefined;
}

const number = /* @__PURE__ */ new Float64Array(1);
const words = /* @__PURE__ */ new Int32Array(number.buffer);

function mix(hash: number, word: number): number {
  const product = Math.imul(hash ^ word, 0x9e3779b1);
  return product ^ (product >>> 15);
}

function hashOf(key: Key): number {
  let hash = 1;
  if (typeof key === 'string') {
    for (let i = 0; i < key.length; i++) hash = mix(hash, key.charCodeAt(i));
  } else {
    // Adding 0 turns -0 into 0.
    number[0] = key + 0;
    hash = mix(mix(hash, words[0]), words[1]);
  }
  return mix(hash, 0);
}

export function hashKeys(keys: Keys): Hashed {
  // Each slot holds a position plus 1, and at least half of them stay empty.
  const bits = 33 - Math.clz32(keys.length);
  const slots = new Int32Array(2 ** bits);
  const mask = slots.length - 1;
  const slotOf = (key: Key): number => {
    let slot = hashOf(key) >>> (32 - bits);
    while (slots[slot] && keys[slots[slot] - 1] !== key) slot = (slot + 1) & mask;
    return slot;
  };
  let next: Int32Array | undefined;
  for (let i = keys.length - 1; i >= 0; i--) {
    if (keys[i] !== keys[i]) continue;
    const slot = slotOf(keys[i]);
    if (slots[slot]) (next ??= new Int32Array(keys.length))[i] = slots[slot] - 1;
    slots[slot] = i + 1;
  }
  return { first: (key) => slots[slotOf(key)] - 1, next };
}
