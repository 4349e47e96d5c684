// The methods of `GroupedPhysical` and `CoarsenedPhysical`.
import type { Coarsened } from '../../../array/coarsened.js';
import type { Grouped } from '../../../array/grouped.js';
import type {
  Also,
  GroupDim,
  GroupLevels,
  GroupName,
  InGroups,
  Left,
  OptionsIn,
  OptionsOf,
  PerGroup,
  PerPoint,
} from '../../../array/types/grouped.js';
import type { ExpandProblem, GroupDims } from '../../../array/types/grouping.js';
import type { AfterQuantile, Reduce, ReduceOptions } from '../../../array/types/reducing.js';
import type { DimsOf, Typed } from '../../../array/types/typed.js';
import type { Checked, Or } from '../../../dims/checked.js';
import type { IsAny } from '../../../dims/exact.js';
import type { OperationName } from '../../../kernels/operations.js';
import type { ReductionName } from '../../../kernels/reducing/settings.js';
import type { UnitReduction } from '../../units/rules.js';
import type { Mapper } from '../types/mapping.js';
import type { AsArray, AsPlain, OutputsOf } from '../types/nest.js';
import type { OperandProblem, UnitsProblem, ValuesProblem } from '../types/operands.js';
import type { Operated } from '../types/operating.js';
import type {
  Delivered,
  OperatorOptions,
  PhysicalOptions,
  PhysicalOut,
  SettingsProblem,
} from '../types/output.js';
import type {
  Giving,
  MeanInputs,
  Moving,
  Remade,
  RemakeProblem,
  Yielding,
} from '../types/remaking.js';

export interface FromSource {
  readonly '~source': Typed;
}

export interface GroupsOfSource extends InGroups, FromSource {}

/** The `this` of the reduction `Name`. */
export type Groupable<Name extends string, X extends FromSource> = Checked<
  X,
  RemakeProblem<Name, X['~source']>
>;

/** The source of `X`, reduced to the frame of `R`. */
export type Summed<
  X extends GroupsOfSource,
  R,
  Name extends UnitReduction,
  Values extends Mapper,
> = R extends Typed
  ? Remade<
      X['~source'],
      R,
      Name,
      Values,
      MeanInputs<GroupDim<X>, GroupName<X>, X['~groups']['label'], DimsOf<R>>
    >
  : never;

export type AfterGroups<
  Name extends ReductionName,
  X extends GroupsOfSource,
  K = undefined,
  O = undefined,
> = Summed<X, Reduce<PerGroup<X>, number, Also<X, K>, O>, Name, Yielding<Name>>;

export type AfterGroupLevels<
  Name extends string,
  X extends GroupsOfSource,
  Q,
  K = undefined,
  O = undefined,
> = Summed<
  X,
  AfterQuantile<PerGroup<X>, Name, Q, Also<X, K>, Left<X, K, O>>,
  'quantile',
  Giving<number>
>;

export type DimsOrOptions<K, X extends InGroups, Known, Result> = GroupDims<
  K,
  DimsOf<X>,
  GroupDim<X>,
  SettingsProblem<K, Known, Result>,
  Omit<Known, 'out'> & PhysicalOut
>;

export interface GroupReduction<Name extends ReductionName> {
  <X extends GroupsOfSource>(this: Groupable<Name, X>): AfterGroups<Name, X>;
  <X extends GroupsOfSource, const K>(
    this: Groupable<Name, X>,
    dimOrOptions: DimsOrOptions<K, X, OptionsOf<Name>, AfterGroups<Name, X>>,
  ): Delivered<OptionsIn<K>, AfterGroups<Name, X, K, OptionsIn<K>>>;
  <X extends GroupsOfSource, const K, const O>(
    this: Groupable<Name, X>,
    dim: GroupDims<K, DimsOf<X>, GroupDim<X>>,
    options: PhysicalOptions<O, OptionsOf<Name>, AfterGroups<Name, X, K, O>>,
  ): Delivered<O, AfterGroups<Name, X, K, O>>;
}

