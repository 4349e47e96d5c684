// How the compiler takes a nest of families apart. As with `Typed`, it looks through small
// interfaces, so that it never has to compare the members of the classes.
import type { ArrayOf, DimsIn, DimsOf, Typed, Types, ValueOf } from '../../../array/types/typed.js';
import type { AsDims, IsAny } from '../../../dims/exact.js';
import type { Dims } from '../../../dims/names.js';
import type { Value } from '../../../values/dtype.js';
import type { FunctionArray, Quantity, Uncertain, Vector } from '../classes.js';

export interface OfFamily<out Family> {
  readonly '~types': Types<Dims, Value, unknown, Family>;
}

export type PlainLike = OfFamily<'array'>;
/** What a quantity holds. */
export type Magnitude = OfFamily<'array' | 'uncertain'>;
/** What a component of a vector is. */
export type ScalarLike = OfFamily<'array' | 'uncertain' | 'quantity'>;
/** What the inputs and the outputs of a function array are. */
export type ValueLike = OfFamily<'array' | 'uncertain' | 'quantity' | 'vector'>;
/** A named array, or an array of any family of this entry point. */
export type Member = OfFamily<'array' | 'uncertain' | 'quantity' | 'vector' | 'function'>;

/** The bound on the components of a `Vector`, for generic functions. */
export interface Components {
  readonly x: ScalarLike;
  readonly y: ScalarLike;
  readonly z?: ScalarLike;
}

export interface OfUncertain<out A> {
  readonly '~nest': { readonly nominal: A };
}

export interface OfQuantity<out V, out U> {
  readonly '~nest': { readonly value: V; readonly dimension: U };
}

export interface OfVector<out P> {
  readonly '~nest': { readonly components: P };
}

export interface OfFunction<out I, out O> {
  readonly '~nest': { readonly inputs: I; readonly outputs: O };
}

// These make a class from parts whose bounds the compiler can't see. They don't show in hovers.
export type UncertainOf<A> = [A] extends [infer Held extends PlainLike] ? Uncertain<Held> : never;

export type QuantityOf<V, U> = [V, U] extends [
  infer Held extends Magnitude,
  infer Of extends string,
]
  ? Quantity<Held, Of>
  : never;

/** `Z` is `undefined` for a 2-D vector. Without the dims `D`, they come as in the components. */
export type VectorOf<X, Y, Z = undefined, D = undefined> = [X, Y] extends [
  infer A extends ScalarLike,
  infer B extends ScalarLike,
]
  ? [Z] extends [infer C extends ScalarLike]
    ? VectorOver<{ x: A; y: B; z: C }, D>
    : [Z] extends [undefined]
      ? VectorOver<{ x: A; y: B }, D>
      : VectorOver<{ x: A; y: B; z?: Extract<Z, ScalarLike> }, D>
  : never;

export type VectorOver<P extends Components, D> = [D] extends [infer Order extends Dims]
  ? Vector<P, Order>
  : Vector<P>;

/** Without the dims `D`, they come as in the outputs, and then as in the inputs. */
export type FunctionOf<I, O, D = undefined> = [I, O] extends [
  infer A extends ValueLike,
  infer B extends ValueLike,
]
  ? [D] extends [infer Order extends Dims]
    ? FunctionArray<A, B, Order>
    : FunctionArray<A, B>
  : never;

/** The third of the components `P`, or `undefined`. */
export type ZOf<P> = P extends unknown ? ('z' extends keyof P ? P['z'] : undefined) : never;

/** How many the components `P` are. */
export type CountOf<P> = ZOf<P> extends infer Z ? (Z extends undefined ? 2 : 3) : never;

/** The outputs of a function array. Anything else is itself. */
export type OutputsOf<X> = X extends OfFunction<unknown, infer O> ? O : X;

/** One component of a vector. Anything else is itself, as it is for every component. */
export type ComponentOf<X, Axis extends 'x' | 'y' | 'z'> =
  X extends OfVector<infer P extends Components> ? (Axis extends 'z' ? ZOf<P> : P[Axis]) : X;

/** The union of the scalars among the values of `X`. */
export type ScalarsOf<X> =
  X extends OfFunction<unknown, infer O>
    ? ScalarsOf<O>
    : X extends OfVector<infer P>
      ? Exclude<P[keyof P], undefined>
      : X;

/** The named array at the heart of a scalar. Anything else is itself. */
export type ArrayIn<X> =
  X extends OfQuantity<infer V, unknown> ? ArrayIn<V> : X extends OfUncertain<infer A> ? A : X;

/** The physical dimension of a scalar, or `undefined` if it has no unit. */
export type DimensionOf<X> = X extends OfQuantity<unknown, infer U extends string> ? U : undefined;

/** Whether a scalar has samples. */
export type HasSamples<X> =
  X extends OfQuantity<infer V, unknown>
    ? HasSamples<V>
    : X extends OfUncertain<unknown>
      ? true
      : false;

/** A scalar from its named array, whether it has samples, and its dimension or `undefined`. */
export type ScalarOf<A, Sampled, U> = [U] extends [undefined]
  ? Sampling<A, Sampled>
  : QuantityOf<Sampling<A, Sampled>, Exclude<U, undefined>> | Unitless<Sampling<A, Sampled>, U>;

export type Sampling<A, Sampled> = Sampled extends true ? UncertainOf<A> : A;
export type Unitless<V, U> = undefined extends U ? V : never;

/** Stands for `X` in the checks of the core, which take named arrays. */
export type AsArray<X> = IsAny<X> extends true ? X : X extends Member ? AsPlain<X> : X;

/** A named array with the dims, values and coordinates of the whole `X`. */
export type AsPlain<X extends Typed> = ArrayOf<DimsOf<X>, ValueOf<X>, X['~types']['coords']>;

/** The dims of a member of any family; none for a number. */
export type MemberDims<X> = AsDims<DimsIn<AsArray<X>>>;

/** The scalar `X` around another named array. */
export type WithArray<X, A> = ScalarOf<A, HasSamples<X>, DimensionOf<X>>;
