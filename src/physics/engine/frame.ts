// The frame of a whole, and how its members fit it.
import type { Dims } from '../../dims/names.js';
import { coordsWithout, makeCoord } from '../../labeled/coords.js';
import { bare, derive, type Frame, frameOf, type Labeled } from '../../labeled/labeled.js';
import { uniteFrames } from '../../labeled/match.js';
import { transposeCoords } from '../../labeled/transpose.js';
import { broadcastTo } from '../../variable/broadcast.js';
import { emptyVariable, type Extent, type Variable } from '../../variable/variable.js';
import { type FunctionNode, type Node, SAMPLE } from '../nodes.js';
import { recordIn } from './nest.js';

/** The dims, sizes and coordinates of the whole. Throws if the members don't fit together. */
export function frameOfNode(node: Node): Frame {
  if (node.kind !== 'vector' && node.kind !== 'function') return frameOf(recordIn(node));
  const members =
    node.kind === 'vector'
      ? node.components.map(frameOfNode)
      : [frameOfNode(node.outputs), frameOfBins(node)];
  const frame = uniteFrames(members, 'outer');
  return node.order ? reordered(frame, node.order) : frame;
}

/** The frame of the inputs, with bins in the place of edges. */
function frameOfBins({ inputs, edges }: FunctionNode): Frame {
  const { dims, shape, coords } = frameOfNode(inputs);
  return {
    dims,
    shape: shape.map((size, axis) => (edges.includes(dims[axis]) ? size - 1 : size)),
    coords: coordsWithout(coords, edges),
  };
}

function reordered(frame: Frame, order: Dims): Frame {
  const dims = [...new Set([...order.filter((dim) => frame.dims.includes(dim)), ...frame.dims])];
  if (dims.every((dim, axis) => dim === frame.dims[axis])) return frame;
  const shape = dims.map((dim) => sizeIn(frame, dim));
  return { dims, shape, coords: transposeCoords(frame.coords, dims) };
}

export function sizeIn({ dims, shape }: Extent, dim: string): number {
  return shape[dims.indexOf(dim)];
}

/** `node`, whose whole has its dims in this order. A lone member has its own order. */
export function inOrder<N extends Node>(node: N, order: Dims): N {
  return node.kind === 'vector' || node.kind === 'function' ? { ...node, order } : node;
}

/** The frame that the inputs fit: that of the whole, with edges in the place of bins. */
export function frameOfEdges(whole: Frame, edges: Dims): Frame {
  const { dims, shape, coords } = whole;
  return {
    dims,
    shape: shape.map((size, axis) => (edges.includes(dims[axis]) ? size + 1 : size)),
    coords: coordsWithout(coords, edges),
  };
}

/**
 * A view of a member with the whole's size on each of `dims`, whether it lacked the dim or had it
 * with size 1. The dims that it gains come after its own, with their labels.
 */
export function spreadOver(record: Labeled, whole: Frame, dims: Dims): Labeled {
  const own = record.variable;
  const gained = dims.filter((dim) => !own.dims.includes(dim));
  const names = own.dims.filter((dim) => dim !== SAMPLE).concat(gained);
  if (own.dims.includes(SAMPLE)) names.push(SAMPLE);
  const stretched = (variable: Variable, over: Dims): Variable => {
    const shape = over.map((dim) => sizeIn(dims.includes(dim) ? whole : variable, dim));
    return broadcastTo(variable, { dims: over, shape });
  };
  const variable = stretched(own, names);
  if (variable === own) return record;
  const coords = new Map(record.coords);
  for (const [name, coord] of coords) {
    const labels = stretched(coord.variable, coord.variable.dims);
    if (labels !== coord.variable) coords.set(name, makeCoord(labels, coord.attrs));
  }
  for (const dim of gained) {
    const labels = whole.coords.get(dim);
    if (labels) coords.set(dim, labels);
    else coords.delete(dim);
  }
  return derive(record, variable, coords);
}

/** Zeros over a frame, in no memory, on which the core can check what is asked of a whole. */
export function standIn(frame: Frame): Labeled {
  const zero = emptyVariable('float64', { dims: [], shape: [] });
  return { ...bare(broadcastTo(zero, frame)), coords: frame.coords };
}
