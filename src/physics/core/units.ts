// The run-time side of `quantity` and `expectDimension`.
import { ValueError } from '../../errors/errors.js';
import { mustBe } from '../../errors/options.js';
import { UnitError } from '../../errors/units.js';
import { array } from '../../array/constructors.js';
import {
  convertNode,
  mapValues,
  nodeOf,
  operateNodes,
  recordIn,
  scalarsOf,
  unitOf,
  withUnit,
} from '../engine/index.js';
import type { Like } from '../engine/nest.js';
import type { Node, ScalarNode, ValueNode } from '../nodes.js';
import { parseUnit, type Unit } from '../units/unit.js';
import { HAS_UNIT } from './wording.js';

/** The values that a unit is to be given to. A number becomes a 0-d array. */
export function readMagnitudes(values: unknown): ValueNode {
  const node = nodeOf(typeof values === 'number' ? array(values, { dims: [] }) : values);
  if (!node || node.kind === 'function') {
    throw mustBe(
      'The values of a quantity',
      'a number, a named array, an uncertain array or a vector',
      values,
    );
  }
  const unit = scalarsOf(node).map(unitOf).find(Boolean);
  if (unit)
    throw new ValueError(HAS_UNIT, { value: String(unit), allowed: 'values without a unit' });
  return withoutBooleans(node);
}

/** Booleans count as 0 and 1, and become those once they have a unit. */
function withoutBooleans<N extends Node>(node: N): Like<N> {
  return mapValues(node, (member) =>
    recordIn(member).variable.dtype === 'bool'
      ? (operateNodes('mul', [member, 1]) as ScalarNode)
      : member,
  );
}

/** Every component, or the outputs of a function array, in `unit`. */
export function convertTo<N extends Node>(node: N, unit: Unit): Like<Like<N>> {
  return convertNode(withoutBooleans(node), unit);
}

/** Each member in the unit that its attribute `units` names. */
export function withOwnUnits(node: Node): Node {
  return mapValues(node, (member) => {
    const { units } = recordIn(member).attrs;
    if (units !== undefined) return withUnit(member, parseUnit(units));
    const message =
      "The values have no attribute 'units'; pass a unit, as in quantity(values, 'm')";
    throw new UnitError(message, { allowed: 'a unit' });
  });
}

/**
 * The values of `node` in their own units, once they are known to have the dimension of `unit`.
 * Only temperatures are converted, where one of the two scales has an offset and the other has none.
 */
export function expectDimension(node: Node, unit: Unit): Node {
  return mapValues(node, (member) => {
    const own = unitOf(member);
    return own?.dimension === unit.dimension ? member : convertTo(member, unit);
  });
}
