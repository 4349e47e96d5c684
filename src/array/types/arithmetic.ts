import type { Checked, Or } from '../../dims/checked.js';
import type { NestProblem, Outer, SameProblem, Wider } from '../../dims/combine.js';
import type { Dims } from '../../dims/names.js';
import type { Value } from '../../values/dtype.js';
import type { NamedArray } from '../named-array.js';
import type { MergedCoords } from './coords.js';
import type {
  Option,
  Options,
  OptionsProblem,
  OrOut,
  OutOption,
  OutOptions,
  OutProblem,
} from './options.js';
import type {
  ArrayOf,
  CoordsIn,
  CoordsOf,
  DimsIn,
  DimsOf,
  InMemory,
  Typed,
  ValueIn,
  ValueOf,
} from './typed.js';
import type { ArithmeticProblem, Computable, KindProblem } from './values.js';

export interface ArithmeticOptions extends OutOption {
  /**
   * Which dims the operands may have. By default (`'nested'`) one's must contain the others';
   * `'outer'` allows any, and `'exact'` demands the same set.
   */
  readonly broadcast?: 'nested' | 'outer' | 'exact' | undefined;
}

export type ModeIn<O> = Option<O, 'broadcast', 'outer' | 'nested'>;

/** The dims of an elementwise result of an array with the dims `A` and a list of operands. */
export type Broadcast<A extends Dims, Operands, Mode> = Mode extends 'outer'
  ? FoldOuter<A, Operands>
  : Mode extends 'exact'
    ? A
    : FoldWider<A, Operands>;

type FoldOuter<A extends Dims, Operands> = Operands extends readonly [infer B, ...infer Rest]
  ? FoldOuter<Outer<A, DimsIn<B>>, Rest>
  : Operands extends readonly []
    ? A
    : string[];

type FoldWider<A extends Dims, Operands> = Operands extends readonly [infer B, ...infer Rest]
  ? FoldWider<Wider<A, DimsIn<B>>, Rest>
  : Operands extends readonly []
    ? A
    : string[];

/** The coordinates of that result, whose dims are `D`. */
export type BroadcastCoords<A, C, Operands, D> = unknown extends C
  ? unknown
  : Operands extends readonly [infer B, ...infer Rest]
    ? [DimsIn<B>, keyof CoordsIn<B>, unknown extends CoordsIn<B> ? 0 : 1] extends [[], never, 1]
      ? BroadcastCoords<A, C, Rest, D>
      : BroadcastCoords<D, MergedCoords<A, C, DimsIn<B>, CoordsIn<B>, D>, Rest, D>
    : Operands extends readonly []
      ? C
      : unknown;

export type DimsAfter<Self extends Typed, Operands, O> = Broadcast<
  DimsOf<Self>,
  Operands,
  ModeIn<O>
>;

/** The result of an elementwise method of `Self`, with values `T`. */
export type Combined<Self extends Typed, Operands, O, T extends Value> = OrOut<
  O,
  ArrayOf<
    DimsAfter<Self, Operands, O>,
    T,
    BroadcastCoords<DimsOf<Self>, CoordsOf<Self>, Operands, DimsAfter<Self, Operands, O>>
  >
>;

/** Refuses an operand `B` that doesn't fit a result with the dims `D`. */
export type FitProblem<B, D, O> =
  'outer' extends ModeIn<O>
    ? never
    : B extends InMemory
      ? [ModeIn<O>] extends ['exact']
        ? SameProblem<D, DimsIn<B>>
        : NestProblem<D, DimsIn<B>>
      : never;

/** The operand `B`, one of `Operands`. Beside named arrays it may be a `Single`. */
export type Operand<B, Self extends Typed, Operands, O, Problem, Single = Value> = Checked<
  B,
  [B] extends [Single | InMemory]
    ? Or<Problem, FitProblem<B, DimsAfter<Self, Operands, O>, O>>
    : Single | NamedArray
>;

export type NumericOperand<B, Self extends Typed, Operands, O, Also = never> = Operand<
  B,
  Self,
  Operands,
  O,
  ArithmeticProblem<ValueIn<B>>,
  Value | Also
>;

export type OperationOptions<O, Self extends Typed, Operands, T> = Options<
  O,
  ArithmeticOptions,
  OutProblem<O, DimsAfter<Self, Operands, O>, T>
>;

/** An elementwise method of one array, which gives values `T`. */
export interface Unary<T extends Value, Refused = 'string' | 'date'> {
  <Self extends Typed>(
    this: Computable<Self, Refused>,
  ): NamedArray<DimsOf<Self>, T, Self['~types']['coords']>;
  <Self extends Typed, const O>(
    this: Computable<Self, Refused>,
    options: OutOptions<O, DimsOf<Self>, T>,
  ): OrOut<O, NamedArray<DimsOf<Self>, T, Self['~types']['coords']>>;
}

/** An elementwise method with a second operand, which gives values `T`. */
export interface Binary<T extends Value> {
  <Self extends Typed, B>(
    this: Computable<Self>,
    other: NumericOperand<B, Self, [B], undefined>,
  ): Combined<Self, [B], undefined, T>;
  <Self extends Typed, B, const O>(
    this: Computable<Self>,
    other: NumericOperand<B, Self, [B], O>,
    options: OperationOptions<O, Self, [B], T>,
  ): Combined<Self, [B], O, T>;
}

