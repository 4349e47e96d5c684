// The rules of unit.ts and rules.ts, for the compiler. A dimension is text such as 'm s-1', or
// `string` where it is unknown; `undefined` stands for a plain number or array.
import type {
  AMBIGUOUS_KELVINS,
  AmbiguousOffset,
  AmbiguousUnit,
  Inconvertible,
  MalformedUnit,
  NeedsAngle,
  NeedsOneExponent,
  NeedsPure,
  UnknownUnit,
  UnlikeOperands,
} from '../../errors/units.js';
import type { Say } from '../../errors/wording.js';
import type { OperationName, OPERATIONS } from '../../kernels/operations.js';
import type { InSteps, Multiplied, Raised, Spelt, TalliesOf } from './exponent-types.js';
import type { Parsed } from './parse-types.js';
import type { REDUCTION_RULES, RULES, UnitReduction } from './rules.js';

/**
 * The dimension of a unit, in base units: `Dimension<'km/h'>` is `'m s-1'`. It is `string` if the
 * text is not a literal, or an exponent is neither whole and within 12 nor a half within 11/2.
 */
export type Dimension<Text extends string> =
  Parsed<Text> extends infer D ? (D extends string ? D : string) : never;

/** Why the text is no unit, or `never`. */
export type UnitProblem<Text extends string> = Text extends unknown
  ? Parsed<Text> extends string
    ? never
    : Parsed<Text> extends { unknown: infer Name }
      ? UnknownUnit<Name>
      : Parsed<Text> extends { refused: 'ambiguous' }
        ? AmbiguousUnit<Text>
        : MalformedUnit<Text>
  : never;

export type Degrees = 'degC' | 'delta_degC';

/** False only if the two dimensions are known not to convert. */
export type MayConvert<A, B> = string extends A | B
  ? true
  : A extends B
    ? true
    : [A, B] extends ['K', Degrees] | [Degrees, 'K']
      ? true
      : false;

/** Why the dimension `U` doesn't convert to the unit `Text`, or `never`. */
export type ConversionProblem<U, Text extends string> = U extends unknown
  ? Text extends unknown
    ? Parsed<Text> extends string
      ? MayConvert<U, Parsed<Text>> extends true
        ? never
        : Inconvertible<U, Parsed<Text>>
      : UnitProblem<Text>
    : never
  : never;

export type OrPure<U> = U extends string ? U : '1';

/** Whether a dimension is known. Text that merely looks like one, such as 'km', is not. */
export type IsKnown<U> = string extends U
  ? false
  : Spelt<TalliesOf<U>> extends InSteps<U>
    ? true
    : false;

/** The dimension of `A` times `B` to the power `By`. */
export type DimensionProduct<A, B, By = '1'> = [IsKnown<A>, IsKnown<B>] extends [true, true]
  ? Spelt<Multiplied<TalliesOf<A>, Raised<TalliesOf<B>, By>>>
  : string;

export type DimensionPower<A, By> =
  IsKnown<A> extends true ? Spelt<Raised<TalliesOf<A>, By>> : string;

/** The dimension that operands are converted to. One that is unknown must be like the other. */
export type CommonDimension<A, B> = string extends A
  ? B extends 'K' | Degrees
    ? string
    : B
  : A extends 'delta_degC'
    ? B
    : A;

export type SumDimension<Name, A, B> = string extends A | B
  ? [Extract<A, 'K' | Degrees> | Extract<B, 'K' | Degrees>] extends [never]
    ? CommonDimension<A, B>
    : string
  : B extends 'degC'
    ? Name extends 'add'
      ? B
      : A extends 'degC'
        ? 'delta_degC'
        : A
    : CommonDimension<A, B>;

/** The dimension of the result under each rule. Only the member that is asked for is computed. */
export interface Results<Name, A, B, Exponent> {
  sum: SumDimension<Name, OrPure<A>, OrPure<B>>;
  difference: SumDimension<Name, OrPure<A>, OrPure<B>>;
  product: A extends string ? (B extends string ? DimensionProduct<A, B> : A) : B;
  quotient: B extends string ? DimensionProduct<OrPure<A>, B, '-1'> : A;
  power: DimensionPower<
    OrPure<A>,
    Exponent extends number ? (number extends Exponent ? '?' : `${Exponent}`) : '?'
  >;
  squareRoot: DimensionPower<A, '1/2'>;
  cubeRoot: DimensionPower<A, '1/3'>;
  choice: B extends string ? (Name extends 'clip' ? OrPure<A> : CommonDimension<OrPure<A>, B>) : A;
  magnitude: B extends string ? CommonDimension<OrPure<A>, B> : A;
  sign: '1';
  direction: 'rad';
  pure: '1';
  ofAngle: '1';
  toAngle: 'rad';
  test: undefined;
  logic: undefined;
}

