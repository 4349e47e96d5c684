import type { NamedArray } from '../../array/named-array.js';
import type { Typed } from '../../array/types/typed.js';
import type { Checked, Or } from '../../dims/checked.js';
import type { IsAny } from '../../dims/exact.js';
import type { NotSquare } from '../../errors/uncertain-vectors.js';
import type { DimensionOf, HasSamples, ScalarLike, ScalarOf } from '../core/types/nest.js';
import type { United } from '../core/types/wholes.js';
import type { Either } from '../uncertain/summary-types.js';
import type { ArrayFor } from '../uncertain/types.js';
import type { OperandUnitProblem, UnitAfter } from '../units/types.js';
import type { Matrix } from './matrix.js';
import type {
  NumericScalar,
  BesideProblem,
  MeetProblem,
  PartProblem,
  Product,
  Redimensioned,
  ScalarOver,
} from './types.js';

export interface OfMatrix<out N, out E> {
  readonly '~matrix': { readonly size: N; readonly entry: E };
}

export type MatrixOf<N, E> = [N, E] extends [
  infer Size extends 2 | 3,
  infer Entry extends ScalarLike,
]
  ? Matrix<Size, Entry>
  : never;

export type Row<N, E> = N extends 2 ? readonly [E, E] : readonly [E, E, E];
export type Grid<N, E> = N extends unknown ? Row<N, Row<N, E>> : never;
export type GivenRows = readonly (readonly unknown[])[];

export type RowsProblem<R> = R extends GivenRows
  ? Or<SquareProblem<R['length'] | R[number]['length']>, EntryProblem<R[0][0], R[number][number]>>
  : Grid<2 | 3, number | NumericScalar>;

export type SquareProblem<Lengths> = number extends Lengths
  ? never
  : [Lengths] extends [2]
    ? never
    : [Lengths] extends [3]
      ? never
      : NotSquare;

export type EntryProblem<First, E> = E extends unknown
  ? [BesideProblem<First, E, 'Entry [0][0]', 'another entry'>] extends [infer Problem]
    ? number extends Problem
      ? Grid<2 | 3, Problem>
      : Problem
    : never
  : never;

/** The type that the entries in the list `Entries` share once they are spread over one frame. */
export type Shared<
  Entries,
  U,
  Whole extends Typed = NamedArray<[], number, {}>,
  Sampled = false,
> = Entries extends readonly [infer First, ...infer Rest]
  ? First extends number
    ? Shared<Rest, U, Whole, Sampled>
    : Shared<
        Rest,
        U,
        Extract<United<Whole, First, number>, Typed>,
        Either<Sampled, HasSamples<First>>
      >
  : ScalarOver<Whole, Sampled, U>;

export type MatrixFor<R> =
  IsAny<R> extends true
    ? Matrix
    : R extends GivenRows
      ? number extends R['length'] | R[number]['length']
        ? MatrixOf<2 | 3, Unlisted<R[number][number]>>
        : IsAny<R[number][number]> extends true
          ? MatrixOf<R['length'], NumericScalar>
          : MatrixOf<
              R['length'],
              Shared<
                [...R[0], ...R[1], ...(R['length'] extends 3 ? R[2] : [])],
                DimensionOf<R[0][0]>
              >
            >
      : never;

/** The entries, where the compiler knows only that each is one of `E`. */
export type Unlisted<E> =
  IsAny<E> extends true
    ? NumericScalar
    : [E] extends [number]
      ? NamedArray<[], number, {}>
      : ScalarOf<NamedArray, HasSamples<E>, DimensionOf<E>>;

/** An angle: radians, or a quantity with the dimension of one. */
export type Angle<A> = Checked<
  A,
  IsAny<A> extends true ? never : Or<PartProblem<A>, AngleProblem<DimensionOf<A>>>
>;

export type AngleProblem<U> = U extends string ? OperandUnitProblem<'sin', U, undefined> : never;

export type Rotation<N, A> = MatrixOf<
  N,
  IsAny<A> extends true
    ? ScalarOf<NamedArray, boolean, undefined>
    : A extends unknown
      ? ScalarOver<ArrayFor<A>, HasSamples<A>, undefined>
      : never
>;

export type MatrixOperand<B, N, E, O = undefined> = Checked<
  B,
  IsAny<B> extends true
    ? never
    : [B] extends [OfMatrix<infer Size, infer Entry>]
      ? MeetProblem<N, E, Size, Entry, O>
      : Matrix
>;

export type Composed<N, E, B, O = undefined> = MatrixOf<
  N,
  Product<
    E,
    IsAny<B> extends true
      ? NumericScalar
      : B extends OfMatrix<unknown, infer Entry>
        ? Entry
        : never,
    O
  >
>;

/** The entries `E` with their unit raised to the power `P`. */
export type Raised<E, P extends number> = E extends unknown
  ? Redimensioned<E, P extends unknown ? UnitAfter<'pow', DimensionOf<E>, undefined, P> : never>
  : never;