export interface GroupQuantile<Name extends string> {
  <X extends GroupsOfSource, Q>(
    this: Groupable<'quantile', X>,
    q: GroupLevels<Q, Name, X, undefined, undefined>,
  ): AfterGroupLevels<Name, X, Q>;
  <X extends GroupsOfSource, Q, const K>(
    this: Groupable<'quantile', X>,
    q: GroupLevels<Q, Name, X, K, undefined>,
    dimOrOptions: DimsOrOptions<K, X, ReduceOptions, AfterGroupLevels<Name, X, Q>>,
  ): Delivered<OptionsIn<K>, AfterGroupLevels<Name, X, Q, K, OptionsIn<K>>>;
  <X extends GroupsOfSource, Q, const K, const O>(
    this: Groupable<'quantile', X>,
    q: GroupLevels<Q, Name, X, K, O>,
    dim: GroupDims<K, DimsOf<X>, GroupDim<X>>,
    options: PhysicalOptions<O, ReduceOptions, AfterGroupLevels<Name, X, Q, K, O>>,
  ): Delivered<O, AfterGroupLevels<Name, X, Q, K, O>>;
}

/** The values of `B`, which has one for each group of `X`, with one for each point instead. */
export type ForEachPoint<B, X extends InGroups> =
  IsAny<B> extends true
    ? B
    : B extends Typed
      ? Remade<OutputsOf<B>, PerPoint<AsPlain<B>, X>, 'shift', Moving>
      : never;

export type GroupOperand<
  Name extends OperationName,
  B,
  X extends GroupsOfSource,
  O = undefined,
> = Checked<
  B,
  Or<
    ExpandProblem<AsArray<B>, GroupDim<X>, GroupName<X>>,
    OperandProblem<
      ForEachPoint<B, X>,
      X['~source'],
      [AsArray<ForEachPoint<B, X>>],
      O,
      UnitsProblem<Name, X['~source'], B>
    >
  >
>;

export interface GroupOperator<Name extends OperationName> {
  <X extends GroupsOfSource, B>(
    this: Checked<X, ValuesProblem<Name, X['~source']>>,
    other: GroupOperand<Name, B, X>,
  ): Operated<Name, X['~source'], ForEachPoint<B, X>>;
  <X extends GroupsOfSource, B, const O>(
    this: Checked<X, ValuesProblem<Name, X['~source']>>,
    other: GroupOperand<Name, B, X, O>,
    options: OperatorOptions<O, Operated<Name, X['~source'], ForEachPoint<B, X>, undefined, O>>,
  ): Delivered<O, Operated<Name, X['~source'], ForEachPoint<B, X>, undefined, O>>;
}

export type AfterBlocks<Name extends ReductionName, S> = S extends Typed
  ? Remade<S, AsPlain<S>, Name, Yielding<Name>, MeanInputs<never, never, never, DimsOf<S>>>
  : never;

export interface BlockReduction<Name extends ReductionName> {
  <X extends FromSource>(this: Groupable<Name, X>): AfterBlocks<Name, X['~source']>;
  <X extends FromSource, const O>(
    this: Groupable<Name, X>,
    options: PhysicalOptions<O, Omit<OptionsOf<Name>, 'keepDims'>, AfterBlocks<Name, X['~source']>>,
  ): Delivered<O, AfterBlocks<Name, X['~source']>>;
}

// Mapping the core's methods keeps their docs.
export type GroupMethods = {
  readonly [Name in keyof Omit<Grouped, `~${string}`>]: Name extends ReductionName
    ? GroupReduction<Name>
    : Name extends OperationName
      ? GroupOperator<Name>
      : GroupQuantile<Name>;
};

export type BlockMethods = {
  readonly [Name in keyof Pick<Coarsened, ReductionName>]: BlockReduction<Name>;
};
