import type { Functions } from '../../../array/signatures/functions.js';
import type { Operators } from '../../../array/signatures/operators.js';
import type { Typed } from '../../../array/types/typed.js';
import type { OperationName, OPERATIONS } from '../../../kernels/operations.js';
import type { Alike, Computing, MaskOf, OperandOf, Receiver } from '../types/operands.js';
import type { Operated } from '../types/operating.js';
import type { Decimals, Delivered, IntoOptions, OperatorOptions } from '../types/output.js';

export interface Unary<Name extends OperationName> {
  <S extends Typed>(this: Receiver<Name, S>): Operated<Name, S>;
  <S extends Typed, const O>(
    this: Receiver<Name, S>,
    options: IntoOptions<O, Operated<Name, S>>,
  ): Delivered<O, Operated<Name, S>>;
}

export interface Binary<Name extends OperationName> {
  <S extends Typed, const B>(
    this: Computing<Name, S>,
    other: OperandOf<Name, S, B>,
  ): Operated<Name, S, B>;
  <S extends Typed, const B, const O>(
    this: Computing<Name, S>,
    other: OperandOf<Name, S, B, O>,
    options: OperatorOptions<O, Operated<Name, S, B, undefined, O>>,
  ): Delivered<O, Operated<Name, S, B, undefined, O>>;
}

/** The operations whose arguments are not simply their operands. */
export interface Irregular {
  round: {
    <S extends Typed>(this: Computing<'round', S>): Operated<'round', S>;
    <S extends Typed, const First>(
      this: Computing<'round', S>,
      decimals: Decimals<First, Operated<'round', S>>,
    ): Delivered<First, Operated<'round', S>>;
    <S extends Typed, const O>(
      this: Computing<'round', S>,
      decimals: number | undefined,
      options: IntoOptions<O, Operated<'round', S>>,
    ): Delivered<O, Operated<'round', S>>;
  };
  clip: {
    <S extends Typed, Low>(
      this: Computing<'clip', S>,
      low: Alike<'clip', Low, S, Low, undefined>,
    ): Operated<'clip', S, Low>;
    <S extends Typed, Low, High>(
      this: Computing<'clip', S>,
      low: Alike<'clip', Low, S, Low, High>,
      high: Alike<'clip', High, S, Low, High>,
    ): Operated<'clip', S, Low, High>;
    <S extends Typed, Low, High, const O>(
      this: Computing<'clip', S>,
      low: Alike<'clip', Low, S, Low, High, O>,
      high: Alike<'clip', High, S, Low, High, O>,
      options: OperatorOptions<O, Operated<'clip', S, Low, High, O>>,
    ): Delivered<O, Operated<'clip', S, Low, High, O>>;
  };
  where: {
    <S extends Typed, Mask>(this: S, mask: MaskOf<Mask, S, undefined>): Operated<'where', S, Mask>;
    <S extends Typed, Mask, B>(
      this: S,
      mask: MaskOf<Mask, S, B>,
      other: Alike<'where', B, S, Mask, B>,
    ): Operated<'where', S, Mask, B>;
    <S extends Typed, Mask, B, const O>(
      this: S,
      mask: MaskOf<Mask, S, B, O>,
      other: Alike<'where', B, S, Mask, B, O>,
      options: OperatorOptions<O, Operated<'where', S, Mask, B, O>>,
    ): Delivered<O, Operated<'where', S, Mask, B, O>>;
  };
}

export type SignatureOf<Name> = Name extends keyof Irregular
  ? Irregular[Name]
  : Name extends OperationName
    ? (typeof OPERATIONS)[Name]['arity'] extends 1
      ? Unary<Name>
      : Binary<Name>
    : never;

/** One method for each row of the core's table. Mapping the core's methods keeps their docs. */
export type Operations = {
  readonly [Name in keyof (Functions & Operators)]: SignatureOf<Name>;
};
