// The two ways to search stored labels: by their order and, for strings, by a hash table.

/** Stored labels. Every numeric type is widened, so that the searches see one array type. */
export type Keys = Float64Array | readonly string[];
export type Key = number | string;

/** The keys other than NaN, from the smallest up. */
export interface Sorted {
  readonly keys: Keys;
  /** The position of each key; `undefined` where every key is in its place. */
  readonly order: Int32Array | undefined;
  /** How they are stored, NaN aside. Equal keys count as ascending. */
  readonly direction: 'ascending' | 'descending' | 'unsorted';
}

/** How keys are stored, and how many are not NaN. */
function survey(keys: Keys): { direction: Sorted['direction']; count: number } {
  let rises = false;
  let falls = false;
  let count = 0;
  for (let i = 0, previous = 0; i < keys.length; i++) {
    if (keys[i] !== keys[i]) continue;
    if (count++ > 0) {
      if (keys[i] > keys[previous]) rises = true;
      else if (keys[i] < keys[previous]) falls = true;
    }
    previous = i;
  }
  return { direction: falls ? (rises ? 'unsorted' : 'descending') : 'ascending', count };
}

export function sortKeys(keys: Keys): Sorted {
  const { direction, count } = survey(keys);
  if (direction === 'ascending' && count === keys.length) {
    return { keys, order: undefined, direction };
  }
  const order = new Int32Array(count);
  for (let i = 0, rank = 0; i < keys.length; i++) if (keys[i] === keys[i]) order[rank++] = i;
  if (direction === 'descending') order.reverse();
  if (direction === 'unsorted') {
    order.sort((a, b) => (keys[a] < keys[b] ? -1 : keys[a] > keys[b] ? 1 : 0));
  }
  if (!(keys instanceof Float64Array)) {
    return { keys: Array.from(order, (position) => keys[position]), order, direction };
  }
  const sorted = new Float64Array(count);
  for (let rank = 0; rank < count; rank++) sorted[rank] = keys[order[rank]];
  return { keys: sorted, order, direction };
}

/** How many of the sorted `keys` lie below `key`. */
export function countBelow(keys: Keys, key: Key): number {
  let low = 0;
  for (let high = keys.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (keys[middle] < key) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** How many of the sorted `keys` are not above `key`, given that the first `low` are not. */
export function countUpTo(keys: Keys, key: Key, low: number): number {
  // Most look-ups end within one key of where they began.
  if (!(keys[low + 1] <= key)) return keys[low] <= key ? low + 1 : low;
  for (let high = keys.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (keys[middle] <= key) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Where the sorted keys from rank `start` up to `end` are stored, in stored order. */
export function positionsOf({ order }: Sorted, start: number, end: number): ArrayLike<number> {
  if (end - start === 1) return [order ? order[start] : start];
  if (end <= start) return [];
  return order?.slice(start, end).sort() ?? new Int32Array(end - start).map((_, i) => start + i);
}

/** The most entries that a `Map` takes. */
export const MOST_HASHED = 2 ** 24;

/** A search for the positions of a key, in stored order. */
export function hashKeys(keys: readonly string[]): (key: string) => number[] {
  const first = new Map<string, number>();
  // Position 0 follows nothing, so 0 ends a chain.
  const next = new Int32Array(keys.length);
  for (let i = keys.length - 1; i >= 0; i--) {
    next[i] = first.get(keys[i]) ?? 0;
    first.set(keys[i], i);
  }
  return (key) => {
    let position = first.get(key);
    if (position === undefined) return [];
    const positions = [position];
    while ((position = next[position])) positions.push(position);
    return positions;
  };
}
