// What the groups of a dataset accept and give.
import type { Clear, Doubted, Except, Spot } from '../../array/types/coords.js';
import type {
  BinLabel,
  Blank,
  ExpandProblem,
  GroupDims,
  KeyLabel,
  KeyName,
  SplitKey,
} from '../../array/types/grouping.js';
import type { Options, OptionsProblem } from '../../array/types/options.js';
import type { Levels, LevelSpot, NameOf } from '../../array/types/reducing.js';
import type { DimsIn } from '../../array/types/typed.js';
import type { Checked, Or } from '../../dims/checked.js';
import type { IsCertain, Listed } from '../../dims/drop.js';
import type { IsName, NamesOf } from '../../dims/exact.js';
import type { NameProblem } from '../../dims/lookup.js';
import type { Dims } from '../../dims/names.js';
import type { GroupedDataset } from '../grouped.js';
import type { ComputeProblem } from './arguments.js';
import type { After, SpotsIn } from './effects.js';
import type { NoNumbers, SharedOptions, SharedVarianceOptions } from './reductions.js';
import type { CoordsAmong, Holder, SharedDims, SpotsOf, VariablesOf } from './variables.js';

export interface GroupTypes<out Dim, out Name, out L> {
  readonly dim: Dim;
  readonly name: Name;
  readonly label: L;
}

export interface GroupHolder extends Holder {
  readonly '~groups': GroupTypes<unknown, unknown, unknown>;
}

export type GroupedDim<Self extends GroupHolder> = Self['~groups']['dim'];
export type GroupName<Self extends GroupHolder> = Self['~groups']['name'];
export type GroupLabel<Self extends GroupHolder> = Self['~groups']['label'];
export type IsPlainGrouping<Self extends GroupHolder> =
  IsName<GroupedDim<Self>> | IsName<GroupName<Self>>;

/** The dim that the keys `K` group. */
export type DimOfKeys<Self extends Holder, K, Coord = SplitKey<K>[0]> = K extends string
  ? [IsName<K>, unknown extends SpotsIn<Self> ? false : true] extends [true, true]
    ? NamesOf<Extract<SpotsIn<Self>, Spot<Coord>>['dims']>
    : SharedDims<Self>[number]
  : NamesOf<DimsIn<K>>;

export type GroupedBy<Self extends Holder, K, O = undefined> = Self extends unknown
  ? GroupedDataset<
      VariablesOf<Self>,
      DimOfKeys<Self, K>,
      KeyName<K, O>,
      KeyLabel<K, CoordsAmong<Self>>
    >
  : never;

export type Binned<Self extends Holder, K, O = undefined> = Self extends unknown
  ? GroupedDataset<VariablesOf<Self>, DimOfKeys<Self, K>, KeyName<K, O, '_bins'>, BinLabel<O>>
  : never;

export type GroupsComputable<Self extends GroupHolder, Refused> = Checked<
  Self,
  ComputeProblem<VariablesOf<Self>, GroupedDim<Self>, Refused>
>;

/** `Self` reduced over `K` to values `R`. `Q` and `Kind` are the levels and the name of quantiles. */
export type GroupsReduced<
  Self extends GroupHolder,
  R,
  Given = undefined,
  O = undefined,
  Q = number,
  Kind extends string = never,
  K = Given extends string | Dims ? Given : GroupedDim<Self>,
  Level = [Kind] extends [never] ? never : LevelSpot<Q, Kind, SharedDims<Self>>,
> = After<
  Self,
  IsPlainGrouping<Self> | IsCertain<K>,
  | Except<Clear<SpotsIn<Self>, Listed<K, []>>, GroupName<Self> | NameOf<Level>>
  | Spot<GroupName<Self>, [GroupName<Self>], GroupLabel<Self>>
  | Level,
  'group',
  [K, O, R, GroupedDim<Self>, GroupName<Self>, Q, Kind]
>;

export type DimsOrOptions<K, Self extends GroupHolder, Known> = [K] extends [
  string | Dims | undefined,
]
  ? GroupDims<K, SharedDims<Self>, GroupedDim<Self>>
  : Checked<K, OptionsProblem<K, Known>, Known>;

