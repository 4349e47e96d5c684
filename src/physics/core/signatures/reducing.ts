import type { Reductions } from '../../../array/signatures/reductions.js';
import type { Statistics } from '../../../array/signatures/statistics.js';
import type { Options } from '../../../array/types/options.js';
import type { DimList, LevelsProblem, Reduced } from '../../../array/types/reducing.js';
import type { CoordsOf, DimsOf, Typed } from '../../../array/types/typed.js';
import type {
  DefaultNameProblem,
  GivenNameProblem,
  OneDim,
  PadProblem,
  RollingOptions,
} from '../../../array/types/windows.js';
import type { Checked, Or } from '../../../dims/checked.js';
import type { NameHints, NamesProblem } from '../../../dims/lookup.js';
import type { ReductionName } from '../../../kernels/reducing/settings.js';
import type { AsArray, MemberDims } from '../types/nest.js';
import type { Computing, PhysicalOperand, UnitsProblem } from '../types/operands.js';
import type { Loose } from '../types/operating.js';
import type { Delivered, IntoOptions } from '../types/output.js';
import type {
  Contracted,
  Quantiled,
  Reducible,
  ReducedBy,
  ReduceSettings,
} from '../types/reducing.js';
import type { Rolled, Weights } from '../types/spreading.js';
import type { WeightedPhysical } from '../weighted.js';

export interface Reduction<Name extends ReductionName> {
  <S extends Typed>(this: Reducible<Name, S>): ReducedBy<Name, S>;
  <S extends Typed, const K>(this: Reducible<Name, S>, dim: DimList<K, S>): ReducedBy<Name, S, K>;
  <S extends Typed, const K, const O>(
    this: Reducible<Name, S>,
    dim: DimList<K, S>,
    options: ReduceSettings<Name, O, ReducedBy<Name, S, K, O>>,
  ): Delivered<O, ReducedBy<Name, S, K, O>>;
}

export type Level<Q, Name, S extends Typed, K = undefined, O = undefined> = Checked<
  Q,
  LevelsProblem<Q, Name, Reduced<DimsOf<S>, K, O>, DimsOf<S>>
>;

export interface Quantile<Name extends string> {
  <S extends Typed, Q>(this: Computing<'mean', S>, q: Level<Q, Name, S>): Quantiled<Name, S, Q>;
  <S extends Typed, Q, const K>(
    this: Computing<'mean', S>,
    q: Level<Q, Name, S, K>,
    dim: DimList<K, S>,
  ): Quantiled<Name, S, Q, K>;
  <S extends Typed, Q, const K, const O>(
    this: Computing<'mean', S>,
    q: Level<Q, Name, S, K, O>,
    dim: DimList<K, S>,
    options: ReduceSettings<Name, O, Quantiled<Name, S, Q, K, O>>,
  ): Delivered<O, Quantiled<Name, S, Q, K, O>>;
}

// Mapping the core's methods keeps their docs.
export type EachReduction = { readonly [Name in keyof Reductions]: Reduction<Name> };
export type EachQuantile = {
  readonly [Name in keyof Pick<Statistics, 'quantile' | 'percentile'>]: Quantile<Name>;
};

export interface Reducing extends EachReduction, EachQuantile {
  /** A read-only view of the sliding windows along `dim`, as of a named array. */
  rolling<S extends Typed, const K>(
    this: S,
    dim: OneDim<K, DimsOf<S>, DefaultNameProblem<undefined, 'window', DimsOf<S>, CoordsOf<S>>>,
    window: number,
  ): Rolled<S, K>;
  rolling<S extends Typed, const K, const O>(
    this: S,
    dim: OneDim<K, DimsOf<S>, DefaultNameProblem<O, 'window', DimsOf<S>, CoordsOf<S>>>,
    window: number,
    options: Options<
      O,
      RollingOptions,
      Or<GivenNameProblem<O, DimsOf<S>, CoordsOf<S>>, PadProblem<O>>
    >,
  ): Rolled<S, K, O>;

  /** Reductions with weights: a named array, a quantity or an uncertain array, whose dims are among this array's. */
  weighted<S extends Typed, B>(
    this: Computing<'mean', S>,
    weights: Weights<B, S>,
  ): WeightedPhysical<S, B>;
}

export interface Contracting {
  /** The sum of products over one dim or a list of dims, which both have. The units multiply. */
  dot<S extends Typed, B, const K>(
    this: Computing<'mean', S>,
    other: PhysicalOperand<B, S, [AsArray<B>], Loose, UnitsProblem<'mul', S, B>>,
    dim: Checked<
      K,
      Or<NamesProblem<K, DimsOf<S>>, NamesProblem<K, MemberDims<B>>>,
      NameHints<(DimsOf<S>[number] & MemberDims<B>[number])[]>
    >,
  ): Contracted<S, B, K>;
  dot<S extends Typed, B, const K, const O>(
    this: Computing<'mean', S>,
    other: PhysicalOperand<B, S, [AsArray<B>], Loose, UnitsProblem<'mul', S, B>>,
    dim: Checked<
      K,
      Or<NamesProblem<K, DimsOf<S>>, NamesProblem<K, MemberDims<B>>>,
      NameHints<(DimsOf<S>[number] & MemberDims<B>[number])[]>
    >,
    options: IntoOptions<O, Contracted<S, B, K>>,
  ): Delivered<O, Contracted<S, B, K>>;
}