/** A comparison, which also takes strings and dates. */
export interface Comparison {
  <Self extends Typed, B>(
    this: Self,
    other: Operand<B, Self, [B], undefined, ComparisonProblem<ValueOf<Self>, ValueIn<B>>>,
  ): Combined<Self, [B], undefined, boolean>;
  <Self extends Typed, B, const O>(
    this: Self,
    other: Operand<B, Self, [B], O, ComparisonProblem<ValueOf<Self>, ValueIn<B>>>,
    options: OperationOptions<O, Self, [B], boolean>,
  ): Combined<Self, [B], O, boolean>;
}

type ComparisonProblem<T, Given> = [KindProblem<Given, T>] extends [never]
  ? never
  : KindProblem<T, Given>;

/** The values of `where`: booleans stay so only beside booleans. */
export type Chosen<T extends Value, Other> = [T] extends [string]
  ? string
  : T extends boolean
    ? Other extends boolean
      ? boolean
      : number
    : T;

/** Refuses what can't stand in for values `T`. NaN stands for a missing number or date. */
export type FillProblem<T, Given> = [Given] extends [undefined]
  ? never
  : [T, Given] extends [object, number]
    ? never
    : KindProblem<T, Given>;

export interface Where {
  <Self extends Typed, Mask>(
    this: Self,
    mask: NumericOperand<Mask, Self, [Mask, undefined], undefined>,
  ): Combined<Self, [Mask, undefined], undefined, Chosen<ValueOf<Self>, ValueIn<undefined>>>;
  <Self extends Typed, Mask, B>(
    this: Self,
    mask: NumericOperand<Mask, Self, [Mask, B], undefined>,
    other: Operand<
      B,
      Self,
      [Mask, B],
      undefined,
      FillProblem<ValueOf<Self>, ValueIn<B>>,
      Value | undefined
    >,
  ): Combined<Self, [Mask, B], undefined, Chosen<ValueOf<Self>, ValueIn<B>>>;
  <Self extends Typed, Mask, B, const O>(
    this: Self,
    mask: NumericOperand<Mask, Self, [Mask, B], O>,
    other: Operand<
      B,
      Self,
      [Mask, B],
      O,
      FillProblem<ValueOf<Self>, ValueIn<B>>,
      Value | undefined
    >,
    options: OperationOptions<O, Self, [Mask, B], Chosen<ValueOf<Self>, ValueIn<B>>>,
  ): Combined<Self, [Mask, B], O, Chosen<ValueOf<Self>, ValueIn<B>>>;
}

export interface FillNaN {
  <Self extends Typed, B>(
    this: Computable<Self, 'string'>,
    other: Operand<B, Self, [B], undefined, FillProblem<ValueOf<Self>, ValueIn<B>>>,
  ): Combined<Self, [B], undefined, Ordered<ValueOf<Self>>>;
  <Self extends Typed, B, const O>(
    this: Computable<Self, 'string'>,
    other: Operand<B, Self, [B], O, FillProblem<ValueOf<Self>, ValueIn<B>>>,
    options: OperationOptions<O, Self, [B], Ordered<ValueOf<Self>>>,
  ): Combined<Self, [B], O, Ordered<ValueOf<Self>>>;
}

/** Dates stay dates, and all else is a number. */
export type Ordered<T extends Value> = T extends object ? T : number;

export interface Clip {
  <Self extends Typed, Low>(
    this: Computable<Self>,
    low: NumericOperand<Low, Self, [Low, undefined], undefined, null | undefined>,
  ): Combined<Self, [Low, undefined], undefined, number>;
  <Self extends Typed, Low, High>(
    this: Computable<Self>,
    low: NumericOperand<Low, Self, [Low, High], undefined, null | undefined>,
    high: NumericOperand<High, Self, [Low, High], undefined, null | undefined>,
  ): Combined<Self, [Low, High], undefined, number>;
  <Self extends Typed, Low, High, const O>(
    this: Computable<Self>,
    low: NumericOperand<Low, Self, [Low, High], O, null | undefined>,
    high: NumericOperand<High, Self, [Low, High], O, null | undefined>,
    options: OperationOptions<O, Self, [Low, High], number>,
  ): Combined<Self, [Low, High], O, number>;
}

export interface Round {
  <Self extends Typed>(
    this: Computable<Self>,
  ): NamedArray<DimsOf<Self>, number, Self['~types']['coords']>;
  <Self extends Typed, const First>(
    this: Computable<Self>,
    decimals: Checked<First, DecimalsProblem<First, DimsOf<Self>>, OutOption>,
  ): OrOut<First, NamedArray<DimsOf<Self>, number, Self['~types']['coords']>>;
  <Self extends Typed, const First, const O>(
    this: Computable<Self>,
    decimals: Checked<First, DecimalsProblem<First, DimsOf<Self>>, OutOption>,
    options: OutOptions<O, DimsOf<Self>, number>,
  ): OrOut<O, OrOut<First, NamedArray<DimsOf<Self>, number, Self['~types']['coords']>>>;
}

type DecimalsProblem<First, D> = First extends number | undefined
  ? never
  : Or<OptionsProblem<First, OutOption>, OutProblem<First, D, number>>;
