// What selecting, transposing and renaming do to each named array in a nest.
import type { AfterSel, LevelNames } from '../../../array/types/levels.js';
import type { AfterRenaming, InOrderOf } from '../../../array/types/reshaping.js';
import type { AfterSelecting } from '../../../array/types/selecting.js';
import type { ArrayOf, CoordsOf, DimsOf, Typed } from '../../../array/types/typed.js';
import type { HasKnownKeys, IsAny, SomeOf } from '../../../dims/exact.js';
import type { Dims } from '../../../dims/names.js';
import type { Value } from '../../../values/dtype.js';
import type { MapArrays, Mapper } from './mapping.js';
import type { AsPlain, PlainLike, ScalarLike, WithArray } from './nest.js';
import type { Over, OwnOrder } from './wholes.js';

/** Those of the indexers `I` that have one of the names `K`. */
export type OwnIndexers<I, K> =
  IsAny<I> extends true
    ? I
    : I extends unknown
      ? HasKnownKeys<I> extends true
        ? keyof I extends K
          ? I
          : Pick<I, K & keyof I>
        : I
      : never;

export interface Picking<I, O> extends Mapper {
  readonly output: this['input'] extends infer A extends PlainLike
    ? AfterSelecting<A, OwnIndexers<I, DimsOf<A>[number]>, O>
    : never;
}

export interface Finding<I, O> extends Mapper {
  readonly output: this['input'] extends infer A extends PlainLike
    ? AfterSel<A, OwnIndexers<I, DimsOf<A>[number] | LevelNames<CoordsOf<A>>>, O>
    : never;
}

export interface Retitling<M> extends Mapper {
  readonly output: this['input'] extends infer A extends PlainLike ? AfterRenaming<A, M> : never;
}

export interface Ordering<Order extends Dims> extends Mapper {
  readonly output: this['input'] extends infer A extends PlainLike
    ? InOrderOf<A, OwnOrder<DimsOf<A>, Order>>
    : never;
}

/** `S` after `isel`, `sel`, `rename` or `transpose`. */
export type Picked<S, I, O = undefined> = MapArrays<S, Picking<I, O>>;
export type Found<S, I, O = undefined> = MapArrays<S, Finding<I, O>>;
export type Retitled<S, M> = MapArrays<S, Retitling<M>>;
export type Ordered<S extends Typed, Order extends Dims> = S extends ScalarLike
  ? WithArray<S, InOrderOf<AsPlain<S>, Order>>
  : Over<MapArrays<S, Ordering<Order>>, Order>;

export interface Within<D extends Dims> extends Mapper {
  readonly output: ArrayOf<SomeOf<D[number]>, Value, unknown>;
}

/** `S` over other dims. That is all there is to know of a scalar, but not of a whole's members. */
export type Reframed<S, D extends Dims, T extends Value, C> = S extends ScalarLike
  ? WithArray<S, ArrayOf<D, T, C>>
  : Over<MapArrays<S, Within<D>>, D>;