/** The dimension of the result of an operation. For `where`, `B` is that of the other value. */
export type UnitAfter<
  Name extends OperationName,
  A,
  B = undefined,
  Exponent = number,
> = A extends unknown
  ? B extends unknown
    ? [A, B] extends [undefined, undefined]
      ? undefined
      : Results<Name, A, B, Exponent>[(typeof RULES)[Name]]
    : never
  : never;

export type UnlikeProblem<Name extends string, A, B> =
  MayConvert<A, B> extends true ? never : UnlikeOperands<Name, A, B>;

export type PureProblem<Name extends string, U> = '1' extends U ? never : NeedsPure<Name, U>;

/** `Otherwise`, unless a temperature has an offset. */
export type OffsetProblem<Name extends string, A, B, Otherwise = never> = A extends 'degC'
  ? AmbiguousOffset<Name>
  : B extends 'degC'
    ? AmbiguousOffset<Name>
    : Otherwise;

export interface Problems<Name extends string, A, B, IsPlain> {
  sum: [A, B] extends ['degC', 'degC']
    ? AmbiguousOffset<Name>
    : [A, B] extends [Degrees, Degrees]
      ? never
      : UnlikeProblem<Name, A, B>;
  difference: [A, B] extends ['degC', 'K']
    ? Say<typeof AMBIGUOUS_KELVINS>
    : [A, B] extends ['degC', Degrees]
      ? never
      : UnlikeProblem<Name, A, B>;
  product: OffsetProblem<Name, A, B>;
  quotient: OffsetProblem<Name, A, B>;
  power: OffsetProblem<
    Name,
    A,
    B,
    '1' extends B
      ? IsPlain extends true
        ? never
        : '1' extends A
          ? never
          : NeedsOneExponent<A>
      : NeedsPure<'The exponent of pow', B>
  >;
  squareRoot: OffsetProblem<Name, A, B>;
  cubeRoot: OffsetProblem<Name, A, B>;
  choice: UnlikeProblem<Name, A, B>;
  magnitude: OffsetProblem<Name, A, B, UnlikeProblem<Name, A, B>>;
  sign: OffsetProblem<Name, A, B>;
  direction: OffsetProblem<Name, A, B, UnlikeProblem<Name, A, B>>;
  pure: PureProblem<Name, A>;
  ofAngle: 'rad' extends A ? never : NeedsAngle<Name, A>;
  toAngle: PureProblem<Name, A>;
  test: UnlikeProblem<Name, A, B>;
  logic: '1' extends A ? PureProblem<Name, B> : NeedsPure<Name, A>;
}

/** Why an operation refuses these dimensions, or `never`. Without an operand, `B` is ignored. */
export type OperandUnitProblem<Name extends OperationName, A, B = undefined> = A extends unknown
  ? B extends unknown
    ? [A, B] extends [undefined, undefined]
      ? never
      : Problems<
          Name,
          OrPure<A>,
          OrPure<(typeof OPERATIONS)[Name]['arity'] extends 1 ? A : B>,
          B extends string ? false : true
        >[(typeof RULES)[Name]]
    : never
  : never;

export interface Reductions<U> {
  level: U;
  total: U;
  // The count of the factors is not in the type.
  product: U extends '1' ? U : string;
  spread: U extends 'degC' ? 'delta_degC' : U;
  variance: DimensionPower<U, '2'>;
  truth: undefined;
  count: undefined;
}

/** The dimension of a reduction's result. Booleans and counts have none. */
export type ReducedUnit<Name extends UnitReduction, U> = U extends string
  ? Reductions<U>[(typeof REDUCTION_RULES)[Name]]
  : undefined;

/** Why a reduction refuses the dimension, or `never`. */
export type ReductionUnitProblem<Name extends UnitReduction, U> = U extends 'degC'
  ? (typeof REDUCTION_RULES)[Name] extends 'total' | 'product' | 'truth'
    ? AmbiguousOffset<Name>
    : never
  : never;
