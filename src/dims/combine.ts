import type { NotNested, OtherDims } from '../errors/wording.js';
import type { AsDims, IsExact, NamesOf, SomeOf } from './exact.js';
import type { Dims } from './names.js';

/** An exact `A`, then those names of an exact `B` that it lacks. */
export type Append<A extends Dims, B> = B extends readonly [
  infer First extends string,
  ...infer Rest,
]
  ? Append<First extends A[number] ? A : [...A, First], Rest>
  : A;

/** The dims of both, in order of first appearance. */
export type Outer<A extends Dims, B> = B extends readonly [] ? A : AsDims<OuterEach<A, B>>;

export type OuterEach<A extends Dims, B> = A extends unknown
  ? [IsExact<A>, IsExact<B>] extends [true, true]
    ? Append<[...A], B>
    : SomeOf<A[number] | NamesOf<B>>
  : never;

/**
 * The dims of the operand that contains the other; the left one's on a tie. The first test is
 * decided even while `A` is generic, and `keyof` keeps `any` from passing it.
 */
export type Wider<A extends Dims, B> = [B, keyof B][] extends [A | [], keyof A | keyof []][]
  ? A
  : AsDims<WiderEach<A, B>>;

export type WiderEach<A extends Dims, B> = A extends unknown
  ? B extends Dims
    ? [IsExact<A>, IsExact<B>] extends [true, true]
      ? B[number] extends A[number]
        ? A
        : A[number] extends B[number]
          ? B
          : A
      : SomeOf<A[number] | B[number]>
    : never
  : never;

/** Refuses an operand with the dims `B` that the result, with the dims `D`, doesn't contain. */
export type NestProblem<D, B> = [IsExact<D>, IsExact<B>] extends [true, true]
  ? [NamesOf<B>] extends [NamesOf<D>]
    ? never
    : NotNested<D, B>
  : never;

/** Refuses `B` unless it has the names of `D`, in any order. */
export type SameProblem<D, B> = [IsExact<D>, IsExact<B>] extends [true, true]
  ? [NamesOf<B>, NamesOf<D>] extends [NamesOf<D>, NamesOf<B>]
    ? never
    : OtherDims<D, B>
  : never;
