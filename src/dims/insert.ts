import type { AsDims, IsExact, IsName, NamesOf, SomeOf } from './exact.js';
import type { Dims } from './names.js';

/** `D` with the dims `New` in the place of the dim `K`. */
export type Replaced<D extends Dims, K, New extends Dims> = AsDims<
  D extends unknown
    ? K extends unknown
      ? [IsExact<D>, IsName<K>] extends [true, true]
        ? Splice<D, K, New>
        : SomeOf<D[number] | New[number]>
      : never
    : never
>;

export type Splice<D, K, New extends Dims> = D extends readonly [infer First, ...infer Rest]
  ? First extends K
    ? [...New, ...Rest]
    : [First, ...Splice<Rest, K, New>]
  : [];

/** The dims `A`, then the dims `B`. */
export type Joined<A, B> = AsDims<
  A extends Dims
    ? B extends Dims
      ? number extends A['length'] | B['length']
        ? SomeOf<NamesOf<A | B>>
        : [...A, ...B]
      : never
    : never
>;
