// Options, among them an `out` of the result's own family.
import type { ArithmeticOptions } from '../../../array/types/arithmetic.js';
import type { Option, OptionsProblem, OutKindProblem } from '../../../array/types/options.js';
import type { ValueOf } from '../../../array/types/typed.js';
import type { Kind } from '../../../array/types/values.js';
import type { Blame, Checked, Or } from '../../../dims/checked.js';
import type { SameProblem } from '../../../dims/combine.js';
import type { IsAny } from '../../../dims/exact.js';
import type { ConversionProblem } from '../../units/types.js';
import type { WrongFamily } from '../wording.js';
import type { DimensionOf, HasSamples, Member, MemberDims, OfFamily } from './nest.js';
import type { SizeOf } from './operating.js';

export interface PhysicalOut {
  /**
   * Where to write the result, which is then returned. It has the result's family and dims, and
   * keeps its own unit.
   */
  readonly out?: Member | undefined;
}

/** Twin of `describe`. */
export type Described<X> =
  X extends OfFamily<'vector'>
    ? `a ${SizeOf<X>}-D vector`
    : X extends OfFamily<'function'>
      ? 'a function array'
      : X extends OfFamily<'array'>
        ? 'a named array'
        : X extends OfFamily<'uncertain'>
          ? 'an uncertain array'
          : HasSamples<X> extends infer Sampled
            ? Sampled extends true
              ? 'an uncertain quantity'
              : 'a quantity'
            : never;

export type TargetFault<Result, Out> = [Result, Out] extends [
  infer R extends Member,
  infer T extends Member,
]
  ? Or<
      [Described<R> & Described<T>] extends [never]
        ? WrongFamily<Described<R>, Described<T>>
        : never,
      Or<
        Or<
          SameProblem<MemberDims<R>, MemberDims<T>>,
          OutKindProblem<Kind<ValueOf<R>>, Kind<ValueOf<T>>>
        >,
        [DimensionOf<R>, DimensionOf<T>] extends [
          infer From extends string,
          infer To extends string,
        ]
          ? ConversionProblem<From, To>
          : never
      >
    >
  : PhysicalOut['out'];

/** The core's check of options, but for `out`, which it takes to be a named array. */
export type SettingsProblem<O, Known, Result> =
  IsAny<O> extends true
    ? never
    : O extends { readonly out: infer Out extends {} }
      ? Or<OptionsProblem<Omit<O, 'out'>, Known>, Blame<'out', TargetFault<Result, Out>>>
      : O extends { readonly out?: Member | undefined }
        ? OptionsProblem<Omit<O, 'out'>, Known>
        : OptionsProblem<O, Known>;

/** The options `Known` of a method that gives `Result`. */
export type PhysicalOptions<O, Known, Result> = Checked<
  O,
  SettingsProblem<O, Known, Result>,
  Omit<Known, 'out'> & PhysicalOut
>;

export type IntoOptions<O, Result> = PhysicalOptions<O, PhysicalOut, Result>;
export type OperatorOptions<O, Result> = PhysicalOptions<O, ArithmeticOptions, Result>;

/** The first argument of `round`: the decimals, or the options. */
export type Decimals<First, Result> = Checked<
  First,
  First extends number | undefined ? never : SettingsProblem<First, PhysicalOut, Result>,
  PhysicalOut
>;

/** `out` if it is given, and otherwise `Result`. */
export type Delivered<O, Result> = GivenOr<Option<O, 'out', Result>, Result>;

export type GivenOr<Out, Result> = Out extends Member ? Out : Result;
