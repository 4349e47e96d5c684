import type { Checked, Or } from '../../dims/checked.js';
import type { Outer } from '../../dims/combine.js';
import type { IsCertain, Listed, Without } from '../../dims/drop.js';
import type { AsDims } from '../../dims/exact.js';
import type { Joined } from '../../dims/insert.js';
import type { NameHints, NamesProblem, TakenProblem } from '../../dims/lookup.js';
import type { Dims } from '../../dims/names.js';
import type { NumericStorage } from '../../strided/storage.js';
import type { Value } from '../../values/dtype.js';
import type { NamedArray } from '../named-array.js';
import type { BroadcastCoords, Ordered } from './arithmetic.js';
import type { Clear, Collect, CoordsWithin, Except, Spot, Spots } from './coords.js';
import type { Option, Options, OrOut, OutOption, OutOptions, OutProblem } from './options.js';
import type {
  CoordsOf,
  DimsIn,
  DimsOf,
  InMemory,
  Rebuilt,
  Typed,
  ValueIn,
  ValueOf,
} from './typed.js';
import type { ArithmeticProblem, Computable } from './values.js';

export interface ReduceOptions extends OutOption {
  /** Keeps each reduced dim, with size 1 and no labels. */
  readonly keepDims?: boolean | undefined;
  /** Ignores NaN, which otherwise makes the result NaN. */
  readonly skipNaN?: boolean | undefined;
  /** With fewer values than this, the result is NaN. With `skipNaN` it is 1 by default. */
  readonly minCount?: number | undefined;
}

export interface SpreadOptions extends ReduceOptions {
  /** The divisor is the count less this, which is 0 by default. */
  readonly ddof?: number | undefined;
}

/** One dim of `D`, a list of them, or `undefined` for all. */
export type DimList<K, D extends Dims> = Checked<
  K,
  K extends undefined ? never : NamesProblem<K, D>,
  NameHints<D>
>;

/** The dims of `D` after reducing `K` with the options `O`. */
export type Reduced<D extends Dims, K, O> = KeptOr<
  Option<O, 'keepDims', boolean>,
  D,
  Without<D, K>
>;

type KeptOr<Keep, D extends Dims, Left extends Dims> = Keep extends true ? D : Left;

/** The coordinates `C` that lie along none of the dims `K`. */
export type ReducedSpots<D extends Dims, C, K> = Clear<Spots<D, C>, Listed<K, D>>;

export type ReducedCoords<D extends Dims, C, K, Left, Added = never> = unknown extends C
  ? unknown
  : IsCertain<K> extends true
    ? Collect<Except<ReducedSpots<D, C, K>, NameOf<Added>> | Added, Left>
    : unknown;

type NameOf<S> = S extends Spot ? S['name'] : never;

/** `Self` after reducing `K`, with values `T`. */
export type AfterReducing<Self extends Typed, K, O, T extends Value> = Rebuilt<
  Self,
  Reduced<DimsOf<Self>, K, O>,
  T,
  ReducedCoords<DimsOf<Self>, CoordsOf<Self>, K, Reduced<DimsOf<Self>, K, O>>
>;

/** A reduction that gives values `T`, and refuses values of the kinds `Refused`. */
export interface Reduction<T extends Value, Known = ReduceOptions, Refused = 'string' | 'date'> {
  <Self extends Typed>(
    this: Computable<Self, Refused>,
  ): AfterReducing<Self, undefined, undefined, T>;
  <Self extends Typed, const K>(
    this: Computable<Self, Refused>,
    dim: DimList<K, DimsOf<Self>>,
  ): AfterReducing<Self, K, undefined, T>;
  <Self extends Typed, const K, const O>(
    this: Computable<Self, Refused>,
    dim: DimList<K, DimsOf<Self>>,
    options: Options<O, Known, OutProblem<O, Reduced<DimsOf<Self>, K, O>, T>>,
  ): OrOut<O, AfterReducing<Self, K, O, T>>;
}

/** `min` and `max`, which take dates too. */
export interface Extreme {
  <Self extends Typed>(
    this: Computable<Self, 'string'>,
  ): AfterReducing<Self, undefined, undefined, Ordered<ValueOf<Self>>>;
  <Self extends Typed, const K>(
    this: Computable<Self, 'string'>,
    dim: DimList<K, DimsOf<Self>>,
  ): AfterReducing<Self, K, undefined, Ordered<ValueOf<Self>>>;
  <Self extends Typed, const K, const O>(
    this: Computable<Self, 'string'>,
    dim: DimList<K, DimsOf<Self>>,
    options: Options<
      O,
      ReduceOptions,
      OutProblem<O, Reduced<DimsOf<Self>, K, O>, Ordered<ValueOf<Self>>>
    >,
  ): OrOut<O, AfterReducing<Self, K, O, Ordered<ValueOf<Self>>>>;
}

