import type { Value } from '../../values/dtype.js';
import type {
  Chosen,
  Combined,
  Comparable,
  FillProblem,
  NumericOperand,
  Operand,
  OperationOptions,
  Ordered,
  Other,
} from '../types/arithmetic.js';
import type { Typed, ValueIn, ValueOf } from '../types/typed.js';
import type { Computable } from '../types/values.js';

/** The elementwise methods that take operands. */
export interface Operators {
  /**
   * Adds an array or a number. Operands match by name: one's dims must contain the other's, and the
   * result has the wider one's. Sizes and labels must agree on shared dims, or it throws. NaN
   * propagates.
   *
   * @example
   * t.add(t.mean('time')); // ['time', 'lat', 'lon']
   */
  add<S extends Typed, B>(
    this: Computable<S>,
    other: Other<B, S>,
  ): Combined<S, [B], undefined, number>;
  add<S extends Typed, B, const O>(
    this: Computable<S>,
    other: Other<B, S, O>,
    options: OperationOptions<O, S, [B], number>,
  ): Combined<S, [B], O, number>;

  /**
   * Subtracts an array or a number, matched as in `add`.
   *
   * @example
   * t.sub(t.mean('time')); // ['time', 'lat', 'lon']
   */
  sub<S extends Typed, B>(
    this: Computable<S>,
    other: Other<B, S>,
  ): Combined<S, [B], undefined, number>;
  sub<S extends Typed, B, const O>(
    this: Computable<S>,
    other: Other<B, S, O>,
    options: OperationOptions<O, S, [B], number>,
  ): Combined<S, [B], O, number>;

  /**
   * Multiplies by an array or a number, matched as in `add`.
   *
   * @example
   * t.coords.lat.mul(t.coords.lon, { broadcast: 'outer' }); // ['lat', 'lon']
   */
  mul<S extends Typed, B>(
    this: Computable<S>,
    other: Other<B, S>,
  ): Combined<S, [B], undefined, number>;
  mul<S extends Typed, B, const O>(
    this: Computable<S>,
    other: Other<B, S, O>,
    options: OperationOptions<O, S, [B], number>,
  ): Combined<S, [B], O, number>;

  /** Divides by an array or a number, matched as in `add`. */
  div<S extends Typed, B>(
    this: Computable<S>,
    other: Other<B, S>,
  ): Combined<S, [B], undefined, number>;
  div<S extends Typed, B, const O>(
    this: Computable<S>,
    other: Other<B, S, O>,
    options: OperationOptions<O, S, [B], number>,
  ): Combined<S, [B], O, number>;

  /** Raises to a power, matched as in `add`. */
  pow<S extends Typed, B>(
    this: Computable<S>,
    other: Other<B, S>,
  ): Combined<S, [B], undefined, number>;
  pow<S extends Typed, B, const O>(
    this: Computable<S>,
    other: Other<B, S, O>,
    options: OperationOptions<O, S, [B], number>,
  ): Combined<S, [B], O, number>;

  /**
   * The remainder, which has the divisor's sign, as in NumPy. Operands are matched as in `add`.
   *
   * @example
   * t.coords.lon.neg().mod(3); // [2, 1, 0, 2]
   */
  mod<S extends Typed, B>(
    this: Computable<S>,
    other: Other<B, S>,
  ): Combined<S, [B], undefined, number>;
  mod<S extends Typed, B, const O>(
    this: Computable<S>,
    other: Other<B, S, O>,
    options: OperationOptions<O, S, [B], number>,
  ): Combined<S, [B], O, number>;

  /** The smaller of each pair; NaN if either is. */
  minimum<S extends Typed, B>(
    this: Computable<S>,
    other: Other<B, S>,
  ): Combined<S, [B], undefined, number>;
  minimum<S extends Typed, B, const O>(
    this: Computable<S>,
    other: Other<B, S, O>,
    options: OperationOptions<O, S, [B], number>,
  ): Combined<S, [B], O, number>;

  /** The larger of each pair; NaN if either is. */
  maximum<S extends Typed, B>(
    this: Computable<S>,
    other: Other<B, S>,
  ): Combined<S, [B], undefined, number>;
  maximum<S extends Typed, B, const O>(
    this: Computable<S>,
    other: Other<B, S, O>,
    options: OperationOptions<O, S, [B], number>,
  ): Combined<S, [B], O, number>;

  /** The angle of the point (`other`, this), in radians. */
  atan2<S extends Typed, B>(
    this: Computable<S>,
    other: Other<B, S>,
  ): Combined<S, [B], undefined, number>;
  atan2<S extends Typed, B, const O>(
    this: Computable<S>,
    other: Other<B, S, O>,
    options: OperationOptions<O, S, [B], number>,
  ): Combined<S, [B], O, number>;

  /** The square root of the sum of two squares, without overflow. */
  hypot<S extends Typed, B>(
    this: Computable<S>,
    other: Other<B, S>,
  ): Combined<S, [B], undefined, number>;
  hypot<S extends Typed, B, const O>(
    this: Computable<S>,
    other: Other<B, S, O>,
    options: OperationOptions<O, S, [B], number>,
  ): Combined<S, [B], O, number>;

  /**
   * Limits the values to a range. `null` is an open bound, and NaN stays NaN.
   *
   * @example
   * t.coords.lon.clip(2, null); // [2, 2, 3, 4]
   */
  clip<Self extends Typed, Low>(
    this: Computable<Self>,
    low: NumericOperand<Low, Self, [Low, undefined], undefined, null | undefined>,
  ): Combined<Self, [Low, undefined], undefined, number>;
  clip<Self extends Typed, Low, High>(
    this: Computable<Self>,
    low: NumericOperand<Low, Self, [Low, High], undefined, null | undefined>,
    high: NumericOperand<High, Self, [Low, High], undefined, null | undefined>,
  ): Combined<Self, [Low, High], undefined, number>;
  clip<Self extends Typed, Low, High, const O>(
    this: Computable<Self>,
    low: NumericOperand<Low, Self, [Low, High], O, null | undefined>,
    high: NumericOperand<High, Self, [Low, High], O, null | undefined>,
    options: OperationOptions<O, Self, [Low, High], number>,
  ): Combined<Self, [Low, High], O, number>;

