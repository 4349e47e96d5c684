import { axesOf } from '../../dims/names.js';
import { DimError } from '../../errors/errors.js';
import { noInputsAlong, NOT_RECTILINEAR } from '../../errors/functions.js';
import { mustBe } from '../../errors/options.js';
import { frameOfNode, operateNodes, reduceNode } from '../engine/index.js';
import type { FunctionNode, ScalarNode, ValueNode } from '../nodes.js';
import {
  componentsOf,
  gridDims,
  midpointsAlong,
  OUTER,
  spreadNode,
  unlabelled,
  widthsAlong,
} from './parts.js';

/** The part of the inputs that is the variable of integration along `dim`. */
function variableAlong(inputs: ValueNode, dim: string): ScalarNode {
  const allowed = frameOfNode(inputs).dims;
  if (!allowed.includes(dim)) throw new DimError(noInputsAlong(dim, allowed), { dim, allowed });
  return inputs.kind === 'vector' ? componentsOf(inputs)[gridDims(inputs).indexOf(dim)] : inputs;
}

/** The integral over one dim or a list of them, by trapezoids or by the widths of bins. */
export function integrateFunction(node: FunctionNode, names: unknown): ValueNode {
  if (names === undefined) throw mustBe('The dim of integrate', 'a name or a list of names', names);
  const frame = frameOfNode(node);
  const dims = axesOf(frame.dims, names).map((axis) => frame.dims[axis]);
  const variables = dims.map((dim) => variableAlong(node.inputs, dim));
  const others = node.edges.filter((dim) => !dims.includes(dim));
  if (node.inputs.kind !== 'vector' && (dims.length > 1 || (dims.length && others.length))) {
    throw new DimError(NOT_RECTILINEAR, { value: frameOfNode(node.inputs).dims });
  }
  let total = spreadNode(node.outputs, frame);
  dims.forEach((dim, at) => {
    const heights = node.edges.includes(dim)
      ? unlabelled(total, [dim])
      : midpointsAlong(total, dim);
    const areas = operateNodes('mul', [heights, widthsAlong(variables[at], dim)], OUTER);
    total = reduceNode('sum', areas, dim, undefined) as ValueNode;
  });
  return total;
}
