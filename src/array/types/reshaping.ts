import type { IsUnion } from 'type-fest';
import type { BlameIn, Checked, Or } from '../../dims/checked.js';
import type { IsCertain } from '../../dims/drop.js';
import type {
  At,
  HasKnownKeys,
  IsAny,
  IsExact,
  IsName,
  Literals,
  NamesOf,
} from '../../dims/exact.js';
import type { Orders } from '../../dims/generic.js';
import type { Joined } from '../../dims/insert.js';
import type { TakenProblem } from '../../dims/lookup.js';
import type { Dims } from '../../dims/names.js';
import type { Transposed } from '../../dims/order.js';
import type { NewName, Renamed } from '../../dims/rename.js';
import type { CoordTaken, GivenTwice, NoCoord, NoDim } from '../../errors/wording.js';
import type { Value } from '../../values/dtype.js';
import type { Collect, Except, Gather, Spot, Spots } from './coords.js';
import type { LabelList, LabelsIn } from './given-coords.js';
import type { CoordsOf, DimsOf, InMemory, Rebuilt, Typed, ValueOf } from './typed.js';

/** Refuses a name for a new dim that a dim or a coordinate has. */
export type FreeProblem<K, D extends Dims, C> = Or<
  TakenProblem<K, D>,
  CoordNameProblem<Literals<K> & keyof C, C>
>;

export type CoordNameProblem<K, C> = K extends keyof C
  ? undefined extends C[K]
    ? never
    : CoordTaken<K>
  : never;

/** `Self` with its dims in the order `D`. */
export type InOrderOf<Self extends Typed, D extends Dims> = Rebuilt<
  Self,
  D,
  ValueOf<Self>,
  TurnedCoords<DimsOf<Self>, CoordsOf<Self>, D>
>;

export type AfterTransposing<Self extends Typed, Order> = InOrderOf<
  Self,
  Transposed<DimsOf<Self>, Order>
>;

export type TurnedCoords<D, C, Order> = unknown extends C
  ? unknown
  : [C[keyof C], IsExact<Order>] extends [Value | undefined, true]
    ? C
    : Collect<Turned<Spots<D, C>, Order>, Order>;

export type Turned<S, Order> =
  S extends Spot<infer K, infer Own, infer L>
    ? [Own] extends [[] | [unknown]]
      ? S
      : Spot<K, IsExact<Own> extends true ? Among<Order, NamesOf<Own>> : NamesOf<Own>[], L>
    : never;

/** The names `K`, as they come in `Order`. */
export type Among<Order, K> = Order extends readonly [infer First, ...infer Rest]
  ? First extends K
    ? [First, ...Among<Rest, K>]
    : Among<Rest, K>
  : [];

/** New names by old ones. `Others` are further names that can be changed. */
export type Renaming<M, D extends Dims, C> = Checked<
  M,
  M extends object ? RenameProblem<M, keyof M, D, C> : { readonly [name: string]: string },
  { readonly [K in D[number] | keyof C]?: string }
>;

export type RenameProblem<M, K extends keyof M, D extends Dims, C> = K extends unknown
  ? BlameIn<
      M,
      K,
      K extends D[number] | keyof C ? NewNameProblem<M[K], M, K, D, C> : OldNameProblem<K, D>
    >
  : never;

/** Where the dims have widened, the coordinates are lost too, and any name may be one of them. */
export type OldNameProblem<K, D extends Dims> = [IsExact<D>, IsName<K>] extends [true, true]
  ? NoDim<K, D>
  : never;

export type NewNameProblem<Name, M, K, D extends Dims, C> = [Name] extends [string | undefined]
  ? [Name & (D[number] | keyof C), keyof M] extends [never, K]
    ? never
    : HasKnownKeys<M> extends true
      ? TargetProblem<Literals<Name>, M, K, D, C>
      : never
  : string;

export type TargetProblem<Name, M, K, D extends Dims, C> = Name extends keyof M
  ? Shared<Name, M, K>
  : Or<FreeProblem<Name, D, C>, Shared<Name, M, K>>;

