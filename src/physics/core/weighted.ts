import { defineMethods } from '../../array/methods.js';
import type { DimList } from '../../array/types/reducing.js';
import type { Typed } from '../../array/types/typed.js';
import type { WeightedName } from '../../labeled/weighted.js';
import { weightedNode } from '../engine/index.js';
import type { Node } from '../nodes.js';
import type { Delivered } from './types/output.js';
import type { Reducible, ReducedBy, ReduceSettings } from './types/reducing.js';
import type { Weighed } from './types/spreading.js';

export interface Weighing<out S extends Typed = Typed, out W = unknown> {
  readonly '~weighted': { readonly source: S; readonly weights: W };
}

export type SourceOf<X extends Weighing> = X['~weighted']['source'];

export interface WeightedReduction<Name extends WeightedName> {
  <X extends Weighing>(
    this: Reducible<Name, X, SourceOf<X>>,
  ): ReducedBy<Name, Weighed<Name, SourceOf<X>, X['~weighted']['weights']>>;
  <X extends Weighing, const K>(
    this: Reducible<Name, X, SourceOf<X>>,
    dim: DimList<K, SourceOf<X>>,
  ): ReducedBy<Name, Weighed<Name, SourceOf<X>, X['~weighted']['weights']>, K>;
  <X extends Weighing, const K, const O>(
    this: Reducible<Name, X, SourceOf<X>>,
    dim: DimList<K, SourceOf<X>>,
    options: ReduceSettings<
      Name,
      O,
      ReducedBy<Name, Weighed<Name, SourceOf<X>, X['~weighted']['weights']>, K, O>
    >,
  ): Delivered<O, ReducedBy<Name, Weighed<Name, SourceOf<X>, X['~weighted']['weights']>, K, O>>;
}

/** An array `S` of any family with weights `W`, made by `weighted`. */
export class WeightedPhysical<out S extends Typed = Typed, out W = unknown> {
  /** Only for the compiler. */
  declare readonly '~weighted': { readonly source: S; readonly weights: W };

  constructor(
    private readonly source: Node,
    private readonly weights: Node,
    private readonly deliver: (node: Node, options: unknown) => unknown,
  ) {}

  /** The sum of value times weight over one dim, a list of dims, or all of them. */
  declare readonly sum: WeightedReduction<'sum'>;
  /** That sum divided by the sum of the weights; NaN where they add up to 0. */
  declare readonly mean: WeightedReduction<'mean'>;
  /** The weighted variance. */
  declare readonly var: WeightedReduction<'var'>;
  /** The weighted standard deviation. */
  declare readonly std: WeightedReduction<'std'>;

  static {
    defineMethods(this.prototype, ['sum', 'mean', 'var', 'std'] as const, (name) => {
      return function (dims, options) {
        return this.deliver(weightedNode(name, this.source, this.weights, dims, options), options);
      };
    });
  }
}
