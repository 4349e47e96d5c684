import { axesOf } from '../../dims/names.js';
import { DimError } from '../../errors/errors.js';
import { noInputsAlong, ONE_VARIABLE } from '../../errors/functions.js';
import { mustBe } from '../../errors/options.js';
import { frameOfNode, operateNodes, OUTER, reduceNode } from '../engine/index.js';
import type { FunctionNode, ScalarNode, ValueNode } from '../nodes.js';
import { centresAlong } from './magnitudes.js';
import { gridDims, midpointsAlong, spreadNode, unlabelled, widthsAlong } from './parts.js';

/** The part of the inputs that is the variable of integration along `dim`. */
function variableAlong({ inputs, edges }: FunctionNode, dim: string): ScalarNode {
  const allowed = frameOfNode(inputs).dims;
  if (!allowed.includes(dim)) throw new DimError(noInputsAlong(dim, allowed), { dim, allowed });
  if (inputs.kind === 'vector') return inputs.components[gridDims(inputs).indexOf(dim)];
  return edges.filter((other) => other !== dim).reduce(centresAlong, inputs);
}

/** The integral over one dim or a list of them, by trapezoids or by the widths of bins. */
export function integrateFunction(node: FunctionNode, names: unknown): ValueNode {
  if (names === undefined) throw mustBe('The dim of integrate', 'a name or a list of names', names);
  const frame = frameOfNode(node);
  const dims = axesOf(frame.dims, names).map((axis) => frame.dims[axis]);
  const variables = dims.map((dim) => variableAlong(node, dim));
  if (node.inputs.kind !== 'vector' && dims.length > 1) {
    throw new DimError(ONE_VARIABLE, { value: dims });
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
