import type { CalendarDate } from '../values/calendar-date.js';
import type { DType, Value } from '../values/dtype.js';
import type { Run } from '../variable/slice.js';
import type { InexactMethod } from './selectors.js';

/** What can be asked of labels of type `L`: a date may also be an ISO string. */
export type Query<L extends Value> = L extends Date | CalendarDate ? L | string : L;

/** The points of a range, in the order of the result. */
export interface RangeMatch<L extends Value = Value> {
  /** A run gives a view, and so does a list of neighbours. Other lists give a read-only copy. */
  readonly positions: Run | ArrayLike<number>;
  /** New labels for the result, one for each position. */
  readonly labels?: ArrayLike<L> | undefined;
}

/** The label that a target leads to. */
export interface ClosestMatch {
  /** Everywhere that this label is stored. */
  readonly positions: ArrayLike<number>;
  /** From the target, and never negative. It is held against the tolerance. */
  readonly distance: number;
}

/**
 * Turns labels into positions along one dim. It is asked about one label at a time, of the dim's
 * own kind. Lists, named arrays, steps, tolerances, and the errors for missing and repeated labels
 * are dealt with around it. A selector whose method it lacks throws a `LabelError`.
 */
export interface Index<L extends Value = Value> {
  /** Every position that matches, in stored order: none if the label is missing. */
  exact(label: Query<L>): ArrayLike<number>;
  /** Serves `between`. A `null` bound is open. */
  range?(lo: Query<L> | null, hi: Query<L> | null, unwrap?: boolean): RangeMatch<L>;
  /** Serves `nearest`, `atOrBefore` and `atOrAfter`; `undefined` if no label qualifies. */
  closest?(target: Query<L>, method: InexactMethod): ClosestMatch | undefined;
}

/** The dim that an index is built for. */
export interface IndexAxis<L extends Value = Value> {
  readonly dim: string;
  readonly dtype: DType;
  /** In stored order. */
  readonly labels: readonly L[];
  /**
   * The built-in index, to wrap: over the dim's own labels, or over `keys` that stand for them,
   * one for each. Keys in a `Float32Array` compare at that precision.
   */
  builtIn(): Required<Index<L>>;
  builtIn(keys: ArrayLike<number>): Required<Index<number>>;
  builtIn(keys: ArrayLike<string>): Required<Index<string>>;
  builtIn(keys: ArrayLike<Value>): Required<Index>;
}

/**
 * A kind of index, for `withIndex`. Labels never change, so `build` runs once for each set of them.
 *
 * @example
 * const caseInsensitive: IndexBuilder<string> = {
 *   name: 'case-insensitive',
 *   build(axis) {
 *     const lower = axis.builtIn(axis.labels.map((label) => label.toLowerCase()));
 *     return { exact: (label) => lower.exact(label.toLowerCase()) };
 *   },
 * };
 */
export interface IndexBuilder<L extends Value = Value> {
  /** Shown when an array is printed, and in errors. */
  readonly name: string;
  /** Set where labels go round a circle: the length of one turn. `interp` then crosses the seam. */
  readonly period?: number | undefined;
  /** May throw, to refuse labels that it can't serve. */
  build(axis: IndexAxis<L>): Index<L>;
  /**
   * The index of what is left when a selection keeps these positions of `axis`; `undefined` is the
   * built-in one. Without this method, the same builder serves the labels that are left.
   */
  afterIsel?(kept: Int32Array, axis: IndexAxis<L>): IndexBuilder<L> | undefined;
}
