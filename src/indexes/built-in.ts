import { LabelError } from '../errors/errors.js';
import { show } from '../errors/show.js';
import type { Storage } from '../strided/storage.js';
import type { DType, Value } from '../values/dtype.js';
import { type Hashed, hashKeys } from './hash.js';
import type { Index } from './index.js';
import {
  countBelow,
  guess,
  type Key,
  type Keys,
  positionsOf,
  type Sorted,
  sortKeys,
  survey,
} from './keys.js';
import { roundedTo, spanOf } from './query.js';

export interface BuiltInIndex extends Required<Index> {
  /** One of `count` look-ups with no checks: where a stored value is, or -1 if that is not plain. */
  only(stored: Key, count: number): number;
}

/** The default index, for labels in any order. It prepares each search when first asked for it. */
export function builtInIndex(dim: string, data: Storage, dtype: DType): BuiltInIndex {
  const keys: Keys =
    Array.isArray(data) || data instanceof Float64Array ? data : new Float64Array(data);
  let sorted: Sorted | undefined;
  let hashed: Hashed | undefined;
  let inOrder: boolean | undefined;

  function storedBetween(first: Key, last: Key): ArrayLike<number> {
    sorted ??= sortKeys(keys);
    return positionsOf(sorted, countBelow(sorted.keys, first), countBelow(sorted.keys, last, true));
  }

  function distance(a: Key, b: Key): number {
    if (a === b) return 0;
    return dtype === 'string' ? Infinity : roundedTo(dtype, Math.abs(+a - +b));
  }

  const storedAt = (key: Key): number[] => (hashed ??= hashKeys(keys))(key);

  const isInOrder = (): boolean =>
    (inOrder ??= dtype !== 'string' && survey(keys).direction !== 'unsorted');

  const boundOf = (label: Value | null): Key[] | undefined =>
    label === null ? undefined : spanOf(label, dim, dtype);

  return {
    only(stored, count) {
      if (isInOrder()) {
        const at = guess(keys as Float64Array, stored as number);
        // A NaN between them could hide a repeat, but it is neither smaller nor larger.
        const sides = (+keys[at - 1] - +stored) * (+keys[at + 1] - +stored);
        // Where the guess is right, a doubt is not worth a hash table.
        if (keys[at] === stored) return sides < 0 ? at : -1;
      }
      // Nor are a few look-ups.
      if (count * 32 < keys.length) return -1;
      const found = storedAt(stored);
      return found.length === 1 ? found[0] : -1;
    },

    exact(label) {
      const [first, last] = spanOf(label, dim, dtype);
      // NaN has no place in the order, and one key is not worth a sort.
      const hashes = first !== first || (first === last && !isInOrder());
      return hashes ? storedAt(first) : storedBetween(first, last);
    },

    range(lo, hi, unwrap) {
      if (unwrap) {
        const message = `unwrap needs a periodic index on ${show(dim)}; see withIndex`;
        throw new LabelError(message, { dim, value: unwrap, allowed: false });
      }
      let from = boundOf(lo);
      let to = boundOf(hi);
      sorted ??= sortKeys(keys);
      const { direction, order } = sorted;
      if (direction === 'descending' && from && to && from[0] > to[1]) [from, to] = [to, from];
      const start = from ? countBelow(sorted.keys, from[0]) : 0;
      const end = to ? Math.max(start, countBelow(sorted.keys, to[1], true)) : sorted.keys.length;
      const count = end - start;
      if (!order || count === 0) return { positions: { start, step: 1, count } };
      const ends = [order[start], order[end - 1]];
      return direction !== 'unsorted' && Math.abs(ends[1] - ends[0]) === count - 1
        ? { positions: { start: Math.min(...ends), step: 1, count } }
        : { positions: positionsOf(sorted, start, end) };
    },

    closest(target, method) {
      const [key] = spanOf(target, dim, dtype);
      if (method === 'nearest' && dtype === 'string') {
        const message = `The labels of ${show(dim)} are strings, so none is nearest to ${show(target)}`;
        throw new LabelError(message, { dim, value: target, allowed: ['atOrBefore', 'atOrAfter'] });
      }
      if (key !== key) return undefined;
      const ascending = (sorted ??= sortKeys(keys)).keys;
      const rank = countBelow(ascending, key);
      const after = ascending[rank];
      const before = after === key ? after : ascending[rank - 1];
      const backward =
        method === 'nearest'
          ? after === undefined || distance(before, key) < distance(after, key)
          : method === 'atOrBefore';
      const found = backward ? before : after;
      if (found === undefined) return undefined;
      return { positions: storedBetween(found, found), distance: distance(found, key) };
    },
  };
}
