// Reading the arguments of the constructors.
import { mustBe } from '../../errors/options.js';
import { mixedUnits, unlikeParts } from '../../errors/uncertain-vectors.js';
import { UnitError } from '../../errors/units.js';
import { bare } from '../../labeled/labeled.js';
import { numeric } from '../../variable/numeric.js';
import { variableOf } from '../../variable/variable.js';
import { arrayNode, nodeOf, recordIn } from '../engine/nest.js';
import type { ArrayNode, ScalarNode } from '../nodes.js';
import type { Unit } from '../units/unit.js';

export function constantNode(value: number): ArrayNode {
  return arrayNode(bare(variableOf(Float64Array.of(value), 'float64', { dims: [], shape: [] })));
}

/** A user's numbers, with or without samples and a unit. */
export function readScalar(what: string, given: unknown): ScalarNode {
  const node = typeof given === 'number' ? constantNode(given) : nodeOf(given);
  if (!node || node.kind === 'vector' || node.kind === 'function') {
    throw mustBe(what, 'a number or a named array, with or without samples and a unit', given);
  }
  numeric(recordIn(node).variable);
  return node;
}

/** The name of an argument, and its unit if it has one. */
export type Measured = readonly [name: string, unit: Unit | undefined];

/** Throws unless neither has a unit, or both have and they `fit`. A bare number is never given one. */
export function checkUnits(
  [first, a]: Measured,
  [second, b]: Measured,
  fit: (a: Unit, b: Unit) => boolean,
): void {
  if (a && b) {
    if (fit(a, b)) return;
    const message = unlikeParts(first, a.dimension, second, b.dimension);
    throw new UnitError(message, { value: String(b), allowed: a.dimension });
  }
  if (!a && !b) return;
  const message = a ? mixedUnits(first, second) : mixedUnits(second, first);
  throw new UnitError(message, { value: String(a ?? b) });
}
