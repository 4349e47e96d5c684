// What each method does to one variable, and to the coordinates that all of them share.
import type { IsUnion } from 'type-fest';
import type { Ordered } from '../../array/types/arithmetic.js';
import type { Clear, Except, Gather, Spot } from '../../array/types/coords.js';
import type { GivenSpots, Surely } from '../../array/types/given-coords.js';
import type { GroupedDims } from '../../array/types/grouping.js';
import type { ByLevel, LevelNames, Pinned, Single } from '../../array/types/levels.js';
import type { Option } from '../../array/types/options.js';
import type { LevelSpot, NameOf, Reduced, WithLevels } from '../../array/types/reducing.js';
import type { Blended, Filled, KeysOf, Moved } from '../../array/types/reindexing.js';
import type { IsSure, RenamedSpot } from '../../array/types/reshaping.js';
import type { Arrays, Carried, Indexed } from '../../array/types/selecting.js';
import type { CoordsIn, DimsIn } from '../../array/types/typed.js';
import type { Wider } from '../../dims/combine.js';
import type { Filter, IsCertain, Listed } from '../../dims/drop.js';
import type { AsDims, HasKnownKeys, IsAny, IsExact, NamesOf, SomeOf } from '../../dims/exact.js';
import type { Dims } from '../../dims/names.js';
import type { Transposed } from '../../dims/order.js';
import type { NewName, Renamed } from '../../dims/rename.js';
import type { Selected } from '../../dims/select.js';
import type { Value } from '../../values/dtype.js';
import type {
  Changed,
  CoordsAmong,
  DimNames,
  Holder,
  Holding,
  Got,
  Members,
  Names,
  SharedCoords,
  SharedSpots,
  VariablesOf,
} from './variables.js';

/** The name, dims and values of a variable `K` with dims `D` and values `T`, given arguments `X`. */
export interface Effects<K, D extends Dims, T extends Value, X> {
  none: [K, D, T];
  select: [K, Selected<D, X>, T];
  interp: [K, Selected<D, X>, IfKeyed<D, X, T extends boolean ? number : T, T>];
  reindex: X extends [infer I, infer Fill] ? [K, D, IfKeyed<D, I, Filled<T, Fill>, T>] : never;
  transpose: [K, OwnOrder<D, X>, T];
  rename: [IsSure<X> extends true ? NewName<K, X> : string, Renamed<D, X>, T];
  reduce: X extends [infer Gone, infer O, infer R]
    ? [K, Reduced<D, Gone, O>, IfHas<D, Gone, Yielded<R, T>, T>]
    : never;
  quantile: X extends [infer Gone, infer O, infer Q, infer Name extends string]
    ? [K, IfHas<D, Gone, WithLevels<Q, Name, Reduced<D, Gone, O>>, D>, IfHas<D, Gone, number, T>]
    : never;
  group: X extends [
    infer Gone,
    infer O,
    infer R,
    infer Dim,
    infer Name extends string,
    infer Q,
    infer Kind extends string,
  ]
    ? [
        K,
        IfHas<D, Gone, WithLevels<Q, Kind, InGroups<D, Gone, O, Dim, Name>>, D>,
        IfHas<D, Gone, Yielded<R, T>, T>,
      ]
    : never;
  operate: X extends [infer B, infer R, infer Dim extends string, infer Name]
    ? [
        K,
        IfHas<D, Dim, Wider<D, GroupedDims<AsDims<DimsIn<Namesake<B, K>>>, Name, Dim>>, D>,
        IfHas<D, Dim, R, T>,
      ]
    : never;
}

export type Namesake<B, K> = B extends Holder ? Got<VariablesOf<B>, K> : B;

export type InGroups<
  D extends Dims,
  Gone,
  O,
  Dim,
  Name extends string,
  Left extends Dims = Gone extends Dims
    ? Reduced<D, Others<Gone, Dim>, O>
    : Gone extends Dim
      ? D
      : SomeOf<D[number]>,
> = AsDims<IfHas<D, Dim, GroupedDims<Left, Dim, Name>, Left>>;

export type Others<Gone extends Dims, Dim> = [IsExact<Gone>, IsCertain<Dim>] extends [true, true]
  ? Filter<Gone, Dim>
  : Gone[number][];

/** `Yes` if the dims `D` have one of the dims `K`, `No` if not, and both if that isn't known. */
export type IfHas<D extends Dims, K, Yes, No> = K extends undefined
  ? Yes
  : [Listed<K, D> & D[number]] extends [never]
    ? No
    : [IsExact<D>, IsCertain<K>] extends [true, true]
      ? Yes
      : Yes | No;

/** `IfHas` for the dims that are keys of `I`. */
export type IfKeyed<D extends Dims, I, Yes, No> = [KeysOf<I> & D[number]] extends [never]
  ? No
  : [IsExact<D>, IsPlain<I>, I[keyof I]] extends [true, true, {}]
    ? Yes
    : Yes | No;

/** The values of a reduction: `R`, where `'own'` stands for those of the variable. */
export type Yielded<R, T extends Value> = [R] extends ['own'] ? Ordered<T> : R;

export type OwnOrder<D extends Dims, Order> = Order extends undefined
  ? Transposed<D, undefined>
  : [IsExact<D>, IsExact<Order>] extends [true, true]
    ? Transposed<D, Filter<Order, Exclude<NamesOf<Order>, D[number] | '...'>>>
    : SomeOf<D[number]>;

