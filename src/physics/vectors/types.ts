// Every part of a result has the dims of the whole (see `conform`), so one scalar type stands for
// all the components of a vector, or all the entries of a matrix.
import type { NamedArray } from '../../array/named-array.js';
import type { ArithmeticOptions, DimsAfter, FitProblem } from '../../array/types/arithmetic.js';
import type { Options } from '../../array/types/options.js';
import type { ArrayOf, DimsOf, Typed, ValueIn } from '../../array/types/typed.js';
import type { ArithmeticProblem } from '../../array/types/values.js';
import type { Blame, BlameIn, Checked, Or } from '../../dims/checked.js';
import type { IsAny } from '../../dims/exact.js';
import type { MixedAxes, NoComponent } from '../../errors/uncertain-vectors.js';
import type { Quantity, Uncertain, Vector } from '../core/classes.js';
import type {
  ArrayIn,
  AsArray,
  ComponentOf,
  DimensionOf,
  HasSamples,
  OfVector,
  ScalarLike,
  ScalarOf,
  VectorOf,
  ZOf,
} from '../core/types/nest.js';
import type { Operated, SizeOf } from '../core/types/operating.js';
import type { AnySampled } from '../uncertain/summary-types.js';
import type { UnitPairProblem } from '../uncertain/types.js';
import type { OffsetProblem } from '../units/types.js';

export type NumericScalar = NamedArray | Uncertain | Quantity<NamedArray | Uncertain>;

/** Refuses what can't be a component or an entry. */
export type PartProblem<X> = [X] extends [number | ScalarLike]
  ? ArithmeticProblem<ValueIn<ArrayIn<X>>>
  : number | NumericScalar;

/** A number becomes a 0-d array. */
export type PartFor<X> =
  IsAny<X> extends true ? NumericScalar : X extends number ? NamedArray<[], number, {}> : X;

export interface GivenComponents {
  readonly x: number | ScalarLike;
  readonly y: number | ScalarLike;
  readonly z?: number | ScalarLike | undefined;
}

export type ComponentsProblem<P> = P extends { readonly x: unknown; readonly y: unknown }
  ? ComponentProblem<P, P['x'], keyof P>
  : GivenComponents;

export type ComponentProblem<P, X, K extends keyof P> = K extends 'x' | 'y' | 'z'
  ? [K, P[K]] extends ['z', undefined]
    ? never
    : Blame<K, BesideProblem<X, K extends 'z' ? Exclude<P[K], undefined> : P[K], 'x', K>>
  : BlameIn<P, K, NoComponent<K>>;

/** Refuses the part `X` beside the first one. */
export type BesideProblem<First, X, FirstName extends string, Name extends string> = Or<
  PartProblem<X>,
  UnitPairProblem<First, X, FirstName, Name>
>;

export type VectorFor<P> =
  IsAny<P> extends true
    ? Vector
    : P extends { readonly x: infer X; readonly y: infer Y }
      ? VectorOf<PartFor<X>, PartFor<Y>, PartFor<ZOf<P>>>
      : never;

/** Numbers with the dims and coordinates of `Whole`. */
export type ScalarOver<Whole extends Typed, Sampled, U> = ScalarOf<
  ArrayOf<DimsOf<Whole>, number, Whole['~types']['coords']>,
  Sampled,
  U
>;

/** A component of the vector `V`, spread over the whole. */
export type Conformed<V> =
  IsAny<V> extends true
    ? NumericScalar
    : V extends Typed
      ? ScalarOver<V, AnySampled<V>, DimensionOf<ComponentOf<V, 'x'>>>
      : never;

/** A vector of `Size` components `E`. */
export type Filled<Size, E> = Size extends 3 ? VectorOf<E, E, E> : VectorOf<E, E>;

export type ProductOptions<O> = Options<O, Pick<ArithmeticOptions, 'broadcast'>>;

export type Product<A, B, O = undefined> = Operated<'mul', A, B, undefined, O>;

export type Dot<S, B, O = undefined> = Product<Conformed<S>, Conformed<B>, O>;

export type Cross<S, B, O = undefined> = CrossIn<SizeOf<S>, Dot<S, B, O>>;
export type CrossIn<Size, E> = Size extends 3 ? VectorOf<E, E, E> : E;

/** The scalar `E` with the dimension `U`, if it has a unit at all. */
export type Redimensioned<E, U> = E extends unknown
  ? DimensionOf<E> extends undefined
    ? E
    : ScalarOf<ArrayIn<E>, HasSamples<E>, U>
  : never;

/** The `this` of a method that takes a length. */
export type Measurable<S> = Checked<S, OffsetProblem<'hypot', PartDimension<S>, undefined>>;

export type PartDimension<X> = IsAny<X> extends true ? string : DimensionOf<ComponentOf<X, 'x'>>;

export type Normalized<S> = Filled<SizeOf<S>, Redimensioned<Conformed<S>, '1'>>;

/** Refuses an operand of `Size` axes and the dims of `B`, beside `Own` axes and the dims of `S`. */
export type MeetProblem<Own, S, Size, B, O> = Or<
  [Own & Size] extends [never] ? MixedAxes<Own & number, Size & number> : never,
  OffsetProblem<
    'mul',
    PartDimension<S>,
    PartDimension<B>,
    S extends Typed ? FitProblem<AsArray<B>, DimsAfter<S, [AsArray<B>], O>, O> : never
  >
>;

/** The vector `B`, as the operand of something with `Size` axes and the dims of `S`. */
export type VectorOperand<B, Size, S, O = undefined> = Checked<
  B,
  IsAny<B> extends true
    ? never
    : [B] extends [OfVector<unknown>]
      ? MeetProblem<Size, S, SizeOf<B>, B, O>
      : Vector
>;
