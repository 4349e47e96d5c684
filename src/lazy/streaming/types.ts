// The reductions of a lazy array take what those in memory take, and promise what those give.
import type {
  AfterGroups,
  DimsOrOptions,
  GroupedBy,
  GroupDim,
  InGroups,
  Left,
  OptionsIn,
  OptionsOf,
  PerGroup,
  Reducible,
  Yield,
} from '../../array/types/grouped.js';
import type { GroupDims } from '../../array/types/grouping.js';
import type { Options, OrOut, OutProblem } from '../../array/types/options.js';
import type { DimList, Reduce, Settings } from '../../array/types/reducing.js';
import type { ArrayOf, DimsOf, Typed, Types, ValueOf } from '../../array/types/typed.js';
import type { Grouped } from '../../array/grouped.js';
import type { StreamOptions } from '../progress.js';
import type { LazyGrouped } from './grouped.js';

/** Stands for `S` once it is in memory. */
export interface Arrived<S extends Typed> {
  readonly '~types': Types<DimsOf<S>, ValueOf<S>, S['~types']['coords'], 'pending'>;
}

export type StreamedOptions<Op> = OptionsOf<Op> & StreamOptions;

export interface StreamedReduction<Op> {
  <S extends Typed>(this: Reducible<Op, S>): Promise<Reduce<Arrived<S>, Yield<Op, S>>>;
  <S extends Typed, const K>(
    this: Reducible<Op, S>,
    dim: DimList<K, S>,
  ): Promise<Reduce<Arrived<S>, Yield<Op, S>, K>>;
  <S extends Typed, const K, const O>(
    this: Reducible<Op, S>,
    dim: DimList<K, S>,
    options: Settings<S, Yield<Op, S>, K, O, StreamedOptions<Op>> & StreamOptions,
  ): Promise<OrOut<O, Reduce<Arrived<S>, Yield<Op, S>, K, O>>>;
}

export interface StreamedGroupReduction<Op> {
  <S extends InGroups>(
    this: Reducible<Op, S>,
  ): Promise<ArrayOf<DimsOf<PerGroup<S>>, Yield<Op, S>, PerGroup<S>['~types']['coords']>>;
  <S extends InGroups, const K>(
    this: Reducible<Op, S>,
    dimOrOptions: DimsOrOptions<K, S, StreamedOptions<Op>, DimsOf<PerGroup<S>>, Yield<Op, S>>,
  ): Promise<AfterGroups<S, Yield<Op, S>, K, OptionsIn<K>>>;
  <S extends InGroups, const K, const O>(
    this: Reducible<Op, S>,
    dim: GroupDims<K, DimsOf<S>, GroupDim<S>>,
    options: Options<O, StreamedOptions<Op>, OutProblem<O, Left<S, K, O>, Yield<Op, S>>>,
  ): Promise<AfterGroups<S, Yield<Op, S>, K, O>>;
}

/** The lazy twin of the groups `G`. */
export type LazyTwin<G> =
  G extends Grouped<infer D, infer T, infer C, infer Dim, infer Name, infer L>
    ? LazyGrouped<D, T, C, Dim, Name, L>
    : never;

export type LazyGroupedBy<S extends Typed, K, Name extends string, L> = LazyTwin<
  GroupedBy<S, K, Name, L>
>;
