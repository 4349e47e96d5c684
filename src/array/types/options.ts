import type { Blame, BlameIn, Checked, Or } from '../../dims/checked.js';
import type { SameProblem } from '../../dims/combine.js';
import type { At, IsAny } from '../../dims/exact.js';
import type { Dims } from '../../dims/names.js';
import type { NoOption, WrongValueKind } from '../../errors/wording.js';
import type { Value } from '../../values/dtype.js';
import type { AnyArray } from '../named-array.js';
import type { DimsIn, InMemory, ValueIn } from './typed.js';
import type { Kind } from './values.js';

/** Options `O` whose values the result's type depends on, so that they must be inferred. */
export type Options<O, Known, Problem = never> = Checked<
  O,
  Or<OptionsProblem<O, Known>, Problem>,
  Known
>;

export type OptionsProblem<O, Known> = O extends undefined | void
  ? never
  : O extends object
    ? KeyProblem<O, Known, keyof O>
    : Known;

export type KeyProblem<O, Known, K extends keyof O> = K extends keyof Known
  ? // Only the keys of `out` are compared here; `OutProblem` judges the rest.
    [O[K]] extends [K extends 'out' ? InMemory | undefined : Known[K] | undefined]
    ? never
    : Blame<K, Known[K]>
  : string extends K
    ? never
    : BlameIn<O, K, NoOption<K, `${keyof Known & string}`>>;

/** The value of one option, with `undefined` if it may be absent. For `any`, it is `Wide`. */
export type Option<O, K, Wide> =
  IsAny<O> extends true
    ? Wide | undefined
    : O extends unknown
      ? IsAny<At<O, K>> extends true
        ? Wide | undefined
        : At<O, K>
      : never;

/** The option of each method that can write its result into an existing array. */
export interface OutOption {
  /**
   * Where to write the result, which is then returned. It has the result's dims, in any order, its
   * sizes and its type of value. It may overlap the inputs.
   */
  readonly out?: AnyArray | undefined;
}

/** Refuses an `out` that doesn't fit a result with dims `D` and values `T`. */
export type OutProblem<O, D, T> = O extends { readonly out: infer Out extends InMemory }
  ? Blame<'out', Or<SameProblem<D, DimsIn<Out>>, OutKindProblem<Kind<T>, Kind<ValueIn<Out>>>>>
  : never;

export type OutKindProblem<Wanted extends string, Given extends string> = 'mixed' extends
  Wanted | Given
  ? never
  : Given extends Wanted
    ? never
    : WrongValueKind<Wanted, Given>;

/** `out` if it is given, and otherwise `Result`. */
export type OrOut<O, Result> = OutOr<Option<O, 'out', AnyArray>, Result>;

export type OutOr<Out, Result> = Out extends InMemory ? Out : Result;

/** The last parameter of a method whose only option is `out`. */
export type OutOptions<O, D extends Dims, T extends Value> = Options<
  O,
  OutOption,
  OutProblem<O, D, T>
>;
