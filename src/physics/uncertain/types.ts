// What the constructors take and give.
import type { NamedArray } from '../../array/named-array.js';
import type { Combined, DimsAfter, FitProblem } from '../../array/types/arithmetic.js';
import type { CoordsWithin } from '../../array/types/coords.js';
import type { ArrayOf, CoordsOf, DimsOf, Typed, ValueIn } from '../../array/types/typed.js';
import type { ArithmeticProblem } from '../../array/types/values.js';
import type { Checked, Or } from '../../dims/checked.js';
import type { Without } from '../../dims/drop.js';
import type { IsAny, IsExact, IsName, NamesOf } from '../../dims/exact.js';
import type { NameHints, NamesProblem } from '../../dims/lookup.js';
import type {
  MixedUnits,
  NominalAlong,
  UnlikeParts,
  Unsampled,
} from '../../errors/uncertain-vectors.js';
import type { Quantity, Uncertain } from '../core/classes.js';
import type { ArrayIn, DimensionOf, OfQuantity, PlainLike, ScalarOf } from '../core/types/nest.js';

/** The named array in a scalar argument; a number stands for a 0-d one. */
export type ArrayFor<X> = X extends number
  ? NamedArray<[], number, {}>
  : Extract<ArrayIn<X>, Typed>;

/** Refuses the arguments `A` and `B` unless both have no unit, or units of one dimension. The dimensions in `Alike` count as one. */
export type UnitPairProblem<
  A,
  B,
  NameA extends string,
  NameB extends string,
  Alike = never,
> = true extends IsAny<A> | IsAny<B>
  ? never
  : DimensionPairProblem<DimensionOf<A>, DimensionOf<B>, NameA, NameB, Alike>;

export type DimensionPairProblem<A, B, NameA extends string, NameB extends string, Alike> = [
  A | B,
] extends [undefined]
  ? never
  : [A] extends [undefined]
    ? MixedUnits<NameB, NameA>
    : [B] extends [undefined]
      ? MixedUnits<NameA, NameB>
      : [A & B] extends [never]
        ? [A | B] extends [Alike]
          ? never
          : UnlikeParts<NameA, A, NameB, B>
        : never;

export type Temperature = 'K' | 'degC' | 'delta_degC';

/** An argument without samples: a number, a named array, or a quantity of one. */
export type Exact<X, Problem = never, Hints = never> = Checked<
  X,
  [X] extends [number | PlainLike | OfQuantity<PlainLike, string>]
    ? Or<ArithmeticProblem<ValueIn<ArrayIn<X>>>, Problem>
    : number | NamedArray | Quantity,
  Hints
>;

/** The width `W`, called `Name`, of a distribution about `N`. */
export type Width<W, N, Name extends string> = Exact<
  W,
  Or<
    UnitPairProblem<N, W, 'nominal', Name, Temperature>,
    IsAny<N> extends true
      ? never
      : FitProblem<ArrayIn<W>, DimsAfter<ArrayFor<N>, [ArrayIn<W>], undefined>, undefined>
  >
>;

/** Uncertain values with the unit of `N`, over the dims of `N` and of `B`, a named array or a number. */
export type Drawn<N, B> =
  IsAny<N> extends true
    ? Uncertain | Quantity<Uncertain>
    : N extends unknown
      ? ScalarOf<Combined<ArrayFor<N>, [B], undefined, number>, true, DimensionOf<N>>
      : never;

/** The named array `A` without the dim `K`. */
export type Cells<A extends Typed, K> = ArrayOf<
  Without<DimsOf<A>, K>,
  number,
  CoordsWithin<DimsOf<A>, CoordsOf<A>, Without<DimsOf<A>, K>>
>;

export type OwnSamples<S, N> = Exact<
  S,
  Or<
    UnitPairProblem<N, S, 'nominal', 'samples', Temperature>,
    CoverProblem<DimsOf<ArrayFor<N>>, DimsOf<ArrayFor<S>>>
  >
>;

export type CoverProblem<Nominal, Samples> = [IsExact<Nominal>, IsExact<Samples>] extends [
  true,
  true,
]
  ? [NamesOf<Nominal>] extends [NamesOf<Samples>]
    ? never
    : Unsampled<Exclude<NamesOf<Nominal>, NamesOf<Samples>>>
  : never;

/** The dim `K` along which the samples `S` of the nominal value `N` lie. */
export type SamplesAlong<K, N, S> = Checked<
  K,
  [K] extends [string]
    ? Or<NamesProblem<K, DimsOf<ArrayFor<S>>>, AlongProblem<K, DimsOf<ArrayFor<N>>>>
    : string,
  NameHints<DimsOf<ArrayFor<S>>>
>;

export type AlongProblem<K, D> = [IsName<K>, IsExact<D>, K] extends [true, true, NamesOf<D>]
  ? NominalAlong<K>
  : never;
