import type { Checked } from '../../dims/checked.js';
import type { IsAny } from '../../dims/exact.js';
import type { NoArithmetic, WrongValueKind } from '../../errors/wording.js';
import type { CalendarDate } from '../../values/calendar-date.js';
import type { Value } from '../../values/dtype.js';
import type { Typed } from './typed.js';

export type AnyDate = Date | CalendarDate;

/** Twin of `kindOf`. It doesn't distribute, so thousands of literal labels cost no more than one. */
export type Kind<T> = [T] extends [number]
  ? [T] extends [string]
    ? 'mixed'
    : 'number'
  : [T] extends [string]
    ? 'string'
    : [T] extends [boolean]
      ? 'boolean'
      : [T] extends [AnyDate]
        ? 'date'
        : 'mixed';

/** The type under which given labels are kept. Only strings keep their literal types. */
export type AsLabel<T> =
  IsAny<T> extends true
    ? Value
    : [T] extends [number | bigint]
      ? number
      : [T] extends [string]
        ? T
        : AsValue<T>;

/** The type under which given values are kept. They can be overwritten, so none stays a literal. */
export type AsValue<T> = [T] extends [never]
  ? number
  : T extends number | bigint
    ? number
    : T extends string
      ? string
      : T extends boolean
        ? boolean
        : T extends Date
          ? Date
          : T extends CalendarDate
            ? CalendarDate
            : Value;

/** Refuses values that are surely of one of the kinds `Refused`. */
export type ArithmeticProblem<T, Refused = 'string' | 'date'> =
  Kind<T> extends Refused ? NoArithmetic<Kind<T>> : never;

/** The `this` of a method that computes. */
export type Computable<Self extends Typed, Refused = 'string' | 'date'> = Checked<
  Self,
  ArithmeticProblem<Self['~types']['value'], Refused>
>;

export interface Accepts {
  number: 'number' | 'boolean';
  boolean: 'number' | 'boolean';
  string: 'string';
  date: 'date' | 'string';
  mixed: string;
}

/** Refuses values `Given` that can't be compared with, or stand among, values `T`. */
export type KindProblem<T, Given> =
  Kind<Given> extends Accepts[Kind<T>] | 'mixed' ? never : WrongValueKind<Kind<T>, Kind<Given>>;

/** Lists of lists, to a depth that is not known. */
export type Nesting<T> = T | Nesting<T>[];

/** What `toArray` gives: one level of lists for each dim. */
export type Nested<D, T> = D extends readonly []
  ? T
  : D extends readonly [unknown, ...infer Rest]
    ? Nested<Rest, T>[]
    : Nesting<T>;

/** Values that can be overwritten are no literals. */
export type Writable<T extends Value> = [T] extends [string] ? string : T;
