// What `stack`, `unstack` and `swapDims` accept and give.
import type { IsUnion } from 'type-fest';
import type { BlameIn, Checked, Or } from '../../dims/checked.js';
import type { Filter } from '../../dims/drop.js';
import type {
  AsDims,
  HasKnownKeys,
  IsAny,
  IsExact,
  IsName,
  NamesOf,
  SomeOf,
} from '../../dims/exact.js';
import type { NameProblem, NamesProblem } from '../../dims/lookup.js';
import type { Dims } from '../../dims/names.js';
import type { Renamed } from '../../dims/rename.js';
import type { NotAlong, NotStacked } from '../../errors/stacking.js';
import type { Value } from '../../values/dtype.js';
import type { Collect, CoordOn, Except, LabelOf, Rank, Spot, Spots } from './coords.js';
import type { LevelNames, MayLack } from './levels.js';
import type { FreeProblem, IsSure } from './reshaping.js';
import type { CoordsOf, DimsOf, Rebuilt, Typed, ValueOf } from './typed.js';
import type { Writable } from './values.js';

/** The dims to fold, by the name of the new dim. */
export type Stacks<M, D extends Dims, C> = Checked<
  M,
  M extends object ? StackProblem<M, keyof M, D, C> : Record<string, Dims>,
  { readonly [name: string]: readonly D[number][] }
>;

export type StackProblem<M, K extends keyof M, D extends Dims, C> = K extends unknown
  ? BlameIn<
      M,
      K,
      [M[K]] extends [Dims | undefined]
        ? Or<FreeProblem<K, D, C>, NamesProblem<Exclude<M[K], undefined>, D>>
        : readonly D[number][]
    >
  : never;

/** The compiler doesn't know the order of an object's keys, so only one stack is followed. */
export type IsOneStack<D, M> = [
  IsExact<D>,
  IsName<keyof M>,
  IsExact<M[keyof M]>,
  IsUnion<M>,
] extends [true, true, true, false]
  ? true
  : false;

export type KeysOf<M> = M extends unknown ? `${keyof M & (string | number)}` : never;

export type Stacked<D extends Dims, M> = AsDims<
  IsAny<M> extends true
    ? string[]
    : D extends unknown
      ? IsOneStack<D, M> extends true
        ? [...Filter<D, NamesOf<M[keyof M]>>, keyof M]
        : SomeOf<D[number] | KeysOf<M>>
      : never
>;

export type StackedCoords<D extends Dims, C, M, Levels = M[keyof M]> = unknown extends C
  ? unknown
  : IsOneStack<D, M> extends true
    ? Collect<
        | Folded<Except<Spots<D, C>, NamesOf<Levels>>, NamesOf<Levels>, [keyof M]>
        | NewLevels<Levels, C, keyof M>,
        Stacked<D, M>
      >
    : unknown;

/** A coordinate along any of the dims `Gone` has the dims `Last` after its others. */
export type Folded<S, Gone, Last extends unknown[], Gaps = false> =
  S extends Spot<infer K, infer Own, infer L>
    ? [NamesOf<Own> & Gone] extends [never]
      ? S
      : Spot<
          K,
          IsExact<Own> extends true
            ? [...Filter<Own, Gone>, ...Last]
            : SomeOf<Exclude<NamesOf<Own>, Gone> | Last[number]>,
          Gaps extends true ? (L extends Value ? Writable<L> : L) : L
        >
    : never;

/** A dim without labels gives its positions. */
export type NewLevels<Levels, C, Dim> = Levels extends readonly [...infer Before, infer K]
  ? | NewLevels<Before, C, Dim>
    | Spot<
        K,
        [Dim],
        | Rank<Before['length']>
        | (K extends keyof C ? LabelOf<C, K> | (undefined extends C[K] ? number : never) : number)
      >
  : never;

export type AfterStacking<Self extends Typed, M> = Rebuilt<
  Self,
  Stacked<DimsOf<Self>, M>,
  ValueOf<Self>,
  StackedCoords<DimsOf<Self>, CoordsOf<Self>, M>
>;

