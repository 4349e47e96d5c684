import { ShapeError } from '../../errors/errors.js';
import { unevenSizes } from '../../errors/functions.js';
import { readOptions } from '../../errors/options.js';
import { sizeIn } from '../engine/frame.js';
import { frameOfNode, jointSampling } from '../engine/index.js';
import type { FunctionNode } from '../nodes.js';
import { readValue } from './parts.js';

/** Checks a user's `{ inputs, outputs }`, and finds the dims along which there are bin edges. */
export function buildFunction(parts: unknown): FunctionNode {
  const given = readOptions(parts, ['inputs', 'outputs']);
  const inputs = readValue('inputs', given.inputs);
  const outputs = readValue('outputs', given.outputs);
  const [from, to] = [frameOfNode(inputs), frameOfNode(outputs)];
  const edges = from.dims.filter((dim) => {
    if (!to.dims.includes(dim)) return false;
    const [value, allowed] = [sizeIn(from, dim), sizeIn(to, dim)];
    if (value === allowed || value === allowed + 1) return value > allowed;
    throw new ShapeError(unevenSizes(dim, value, allowed), { dim, value, allowed });
  });
  const node: FunctionNode = { kind: 'function', inputs, outputs, edges };
  // These throw unless the labels and the samples of the two parts fit together.
  frameOfNode(node);
  jointSampling([node]);
  return node;
}
