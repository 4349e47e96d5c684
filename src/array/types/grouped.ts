// What the methods of `Grouped` and `Coarsened` take and give.
import type { Checked, Or } from '../../dims/checked.js';
import type { IsAny } from '../../dims/exact.js';
import type { Dims } from '../../dims/names.js';
import type { Value } from '../../values/dtype.js';
import type { Grouped } from '../grouped.js';
import type { Combined, ComparisonProblem, Ordered } from './arithmetic.js';
import type { FitProblem, DimsAfter, OperationOptions } from './arithmetic.js';
import type { LabelOf } from './coords.js';
import type {
  AlsoReduced,
  Expanded,
  ExpandProblem,
  GroupDims,
  GroupedCoords,
  GroupedDims,
  KeyDim,
} from './grouping.js';
import type { Options, OptionsProblem, OrOut, OutProblem } from './options.js';
import type {
  AfterQuantile,
  LevelsProblem,
  Reduce,
  Reduced,
  ReduceOptions,
  VarianceOptions,
  WithLevels,
} from './reducing.js';
import type { ArrayOf, CoordsOf, DimsOf, Typed, Types, ValueIn, ValueOf } from './typed.js';
import type { ArithmeticProblem, Computable } from './values.js';

/** What the compiler knows of groups: the grouped dim, the new one, and its labels. */
export interface GroupTypes<out Dim, out Name, out L> {
  readonly dim: Dim;
  readonly name: Name;
  readonly label: L;
}

export interface InGroups extends Typed {
  readonly '~groups': GroupTypes<string, string, unknown>;
}

export type GroupDim<S extends InGroups> = S['~groups']['dim'];
export type GroupName<S extends InGroups> = S['~groups']['name'];

/** `Self`, grouped by the keys `K` into the dim `Name`. */
export type GroupedBy<Self extends Typed, K, Name extends string, L> = [
  Grouped<
    DimsOf<Self>,
    ValueOf<Self>,
    CoordsOf<Self>,
    KeyDim<K, DimsOf<Self>, CoordsOf<Self>> & string,
    Name,
    L
  >,
][0];

/** Stands for an array with one point for each group. */
export interface PerGroup<S extends InGroups> {
  readonly '~types': Types<
    GroupedDims<DimsOf<S>, GroupDim<S>, GroupName<S>>,
    ValueOf<S>,
    GroupedCoords<DimsOf<S>, CoordsOf<S>, GroupDim<S>, GroupName<S>, S['~groups']['label']>,
    'pending'
  >;
}

/** What the reduction `Op` gives, what it refuses, and its options. */
export type Yield<Op, S extends Typed> = Op extends 'any' | 'all'
  ? boolean
  : Op extends 'min' | 'max'
    ? Ordered<ValueOf<S>>
    : number;
export type Reducible<Op, S extends Typed> = Computable<
  S,
  Op extends 'count' ? never : Op extends 'min' | 'max' ? 'string' : 'string' | 'date'
>;
export type OptionsOf<Op> = Op extends 'var' | 'std' ? VarianceOptions : ReduceOptions;

/** The options, where they stand in the place of the dims. */
export type OptionsIn<K> = K extends string | Dims ? undefined : K;

export type Also<S extends InGroups, K> =
  IsAny<K> extends true ? string[] : AlsoReduced<K, GroupDim<S>>;
export type Left<S extends InGroups, K, O> = Reduced<DimsOf<PerGroup<S>>, Also<S, K>, O>;

export type AfterGroups<S extends InGroups, T extends Value, K, O> = OrOut<
  O,
  Reduce<PerGroup<S>, T, Also<S, K>, O>
>;

export type DimsOrOptions<K, S extends InGroups, Known, D, T> = GroupDims<
  K,
  DimsOf<S>,
  GroupDim<S>,
  Or<OptionsProblem<K, Known>, OutProblem<K, D, T>>,
  Known
>;

export interface GroupReduction<Op> {
  <S extends InGroups>(
    this: Reducible<Op, S>,
  ): ArrayOf<DimsOf<PerGroup<S>>, Yield<Op, S>, PerGroup<S>['~types']['coords']>;
  <S extends InGroups, const K>(
    this: Reducible<Op, S>,
    dimOrOptions: DimsOrOptions<K, S, OptionsOf<Op>, DimsOf<PerGroup<S>>, Yield<Op, S>>,
  ): AfterGroups<S, Yield<Op, S>, K, OptionsIn<K>>;
  <S extends InGroups, const K, const O>(
    this: Reducible<Op, S>,
    dim: GroupDims<K, DimsOf<S>, GroupDim<S>>,
    options: Options<O, OptionsOf<Op>, OutProblem<O, Left<S, K, O>, Yield<Op, S>>>,
  ): AfterGroups<S, Yield<Op, S>, K, O>;
}

