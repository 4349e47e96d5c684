import type { Checked } from '../../dims/checked.js';
import type { NamedArray } from '../named-array.js';
import type { DecimalsProblem, Into, Mapped } from '../types/arithmetic.js';
import type { OrOut, OutOption, OutOptions } from '../types/options.js';
import type { DimsOf, Typed } from '../types/typed.js';
import type { Computable } from '../types/values.js';

/** The elementwise methods that take no operand. */
export interface Functions {
  /** Each value with its sign changed. */
  neg<S extends Typed>(this: Computable<S>): Mapped<S>;
  neg<S extends Typed, const O>(this: Computable<S>, options: Into<S, O>): Mapped<S, O>;

  /** The absolute value. */
  abs<S extends Typed>(this: Computable<S>): Mapped<S>;
  abs<S extends Typed, const O>(this: Computable<S>, options: Into<S, O>): Mapped<S, O>;

  /** -1, 0 or 1. */
  sign<S extends Typed>(this: Computable<S>): Mapped<S>;
  sign<S extends Typed, const O>(this: Computable<S>, options: Into<S, O>): Mapped<S, O>;

  /** The square root; NaN below 0. */
  sqrt<S extends Typed>(this: Computable<S>): Mapped<S>;
  sqrt<S extends Typed, const O>(this: Computable<S>, options: Into<S, O>): Mapped<S, O>;

  /** The cube root. */
  cbrt<S extends Typed>(this: Computable<S>): Mapped<S>;
  cbrt<S extends Typed, const O>(this: Computable<S>, options: Into<S, O>): Mapped<S, O>;

  /** e to the power of each value. */
  exp<S extends Typed>(this: Computable<S>): Mapped<S>;
  exp<S extends Typed, const O>(this: Computable<S>, options: Into<S, O>): Mapped<S, O>;

  /** `exp` less 1, accurate near 0. */
  expm1<S extends Typed>(this: Computable<S>): Mapped<S>;
  expm1<S extends Typed, const O>(this: Computable<S>, options: Into<S, O>): Mapped<S, O>;

  /** The natural logarithm. */
  log<S extends Typed>(this: Computable<S>): Mapped<S>;
  log<S extends Typed, const O>(this: Computable<S>, options: Into<S, O>): Mapped<S, O>;

  /** The logarithm of 1 plus each value, accurate near 0. */
  log1p<S extends Typed>(this: Computable<S>): Mapped<S>;
  log1p<S extends Typed, const O>(this: Computable<S>, options: Into<S, O>): Mapped<S, O>;

  /** The logarithm to base 10. */
  log10<S extends Typed>(this: Computable<S>): Mapped<S>;
  log10<S extends Typed, const O>(this: Computable<S>, options: Into<S, O>): Mapped<S, O>;

  /** The logarithm to base 2. */
  log2<S extends Typed>(this: Computable<S>): Mapped<S>;
  log2<S extends Typed, const O>(this: Computable<S>, options: Into<S, O>): Mapped<S, O>;

  /** The sine of radians. */
  sin<S extends Typed>(this: Computable<S>): Mapped<S>;
  sin<S extends Typed, const O>(this: Computable<S>, options: Into<S, O>): Mapped<S, O>;

  /** The cosine of radians. */
  cos<S extends Typed>(this: Computable<S>): Mapped<S>;
  cos<S extends Typed, const O>(this: Computable<S>, options: Into<S, O>): Mapped<S, O>;

  /** The tangent of radians. */
  tan<S extends Typed>(this: Computable<S>): Mapped<S>;
  tan<S extends Typed, const O>(this: Computable<S>, options: Into<S, O>): Mapped<S, O>;

  /** The inverse sine, in radians. */
  asin<S extends Typed>(this: Computable<S>): Mapped<S>;
  asin<S extends Typed, const O>(this: Computable<S>, options: Into<S, O>): Mapped<S, O>;

  /** The inverse cosine, in radians. */
  acos<S extends Typed>(this: Computable<S>): Mapped<S>;
  acos<S extends Typed, const O>(this: Computable<S>, options: Into<S, O>): Mapped<S, O>;

  /** The inverse tangent, in radians. */
  atan<S extends Typed>(this: Computable<S>): Mapped<S>;
  atan<S extends Typed, const O>(this: Computable<S>, options: Into<S, O>): Mapped<S, O>;

