// The numbers of a scalar, apart from its unit.
import { derive, type Labeled } from '../../labeled/labeled.js';
import { type DType, isDateDType } from '../../values/dtype.js';
import { convertValues, unitOrOne } from '../engine/convert.js';
import { mapRecords, operateNodes, recordIn, unitless, unitOf } from '../engine/index.js';
import { inUnit } from '../engine/nest.js';
import { acrossSamples } from '../engine/samples.js';
import type { ScalarNode, UnitlessNode } from '../nodes.js';
import { conversion, parseUnit } from '../units/unit.js';
import { midpointsAlong } from './parts.js';

export function withUnitOf(model: ScalarNode, value: UnitlessNode): ScalarNode {
  return inUnit(value, unitOf(model));
}

/** `node` in the unit of `model`. Without a model, or a unit, that is a pure number. */
export function inUnitOf(model: ScalarNode | undefined, node: ScalarNode): ScalarNode {
  const unit = model && unitOf(model);
  const change = conversion(unitOrOne(node), unit ?? parseUnit('1'));
  return inUnit(convertValues(unitless(node), change), unit);
}

/** Whether putting one in the unit of the other changes its numbers, and so may round them. */
export function differInUnit(a: ScalarNode, b: ScalarNode): boolean {
  return !unitOrOne(a).equals(unitOrOne(b));
}

/** Runs `compute` on the nominal numbers, and on the samples if there are any. */
export function jointly(
  nodes: readonly ScalarNode[],
  compute: (records: Labeled[]) => Labeled,
): UnitlessNode {
  return acrossSamples(nodes.map(unitless), compute);
}

/** The centres of bins. Unlike a sum, a centre means something for dates and offset temperatures. */
export function centresAlong(edges: ScalarNode, dim: string): ScalarNode {
  const { dtype } = recordIn(edges).variable;
  if (!isDateDType(dtype)) return withUnitOf(edges, midpointsAlong(unitless(edges), dim));
  const readAs = (dtype: DType, node: ScalarNode): ScalarNode =>
    mapRecords(node, (record) => derive(record, { ...record.variable, dtype }));
  const instants = operateNodes('round', [midpointsAlong(readAs('float64', edges), dim)]);
  return readAs(dtype, instants as ScalarNode);
}
