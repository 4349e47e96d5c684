// Searches of stored labels by their order.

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
export function survey(keys: Keys): { direction: Sorted['direction']; count: number } {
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
  if (direction === 'unsorted')
    order.sort((a, b) => (keys[a] < keys[b] ? -1 : +(keys[a] > keys[b])));
  const sorted = keys instanceof Float64Array ? new Float64Array(count) : new Array<string>(count);
  for (let rank = 0; rank < count; rank++) sorted[rank] = keys[order[rank]];
  return { keys: sorted, order, direction };
}

/** Where `key` would lie if `keys` were evenly spaced, as most are. It may be no position at all. */
export function guess(keys: Float64Array, key: number): number {
  const last = keys.length - 1;
  return (((key - keys[0]) * last) / (keys[last] - keys[0]) + 0.5) | 0;
}

/** How many of the sorted `keys` lie below `key`, or with `orEqual`, not above it. */
export function countBelow(keys: Keys, key: Key, orEqual = false): number {
  let low = 0;
  let high = keys.length;
  const near = typeof key === 'number' ? guess(keys as Float64Array, key) : 0;
  if (near > 0 && near < high - 1 && keys[near - 1] < key && keys[near + 1] > key) {
    low = near;
    high = near + 1;
  }
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (orEqual ? keys[middle] <= key : keys[middle] < key) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Where the sorted keys from rank `start` up to `end` are stored, in stored order. */
export function positionsOf({ order }: Sorted, start: number, end: number): ArrayLike<number> {
  if (end - start === 1) return [order ? order[start] : start];
  return order?.slice(start, end).sort() ?? new Int32Array(end - start).map((_, i) => start + i);
}

/** The least and the greatest of `values`, leaving out NaN. */
export function rangeOf(values: Float64Array): [number, number] {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) {
    if (value < low) low = value;
    if (value > high) high = value;
  }
  return [low, high];
}
