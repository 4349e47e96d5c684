import type { Checked, Or } from '../../dims/checked.js';
import type { Outer } from '../../dims/combine.js';
import type { IsCertain, Listed, Without } from '../../dims/drop.js';
import type { IsExact } from '../../dims/exact.js';
import type { Joined } from '../../dims/insert.js';
import type { NameHints, NamesProblem, TakenProblem } from '../../dims/lookup.js';
import type { Dims } from '../../dims/names.js';
import type { NumericStorage } from '../../strided/storage.js';
import type { Value } from '../../values/dtype.js';
import type { NamedArray } from '../named-array.js';
import type { Clear, Collect, Except, Only, Spot, Spots } from './coords.js';
import type { Option, Options, OutOption, OutProblem } from './options.js';
import type { CoordsOf, DimsIn, DimsOf, InMemory, Rebuilt, Typed, ValueIn } from './typed.js';
import type { ArithmeticProblem } from './values.js';

/** The options of `mean` and the other reductions. */
export interface ReduceOptions extends OutOption {
  /** Keeps each reduced dim, with size 1 and no labels. */
  readonly keepDims?: boolean | undefined;
  /** Ignores NaN, which otherwise makes the result NaN. */
  readonly skipNaN?: boolean | undefined;
  /** With fewer values than this, the result is NaN. With `skipNaN` it is 1 by default. */
  readonly minCount?: number | undefined;
}

/** The options of `var` and `std`. */
export interface VarianceOptions extends ReduceOptions {
  /** The divisor is the count less this, which is 0 by default. */
  readonly ddof?: number | undefined;
}

/** One dim of `S`, a list of them, or `undefined` for all. */
export type DimList<K, S extends Typed> = Checked<
  K,
  K extends undefined ? never : NamesProblem<K, DimsOf<S>>,
  NameHints<DimsOf<S>>
>;

/** The dims of `D` after reducing `K` with the options `O`. */
export type Reduced<D extends Dims, K, O> = KeptOr<
  Option<O, 'keepDims', boolean>,
  D,
  Without<D, K>
>;

export type KeptOr<Keep, D extends Dims, Left extends Dims> = Keep extends true ? D : Left;

/** The coordinates `C` that lie along none of the dims `K`. */
export type ReducedSpots<D extends Dims, C, K> = Clear<Spots<D, C>, Listed<K, D>>;

export type ReducedCoords<D extends Dims, C, K, Left, Added = never> = unknown extends C
  ? unknown
  : IsCertain<K> extends true
    ? [C[keyof C], Added, IsExact<Left>] extends [Value | undefined, never, true]
      ? Only<C, Exclude<keyof C, Listed<K, D>>>
      : Collect<Except<ReducedSpots<D, C, K>, NameOf<Added>> | Added, Left>
    : unknown;

export type NameOf<S> = S extends Spot ? S['name'] : never;

/** `Self` after reducing `K`, with values `T`. */
export type Reduce<Self extends Typed, T extends Value, K = undefined, O = undefined> = Rebuilt<
  Self,
  Reduced<DimsOf<Self>, K, O>,
  T,
  ReducedCoords<DimsOf<Self>, CoordsOf<Self>, K, Reduced<DimsOf<Self>, K, O>>
>;

export type Levels = number | readonly number[] | NumericStorage;

/** A list of levels adds the dim `Name` in front. */
export type WithLevels<Q, Name extends string, D extends Dims> = Q extends number
  ? D
  : Joined<[Name], D>;

export type LevelsProblem<Q, Name, Left extends Dims, D extends Dims> = [Q] extends [Levels]
  ? Q extends number
    ? never
    : [TakenProblem<Name, Left>] extends [never]
      ? never
      : TakenProblem<Name, D>
  : Levels;

/** The coordinate of the levels; a lone level makes way for a dim of its name. */
export type LevelSpot<Q, Name extends string, D extends Dims> = Q extends number
  ? Name extends D[number]
    ? never
    : Spot<Name, [], number>
  : Spot<Name, [Name], number>;

export type AfterQuantile<
  Self extends Typed,
  Name extends string,
  Q,
  K,
  Left extends Dims,
> = Rebuilt<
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

export type Both<Self extends Typed, B> = Outer<DimsOf<Self>, DimsIn<B>>;

/** The options of that reduction. */
export type Settings<S extends Typed, T, K, O, Known = ReduceOptions> = Options<
  O,
  Known,
  OutProblem<O, Reduced<DimsOf<S>, K, O>, T>
>;
