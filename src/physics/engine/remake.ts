// What scans and groups do to a nest. They need the labels of the whole in every member.
import { derive, type Labeled } from '../../labeled/labeled.js';
import { broadcastTo } from '../../variable/broadcast.js';
import {
  type FunctionNode,
  type Node,
  SAMPLE,
  type ScalarNode,
  type UnitlessNode,
  type ValueNode,
} from '../nodes.js';
import { demand, reducedUnit, type UnitReduction } from '../units/rules.js';
import type { Unit } from '../units/unit.js';
import { convertNode } from './convert.js';
import { frameOfNode, inOrder, sizeIn } from './frame.js';
import { mapRecords, mapScalars, scalarsOf, unitless, unitOf, valuesOf } from './nest.js';
import { deliver, produceScalar } from './output.js';
import { acrossSamples } from './samples.js';

/** Views of the values of `node`, each with all the dims and coordinates of the whole. */
export function valuesOverWhole(node: Node): ValueNode {
  if (node.kind !== 'vector' && node.kind !== 'function') return node;
  const whole = frameOfNode(node);
  const values = mapRecords(valuesOf(node), (record) => {
    const own = record.variable;
    const dims = own.dims.includes(SAMPLE) ? [...whole.dims, SAMPLE] : whole.dims;
    const shape = dims.map((dim) => sizeIn(dim === SAMPLE ? own : whole, dim));
    return derive(record, broadcastTo(own, { dims, shape }), whole.coords);
  });
  return inOrder(values, whole.dims);
}

/** A product of unequal numbers of factors has one unit only if that is no unit at all. */
export type Method = Exclude<UnitReduction, 'prod'> | { readonly pure: string };

/** The numbers that `method` reads, and the unit of what it gives. */
function prepare(method: Method, member: ScalarNode): [UnitlessNode, Unit | undefined] {
  const unit = unitOf(member);
  if (!unit) return [unitless(member), undefined];
  if (typeof method === 'string') return [unitless(member), reducedUnit(method, unit, 1)];
  const one = demand(method.pure, unit, '1');
  return [unitless(convertNode(member, one)), one];
}

export interface Remaking {
  /** Decides the unit. */
  readonly method: Method;
  readonly options?: unknown;
  /** Must leave the dim `SAMPLE` alone. */
  readonly compute: (record: Labeled, options: unknown) => Labeled;
  /** What becomes of the inputs of a function array. By default they stay. */
  readonly domain?: (source: FunctionNode, dims: readonly string[]) => FunctionNode;
}

/** Runs `compute` on each of the values of `node`, spread over the whole. */
export function remake(node: Node, { method, options, compute, domain }: Remaking): Node {
  return deliver([node], options, (options) => {
    const values = mapScalars(valuesOverWhole(node), (member) => {
      const [value, unit] = prepare(method, member);
      return produceScalar(unit, options, (options) =>
        acrossSamples([value], ([record]) => compute(record, options)),
      );
    });
    const { dims } = frameOfNode(scalarsOf(values)[0]);
    const outputs = inOrder(values, dims);
    if (node.kind !== 'function') return outputs;
    return { ...(domain?.(node, dims) ?? node), outputs, order: dims };
  });
}