export type GroupLevels<Q, Name, S extends InGroups, K, O> = Checked<
  Q,
  LevelsProblem<Q, Name, Left<S, K, O>, Left<S, K, O>>
>;

export type AfterGroupLevels<S extends InGroups, Name extends string, Q, K, O> = OrOut<
  O,
  AfterQuantile<PerGroup<S>, Name, Q, Also<S, K>, Left<S, K, O>>
>;

export interface GroupQuantile<Name extends string> {
  <S extends InGroups, Q>(
    this: Computable<S>,
    q: GroupLevels<Q, Name, S, undefined, undefined>,
  ): AfterGroupLevels<S, Name, Q, undefined, undefined>;
  <S extends InGroups, Q, const K>(
    this: Computable<S>,
    q: GroupLevels<Q, Name, S, K, undefined>,
    dimOrOptions: DimsOrOptions<
      K,
      S,
      ReduceOptions,
      WithLevels<Q, Name, DimsOf<PerGroup<S>>>,
      number
    >,
  ): AfterGroupLevels<S, Name, Q, K, OptionsIn<K>>;
  <S extends InGroups, Q, const K, const O>(
    this: Computable<S>,
    q: GroupLevels<Q, Name, S, K, O>,
    dim: GroupDims<K, DimsOf<S>, GroupDim<S>>,
    options: Options<O, ReduceOptions, OutProblem<O, WithLevels<Q, Name, Left<S, K, O>>, number>>,
  ): AfterGroupLevels<S, Name, Q, K, O>;
}

export type PerPoint<B, S extends InGroups> = Expanded<
  B,
  GroupDim<S>,
  GroupName<S>,
  S['~groups']['label']
>;

export type GroupOperand<B, S extends InGroups, O, Compares> = Checked<
  B,
  Or<
    ExpandProblem<B, GroupDim<S>, GroupName<S>>,
    Or<
      Compares extends true
        ? ComparisonProblem<ValueOf<S>, ValueIn<B>>
        : ArithmeticProblem<ValueIn<B>>,
      FitProblem<PerPoint<B, S>, DimsAfter<S, [PerPoint<B, S>], O>, O>
    >
  >
>;

export interface GroupOperator<T extends Value = number, Compares = false> {
  <S extends InGroups, B>(
    this: Computable<S, Compares extends true ? never : 'string' | 'date'>,
    other: GroupOperand<B, S, undefined, Compares>,
  ): Combined<S, [PerPoint<B, S>], undefined, T>;
  <S extends InGroups, B, const O>(
    this: Computable<S, Compares extends true ? never : 'string' | 'date'>,
    other: GroupOperand<B, S, O, Compares>,
    options: OperationOptions<O, S, [PerPoint<B, S>], T>,
  ): Combined<S, [PerPoint<B, S>], O, T>;
}

export type BlockOptions<O, Op, D, T> = Options<
  O,
  Omit<OptionsOf<Op>, 'keepDims'>,
  OutProblem<O, D, T>
>;

export interface BlockReduction<Op> {
  <S extends Typed>(this: Reducible<Op, S>): ArrayOf<DimsOf<S>, Yield<Op, S>, CoordsOf<S>>;
  <S extends Typed, const O>(
    this: Reducible<Op, S>,
    options: BlockOptions<O, Op, DimsOf<S>, Yield<Op, S>>,
  ): OrOut<O, ArrayOf<DimsOf<S>, Yield<Op, S>, CoordsOf<S>>>;
}

/** `Self`, grouped into periods along the dim `K`. */
export type Resampled<
  Self extends Typed,
  K,
  Dim = IsAny<K> extends true
    ? DimsOf<Self>[number]
    : K extends DimsOf<Self>[number]
      ? K
      : DimsOf<Self>[number],
> = Dim extends string
  ? Grouped<
      DimsOf<Self>,
      ValueOf<Self>,
      CoordsOf<Self>,
      Dim,
      Dim,
      Extract<LabelOf<CoordsOf<Self>, Dim>, object>
    >
  : never;
