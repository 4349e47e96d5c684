import { axisOf, type Dims } from '../../dims/names.js';
import { isRecord } from '../../errors/options.js';
import { makeCoord } from '../../labeled/coords.js';
import { type Coord, derive, type Labeled } from '../../labeled/labeled.js';
import { type RenamePlan, type Renaming, renameVariable } from '../../labeled/rename.js';
import { rollingLabeled } from '../../labeled/rolling.js';
import { transposeCoords, transposeVariable } from '../../labeled/transpose.js';
import { type Node, SAMPLE, type ValueNode } from '../nodes.js';
import { frameOfNode, inOrder, spreadOver, standIn } from './frame.js';
import { mapRecords } from './nest.js';
import { brokenEdges } from './select.js';

/** A view with the dims of the whole in the order `dims`, which each member follows. */
export function transposeNode<N extends Node>(node: N, dims: Dims): N {
  const order = [...dims, SAMPLE];
  const turned = mapRecords(node, (record) =>
    derive(record, transposeVariable(record.variable, order), transposeCoords(record.coords, dims)),
  );
  return withOrders(turned, node, () => dims);
}

export function renameNode<N extends Node>(node: N, { names }: RenamePlan): N {
  const rename = (dims: Dims): Dims => dims.map((dim) => names.get(dim) ?? dim);
  const renamed = mapRecords(node, (record) => renameMember(record, names));
  const whole =
    renamed.kind === 'function' ? { ...renamed, edges: rename(renamed.edges) } : renamed;
  return withOrders(whole, node, rename);
}

function renameMember(record: Labeled, names: Renaming): Labeled {
  const taken = new Set(names.values());
  const coords = new Map<string, Coord>();
  for (const [name, coord] of record.coords) {
    // Members may disagree on a coordinate. The whole then lacks it, and so its name is free.
    if (taken.has(name) && !names.has(name)) continue;
    const variable = renameVariable(coord.variable, names);
    const same = variable === coord.variable;
    coords.set(
      names.get(name) ?? name,
      same ? coord : makeCoord(variable, coord.attrs, coord.index),
    );
  }
  return derive(record, renameVariable(record.variable, names), coords);
}

/** Gives each whole in `result` the order that `change` makes of its dims in `source`. */
function withOrders<N extends Node>(result: N, source: Node, change: (dims: Dims) => Dims): N {
  const whole = inOrder(result, change(frameOfNode(source).dims));
  if (whole.kind !== 'function' || source.kind !== 'function') return whole;
  const inputs = withOrders(whole.inputs, source.inputs, change);
  return { ...whole, inputs, outputs: withOrders(whole.outputs, source.outputs, change) };
}

/** The windows along `dim`. A member that lacks it stays as it is, unless NaN pads the ends. */
export function rollingNode<N extends Node>(
  node: N,
  dim: unknown,
  window: unknown,
  options: unknown,
): N;
export function rollingNode(node: Node, dim: unknown, window: unknown, options: unknown): Node {
  const whole = frameOfNode(node);
  const axis = axisOf(whole.dims, dim);
  const along = whole.dims[axis];
  const unpadded = isRecord(options) ? { ...options, pad: undefined } : options;
  const added = rollingLabeled(standIn(whole), along, window, unpadded).variable.dims[axis + 1];
  const roll = (values: ValueNode, always: boolean): ValueNode =>
    mapRecords(values, (record) =>
      always || record.variable.dims.includes(along)
        ? rollingLabeled(spreadOver(record, whole, [along]), along, window, options)
        : record,
    );
  const order = (dims: Dims): Dims => dims.flatMap((own) => (own === along ? [own, added] : own));
  const padsWithNaN = isRecord(options) && options.pad === 'nan';
  if (node.kind !== 'function') return withOrders(roll(node, padsWithNaN), node, order);
  if (node.edges.includes(along)) throw brokenEdges(along);
  const [inputs, outputs] = [roll(node.inputs, false), roll(node.outputs, padsWithNaN)];
  return withOrders({ ...node, inputs, outputs }, node, order);
}
