// How the members of several operands pair up.
import { ShapeError } from '../../errors/errors.js';
import type { FunctionNode, Node, ScalarNode, ValueNode } from '../nodes.js';
import { checkSameInputs } from './equality.js';
import { valuesOf } from './nest.js';
import { jointSampling } from './samples.js';

/** The first function array among the operands, once all are known to have its inputs. */
export function sharedFunction(operands: readonly Node[]): FunctionNode | undefined {
  const [first, ...others] = operands.filter((node) => node.kind === 'function');
  for (const other of others) checkSameInputs(first, other);
  return first;
}

/** Runs `compute` on each component of the values. An operand that is no vector meets them all. */
export function byComponent(
  operands: readonly Node[],
  compute: (members: ScalarNode[]) => ScalarNode,
): ValueNode {
  jointSampling(operands);
  const values = operands.map(valuesOf);
  const [first, ...others] = values.filter((node) => node.kind === 'vector');
  const at = (k: number): ScalarNode =>
    compute(values.map((node) => (node.kind === 'vector' ? node.components[k] : node)));
  if (!first) return at(0);
  const allowed = first.components.length;
  for (const { components } of others) {
    const value = components.length;
    if (value === allowed) continue;
    throw new ShapeError(`A ${allowed}-D vector can't be combined with a ${value}-D vector`, {
      value,
      allowed,
    });
  }
  return { kind: 'vector', components: first.components.map((_, k) => at(k)) };
}
