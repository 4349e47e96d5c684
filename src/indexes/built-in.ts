import { LabelError } from '../errors/errors.js';
import { show } from '../errors/show.js';
import type { Storage } from '../strided/storage.js';
import type { DType, Value } from '../values/dtype.js';
import type { Index } from './index.js';
import {
  countBelow,
  countUpTo,
  hashKeys,
  type Key,
  type Keys,
  MOST_HASHED,
  positionsOf,
  type Sorted,
  sortKeys,
} from './keys.js';
import { roundedTo, spanOf } from './query.js';

/** The default index, for labels in any order. It prepares each search when first asked for it. */
export function builtInIndex(dim: string, data: Storage, dtype: DType): Required<Index> {
  const keys: Keys =
    Array.isArray(data) || data instanceof Float64Array ? data : new Float64Array(data);
  let sorted: Sorted | undefined;
  let hashed: ((key: string) => number[]) | undefined;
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

  const boundOf = (label: Value | null): Key[] | undefined =>
    label === null ? undefined : spanOf(label, dim, dtype);

  return {
    exact(label) {
      const [first, last] = spanOf(label, dim, dtype);
      if (Array.isArray(data) && data.length <= MOST_HASHED) {
        return (hashed ??= hashKeys(data))(first as string);
      }
      if (first === first) return storedBetween(first, last);
      return (missing ??= [...keys.keys()].filter((i) => keys[i] !== keys[i])).slice();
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
      let rank = countBelow(ascending, first);
      if (method === 'atOrBefore') rank = countUpTo(ascending, first, rank) - 1;
      if (method === 'nearest' && rank > 0) {
        const atEnd = rank === ascending.length;
        if (atEnd || gap(ascending[rank - 1], first) < gap(first, ascending[rank])) rank--;
      }
      if (rank < 0 || rank === ascending.length) return undefined;
      const key = ascending[rank];
      const repeated = ascending[rank - 1] === key || ascending[rank + 1] === key;
      return {
        positions: repeated ? storedBetween(key, key) : positionsOf(sorted, rank, rank + 1),
        distance: gap(key, first) + gap(first, key),
      };
    },
  };
}
