// Ways into and through the nest.
import { mustBe } from '../../errors/options.js';
import { type Labeled, RECORD, recordOf } from '../../labeled/labeled.js';
import {
  type ArrayNode,
  NODE,
  type Node,
  type ScalarNode,
  type UnitlessNode,
  type ValueNode,
} from '../nodes.js';
import type { Unit } from '../units/unit.js';

export function arrayNode(record: Labeled): ArrayNode {
  return { kind: 'array', record };
}

/** The node behind an array of any family, or `undefined` for any other value. */
export function nodeOf(value: unknown): Node | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  const record = recordOf(value);
  return record ? arrayNode(record) : (value as { [NODE]?: Node })[NODE];
}

/** `nodeOf` for the argument `what`, which must be an array. */
export function expectNode(what: string, value: unknown): Node {
  const node = nodeOf(value);
  if (!node) throw mustBe(what, 'a named array', value);
  return node;
}

/** A record as the core's functions take it from a user. */
export function asArgument(record: Labeled): object {
  return { [RECORD]: record };
}

export function unitless(node: ScalarNode): UnitlessNode {
  return node.kind === 'quantity' ? node.value : node;
}

export function unitOf(node: ScalarNode): Unit | undefined {
  return node.kind === 'quantity' ? node.unit : undefined;
}

export function inUnit(value: UnitlessNode, unit: Unit | undefined): ScalarNode {
  return unit ? { kind: 'quantity', value, unit } : value;
}

/** The nominal values, without their unit. */
export function recordIn(node: ScalarNode): Labeled {
  const value = unitless(node);
  return value.kind === 'array' ? value.record : value.nominal;
}

/** The outputs of a function array, and any other node itself. */
export function valuesOf(node: Node): ValueNode {
  return node.kind === 'function' ? node.outputs : node;
}

/** Every member, with the inputs of a function array first. */
export function scalarsOf(node: Node): readonly ScalarNode[] {
  if (node.kind === 'function') return [...scalarsOf(node.inputs), ...scalarsOf(node.outputs)];
  return node.kind === 'vector' ? node.components : [node];
}

type Change = (member: ScalarNode) => ScalarNode;

/** Changes every member, the inputs of a function array too. */
export function mapScalars(node: ValueNode, change: Change): ValueNode;
export function mapScalars(node: Node, change: Change): Node;
export function mapScalars(node: Node, change: Change): Node {
  if (node.kind === 'function') {
    const inputs = mapScalars(node.inputs, change);
    return { ...node, inputs, outputs: mapScalars(node.outputs, change) };
  }
  if (node.kind !== 'vector') return change(node);
  return { ...node, components: node.components.map((component) => change(component)) };
}

/** Changes every member but the inputs of a function array. */
export function mapValues<N extends Node>(node: N, change: Change): Like<N> {
  if (node.kind !== 'function') return mapScalars(node, change) as Like<N>;
  return { ...node, outputs: mapScalars(node.outputs, change) } as Node as Like<N>;
}

/** A node at the same depth of the nest. */
export type Like<N extends Node> = N extends ScalarNode ? ScalarNode : N;

/** Changes every record. Those of samples have the dim `SAMPLE`, which must stay last. */
export function mapRecords<N extends Node>(node: N, change: (record: Labeled) => Labeled): N {
  return mapScalars(node, (member) => {
    const value = unitless(member);
    if (value.kind === 'array') return inUnit(arrayNode(change(value.record)), unitOf(member));
    const nominal = change(value.nominal);
    const samples = { ...nominal, variable: change(value.samples).variable };
    return inUnit({ ...value, nominal, samples }, unitOf(member));
  }) as N;
}

/** The same nest without its samples. */
export function nominalOf<N extends Node>(node: N): Like<N> {
  const certain: Change = (member) => inUnit(arrayNode(recordIn(member)), unitOf(member));
  return mapScalars(node, certain) as Like<N>;
}

/** What a node is, as it reads in a message. */
export function describe(node: Node): string {
  if (node.kind === 'vector') return `a ${node.components.length}-D vector`;
  if (node.kind === 'function') return 'a function array';
  if (node.kind === 'array') return 'a named array';
  if (node.kind === 'uncertain') return 'an uncertain array';
  return node.value.kind === 'array' ? 'a quantity' : 'an uncertain quantity';
}