  /** Whether each value is equal to `other`. False for NaN. Takes strings and dates too. */
  eq<S extends Typed, B>(this: S, other: Comparable<B, S>): Combined<S, [B], undefined, boolean>;
  eq<S extends Typed, B, const O>(
    this: S,
    other: Comparable<B, S, O>,
    options: OperationOptions<O, S, [B], boolean>,
  ): Combined<S, [B], O, boolean>;

  /** Whether each value is not equal to `other`. True for NaN. Takes strings and dates too. */
  ne<S extends Typed, B>(this: S, other: Comparable<B, S>): Combined<S, [B], undefined, boolean>;
  ne<S extends Typed, B, const O>(
    this: S,
    other: Comparable<B, S, O>,
    options: OperationOptions<O, S, [B], boolean>,
  ): Combined<S, [B], O, boolean>;

  /** Whether each value is less than `other`. False for NaN. Takes strings and dates too. */
  lt<S extends Typed, B>(this: S, other: Comparable<B, S>): Combined<S, [B], undefined, boolean>;
  lt<S extends Typed, B, const O>(
    this: S,
    other: Comparable<B, S, O>,
    options: OperationOptions<O, S, [B], boolean>,
  ): Combined<S, [B], O, boolean>;

  /** Whether each value is at most `other`. False for NaN. Takes strings and dates too. */
  le<S extends Typed, B>(this: S, other: Comparable<B, S>): Combined<S, [B], undefined, boolean>;
  le<S extends Typed, B, const O>(
    this: S,
    other: Comparable<B, S, O>,
    options: OperationOptions<O, S, [B], boolean>,
  ): Combined<S, [B], O, boolean>;

  /**
   * Whether each value is greater than `other`. False for NaN. Takes strings and dates too.
   *
   * @example
   * t.coords.lat.gt(15); // [false, true, true]
   */
  gt<S extends Typed, B>(this: S, other: Comparable<B, S>): Combined<S, [B], undefined, boolean>;
  gt<S extends Typed, B, const O>(
    this: S,
    other: Comparable<B, S, O>,
    options: OperationOptions<O, S, [B], boolean>,
  ): Combined<S, [B], O, boolean>;

  /** Whether each value is at least `other`. False for NaN. Takes strings and dates too. */
  ge<S extends Typed, B>(this: S, other: Comparable<B, S>): Combined<S, [B], undefined, boolean>;
  ge<S extends Typed, B, const O>(
    this: S,
    other: Comparable<B, S, O>,
    options: OperationOptions<O, S, [B], boolean>,
  ): Combined<S, [B], O, boolean>;

  /** Whether both are true. Any number but 0 counts as true. */
  and<S extends Typed, B>(
    this: Computable<S>,
    other: Other<B, S>,
  ): Combined<S, [B], undefined, boolean>;
  and<S extends Typed, B, const O>(
    this: Computable<S>,
    other: Other<B, S, O>,
    options: OperationOptions<O, S, [B], boolean>,
  ): Combined<S, [B], O, boolean>;

  /** Whether either is true. */
  or<S extends Typed, B>(
    this: Computable<S>,
    other: Other<B, S>,
  ): Combined<S, [B], undefined, boolean>;
  or<S extends Typed, B, const O>(
    this: Computable<S>,
    other: Other<B, S, O>,
    options: OperationOptions<O, S, [B], boolean>,
  ): Combined<S, [B], O, boolean>;

  /** Whether just one is true. */
  xor<S extends Typed, B>(
    this: Computable<S>,
    other: Other<B, S>,
  ): Combined<S, [B], undefined, boolean>;
  xor<S extends Typed, B, const O>(
    this: Computable<S>,
    other: Other<B, S, O>,
    options: OperationOptions<O, S, [B], boolean>,
  ): Combined<S, [B], O, boolean>;

  /**
   * These values where `mask` is true, and elsewhere `other`, which is NaN by default.
   *
   * @example
   * t.where(t.gt(0));
   */
  where<Self extends Typed, Mask>(
    this: Self,
    mask: NumericOperand<Mask, Self, [Mask, undefined], undefined>,
  ): Combined<Self, [Mask, undefined], undefined, Chosen<ValueOf<Self>, ValueIn<undefined>>>;
  where<Self extends Typed, Mask, B>(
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
  where<Self extends Typed, Mask, B, const O>(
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

  /**
   * These values, with `other` in the place of each missing number or date.
   *
   * @example
   * t.coords.lon.shift({ lon: 1 }).fillNaN(0); // [0, 1, 2, 3]
   */
  fillNaN<Self extends Typed, B>(
    this: Computable<Self, 'string'>,
    other: Operand<B, Self, [B], undefined, FillProblem<ValueOf<Self>, ValueIn<B>>>,
  ): Combined<Self, [B], undefined, Ordered<ValueOf<Self>>>;
  fillNaN<Self extends Typed, B, const O>(
    this: Computable<Self, 'string'>,
    other: Operand<B, Self, [B], O, FillProblem<ValueOf<Self>, ValueIn<B>>>,
    options: OperationOptions<O, Self, [B], Ordered<ValueOf<Self>>>,
  ): Combined<Self, [B], O, Ordered<ValueOf<Self>>>;
}