/** Of two keys with one new name, both are at fault. */
export type Shared<Name, M, K, Other extends keyof M = Exclude<keyof M, K>> = Other extends unknown
  ? [M[Other], IsAny<M[Other]>] extends [Name, false]
    ? GivenTwice<Name>
    : never
  : never;

export type AfterRenaming<Self extends Typed, M> = Rebuilt<
  Self,
  Renamed<DimsOf<Self>, M>,
  ValueOf<Self>,
  RenamedCoords<DimsOf<Self>, CoordsOf<Self>, M>
>;

export type RenamedCoords<D extends Dims, C, M> = unknown extends C
  ? unknown
  : IsSure<M> extends true
    ? [C[keyof C]] extends [Value | undefined]
      ? Gather<RenamedPair<C, M>>
      : Collect<RenamedSpot<Spots<D, C>, M>, Renamed<D, M>>
    : unknown;

/** Whether a mapping has one possible effect. */
export type IsSure<M> = [IsUnion<M>, HasKnownKeys<M>, EachName<M>] extends [false, true, true]
  ? true
  : false;

export type EachName<M, K = keyof M> = K extends keyof M ? IsName<M[K]> : never;

export type RenamedSpot<S, M> =
  S extends Spot<infer K, infer Own extends Dims, infer L>
    ? Spot<NewName<K, M>, Renamed<Own, M>, L>
    : never;

/** The name of a new dim of size 1, or the size or the labels of each new dim. */
export type NewDims<N, D extends Dims> = Checked<
  N,
  N extends string
    ? TakenProblem<N, D>
    : N extends readonly unknown[]
      ? string
      : N extends object
        ? NewDimProblem<N, keyof N, D>
        : string
>;

export type NewDimProblem<N, K extends keyof N, D extends Dims> = K extends unknown
  ? BlameIn<
      N,
      K,
      [N[K]] extends [number | LabelList | InMemory | undefined]
        ? TakenProblem<K, D>
        : number | LabelList
    >
  : never;

/** The compiler doesn't know the order of an object's keys, so several give every order. */
export type KeyOrders<N> = [HasKnownKeys<N>, N] extends [true, Required<{ [K in keyof N]: {} }>]
  ? Orders<keyof N & string>
  : (keyof N & string)[];

export type Expanded<D extends Dims, N> = Joined<
  IsAny<N> extends true ? string[] : N extends string ? [N] : KeyOrders<N>,
  D
>;

export type ExpandedCoords<D extends Dims, C, N> = unknown extends C
  ? unknown
  : IsExact<Expanded<D, N>> extends true
    ? Collect<Promoted<Spots<D, C>, N> | NewLabels<N, keyof N>, Expanded<D, N>>
    : unknown;

/** A 0-d coordinate becomes the label of a new dim of its name, unless that brings labels. */
export type Promoted<S, N> =
  S extends Spot<infer K, unknown, infer L>
    ? K extends (N extends string ? N : keyof N)
      ? At<N, K> extends LabelList | InMemory
        ? never
        : Spot<K, [K], L>
      : S
    : never;

export type NewLabels<N, K extends keyof N> = N extends string
  ? never
  : [N[K]] extends [number]
    ? never
    : Spot<K, [K], N[K] extends infer V ? (V extends number ? undefined : LabelsIn<V>) : never>;

/** The name of one coordinate, or a list of names. */
export type CoordList<K, C> = Checked<
  K,
  CoordProblem<K extends readonly unknown[] ? K[number] : K, C>,
  keyof C | readonly (keyof C)[]
>;

export type CoordProblem<K, C> = K extends string
  ? unknown extends C
    ? never
    : Literals<K> extends keyof C
      ? never
      : NoCoord<K, keyof C>
  : IsAny<K> extends true
    ? never
    : string & {};

export type CoordsWithout<D, C, K> = unknown extends C
  ? unknown
  : IsCertain<K> extends true
    ? Collect<Except<Spots<D, C>, K extends Dims ? K[number] : K>, D>
    : unknown;

export type RenamedPair<C, M, K = keyof C> = K extends keyof C
  ? C[K] extends infer L
    ? [K extends keyof M ? M[K] : K, L]
    : never
  : never;
