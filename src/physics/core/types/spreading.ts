// Weights and windows, which may spread a member over dims of its whole that it lacked.
import type { NamedArray } from '../../../array/named-array.js';
import type { Collect, Except, Spots } from '../../../array/types/coords.js';
import type { Option } from '../../../array/types/options.js';
import type {
  ArrayOf,
  CoordsOf,
  DimsOf,
  Typed,
  ValueIn,
  ValueOf,
} from '../../../array/types/typed.js';
import type { ArithmeticProblem } from '../../../array/types/values.js';
import type { AfterRolling, NameIn, WithWindow } from '../../../array/types/windows.js';
import type { Checked, Or } from '../../../dims/checked.js';
import type { Outer } from '../../../dims/combine.js';
import type { IsCertain } from '../../../dims/drop.js';
import type { IsExact, SomeOf } from '../../../dims/exact.js';
import type { NameProblem } from '../../../dims/lookup.js';
import type { Dims } from '../../../dims/names.js';
import type { Apply, Inside, MapOutputs, Mapper, MapScalars } from './mapping.js';
import type {
  ArrayIn,
  AsArray,
  DimensionOf,
  MemberDims,
  OfFunction,
  PlainLike,
  ScalarLike,
  ScalarOf,
  WithArray,
} from './nest.js';
import type { Assembled, DimensionAfter, EitherSampled, Loose, Operated } from './operating.js';

/** Twin of `spreadOver`: the array `A` over the dims `K` too, with the labels that `Whole` has there. */
export type SpreadOver<A, Whole extends Typed, K extends Dims> = A extends PlainLike
  ? ArrayOf<
      Outer<DimsOf<A>, K>,
      ValueOf<A>,
      SpreadCoords<A, Whole, Exclude<K[number], DimsOf<A>[number]>, Outer<DimsOf<A>, K>>
    >
  : never;

export type SpreadCoords<A extends Typed, Whole extends Typed, Gained, D> = [Gained] extends [never]
  ? CoordsOf<A>
  : unknown extends CoordsOf<A> | CoordsOf<Whole>
    ? unknown
    : Collect<
        | Except<Spots<DimsOf<A>, CoordsOf<A>>, Gained>
        | Spots<DimsOf<Whole>, CoordsOf<Whole>, Gained>,
        D
      >;

/** Weights whose dims are among those of `S`. */
export type Weights<B, S extends Typed> = Checked<
  B,
  [B] extends [ScalarLike]
    ? Or<ArithmeticProblem<ValueIn<AsArray<B>>>, NameProblem<MemberDims<B>[number], DimsOf<S>>>
    : NamedArray
>;

export interface Weighting<Name, W, Whole extends Typed> extends Mapper {
  readonly output: ScalarOf<
    Operated<
      'mul',
      SpreadOver<ArrayIn<this['input']>, Whole, MemberDims<W>>,
      ArrayIn<W>,
      undefined,
      Loose
    >,
    EitherSampled<this['input'], W>,
    Name extends 'sum'
      ? DimensionAfter<'mul', this['input'], W, undefined>
      : DimensionOf<this['input']>
  >;
}

/** `S` with the weights `W` applied, ready for the reduction `Name`. */
export type Weighed<Name, S, W> = S extends Typed ? MapOutputs<S, Weighting<Name, W, S>> : never;

/** A member that lacks the dim `K` gains it only if `Pad` is `'nan'`. */
export interface Windowing<Whole extends Typed, K, O, Pad> extends Mapper {
  readonly output: this['input'] extends infer A extends PlainLike
    ? [IsExact<DimsOf<A>>, IsCertain<K>] extends [true, true]
      ? K extends DimsOf<A>[number]
        ? InWindows<A, K, O>
        : Gaining<A, Whole, K, O, Pad>
      : ArrayOf<
          SomeOf<DimsOf<A>[number] | K | NameIn<O, 'window'>>,
          ValueOf<A> | ValueOf<InWindows<A, K, O>>,
          unknown
        >
    : never;
}

export type InWindows<A extends PlainLike, K, O> = AfterRolling<
  A,
  WithWindow<DimsOf<A>, K, NameIn<O, 'window'>>,
  O
>;

export type Gaining<A extends PlainLike, Whole extends Typed, K, O, Pad> = Pad extends 'nan'
  ? InWindows<SpreadOver<A, Whole, [K & string]>, K, O>
  : A;

/** `S` after `rolling` along `K`. */
export type Rolled<S extends Typed, K, O = undefined> = S extends ScalarLike
  ? WithArray<S, ArrayIn<S> extends infer A extends PlainLike ? InWindows<A, K, O> : never>
  : RolledWhole<S, Windowing<S, K, O, Option<O, 'pad', 'nan'>>, Windowing<S, K, O, undefined>>;

export type RolledWhole<S, Values extends Mapper, Others extends Mapper> =
  S extends OfFunction<infer I, infer V>
    ? Assembled<
        MapScalars<I, Inside<Others>, Mapper, Others>,
        MapScalars<V, Inside<Values>>,
        MemberDims<Apply<Others, AsArray<S>>>
      >
    : MapScalars<S, Inside<Values>, Mapper, Others>;
