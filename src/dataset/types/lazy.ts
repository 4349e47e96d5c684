import type { GroupDims } from '../../array/types/grouping.js';
import type { Options } from '../../array/types/options.js';
import type { ArrayOf, DimsOf, Typed, ValueOf } from '../../array/types/typed.js';
import type { StreamOptions } from '../../lazy/progress.js';
import type { AllComputable, ComputedDims } from './arguments.js';
import type { ReducedTo } from './effects.js';
import type { GroupedDataset } from '../grouped.js';
import type { LazyGroupedDataset } from '../lazy-pending.js';
import type {
  DimsOrOptions,
  GroupedDim,
  GroupHolder,
  GroupsComputable,
  GroupsReduced,
} from './grouping.js';
import type { NoNumbers, SharedOptions } from './reductions.js';
import type { DatasetTypes, Holder, SharedDims, VariablesOf } from './variables.js';

/** The lazy variables `V`, once they are in memory. */
export type Loaded<V> = V extends unknown ? { [K in keyof V]: LoadedArray<V[K]> } : never;

export type LoadedArray<A> = A extends Typed
  ? ArrayOf<DimsOf<A>, ValueOf<A>, A['~types']['coords']>
  : A;

/** Stands for `Self` once it is in memory. */
export interface LoadedHolder<Self extends Holder> {
  readonly '~dataset': DatasetTypes<Loaded<VariablesOf<Self>>, 'memory'>;
}

/** Promises what a `Reduction` gives. */
export interface SharedStream<R = number, Refused = NoNumbers, Known = SharedOptions> {
  <Self extends Holder>(
    this: AllComputable<Self, Refused>,
  ): Promise<ReducedTo<LoadedHolder<Self>, R>>;
  <Self extends Holder, const K>(
    this: Self,
    dim: ComputedDims<K, Self, Refused>,
  ): Promise<ReducedTo<LoadedHolder<Self>, R, K>>;
  <Self extends Holder, const K, const O>(
    this: Self,
    dim: ComputedDims<K, Self, Refused>,
    options: Options<O, Known & StreamOptions> & StreamOptions,
  ): Promise<ReducedTo<LoadedHolder<Self>, R, K, O>>;
}

/** Promises what a `GroupReduction` gives. */
export interface GroupStream<R = number, Refused = NoNumbers, Known = SharedOptions> {
  <Self extends GroupHolder>(
    this: GroupsComputable<Self, Refused>,
  ): Promise<GroupsReduced<Self, R>>;
  <Self extends GroupHolder, const K>(
    this: GroupsComputable<Self, Refused>,
    dimsOrOptions: DimsOrOptions<K, Self, Known & StreamOptions>,
  ): Promise<GroupsReduced<Self, R, K>>;
  <Self extends GroupHolder, const K, const O>(
    this: GroupsComputable<Self, Refused>,
    dims: GroupDims<K, SharedDims<Self>, GroupedDim<Self>>,
    options: Options<O, Known & StreamOptions>,
  ): Promise<GroupsReduced<Self, R, K, O>>;
}

/** The lazy twin of the groups `G`. */
export type LazyGroups<G> =
  G extends GroupedDataset<infer V, infer Dim, infer Name, infer L>
    ? LazyGroupedDataset<V, Dim, Name, L>
    : never;
