// A hash table of positions in one typed array: several times faster to fill than a `Map`.
import type { Key, Keys } from './keys.js';

/** Every position of a key, in stored order. NaN finds NaN. */
export type Hashed = (key: Key) => number[];

const number = /* @__PURE__ */ new Float64Array(1);
const words = /* @__PURE__ */ new Int32Array(number.buffer);

const isSameKey = (a: Key, b: Key): boolean => a === b || (a !== a && b !== b);

function mix(hash: number, word: number): number {
  const product = Math.imul(hash ^ word, 0x9e3779b1);
  return product ^ (product >>> 15);
}

function hashOf(key: Key): number {
  let hash = 1;
  if (typeof key === 'string') {
    for (let i = 0; i < key.length; i++) hash = mix(hash, key.charCodeAt(i));
  } else if (key === key) {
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
  // For each position, the next with the same key, plus 1.
  const next = new Int32Array(keys.length);
  const slotOf = (key: Key): number => {
    for (let slot = hashOf(key) >>> (32 - bits); ; slot = (slot + 1) % slots.length) {
      if (!slots[slot] || isSameKey(keys[slots[slot] - 1], key)) return slot;
    }
  };
  for (let i = keys.length - 1; i >= 0; i--) {
    const slot = slotOf(keys[i]);
    next[i] = slots[slot];
    slots[slot] = i + 1;
  }
  return (key) => {
    const positions = [];
    for (let at = slots[slotOf(key)]; at; at = next[at - 1]) positions.push(at - 1);
    return positions;
  };
}
