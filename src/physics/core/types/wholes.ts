// The dims, values and coordinates that a whole has from its members. Twin of `frameOfNode`.
import type {
  Clear,
  Collect,
  Doubted,
  MergedCoords,
  Spot,
  Spots,
} from '../../../array/types/coords.js';
import type { Among } from '../../../array/types/reshaping.js';
import type { CoordsOf, DimsOf, Typed, Types, ValueOf } from '../../../array/types/typed.js';
import type { Deferred } from '../../../dims/checked.js';
import type { Outer } from '../../../dims/combine.js';
import type { AsDims, IsExact, SomeOf } from '../../../dims/exact.js';
import type { Dims } from '../../../dims/names.js';
import type { Value } from '../../../values/dtype.js';
import type {
  Components,
  FunctionOf,
  OfFunction,
  OfVector,
  ValueLike,
  VectorOver,
  ZOf,
} from './nest.js';

/** The dims and coordinates of a whole of the members `A` and `B`, as in an outer broadcast. */
export type United<A extends Typed, B, T = undefined> = B extends Typed
  ? UnitedOver<
      A,
      B,
      Outer<DimsOf<A>, DimsOf<B>>,
      [T] extends [Value] ? T : A['~types']['value'] | B['~types']['value']
    >
  : A;

export type UnitedOver<A extends Typed, B extends Typed, D extends Dims, T> = {
  readonly '~types': Types<
    D,
    T,
    MergedCoords<DimsOf<A>, CoordsOf<A>, DimsOf<B>, CoordsOf<B>, D>,
    'array'
  >;
};

/** The `'~types'` of a class of the family `Family`, with the values and coordinates of `Whole`. */
export type TypesOf<Whole extends Typed, Family, D = DimsOf<Whole>> = Types<
  D,
  ValueOf<Whole>,
  Whole['~types']['coords'],
  Family
>;

/** A vector as a whole, with the union of its components' dims. */
export type WholeVector<P extends Components> = Deferred<
  P extends unknown ? United<United<P['x'], P['y']>, ZOf<P>> : never,
  Typed
>;

/** A function array as a whole: the dims of the outputs, then any others of the inputs. */
export type WholeFunction<I extends ValueLike, O extends ValueLike> = Deferred<
  O extends unknown ? United<O, PerhapsEdges<I, O>, O['~types']['value']> : never,
  Typed
>;

/** Inputs may be bin edges along any dim of the outputs, and the whole then lacks their labels. */
export interface PerhapsEdges<I extends Typed, O extends Typed> {
  readonly '~types': Types<
    DimsOf<I>,
    ValueOf<I>,
    unknown extends CoordsOf<I>
      ? unknown
      : Collect<
          EdgeSpots<Spots<DimsOf<I>, CoordsOf<I>>, DimsOf<O>[number], keyof CoordsOf<O>>,
          DimsOf<I>
        >,
    I['~types']['family']
  >;
}

/** Where the outputs have a coordinate of the same name, the whole has theirs. */
export type EdgeSpots<S, Shared, Theirs> =
  S extends Spot<Theirs>
    ? [Clear<S, Shared>] extends [never]
      ? never
      : S
    : [Clear<S, Shared>] extends [never]
      ? Doubted<S>
      : Clear<S, Shared>;

/** The dims of a whole whose order is not given. Of any names, they are any `Dims`. */
export type UsualDims<Whole extends Typed> = AsDims<
  string extends DimsOf<Whole>[number] ? Dims : DimsOf<Whole>
>;

/** The dims `D`, as they come in `Order`. */
export type OwnOrder<D extends Dims, Order extends Dims> = AsDims<
  D extends unknown
    ? [IsExact<D>, IsExact<Order>] extends [true, true]
      ? Among<Order, D[number]>
      : D extends readonly []
        ? D
        : SomeOf<D[number] & Order[number]>
    : never
>;

/** The whole `X`, known to have the dims `D`. */
export type Over<X, D> =
  X extends OfFunction<infer I, infer O>
    ? FunctionOf<I, O, D>
    : X extends OfVector<infer P extends Components>
      ? VectorOver<P, D>
      : X;

/** Outputs `V` in a whole with the dims `Order`. A vector follows that order; a scalar has its own. */
export type Following<V, Order extends Dims> =
  V extends OfVector<infer P extends Components>
    ? VectorOver<P, OwnOrder<DimsOf<WholeVector<P>>, Order>>
    : V;
