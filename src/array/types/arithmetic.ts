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
import type { ArithmeticProblem, KindProblem } from './values.js';

/** The options of `add` and the other operations on several arrays. */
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

export type FoldOuter<A extends Dims, Operands> = Operands extends readonly [infer B, ...infer Rest]
  ? FoldOuter<Outer<A, DimsIn<B>>, Rest>
  : Operands extends readonly []
    ? A
    : string[];

export type FoldWider<A extends Dims, Operands> = Operands extends readonly [infer B, ...infer Rest]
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

export type ComparisonProblem<T, Given> = [KindProblem<Given, T>] extends [never]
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

/** Dates stay dates, and all else is a number. */
export type Ordered<T extends Value> = T extends object ? T : number;

export type DecimalsProblem<First, D> = First extends number | undefined
  ? never
  : Or<OptionsProblem<First, OutOption>, OutProblem<First, D, number>>;

/** The result of an elementwise method without operands, and its options. */
export type Mapped<S extends Typed, O = undefined, T extends Value = number> = OrOut<
  O,
  ArrayOf<DimsOf<S>, T, S['~types']['coords']>
>;
export type Into<S extends Typed, O, T extends Value = number> = OutOptions<O, DimsOf<S>, T>;

/** The operand of an operator, and that of a comparison, which also takes strings and dates. */
export type Other<B, S extends Typed, O = undefined> = NumericOperand<B, S, [B], O>;
export type Comparable<B, S extends Typed, O = undefined> = Operand<
  B,
  S,
  [B],
  O,
  ComparisonProblem<ValueOf<S>, ValueIn<B>>
>;
