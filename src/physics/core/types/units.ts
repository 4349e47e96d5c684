import type { NamedArray } from '../../../array/named-array.js';
import type { ArrayOf, DimsOf, ValueIn, ValueOf } from '../../../array/types/typed.js';
import type { ArithmeticProblem } from '../../../array/types/values.js';
import type { IsAny } from '../../../dims/exact.js';
import type { Invalid } from '../../../errors/wording.js';
import type { HAS_UNIT } from '../wording.js';
import type { Checked } from '../../../dims/checked.js';
import type { Dims } from '../../../dims/names.js';
import type { ConversionProblem, Dimension, UnitProblem } from '../../units/types.js';
import type { Unit } from '../../units/unit.js';
import type { Quantity } from '../classes.js';
import type { AnyPhysical } from './any.js';
import type { MapOutputs, Mapper } from './mapping.js';
import type {
  ArrayIn,
  DimensionOf,
  HasSamples,
  AsArray,
  PlainLike,
  QuantityOf,
  ScalarOf,
  ScalarsOf,
  ValueLike,
} from './nest.js';

/**
 * A quantity over the dims `D`, in any unit that converts to `Text`.
 *
 * @example
 * const fastest = (speed: QuantityOver<['time'], 'km/h'>) => speed.max('time');
 */
export type QuantityOver<D extends Dims, Text extends string> = Quantity<
  NamedArray<D>,
  Dimension<Text>
>;

/** The dimension of a unit that is given as text or as a `Unit`. */
export type DimensionIn<Text> = Text extends string ? Dimension<Text> : string;

/** A unit, as text or as a `Unit`. */
export type UnitArgument<Text> = Checked<
  Text,
  Text extends string ? UnitProblem<Text> : Text extends Unit ? never : string
>;

/** A unit that every value of `S` converts to. */
export type TargetUnit<Text, S> = Checked<
  Text,
  Text extends string
    ? TargetProblem<DimensionOf<ScalarsOf<S>>, Text>
    : Text extends Unit
      ? never
      : string
>;

export type TargetProblem<U, Text extends string> = [UnitProblem<Text>] extends [never]
  ? ConversionProblem<U extends string ? U : '1', Text>
  : UnitProblem<Text>;

export interface InDimension<U> extends Mapper {
  readonly output: ScalarOf<
    AsNumbers<ArrayIn<this['input']>>,
    HasSamples<this['input']>,
    Surer<DimensionOf<this['input']>, U>
  >;
}

export type AsNumbers<A> = A extends PlainLike
  ? [ValueOf<A>] extends [number]
    ? A
    : ArrayOf<DimsOf<A>, number, A['~types']['coords']>
  : never;

/** Of two dimensions that the run finds equal, the one that the compiler knows. */
export type Surer<Own, U> = string extends U ? (Own extends string ? Own : U) : U;

/** `S`, with each value in the dimension `U`. */
export type Converted<S, U> = MapOutputs<S, InDimension<U>>;

/** Refuses what can't be given a unit. */
export type MagnitudesProblem<X> =
  IsAny<X> extends true
    ? never
    : [X] extends [number | ValueLike]
      ? [DimensionOf<ScalarsOf<X>>] extends [undefined]
        ? ArithmeticProblem<ValueIn<AsArray<X>>>
        : Invalid<typeof HAS_UNIT>
      : number | NamedArray;

/** `X` with a unit of the dimension `U`. */
export type Measured<X, U> =
  IsAny<X> extends true
    ? AnyPhysical
    : X extends number
      ? QuantityOf<NamedArray<[], number, {}>, U>
      : MapOutputs<X, InDimension<U>>;
