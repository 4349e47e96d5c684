import { LabelError } from '../errors/errors.js';
import { show } from '../errors/show.js';
import type { Storage } from '../strided/storage.js';
import type { DType, Value } from '../values/dtype.js';
import { type Hashed, hashKeys } from './hash.js';
import type { Index } from './index.js';
import {
  countBelow,
  countUpTo,
  guess,
  type Key,
  type Keys,
  positionsOf,
  type Sorted,
  sortKeys,
  survey,
} from './keys.js';
import { roundedTo, spanOf } from './query.js';
import type { Inexactly } from './label-errors.js';
import type { InexactMethod } from './selectors.js';

export interface BuiltInIndex extends Required<Index> {
  /**
   * For many look-ups, with no checks and no allocation: the position that a stored value of the
   * labels' kind leads to, or -1 unless there is plainly just one.
   */
  only(stored: Key, how: Inexactly | undefined): number;
}

/** The default index, for labels in any order. It prepares each search when first asked for it. */
export function builtInIndex(dim: string, data: Storage, dtype: DType): BuiltInIndex {
  const keys: Keys =
    Array.isArray(data) || data instanceof Float64Array ? data : new Float64Array(data);
  let sorted: Sorted | undefined;
  let hashed: Hashed | undefined;
  let inOrder: boolean | undefined;
  let missing: number[] | undefined;

  function storedBetween(first: Key, last: Key): ArrayLike<number> {
    sorted ??= sortKeys(keys);
    const start = countBelow(sorted.keys, first);
    return positionsOf(sorted, start, countUpTo(sorted.keys, last, start));
  }

  function gap(from: Key, to: Key): number {
    if (from >= to) return 0;
    return dtype === 'string' ? Infinity : roundedTo(dtype, +to - +from);
  }

  /** The rank of the key that `method` leads to. It is out of range where there is none. */
  function rankOf(ascending: Keys, target: Key, method: InexactMethod): number {
    const rank = countBelow(ascending, target);
    if (method === 'atOrBefore') return countUpTo(ascending, target, rank) - 1;
    if (method === 'atOrAfter' || rank === 0) return rank;
    const atEnd = rank === ascending.length;
    return atEnd || gap(ascending[rank - 1], target) < gap(target, ascending[rank])
      ? rank - 1
      : rank;
  }

  const isInOrder = (): boolean =>
    (inOrder ??= dtype !== 'string' && survey(keys).direction !== 'unsorted');

  const boundOf = (label: Value | null): Key[] | undefined =>
    label === null ? undefined : spanOf(label, dim, dtype);

  return {
    only(stored, how) {
      const target = dtype === 'float32' ? roundedTo(dtype, +stored) : stored;
      if (!how) {
        if (isInOrder()) {
          const at = guess(keys as Float64Array, target as number);
          // A NaN between them could hide a repeat, but it is neither smaller nor larger.
          const sides = (+keys[at - 1] - +target) * (+keys[at + 1] - +target);
          if (keys[at] === target && sides < 0) return at;
          // The two ends are not worth a hash table.
          if (at === 0 || at === keys.length - 1) return -1;
        }
        const position = (hashed ??= hashKeys(keys)).first(target);
        return position < 0 || hashed.next?.[position] ? -1 : position;
      }
      if (typeof target === 'string') return -1;
      const { keys: ascending, order } = (sorted ??= sortKeys(keys));
      const rank = rankOf(ascending, target, how.method);
      const key = ascending[rank];
      const close = roundedTo(dtype, Math.abs(+key - target)) <= roundedTo(dtype, how.tolerance);
      return close && !isRepeated(ascending, rank) ? (order ? order[rank] : rank) : -1;
    },

    exact(label) {
      const [first, last] = spanOf(label, dim, dtype);
      if (first !== first) {
        return (missing ??= [...keys.keys()].filter((i) => keys[i] !== keys[i])).slice();
      }
      if (isInOrder() || first !== last) return storedBetween(first, last);
      const positions: number[] = [];
      let position = (hashed ??= hashKeys(keys)).first(first);
      for (; position >= 0; position = hashed.next?.[position] || -1) positions.push(position);
      return positions;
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
      const end = to ? countUpTo(sorted.keys, to[1], start) : sorted.keys.length;
      const count = end - start;
      if (!order || count === 0) return { positions: { start, step: 1, count } };
      const ends = [order[start], order[end - 1]];
      return direction !== 'unsorted' && Math.abs(ends[1] - ends[0]) === count - 1
        ? { positions: { start: Math.min(...ends), step: 1, count } }
        : { positions: positionsOf(sorted, start, end) };
    },

    closest(target, method) {
      const [first] = spanOf(target, dim, dtype);
      if (method === 'nearest' && dtype === 'string') {
        const message = `The labels of ${show(dim)} are strings, so none is nearest to ${show(target)}`;
        throw new LabelError(message, { dim, value: target, allowed: ['atOrBefore', 'atOrAfter'] });
      }
      if (first !== first) return undefined;
      const ascending = (sorted ??= sortKeys(keys)).keys;
      const rank = rankOf(ascending, first, method);
      if (rank < 0 || rank === ascending.length) return undefined;
      const key = ascending[rank];
      const repeated = isRepeated(ascending, rank);
      return {
        positions: repeated ? storedBetween(key, key) : positionsOf(sorted, rank, rank + 1),
        distance: gap(key, first) + gap(first, key),
      };
    },
  };
}

function isRepeated(ascending: Keys, rank: number): boolean {
  return (
    (rank > 0 && ascending[rank - 1] === ascending[rank]) || ascending[rank + 1] === ascending[rank]
  );
}
