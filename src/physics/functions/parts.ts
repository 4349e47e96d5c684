// Taking values apart into records, and putting the results together again.
import { DimError, ShapeError } from '../../errors/errors.js';
import { NOT_RECTILINEAR, otherComponents } from '../../errors/functions.js';
import { mustBe } from '../../errors/options.js';
import { coordsWithout } from '../../labeled/coords.js';
import { iselLabeled } from '../../labeled/isel.js';
import { bare, derive, type Frame, type Labeled } from '../../labeled/labeled.js';
import { transposeCoords } from '../../labeled/transpose.js';
import { broadcastTo } from '../../variable/broadcast.js';
import { slice } from '../../variable/slice.js';
import { variableOf } from '../../variable/variable.js';
import { sizeIn } from '../engine/frame.js';
import { frameOfNode, mapRecords, nodeOf, operateNodes } from '../engine/index.js';
import { type Node, SAMPLE, type ScalarNode, type ValueNode } from '../nodes.js';

export function frameWithout({ dims, shape, coords }: Frame, gone: readonly string[]): Frame {
  const stays = (_: unknown, axis: number): boolean => !gone.includes(dims[axis]);
  return {
    dims: dims.filter(stays),
    shape: shape.filter(stays),
    coords: coordsWithout(coords, gone),
  };
}

/** A user's number, or array of any family but that of functions. */
export function readValue(name: string, value: unknown): ValueNode {
  if (typeof value === 'number') {
    const point = variableOf(Float64Array.of(value), 'float64', { dims: [], shape: [] });
    return { kind: 'array', record: bare(point) };
  }
  const node: Node | undefined = nodeOf(value);
  if (node && node.kind !== 'function') return node;
  throw mustBe(name, 'a named array, a quantity, an uncertain array or a vector', value);
}

export const componentsOf = (node: ValueNode): readonly ScalarNode[] =>
  node.kind === 'vector' ? node.components : [node];

/** The components of `given`, which has as many as `model`. */
export function componentsLike(model: ValueNode, given: ValueNode): readonly ScalarNode[] {
  const [allowed, value] = [componentsOf(model).length, componentsOf(given).length];
  if (allowed === value) return componentsOf(given);
  throw new ShapeError(otherComponents(allowed, value), { value, allowed });
}

export function mapComponents(
  node: ValueNode,
  change: (component: ScalarNode, at: number) => ScalarNode,
): ValueNode {
  if (node.kind !== 'vector') return change(node, 0);
  return { kind: 'vector', components: node.components.map(change) };
}

/** The one dim of each component of a rectilinear grid. */
export function gridDims(grid: ValueNode): string[] {
  const value = componentsOf(grid).map((component) => frameOfNode(component).dims);
  const dims = value.flat();
  if (value.every((own) => own.length === 1) && new Set(dims).size === dims.length) return dims;
  throw new DimError(NOT_RECTILINEAR, { value });
}

/** A view of `record` over all of `frame`, with its samples last. */
export function spreadRecord(record: Labeled, frame: Frame): Labeled {
  const { variable } = record;
  const extent = variable.dims.includes(SAMPLE)
    ? { dims: [...frame.dims, SAMPLE], shape: [...frame.shape, sizeIn(variable, SAMPLE)] }
    : frame;
  return derive(record, broadcastTo(variable, extent), transposeCoords(frame.coords, frame.dims));
}

/** A view in which every component has all the dims of `frame`, in its order. */
export function spreadNode<N extends ValueNode>(node: N, frame: Frame): N {
  return mapComponents(node, (component) =>
    mapRecords(component, (record) => spreadRecord(record, frame)),
  ) as N;
}

/** `node` without the coordinates along `dims`. */
export function unlabelled<N extends ValueNode>(node: N, dims: readonly string[]): N {
  return mapRecords(node, (record) =>
    derive(record, record.variable, coordsWithout(record.coords, dims)),
  );
}

/** The values after each gap along `dim`, and those before it. */
function neighbours(node: ValueNode, dim: string): Node[] {
  return [slice(1), slice(0, -1)].map((run) =>
    mapRecords(unlabelled(node, [dim]), (record) => iselLabeled(record, { [dim]: run })),
  );
}

export function widthsAlong(node: ScalarNode, dim: string): ScalarNode {
  return operateNodes('sub', neighbours(node, dim), undefined) as ScalarNode;
}

/** The mean of each two neighbours. Every component must have `dim`. */
export function midpointsAlong<N extends ValueNode>(node: N, dim: string): N {
  const sums = operateNodes('add', neighbours(node, dim), undefined);
  return operateNodes('div', [sums, 2], undefined) as N;
}