export type Levels = number | readonly number[] | NumericStorage;

/** A list of levels adds the dim `Name` in front. */
export type WithLevels<Q, Name extends string, D extends Dims> = Q extends number
  ? D
  : Joined<[Name], D>;

export type LevelsProblem<Q, Name, D extends Dims> = [Q] extends [Levels]
  ? Q extends number
    ? never
    : TakenProblem<Name, D>
  : Levels;

/** The coordinate of the levels; a lone level makes way for a dim of its name. */
export type LevelSpot<Q, Name extends string, D extends Dims> = Q extends number
  ? Name extends D[number]
    ? never
    : Spot<Name, [], number>
  : Spot<Name, [Name], number>;

export interface Quantile<Name extends string> {
  <Self extends Typed, Q>(
    this: Computable<Self>,
    q: Checked<Q, LevelsProblem<Q, Name, Reduced<DimsOf<Self>, undefined, undefined>>>,
  ): AfterQuantile<Self, Name, Q, undefined, Reduced<DimsOf<Self>, undefined, undefined>>;
  <Self extends Typed, Q, const K>(
    this: Computable<Self>,
    q: Checked<Q, LevelsProblem<Q, Name, Reduced<DimsOf<Self>, K, undefined>>>,
    dim: DimList<K, DimsOf<Self>>,
  ): AfterQuantile<Self, Name, Q, K, Reduced<DimsOf<Self>, K, undefined>>;
  <Self extends Typed, Q, const K, const O>(
    this: Computable<Self>,
    q: Checked<Q, LevelsProblem<Q, Name, Reduced<DimsOf<Self>, K, O>>>,
    dim: DimList<K, DimsOf<Self>>,
    options: Options<
      O,
      ReduceOptions,
      OutProblem<O, WithLevels<Q, Name, Reduced<DimsOf<Self>, K, O>>, number>
    >,
  ): OrOut<O, AfterQuantile<Self, Name, Q, K, Reduced<DimsOf<Self>, K, O>>>;
}

type AfterQuantile<Self extends Typed, Name extends string, Q, K, Left extends Dims> = Rebuilt<
  Self,
  WithLevels<Q, Name, Left>,
  number,
  ReducedCoords<
    DimsOf<Self>,
    CoordsOf<Self>,
    K,
    WithLevels<Q, Name, Left>,
    LevelSpot<Q, Name, Left>
  >
>;

/** An argument that must be a named array of numbers or booleans. */
export type NumericArray<B, Problem = never> = Checked<
  B,
  [B] extends [InMemory] ? Or<ArithmeticProblem<ValueIn<B>>, Problem> : NamedArray
>;

type Both<Self extends Typed, B> = Outer<DimsOf<Self>, DimsIn<B>>;

export interface Dot {
  <Self extends Typed, B, const K>(
    this: Computable<Self>,
    other: NumericArray<B>,
    dim: Checked<
      K,
      Or<NamesProblem<K, DimsOf<Self>>, NamesProblem<K, AsDims<DimsIn<B>>>>,
      NameHints<(DimsOf<Self>[number] & AsDims<DimsIn<B>>[number])[]>
    >,
  ): NamedArray<
    Without<Both<Self, B>, K>,
    number,
    CoordsWithin<
      Both<Self, B>,
      BroadcastCoords<DimsOf<Self>, CoordsOf<Self>, [B], Both<Self, B>>,
      Without<Both<Self, B>, K>
    >
  >;
  <Self extends Typed, B, const K, const O>(
    this: Computable<Self>,
    other: NumericArray<B>,
    dim: Checked<
      K,
      Or<NamesProblem<K, DimsOf<Self>>, NamesProblem<K, AsDims<DimsIn<B>>>>,
      NameHints<(DimsOf<Self>[number] & AsDims<DimsIn<B>>[number])[]>
    >,
    options: OutOptions<O, Without<Both<Self, B>, K>, number>,
  ): OrOut<
    O,
    NamedArray<
      Without<Both<Self, B>, K>,
      number,
      CoordsWithin<
        Both<Self, B>,
        BroadcastCoords<DimsOf<Self>, CoordsOf<Self>, [B], Both<Self, B>>,
        Without<Both<Self, B>, K>
      >
    >
  >;
}