export interface GroupReduction<R = number, Refused = NoNumbers, Known = SharedOptions> {
  <Self extends GroupHolder>(this: GroupsComputable<Self, Refused>): GroupsReduced<Self, R>;
  <Self extends GroupHolder, const K>(
    this: GroupsComputable<Self, Refused>,
    dimsOrOptions: DimsOrOptions<K, Self, Known>,
  ): GroupsReduced<Self, R, K>;
  <Self extends GroupHolder, const K, const O>(
    this: GroupsComputable<Self, Refused>,
    dims: GroupDims<K, SharedDims<Self>, GroupedDim<Self>>,
    options: Options<O, Known>,
  ): GroupsReduced<Self, R, K, O>;
}

export interface GroupQuantiles<Kind extends string> {
  <Self extends GroupHolder, Q extends Levels>(
    this: GroupsComputable<Self, NoNumbers>,
    q: Q,
  ): GroupsReduced<Self, number, undefined, undefined, Q, Kind>;
  <Self extends GroupHolder, Q extends Levels, const K>(
    this: GroupsComputable<Self, NoNumbers>,
    q: Q,
    dimsOrOptions: DimsOrOptions<K, Self, SharedOptions>,
  ): GroupsReduced<Self, number, K, undefined, Q, Kind>;
  <Self extends GroupHolder, Q extends Levels, const K, const O>(
    this: GroupsComputable<Self, NoNumbers>,
    q: Q,
    dims: GroupDims<K, SharedDims<Self>, GroupedDim<Self>>,
    options: Options<O, SharedOptions>,
  ): GroupsReduced<Self, number, K, O, Q, Kind>;
}

/** An array, or a dataset in memory, with a value for each group. */
export type GroupOperand<B, Self extends GroupHolder> = Checked<
  B,
  [B] extends [Holder]
    ? Or<
        B['~dataset']['family'] extends 'memory' ? never : { '~dataset': { family: 'memory' } },
        NameProblem<GroupName<Self>, SharedDims<B>>
      >
    : ExpandProblem<B, GroupedDim<Self>, GroupName<Self>>
>;

export type OperandSpots<B> = B extends Holder ? SpotsIn<B> : SpotsOf<B>;

export type GroupsOperated<Self extends GroupHolder, B, R, Name = GroupName<Self>> = After<
  Self,
  IsPlainGrouping<Self> | (unknown extends OperandSpots<B> ? false : true),
  | SpotsIn<Self>
  | Except<
      | Doubted<Clear<OperandSpots<B>, Name>>
      | Spot<Name, [GroupedDim<Self>], GroupLabel<Self> | Blank<GroupLabel<Self>>>,
      NameOf<SpotsIn<Self>>
    >,
  'operate',
  [B, R, GroupedDim<Self>, Name]
>;

export interface GroupOperator<R = number, Refused = NoNumbers> {
  <Self extends GroupHolder, B>(
    this: GroupsComputable<Self, Refused>,
    other: GroupOperand<B, Self>,
  ): GroupsOperated<Self, B, R>;
}

export type Arithmetic = 'add' | 'mul' | 'div' | 'pow' | 'mod' | 'atan2' | 'hypot';

export interface GroupedMethods
  extends
    Readonly<Record<'sum' | 'prod' | 'ptp' | 'median', GroupReduction>>,
    Readonly<Record<'min' | 'max', GroupReduction<'own', 'string'>>>,
    Readonly<Record<'var' | 'std', GroupReduction<number, NoNumbers, SharedVarianceOptions>>>,
    Readonly<Record<'any' | 'all', GroupReduction<boolean>>>,
    Readonly<Record<Arithmetic, GroupOperator>>,
    Readonly<Record<'minimum' | 'maximum' | 'fillNaN', GroupOperator>>,
    Readonly<Record<'eq' | 'ne' | 'lt' | 'le' | 'gt' | 'ge', GroupOperator<boolean, never>>>,
    Readonly<Record<'and' | 'or' | 'xor', GroupOperator<boolean>>> {
  /**
   * The mean of each group, with the new dim in the place of the grouped one. It takes options, or
   * the dims to reduce, which include the grouped one, and then options.
   */
  readonly mean: GroupReduction;
  /** The number of values in each group that are not NaN. */
  readonly count: GroupReduction<number, never>;
  /** Quantiles of each group, from 0 to 1. A list adds the dim `'quantile'` in front. */
  readonly quantile: GroupQuantiles<'quantile'>;
  /** Like `quantile`, from 0 to 100, with the dim `'percentile'`. */
  readonly percentile: GroupQuantiles<'percentile'>;
  /**
   * Each point less the value for its group, on the original dims. `other` is an array, or a dataset
   * with a namesake of each grouped variable.
   */
  readonly sub: GroupOperator;
}