  /** The hyperbolic sine. */
  sinh<S extends Typed>(this: Computable<S>): Mapped<S>;
  sinh<S extends Typed, const O>(this: Computable<S>, options: Into<S, O>): Mapped<S, O>;

  /** The hyperbolic cosine. */
  cosh<S extends Typed>(this: Computable<S>): Mapped<S>;
  cosh<S extends Typed, const O>(this: Computable<S>, options: Into<S, O>): Mapped<S, O>;

  /** The hyperbolic tangent. */
  tanh<S extends Typed>(this: Computable<S>): Mapped<S>;
  tanh<S extends Typed, const O>(this: Computable<S>, options: Into<S, O>): Mapped<S, O>;

  /** The inverse hyperbolic sine. */
  asinh<S extends Typed>(this: Computable<S>): Mapped<S>;
  asinh<S extends Typed, const O>(this: Computable<S>, options: Into<S, O>): Mapped<S, O>;

  /** The inverse hyperbolic cosine. */
  acosh<S extends Typed>(this: Computable<S>): Mapped<S>;
  acosh<S extends Typed, const O>(this: Computable<S>, options: Into<S, O>): Mapped<S, O>;

  /** The inverse hyperbolic tangent. */
  atanh<S extends Typed>(this: Computable<S>): Mapped<S>;
  atanh<S extends Typed, const O>(this: Computable<S>, options: Into<S, O>): Mapped<S, O>;

  /** Rounds down. */
  floor<S extends Typed>(this: Computable<S>): Mapped<S>;
  floor<S extends Typed, const O>(this: Computable<S>, options: Into<S, O>): Mapped<S, O>;

  /** Rounds up. */
  ceil<S extends Typed>(this: Computable<S>): Mapped<S>;
  ceil<S extends Typed, const O>(this: Computable<S>, options: Into<S, O>): Mapped<S, O>;

  /** Rounds towards 0. */
  trunc<S extends Typed>(this: Computable<S>): Mapped<S>;
  trunc<S extends Typed, const O>(this: Computable<S>, options: Into<S, O>): Mapped<S, O>;

  /** Rounds to the nearest float32. */
  fround<S extends Typed>(this: Computable<S>): Mapped<S>;
  fround<S extends Typed, const O>(this: Computable<S>, options: Into<S, O>): Mapped<S, O>;

  /**
   * Rounds to `decimals` places, 0 by default. Halves go to the even side, as in NumPy.
   *
   * @example
   * t.coords.lon.div(2).round(); // [0, 1, 2, 2]
   */
  round<Self extends Typed>(
    this: Computable<Self>,
  ): NamedArray<DimsOf<Self>, number, Self['~types']['coords']>;
  round<Self extends Typed, const First>(
    this: Computable<Self>,
    decimals: Checked<First, DecimalsProblem<First, DimsOf<Self>>, OutOption>,
  ): OrOut<First, NamedArray<DimsOf<Self>, number, Self['~types']['coords']>>;
  round<Self extends Typed, const First, const O>(
    this: Computable<Self>,
    decimals: Checked<First, DecimalsProblem<First, DimsOf<Self>>, OutOption>,
    options: OutOptions<O, DimsOf<Self>, number>,
  ): OrOut<O, OrOut<First, NamedArray<DimsOf<Self>, number, Self['~types']['coords']>>>;

  /** Whether each value is false or 0. */
  not<S extends Typed>(this: Computable<S>): Mapped<S, undefined, boolean>;
  not<S extends Typed, const O>(
    this: Computable<S>,
    options: Into<S, O, boolean>,
  ): Mapped<S, O, boolean>;

  /** Whether each number or date is missing. */
  isNaN<S extends Typed>(this: Computable<S, 'string'>): Mapped<S, undefined, boolean>;
  isNaN<S extends Typed, const O>(
    this: Computable<S, 'string'>,
    options: Into<S, O, boolean>,
  ): Mapped<S, O, boolean>;

  /** Whether each value is neither NaN nor infinite. */
  isFinite<S extends Typed>(this: Computable<S>): Mapped<S, undefined, boolean>;
  isFinite<S extends Typed, const O>(
    this: Computable<S>,
    options: Into<S, O, boolean>,
  ): Mapped<S, O, boolean>;
}
