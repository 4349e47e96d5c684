// What reductions and `dot` do to each member of a nest. Twin of `collapse`.
import type { Ordered } from '../../../array/types/arithmetic.js';
import type { CoordsWithin } from '../../../array/types/coords.js';
import type { Option } from '../../../array/types/options.js';
import type {
  AfterQuantile,
  Reduce,
  Reduced,
  ReduceOptions,
  VarianceOptions,
  WithLevels,
} from '../../../array/types/reducing.js';
import type { ArrayOf, CoordsOf, DimsOf, Typed, ValueOf } from '../../../array/types/typed.js';
import type { Checked, Or } from '../../../dims/checked.js';
import type { Outer } from '../../../dims/combine.js';
import type { Listed, Without } from '../../../dims/drop.js';
import type { AsDims, IsAny, SomeOf } from '../../../dims/exact.js';
import type { Dims } from '../../../dims/names.js';
import type { ReductionName } from '../../../kernels/reducing/settings.js';
import type { ReducedUnit, ReductionUnitProblem } from '../../units/types.js';
import type { Apply, Inside, Mapper, MapScalars } from './mapping.js';
import type {
  ArrayIn,
  DimensionOf,
  HasSamples,
  MemberDims,
  OfFunction,
  PlainLike,
  ScalarLike,
  ScalarOf,
  ScalarsOf,
} from './nest.js';
import type { ValuesProblem } from './operands.js';
import type { Assembled, Loose, Operated } from './operating.js';
import type { PhysicalOptions } from './output.js';
import type { Following } from './wholes.js';

/** The `this` of the reduction `Name`. `Source` is what it reduces. */
export type Reducible<Name extends ReductionName, S, Source = S> = Checked<
  S,
  Or<ValuesProblem<Name, Source>, UnitFault<Name, DimensionOf<ScalarsOf<Source>>>>
>;

export type UnitFault<Name extends ReductionName, U> = U extends string
  ? ReductionUnitProblem<Name, U>
  : never;

export type ReduceSettings<Name, O, Result> = PhysicalOptions<
  O,
  Name extends 'var' | 'std' ? VarianceOptions : ReduceOptions,
  Result
>;

/** One dim, a list, or `undefined` for all of `Whole`, as a list. */
export type AsList<K, Whole extends Dims> = AsDims<
  IsAny<K> extends true
    ? SomeOf<Whole[number]>
    : K extends string
      ? [K]
      : K extends Dims
        ? K
        : Whole
>;

/** The dims of a member `D` after reducing the dims `K` of its whole. It gains those that are kept. */
export type MemberLeft<D extends Dims, Whole extends Dims, K, O> = LeftOrSpread<
  Option<O, 'keepDims', boolean>,
  D,
  Whole,
  K
>;

export type LeftOrSpread<Keep, D extends Dims, Whole extends Dims, K> = Keep extends true
  ? [Whole, D] extends [D, Whole]
    ? D
    : Outer<D, AsList<K, Whole>>
  : Without<D, K>;

export type ValuesOf<Name, A extends Typed> = Name extends 'any' | 'all'
  ? boolean
  : Name extends 'min' | 'max'
    ? Ordered<ValueOf<A>>
    : number;

export interface Collapsing<Name extends ReductionName, Whole extends Dims, K, O> extends Mapper {
  readonly output: ArrayIn<this['input']> extends infer A extends PlainLike
    ? ScalarOf<
        ArrayOf<
          MemberLeft<DimsOf<A>, Whole, K, O>,
          ValuesOf<Name, A>,
          Reduce<A, number, K, O>['~types']['coords']
        >,
        HasSamples<this['input']>,
        UnitLeft<Name, DimensionOf<this['input']>>
      >
    : never;
}

export type UnitLeft<Name extends ReductionName, U> = Name extends 'any' | 'all' | 'count'
  ? undefined
  : U extends string
    ? ReducedUnit<Name, U>
    : undefined;

export interface Ranking<Name extends string, Whole extends Dims, Q, K, O> extends Mapper {
  readonly output: this['input'] extends infer A extends PlainLike
    ? AfterQuantile<A, Name, Q, K, MemberLeft<DimsOf<A>, Whole, K, O>>
    : never;
}

/** The inputs of a function array are averaged over the dims that go. */
export interface Centring<K, O> extends Mapper {
  readonly output: this['input'] extends infer A extends PlainLike
    ? [Listed<K, DimsOf<A>> & DimsOf<A>[number]] extends [never]
      ? A
      : Reduce<A, Ordered<ValueOf<A>>, K, O>
    : never;
}

/** `S`, whose dims become `D` as `F` reduces the dims `K` of each of its values. */
export type Collapsed<S, F extends Mapper, K, O, D extends Dims> = S extends ScalarLike
  ? Apply<F, S>
  : S extends OfFunction<infer I, infer V>
    ? Assembled<
        Following<MapScalars<I, Inside<Centring<K, O>>>, Reduced<MemberDims<I>, K, O>>,
        MapScalars<V, F>,
        D
      >
    : Assembled<never, MapScalars<S, F>, D>;

/** `S` after the reduction `Name` of the dims `K`, with the options `O`. */
export type ReducedBy<Name extends ReductionName, S, K = undefined, O = undefined> = S extends Typed
  ? Collapsed<S, Collapsing<Name, DimsOf<S>, K, O>, K, O, Reduced<DimsOf<S>, K, O>>
  : never;

export type Quantiled<Name extends string, S, Q, K = undefined, O = undefined> = S extends Typed
  ? Collapsed<
      S,
      Inside<Ranking<Name, DimsOf<S>, Q, K, O>>,
      K,
      O,
      AsDims<WithLevels<Q, Name, Reduced<DimsOf<S>, K, O>>>
    >
  : never;

export interface Contraction<K> extends Mapper {
  readonly output: this['input'] extends infer A extends PlainLike
    ? ArrayOf<
        Without<DimsOf<A>, K>,
        number,
        CoordsWithin<DimsOf<A>, CoordsOf<A>, Without<DimsOf<A>, K>>
      >
    : never;
}

/** The result of `dot` of `S` and `B` over the dims `K`. */
export type Contracted<S, B, K> =
  Operated<'mul', S, B, undefined, Loose> extends infer Product
    ? Product extends Typed
      ? Collapsed<Product, Inside<Contraction<K>>, K, undefined, Without<DimsOf<Product>, K>>
      : never
    : never;
