import { type OperationName, OPERATIONS } from '../kernels/operations.js';
import { operate, roundLabeled } from '../labeled/arithmetic.js';
import { mapLabeled } from '../labeled/map.js';
import { RECORD } from '../labeled/labeled.js';
import type { Value } from '../values/dtype.js';
import { defineMethods } from './methods.js';
import type { NamedArray } from './named-array.js';
import { Stored } from './stored.js';
import type { Binary, Clip, Comparison, FillNaN, Round, Unary, Where } from './types/arithmetic.js';
import type { OrOut, OutOptions } from './types/options.js';
import type { DimsOf, Typed, ValueOf } from './types/typed.js';
import type { AsValue } from './types/values.js';

/** The elementwise methods of `NamedArray`. Each gives new values, or writes them to `out`. */
export abstract class Elementwise extends Stored {
  /**
   * Adds an array or a number. Operands match by name: one's dims must contain the other's, and the
   * result has the wider one's. Sizes and labels must agree on shared dims, or it throws. NaN
   * propagates.
   *
   * @example
   * t.add(t.mean('time')); // ['time', 'lat', 'lon']
   */
  declare readonly add: Binary<number>;
  /** Subtracts an array or a number, matched as in `add`. */
  declare readonly sub: Binary<number>;
  /** Multiplies by an array or a number, matched as in `add`. */
  declare readonly mul: Binary<number>;
  /** Divides by an array or a number, matched as in `add`. */
  declare readonly div: Binary<number>;
  /** Raises to a power, matched as in `add`. */
  declare readonly pow: Binary<number>;
  /** The remainder, which has the divisor's sign, as in NumPy. */
  declare readonly mod: Binary<number>;
  /** The smaller of each pair; NaN if either is. */
  declare readonly minimum: Binary<number>;
  /** The larger of each pair; NaN if either is. */
  declare readonly maximum: Binary<number>;
  /** The angle of the point (`other`, this), in radians. */
  declare readonly atan2: Binary<number>;
  /** The square root of the sum of two squares, without overflow. */
  declare readonly hypot: Binary<number>;

  /** Each value with its sign changed. */
  declare readonly neg: Unary<number>;
  /** The absolute value. */
  declare readonly abs: Unary<number>;
  /** -1, 0 or 1. */
  declare readonly sign: Unary<number>;
  /** The square root; NaN below 0. */
  declare readonly sqrt: Unary<number>;
  /** The cube root. */
  declare readonly cbrt: Unary<number>;
  /** e to the power of each value. */
  declare readonly exp: Unary<number>;
  /** `exp` less 1, accurate near 0. */
  declare readonly expm1: Unary<number>;
  /** The natural logarithm. */
  declare readonly log: Unary<number>;
  /** The logarithm of 1 plus each value, accurate near 0. */
  declare readonly log1p: Unary<number>;
  /** The logarithm to base 10. */
  declare readonly log10: Unary<number>;
  /** The logarithm to base 2. */
  declare readonly log2: Unary<number>;
  /** The sine of radians. */
  declare readonly sin: Unary<number>;
  /** The cosine of radians. */
  declare readonly cos: Unary<number>;
  /** The tangent of radians. */
  declare readonly tan: Unary<number>;
  /** The inverse sine, in radians. */
  declare readonly asin: Unary<number>;
  /** The inverse cosine, in radians. */
  declare readonly acos: Unary<number>;
  /** The inverse tangent, in radians. */
  declare readonly atan: Unary<number>;
  /** The hyperbolic sine. */
  declare readonly sinh: Unary<number>;
  /** The hyperbolic cosine. */
  declare readonly cosh: Unary<number>;
  /** The hyperbolic tangent. */
  declare readonly tanh: Unary<number>;
  /** The inverse hyperbolic sine. */
  declare readonly asinh: Unary<number>;
  /** The inverse hyperbolic cosine. */
  declare readonly acosh: Unary<number>;
  /** The inverse hyperbolic tangent. */
  declare readonly atanh: Unary<number>;
  /** Rounds down. */
  declare readonly floor: Unary<number>;
  /** Rounds up. */
  declare readonly ceil: Unary<number>;
  /** Rounds towards 0. */
  declare readonly trunc: Unary<number>;
  /** Rounds to the nearest float32. */
  declare readonly fround: Unary<number>;
  /** Rounds to `decimals` places, 0 by default. Halves go to the even side, as in NumPy. */
  declare readonly round: Round;
  /** Limits the values to a range. `null` is an open bound, and NaN stays NaN. */
  declare readonly clip: Clip;

  /** Whether each value is equal to `other`. False for NaN. Takes strings and dates too. */
  declare readonly eq: Comparison;
  /** Whether each value is not equal to `other`. True for NaN. Takes strings and dates too. */
  declare readonly ne: Comparison;
  /** Whether each value is less than `other`. False for NaN. Takes strings and dates too. */
  declare readonly lt: Comparison;
  /** Whether each value is at most `other`. False for NaN. Takes strings and dates too. */
  declare readonly le: Comparison;
  /** Whether each value is greater than `other`. False for NaN. Takes strings and dates too. */
  declare readonly gt: Comparison;
  /** Whether each value is at least `other`. False for NaN. Takes strings and dates too. */
  declare readonly ge: Comparison;
  /** Whether both are true. Any number but 0 counts as true. */
  declare readonly and: Binary<boolean>;
  /** Whether either is true. */
  declare readonly or: Binary<boolean>;
  /** Whether just one is true. */
  declare readonly xor: Binary<boolean>;
  /** Whether each value is false or 0. */
  declare readonly not: Unary<boolean>;
  /** Whether each number or date is missing. */
  declare readonly isNaN: Unary<boolean, 'string'>;
  /** Whether each value is neither NaN nor infinite. */
  declare readonly isFinite: Unary<boolean>;

  /**
   * These values where `mask` is true, and elsewhere `other`, which is NaN by default.
   *
   * @example
   * t.where(t.gt(0));
   */
  declare readonly where: Where;
  /** These values, with `other` in the place of each missing number or date. */
  declare readonly fillNaN: FillNaN;

  /**
   * The result of `fn` for each value, with the same dims. The built-in methods are much faster.
   *
   * @example
   * t.map((value) => (value > 0 ? 'warm' : 'cold'));
   */
  map<Self extends Typed, Result extends Value>(
    this: Self,
    fn: (value: ValueOf<Self>) => Result,
  ): NamedArray<DimsOf<Self>, AsValue<Result>, Self['~types']['coords']>;
  map<Self extends Typed, Result extends Value, const O>(
    this: Self,
    fn: (value: ValueOf<Self>) => Result,
    options: OutOptions<O, DimsOf<Self>, AsValue<Result>>,
  ): OrOut<O, NamedArray<DimsOf<Self>, AsValue<Result>, Self['~types']['coords']>>;
  map(fn: unknown, options?: unknown): unknown {
    return this.result(mapLabeled(this[RECORD], fn, options), options);
  }

  static {
    defineMethods(this.prototype, Object.keys(OPERATIONS) as OperationName[], (name) => {
      if (name === 'round') {
        return function (decimals, options) {
          return this.result(roundLabeled(this[RECORD], decimals, options), options ?? decimals);
        };
      }
      const { arity } = OPERATIONS[name];
      return function (first, second, third) {
        const options = arity === 1 ? first : arity === 2 ? second : third;
        return this.result(operate(name, [this, first, second], options), options);
      };
    });
  }
}