export type SpotsIn<Self extends Holder> = SharedSpots<VariablesOf<Self>>;

/** `Self` after an effect. Its coordinates are then `S`, provided that they are known and `Sure`. */
export type After<
  Self extends Holder,
  Sure,
  S,
  E extends keyof Effects<string, [], Value, X>,
  X,
> = Holding<
  Self,
  Changed<
    VariablesOf<Self>,
    unknown extends SpotsIn<Self> ? unknown : [Sure] extends [true] ? S : unknown,
    E,
    X
  >
>;

export type IsPlain<I> = true extends IsAny<I> | IsUnion<I> ? false : HasKnownKeys<I>;

export type SelectedFrom<
  Self extends Holder,
  I,
  O = undefined,
  S = SpotsIn<Self>,
  E extends 'select' | 'interp' = 'select',
> = After<
  Self,
  IsPlain<I>,
  Indexed<S, I, Option<O, 'drop', boolean>> | Brought<VariablesOf<Self>, I, Arrays<I[keyof I]>>,
  E,
  I
>;

/** `SelectedFrom` for `sel`, which also takes the levels of a stacked dim. */
export type FoundIn<Self extends Holder, I, O = undefined, C = CoordsAmong<Self>> = [
  LevelNames<C> & keyof I,
] extends [never]
  ? SelectedFrom<Self, I, O>
  : SelectedFrom<
      Self,
      ByLevel<C, I>,
      O,
      Pinned<SpotsIn<Self>, Single<I> & LevelNames<C>, Option<O, 'drop', boolean>>
    >;

export type Interpolated<Self extends Holder, I> = SelectedFrom<
  Self,
  I,
  undefined,
  Blended<SpotsIn<Self>, KeysOf<I>>,
  'interp'
>;

export type Reindexed<Self extends Holder, I, O = undefined> = After<
  Self,
  true,
  Moved<SpotsIn<Self>, KeysOf<I>>,
  'reindex',
  [I, Option<O, 'fill', Value>]
>;

/** The coordinates that the named arrays among the indexers bring. */
export type Brought<V, I, Given> = [Given] extends [never]
  ? never
  : unknown extends CoordsIn<Given>
    ? unknown
    : Carried<Given, Given, Selected<DimNames<V>[], I>, SharedCoords<V>, keyof I>;

export type TransposedSpot<S, Order> =
  S extends Spot<infer K, infer D extends Dims, infer L> ? Spot<K, OwnOrder<D, Order>, L> : never;

export type TransposedBy<Self extends Holder, Order> = After<
  Self,
  true,
  TransposedSpot<SpotsIn<Self>, Order>,
  'transpose',
  Order
>;

export type RenamedBy<Self extends Holder, M> = After<
  Self,
  IsSure<M>,
  RenamedSpot<SpotsIn<Self>, M>,
  'rename',
  M
>;

export type WithCoords<Self extends Holder, G> = After<
  Self,
  IsPlain<G>,
  Except<SpotsIn<Self>, Surely<G>> | GivenSpots<G, keyof G, DimNames<VariablesOf<Self>>>,
  'none',
  G
>;

export type WithoutCoords<Self extends Holder, K> = After<
  Self,
  IsCertain<K>,
  Except<SpotsIn<Self>, Listed<K, []>>,
  'none',
  K
>;

export type SpotsLeft<Self extends Holder, K> = Clear<
  SpotsIn<Self>,
  Listed<K, DimNames<VariablesOf<Self>>[]>
>;

export type ReducedTo<Self extends Holder, R, K = undefined, O = undefined> = After<
  Self,
  IsCertain<K>,
  SpotsLeft<Self, K>,
  'reduce',
  [K, O, R]
>;

export type QuantilesOf<
  Self extends Holder,
  Name extends string,
  Q,
  K = undefined,
  O = undefined,
  Level = LevelSpot<Q, Name, Reduced<DimNames<VariablesOf<Self>>[], K, O>>,
> = After<
  Self,
  IsCertain<K>,
  Except<SpotsLeft<Self, K>, NameOf<Level>> | Level,
  'quantile',
  [K, O, Q, Name]
>;

/** Variables that meet in one dataset, where each gains the coordinates that fit it. */
export type Combined<V> = V extends unknown
  ? Gathered<undefined extends V[keyof V] ? Unnamed<V> : V>
  : never;

export type Gathered<V> = Changed<V, SharedSpots<V>>;

/** The same kinds of variables, where their names are not known. */
export type Unnamed<V> = [{ [name: string]: NonNullable<Members<V>> }][0];

export type Pairs<V, K> = K extends keyof V ? [K, V[K]] : never;

/** The variables `K`, if their names are `Sure`. */
export type Picked<V, K, Sure> = V extends unknown
  ? [Sure] extends [true]
    ? Gather<K extends string ? [K, V[K & keyof V]] : never>
    : Unnamed<V>
  : never;

export type Assigned<V, G> = [HasKnownKeys<V>, HasKnownKeys<G>, Members<G>] extends [true, true, {}]
  ? V extends unknown
    ? G extends unknown
      ? Gathered<Gather<Pairs<V, Exclude<Names<V>, keyof G>> | Pairs<G, keyof G>>>
      : never
    : never
  : Gathered<Unnamed<V | G>>;

export type Mapped<V, R> = Gathered<Gather<[Names<V>, R]>>;
