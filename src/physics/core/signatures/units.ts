import type { Typed } from '../../../array/types/typed.js';
import type { Converted, DimensionIn, TargetUnit } from '../types/units.js';

export interface UnitMethods {
  /**
   * The same values in another unit: every component of a vector, the outputs of a function array.
   * A unit of another dimension throws.
   *
   * @example
   * quantity(t, 'km/h').to('m/s');
   */
  to<S extends Typed, const Text>(
    this: S,
    unit: TargetUnit<Text, S>,
  ): Converted<S, DimensionIn<Text>>;

  /**
   * The door from a unit that only the run knows: these values in their own unit, typed as having
   * the dimension of `unit`. Another dimension throws. Kelvins and degrees Celsius count as
   * two dimensions here, so that a temperature is converted from one to the other.
   *
   * @example
   * quantity(t.withAttrs({ units: 'km/h' })).expectDimension('m/s'); // still in km/h
   */
  expectDimension<S extends Typed, const Text>(
    this: S,
    unit: TargetUnit<Text, S>,
  ): Converted<S, DimensionIn<Text>>;
}
