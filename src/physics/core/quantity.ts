import type { Checked } from '../../dims/checked.js';
import { withUnit } from '../engine/index.js';
import { parseUnit } from '../units/unit.js';
import { present } from './classes.js';
import { readMagnitudes, withOwnUnits } from './units.js';
import type { DimensionIn, MagnitudesProblem, Measured, UnitArgument } from './types/units.js';

/**
 * Gives a unit to a number, a named array, an uncertain array or a vector of those, with no copy.
 * Without `unit` it reads the `units` attribute, and the dimension is then checked at run time only;
 * see `expectDimension`. An unknown unit throws a `UnitError`.
 *
 * @example
 * quantity(t, 'km').div(quantity(2, 'h')).to('m/s');
 */
export function quantity<X, const Text>(
  values: Checked<X, MagnitudesProblem<X>>,
  unit: UnitArgument<Text>,
): Measured<X, DimensionIn<Text>>;
export function quantity<X>(values: Checked<X, MagnitudesProblem<X>>): Measured<X, string>;
export function quantity(values: unknown, unit?: unknown): unknown {
  const node = readMagnitudes(values);
  if (unit !== undefined) return present(withUnit(node, parseUnit(unit)));
  return present(withOwnUnits(node));
}
