import { ValueError } from '../../errors/errors.js';
import { mustBe, readEntries } from '../../errors/options.js';
import { noComponent } from '../../errors/uncertain-vectors.js';
import { frameOfNode, nodeOf } from '../engine/index.js';
import type { ScalarNode, VectorNode } from '../nodes.js';
import {
  checkSameAxes,
  compute,
  conform,
  frameOfBoth,
  minor,
  type Parts,
  readParts,
  sumOfProducts,
} from './parts.js';

const AXES = ['x', 'y', 'z'];

export const vectorOf = (components: Parts): VectorNode => ({ kind: 'vector', components });

/** A user's `{ x, y }` or `{ x, y, z }`. */
export function readComponents(components: unknown): VectorNode {
  const given = new Map(readEntries('The components', components));
  for (const axis of given.keys()) {
    if (!AXES.includes(axis)) {
      throw new ValueError(noComponent(axis), { value: axis, allowed: AXES });
    }
  }
  const axes = given.has('z') ? AXES : AXES.slice(0, 2);
  return vectorOf(readParts(axes.map((axis) => [axis, given.get(axis)])));
}

/** A user's operand of `method`, which must be a vector of `count` components. */
export function readVector(method: string, given: unknown, count: number): VectorNode {
  const node = nodeOf(given);
  if (node?.kind !== 'vector') throw mustBe(`The operand of ${method}`, 'a vector', given);
  checkSameAxes(count, node.components.length);
  return node;
}

/** By `hypot`, so that no square overflows or vanishes. */
export function normOf(node: VectorNode): ScalarNode {
  const length = node.components.reduce((sofar, part) => compute('hypot', sofar, part));
  return conform([length], frameOfNode(node))[0];
}

export function normalize(node: VectorNode): VectorNode {
  const length = normOf(node);
  const parts = node.components.map((part) => compute('div', part, length));
  return vectorOf(conform(parts, frameOfNode(node)));
}

export function dotProduct(node: VectorNode, other: unknown, options: unknown): ScalarNode {
  const operand = readVector('dot', other, node.components.length);
  const frame = frameOfBoth(node, operand, options);
  return conform([sumOfProducts(node.components, operand.components)], frame)[0];
}

/** The cross product of two lists of three. */
export const crossParts = (a: Parts, b: Parts): Parts =>
  [
    [1, 2],
    [2, 0],
    [0, 1],
  ].map(([i, j]) => minor(a[i], a[j], b[i], b[j]));

export function crossProduct(
  node: VectorNode,
  other: unknown,
  options: unknown,
): ScalarNode | VectorNode {
  const operand = readVector('cross', other, node.components.length);
  const frame = frameOfBoth(node, operand, options);
  const [a, b] = [node.components, operand.components];
  if (a.length === 2) return conform([minor(a[0], a[1], b[0], b[1])], frame)[0];
  return vectorOf(conform(crossParts(a, b), frame));
}
