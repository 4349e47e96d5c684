// Each sentence stands here twice: as a type for the compiler, and as a function for run time.
import { DimwiseError } from './errors.js';
import type { Quote, Say } from './wording.js';

/** A unit is unknown or malformed, or doesn't suit an operation or a conversion. */
export class UnitError extends DimwiseError {
  override readonly name: string = 'UnitError';
}

export type UnknownUnit<Name> = Say<`Unknown unit ${Quote<Name>}`>;
export const unknownUnit = (name: string): string => `Unknown unit '${name}'`;

export type MalformedUnit<Text> =
  Say<`Cannot read the unit ${Quote<Text>}; write it like 'kg m-2 s-1' or 'kg/(m^2 s)'`>;
export const malformedUnit = (text: string): string =>
  `Cannot read the unit '${text}'; write it like 'kg m-2 s-1' or 'kg/(m^2 s)'`;

export type AmbiguousUnit<Text> =
  Say<`The unit ${Quote<Text>} is ambiguous; put the whole divisor in parentheses`>;
export const ambiguousUnit = (text: string): string =>
  `The unit '${text}' is ambiguous; put the whole divisor in parentheses`;

export type Inconvertible<From, To> =
  Say<`Cannot convert the dimension ${Quote<From>} to ${Quote<To>}`>;
export const inconvertible = (from: string, to: string): string =>
  `Cannot convert the dimension '${from}' to '${to}'`;

export type UnlikeOperands<
  Name extends string,
  A,
  B,
> = Say<`${Name} takes operands of one dimension, not ${Quote<A>} and ${Quote<B>}`>;
export const unlikeOperands = (name: string, a: string, b: string): string =>
  `${name} takes operands of one dimension, not '${a}' and '${b}'`;

export type NeedsAngle<
  Name extends string,
  Given,
> = Say<`${Name} takes an angle, not the dimension ${Quote<Given>}`>;
export const needsAngle = (name: string, given: string): string =>
  `${name} takes an angle, not the dimension '${given}'`;

export type NeedsPure<
  Name extends string,
  Given,
> = Say<`${Name} takes a pure number, not the dimension ${Quote<Given>}`>;
export const needsPure = (name: string, given: string): string =>
  `${name} takes a pure number, not the dimension '${given}'`;

export type NeedsOneExponent<Given> =
  Say<`A power of the dimension ${Quote<Given>} takes one finite number as its exponent`>;
export const needsOneExponent = (given: string): string =>
  `A power of the dimension '${given}' takes one finite number as its exponent`;

export type AmbiguousOffset<Name extends string> =
  Say<`${Name} is ambiguous on a temperature with an offset; convert it to 'K' first`>;
export const ambiguousOffset = (name: string): string =>
  `${name} is ambiguous on a temperature with an offset; convert it to 'K' first`;

export const AMBIGUOUS_KELVINS =
  "What is subtracted may be a temperature or a difference; convert it to 'degC' or 'delta_degC' first";