export type StackedDim<K, D extends Dims, C> = Checked<
  K,
  Or<
    NameProblem<K, D>,
    unknown extends C
      ? never
      : IsName<K> extends true
        ? [LevelNames<C, K>] extends [never]
          ? NotStacked<K>
          : never
        : never
  >,
  D[number]
>;

/** The levels `Left` by rank; `string[]` if two have the same. */
export type ByRank<
  C,
  Left extends keyof C,
  Done extends unknown[] = [],
  Count extends unknown[] = [],
> = [Left] extends [never]
  ? Done
  : Count['length'] extends 32
    ? string[]
    : WithRank<C, Left, Count['length']> extends infer Next
      ? [Next] extends [never]
        ? ByRank<C, Left, Done, [...Count, 0]>
        : IsUnion<Next> extends true
          ? string[]
          : ByRank<C, Exclude<Left, Next>, [...Done, Next], [...Count, 0]>
      : never;

export type WithRank<C, K extends keyof C, N> = K extends unknown
  ? C[K] extends Rank<N>
    ? K
    : never
  : never;

export type LevelList<C, K> = unknown extends C
  ? string[]
  : [IsName<K>, MayLack<C, LevelNames<C, K>>] extends [true, false]
    ? ByRank<C, LevelNames<C, K> & keyof C>
    : SomeOf<LevelNames<C>>;

export type Unstacked<D extends Dims, C, K> = AsDims<
  [IsExact<D>, LevelList<C, K>] extends [true, infer Levels extends Dims]
    ? IsExact<Levels> extends true
      ? [...Filter<D, K>, ...Levels]
      : SomeOf<D[number] | Levels[number]>
    : string[]
>;

export type UnstackedCoords<D extends Dims, C, K> = unknown extends C
  ? unknown
  : LevelList<C, K> extends infer Levels extends unknown[]
    ? Collect<
        | Folded<Except<Spots<D, C>, K | Levels[number]>, K, Levels, true>
        | AsLabels<C, Levels[number]>,
        Unstacked<D, C, K>
      >
    : never;

export type AsLabels<C, K> = K extends unknown ? Spot<K, [K], LabelOf<C, K>> : never;

export type AfterUnstacking<Self extends Typed, K> = Rebuilt<
  Self,
  Unstacked<DimsOf<Self>, CoordsOf<Self>, K>,
  Writable<ValueOf<Self>>,
  UnstackedCoords<DimsOf<Self>, CoordsOf<Self>, K>
>;

/** The coordinates that become dims, by the dims that they lie along. */
export type Swaps<M, D extends Dims, C> = Checked<
  M,
  M extends object ? SwapProblem<M, keyof M, D, C> : Record<string, string>,
  { readonly [K in D[number]]?: keyof C }
>;

export type SwapProblem<M, K extends keyof M, D extends Dims, C> = K extends unknown
  ? BlameIn<
      M,
      K,
      Or<
        NameProblem<K & string, D>,
        [M[K]] extends [string | undefined] ? AlongProblem<M[K], K, C> : string
      >
    >
  : never;

export type AlongProblem<Name, Dim, C> = unknown extends C
  ? never
  : Name extends Dim
    ? never
    : [IsName<Name>, HasKnownKeys<Record<Dim & string, 0>>] extends [true, true]
      ? Name extends keyof C
        ? C[Name] extends CoordOn<infer Own, unknown>
          ? [Dim] extends Own
            ? never
            : NotAlong<Name, Dim>
          : NotAlong<Name, Dim>
        : NotAlong<Name, Dim>
      : never;

export type Swapped<S, M> =
  S extends Spot<infer K, infer Own extends Dims, infer L>
    ? Renamed<Own, M> extends Own
      ? S
      : Spot<K, Renamed<Own, M>, Exclude<L, Rank>>
    : never;

export type SwappedCoords<D extends Dims, C, M> = unknown extends C
  ? unknown
  : IsSure<M> extends true
    ? Collect<Swapped<Spots<D, C>, M>, Renamed<D, M>>
    : unknown;

export type AfterSwapping<Self extends Typed, M> = Rebuilt<
  Self,
  Renamed<DimsOf<Self>, M>,
  ValueOf<Self>,
  SwappedCoords<DimsOf<Self>, CoordsOf<Self>, M>
>;
