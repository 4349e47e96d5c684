import { evaluate, type Expression } from '../../kernels/expression.js';
import { derive, type Labeled } from '../../labeled/labeled.js';
import type { NumericStrided } from '../../strided/layout.js';
import { numeric } from '../../variable/numeric.js';
import { emptyVariable, type Variable } from '../../variable/variable.js';
import type { Node, ScalarNode, UnitlessNode } from '../nodes.js';
import { type Conversion, conversion, parseUnit, type Unit } from '../units/unit.js';
import { inUnit, type Like, mapRecords, mapValues, recordIn, unitless, unitOf } from './nest.js';

export function changesValues(change: Conversion | undefined): change is Conversion {
  return change !== undefined && (change.scale !== 1 || change.offset !== 0);
}

export function converted(value: Expression, change: Conversion | undefined): Expression {
  if (!change) return value;
  const { scale, offset } = change;
  const scaled: Expression =
    scale === 1 ? value : { operation: 'mul', operands: [value, { constant: scale }] };
  return offset === 0 ? scaled : { operation: 'add', operands: [scaled, { constant: offset }] };
}

/** Writes `source` in another unit to `target`, which may be `source` itself. */
export function convertInto(target: Variable, source: Variable, change: Conversion): void {
  evaluate(converted({ input: 0 }, change), [numeric(source)], target as NumericStrided);
}

/** New values, or `node` itself where the conversion changes none. */
export function convertValues(node: UnitlessNode, change: Conversion | undefined): UnitlessNode {
  if (!changesValues(change)) return node;
  return mapRecords(node, (record) => {
    const target = emptyVariable('float64', record.variable);
    convertInto(target, record.variable, change);
    return derive(record, target);
  });
}

/** Drops the attribute `units`, once it no longer tells the truth. */
export function withoutUnitsAttr(node: UnitlessNode): UnitlessNode {
  if (!Object.hasOwn(recordIn(node).attrs, 'units')) return node;
  return mapRecords(node, (record): Labeled => {
    const kept = Object.entries(record.attrs).filter(([key]) => key !== 'units');
    return { ...record, attrs: Object.freeze(Object.fromEntries(kept)) };
  });
}

/** A member without a unit is a pure number. */
export function unitOrOne(member: ScalarNode): Unit {
  return unitOf(member) ?? parseUnit('1');
}

function convertScalar(member: ScalarNode, unit: Unit): ScalarNode {
  const value = convertValues(unitless(member), conversion(unitOrOne(member), unit));
  return inUnit(withoutUnitsAttr(value), unit);
}

/** Every component, or the outputs of a function array, in `unit`. */
export function convertNode<N extends Node>(node: N, unit: Unit): Like<N> {
  return mapValues(node, (member) => convertScalar(member, unit));
}

/** Gives `unit` to the members that have none, with no copy, and converts the others to it. */
export function withUnit<N extends Node>(node: N, unit: Unit): Like<N> {
  return mapValues(node, (member) => {
    if (member.kind === 'quantity') return convertScalar(member, unit);
    numeric(recordIn(member).variable);
    return inUnit(member, unit);
  });
}
