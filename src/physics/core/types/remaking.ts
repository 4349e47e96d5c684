// What scans and groups give. Twin of `remake`: each value gets the frame of the whole.
import type { Ordered } from '../../../array/types/arithmetic.js';
import type { Clear, Collect, Doubted, Except, Spot, Spots } from '../../../array/types/coords.js';
import type { GroupedDims } from '../../../array/types/grouping.js';
import type { Reduce } from '../../../array/types/reducing.js';
import type { WithGaps } from '../../../array/types/scanning.js';
import type { ArrayOf, CoordsOf, DimsOf, Typed, ValueOf } from '../../../array/types/typed.js';
import type { ArithmeticProblem, Writable } from '../../../array/types/values.js';
import type { Or } from '../../../dims/checked.js';
import type { IsExact } from '../../../dims/exact.js';
import type { Dims } from '../../../dims/names.js';
import type { Value } from '../../../values/dtype.js';
import type { UnitReduction } from '../../units/rules.js';
import type { PureProblem, ReducedUnit, ReductionUnitProblem } from '../../units/types.js';
import type { Apply, Inside, Mapper, MapScalars, Unchanged } from './mapping.js';
import type {
  ArrayIn,
  AsPlain,
  DimensionOf,
  HasSamples,
  MemberDims,
  OfFunction,
  PlainLike,
  ScalarLike,
  ScalarOf,
  ScalarsOf,
} from './nest.js';
import type { Assembled } from './operating.js';
import type { Collapsed, ValuesOf } from './reducing.js';
import type { Over, OwnOrder } from './wholes.js';

/** These map the named array in a member to the type of its new values. */
export interface Giving<T> extends Mapper {
  readonly output: T;
}

export interface Yielding<Name> extends Mapper {
  readonly output: this['input'] extends infer A extends Typed ? ValuesOf<Name, A> : never;
}

export interface Moving extends Mapper {
  readonly output: this['input'] extends infer A extends Typed ? Writable<ValueOf<A>> : never;
}

export interface Filling<Fill> extends Mapper {
  readonly output: this['input'] extends infer A extends Typed ? WithGaps<ValueOf<A>, Fill> : never;
}

/** A member over the frame of `R`, with values from `Values` and a unit by the rule of `Name`. */
export interface Remaking<
  R extends Typed,
  Name extends UnitReduction,
  Values extends Mapper,
> extends Mapper {
  readonly output: ScalarOf<
    ArrayOf<
      DimsOf<R>,
      Extract<Apply<Values, ArrayIn<this['input']>>, Value>,
      R['~types']['coords']
    >,
    HasSamples<this['input']>,
    ReducedUnit<Name, DimensionOf<this['input']>>
  >;
}

/** `S` over the frame of `R`. `Inputs` maps the inputs of a function array. */
export type Remade<
  S,
  R,
  Name extends UnitReduction,
  Values extends Mapper,
  Inputs extends Mapper = Unchanged,
> = R extends Typed
  ? S extends ScalarLike
    ? Apply<Remaking<R, Name, Values>, S>
    : S extends OfFunction<infer I, infer V>
      ? Assembled<Apply<Inputs, I>, MapScalars<V, Remaking<R, Name, Values>>, DimsOf<R>>
      : Over<MapScalars<S, Remaking<R, Name, Values>>, DimsOf<R>>
  : never;

/** `S` with the same dims and coordinates. */
export type Scanned<
  S,
  Name extends UnitReduction,
  Values extends Mapper = Giving<number>,
> = S extends Typed ? Remade<S, AsPlain<S>, Name, Values> : never;

/** The places `T` of the extremes of `S` along `K`. */
export type Located<S, T, K = undefined, O = undefined> = S extends Typed
  ? Reduce<AsPlain<S>, number, K, O> extends infer R
    ? R extends Typed
      ? Collapsed<S, Remaking<R, 'count', Giving<T>>, K, O, DimsOf<R>>
      : never
    : never
  : never;

/** Twin of `meanInputs`. `Dim` becomes `Name`, labelled `L`, and the whole has the dims `Order`. */
export interface MeanInputs<Dim, Name extends string, L, Order extends Dims> extends Mapper {
  readonly output: Over<
    MapScalars<this['input'], Inside<MeanInput<Dim, Name, L, Order>>>,
    InputDims<MemberDims<this['input']>, Dim, Name, Order>
  >;
}

export interface MeanInput<Dim, Name extends string, L, Order extends Dims> extends Mapper {
  readonly output: this['input'] extends infer A extends PlainLike
    ? ArrayOf<
        InputDims<DimsOf<A>, Dim, Name, Order>,
        ValueOf<A> | Ordered<ValueOf<A>>,
        InputCoords<A, Dim, Name, L, InputDims<DimsOf<A>, Dim, Name, Order>>
      >
    : never;
}

/** An input loses its coordinates along the averaged dims, which may be any of the dims `D` that stay. */
export type InputCoords<A extends Typed, Dim, Name extends string, L, D extends Dims> =
  unknown extends CoordsOf<A>
    ? unknown
    : IsExact<D> extends true
      ? Collect<
          | Doubted<
              Except<
                Clear<Spots<DimsOf<A>, CoordsOf<A>>, Dim | Exclude<DimsOf<A>[number], D[number]>>,
                Name & D[number]
              >
            >
          | (Name extends D[number] ? Spot<Name, [Name], L> : never),
          D
        >
      : unknown;

export type InputDims<D extends Dims, Dim, Name extends string, Order extends Dims> = OwnOrder<
  [Dim] extends [never] ? D : GroupedDims<D, Dim, Name>,
  Order
>;

/** Why the method `Name` refuses the values or the unit of `S`, or `never`. */
export type RemakeProblem<Name extends string, S extends Typed> = Or<
  ArithmeticProblem<
    ValueOf<S>,
    Name extends 'count' ? never : Name extends 'min' | 'max' ? 'string' : 'string' | 'date'
  >,
  RemakeUnitProblem<Name, DimensionOf<ScalarsOf<S>>>
>;

export type RemakeUnitProblem<Name extends string, U> = U extends string
  ? Name extends 'prod' | 'cumprod'
    ? PureProblem<Name, U>
    : ReductionUnitProblem<Name & UnitReduction, U>
  : never;
