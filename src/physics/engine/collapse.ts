// What every reduction, and `dot`, does to a nest.
import type { Dims } from '../../dims/names.js';
import type { Frame } from '../../labeled/labeled.js';
import type { Node, ScalarNode } from '../nodes.js';
import { byComponent, sharedFunction } from './combine.js';
import { inOrder, spreadOver } from './frame.js';
import { averageInputs } from './inputs.js';
import { mapRecords } from './nest.js';
import { deliver } from './output.js';

export interface Collapse {
  /** The frame of the operands together. */
  readonly whole: Frame;
  /** The dims that go, or that stay with size 1. */
  readonly gone: Dims;
  /** The dims of the result. */
  readonly order: Dims;
}

/**
 * Runs `compute` on each component, spread over the dims that go. A function array stays one: its
 * inputs are averaged over those dims.
 */
export function collapse(
  operands: readonly Node[],
  { whole, gone, order }: Collapse,
  options: unknown,
  compute: (members: ScalarNode[], options: unknown) => ScalarNode,
): Node {
  const domain = sharedFunction(operands);
  const spread = (member: ScalarNode): ScalarNode =>
    mapRecords(member, (record) => spreadOver(record, whole, gone));
  return deliver(operands, options, (options) => {
    const values = byComponent(operands, (members) => compute(members.map(spread), options));
    const outputs = inOrder(values, order);
    if (!domain) return outputs;
    const keepDims = (options as { keepDims?: boolean } | undefined)?.keepDims ?? false;
    return { ...averageInputs(domain, gone, keepDims), outputs, order };
  });
}
