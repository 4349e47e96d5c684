// Indexers given by position, as in `at` and `loc`, turned into indexers by name.
import type { Invalid, TooManyIndexers, TWO_ELLIPSES } from '../errors/wording.js';
import type { IsExact } from './exact.js';
import type { Dims } from './names.js';

/** Whether it is certain which dim each of the indexers `P` meets. */
export type CanPair<D, P> = IsExact<D> extends true ? IsFixed<P> : false;

export type IsFixed<P> = P extends readonly [infer First, ...infer Rest]
  ? '...' extends First
    ? [First, 0] extends ['...', 0 extends 1 & First ? 1 : 0]
      ? IsFixed<Rest>
      : false
    : IsFixed<Rest>
  : P extends readonly []
    ? true
    : false;

/** For each indexer its dim, `null` for the ellipsis, or what is wrong with it. */
export type Paired<P, Left, D, Skipped = false> = P extends readonly [infer First, ...infer Rest]
  ? [First] extends ['...']
    ? Skipped extends true
      ? [Invalid<typeof TWO_ELLIPSES>, ...Paired<Rest, Left, D, true>]
      : [null, ...Paired<Rest, Tail<Left, Rest>, D, true>]
    : Left extends readonly [infer K, ...infer Later]
      ? [K, ...Paired<Rest, Later, D, Skipped>]
      : [TooManyIndexers<D>, ...Paired<Rest, [], D, Skipped>]
  : [];

/** The end of `List` that is no longer than `Ruler`. */
export type Tail<List, Ruler> = List extends readonly [unknown, ...infer Rest]
  ? `${Rest['length']}` extends keyof Ruler
    ? List
    : Tail<Rest, Ruler>
  : [];

export type Named<Indexer> = Indexer extends ':' | '...'
  ? undefined
  : ':' extends Indexer
    ? Indexer | undefined
    : Indexer;

/** The indexers `P` as `isel` or `sel` would take them. */
export type ByName<D extends Dims, P extends readonly unknown[]> = P extends unknown
  ? CanPair<D, P> extends true
    ? Zip<Paired<P, D, D>, P>
    : { [dim: string]: Named<P[number]> }
  : never;

export type Zip<Names, P> = {
  [I in keyof Names & keyof P & `${number}` as Names[I] & string]: Named<P[I]>;
};
