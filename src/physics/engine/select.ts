import { PositionError } from '../../errors/errors.js';
import { show } from '../../errors/show.js';
import { derive, type Frame, frameOf, type Labeled } from '../../labeled/labeled.js';
import {
  applySelection,
  emptyRequest,
  planSelection,
  type Selection,
  selectVariable,
} from '../../labeled/selection.js';
import { type Indexer, listIndexer } from '../../variable/indexer.js';
import { keyOf } from '../../variable/key.js';
import type { FunctionNode, Node, ValueNode } from '../nodes.js';
import { frameOfEdges, frameOfNode, inOrder, sizeIn, spreadOver } from './frame.js';
import { mapRecords } from './nest.js';

/** Applies a selection that was planned on the frame of the whole. */
export function selectNode<N extends Node>(node: N, selection: Selection): N;
export function selectNode(node: Node, selection: Selection): Node {
  if (node.kind === 'function') return selectFunction(node, selection);
  if (node.kind === 'vector') return selectMembers(node, frameOfNode(node), selection);
  return mapRecords(node, (record) => applySelection(record, selection));
}

function selectFunction(node: FunctionNode, selection: Selection): FunctionNode {
  const whole = frameOfNode(node);
  const { edges } = node;
  const indexers = new Map(selection.indexers);
  for (const [dim, indexer] of selection.indexers) {
    if (edges.includes(dim)) indexers.set(dim, edgesOf(indexer, dim, sizeIn(whole, dim)));
    const zipped =
      indexer.kind === 'points' && indexer.positions.dims.find((d) => edges.includes(d));
    if (typeof zipped === 'string') throw brokenEdges(zipped);
  }
  const ofEdges = { frame: frameOfEdges(selection.frame, edges), indexers };
  return {
    ...node,
    inputs: selectMembers(node.inputs, frameOfEdges(whole, edges), ofEdges),
    outputs: selectMembers(node.outputs, whole, selection),
    order: selection.frame.dims,
  };
}

function selectMembers(node: ValueNode, whole: Frame, selection: Selection): ValueNode {
  const selected = mapRecords(node, (record) => selectMember(record, whole, selection));
  if (node.kind !== 'vector') return selected;
  const own = frameOfNode(node);
  const shape = own.dims.map((dim) => sizeIn(whole, dim));
  return inOrder(selected, keyOf({ dims: own.dims, shape }, selection.indexers).dims);
}

/** A member keeps its own coordinates, and gains those that the indexers bring to its dims. */
function selectMember(member: Labeled, whole: Frame, selection: Selection): Labeled {
  const indexed = member.variable.dims.filter((dim) => selection.indexers.has(dim));
  if (indexed.length === 0) return member;
  // Points may be zipped with a dim that is not indexed, so that one must stretch too.
  const isZipped = [...selection.indexers.values()].some(({ kind }) => kind === 'points');
  const shared = member.variable.dims.filter((dim) => whole.dims.includes(dim));
  const source = spreadOver(member, whole, isZipped ? shared : indexed);
  const variable = selectVariable(source.variable, selection);
  const request = { ...emptyRequest(false), indexers: new Map(selection.indexers) };
  const coords = new Map(planSelection(frameOf(source), request).frame.coords);
  for (const name of coords.keys()) {
    if (whole.coords.has(name) && !selection.frame.coords.has(name)) coords.delete(name);
  }
  for (const [name, coord] of selection.frame.coords) {
    const fits = coord.variable.dims.every((dim) => variable.dims.includes(dim));
    if (fits && (source.coords.has(name) || !whole.coords.has(name))) coords.set(name, coord);
  }
  return derive(source, variable, coords);
}

/** The edges of the bins that `indexer` takes, which must be neighbours in either direction. */
function edgesOf(indexer: Indexer, dim: string, bins: number): Indexer {
  if (indexer.kind === 'run') {
    const { start, count } = indexer.run;
    const step = count > 1 ? indexer.run.step : 1;
    if (Math.abs(step) !== 1) throw brokenEdges(dim);
    const first = step < 0 ? start + 1 : Math.min(Math.max(start, 0), bins);
    return { kind: 'run', run: { start: first, step, count: count + 1 } };
  }
  if (indexer.kind !== 'list') throw brokenEdges(dim);
  const { positions } = indexer;
  const start = positions[0] ?? 0;
  const step = positions[1] < start ? -1 : 1;
  if (positions.some((position, k) => position !== start + k * step)) throw brokenEdges(dim);
  const first = step < 0 ? start + 1 : start;
  return listIndexer(new Int32Array(positions.length + 1).map((_, k) => first + k * step));
}

export function brokenEdges(dim: string): PositionError {
  const allowed = 'a slice or a list of neighbouring bins';
  const message = `The inputs are bin edges along ${show(dim)}, so only ${allowed} can be taken there; for anything else use the outputs`;
  return new PositionError(message, { dim, allowed });
}
