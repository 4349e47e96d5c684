import type { AsDims, At, IsAny, IsName } from './exact.js';
import type { Dims } from './names.js';

/** What the mapping `M` makes of the name `K`. */
export type NewName<K, M> =
  IsAny<M> extends true
    ? string
    : K extends unknown
      ? IsName<K> extends true
        ? OrOld<At<M, K>, K>
        : K | OrOld<M[keyof M], K>
      : never;

export type OrOld<Given, K> = IsAny<Given> extends true ? string : Given extends string ? Given : K;

/** The dims of `D` after `rename(M)`. */
export type Renamed<D extends Dims, M> = AsDims<
  M extends unknown ? { -readonly [I in keyof D]: NewName<D[I], M> } : never
>;
