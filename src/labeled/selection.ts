import { isOnly } from '../dims/names.js';
import { indexAfter } from '../indexes/locate.js';
import type { Indexer, Indexers } from '../variable/indexer.js';
import { keyOf } from '../variable/key.js';
import { indexOnDemand, indexVariable } from '../variable/select.js';
import type { Variable } from '../variable/variable.js';
import { A_COORDINATE, makeCoord } from './coords.js';
import { attachCoords } from './indexer-coords.js';
import { type Coord, type Coords, derive, type Frame, type Labeled, NO_COORDS } from './labeled.js';
import { levelOf } from './levels.js';

/** A checked selection, planned without any values. It serves every variable of its frame. */
export interface Selection {
  /** The dims, sizes and coordinates of the result. */
  readonly frame: Frame;
  readonly indexers: Indexers;
}

/** What is asked for, gathered one dim at a time. */
export interface SelectionRequest {
  readonly indexers: Map<string, Indexer>;
  /** Leaves out the coordinates that the selection makes 0-d. */
  readonly drop: boolean;
  /** The coordinates of each named array among the indexers. */
  carried: Coords[] | undefined;
  /** Labels that an index gives the result in place of the stored ones, by dim. */
  relabelled: Map<string, Variable> | undefined;
}

export function emptyRequest(drop: boolean): SelectionRequest {
  return { indexers: new Map(), drop, carried: undefined, relabelled: undefined };
}

/** Works out the result's frame. Coordinates are indexed just as the values will be. */
export function planSelection(source: Frame, request: SelectionRequest): Selection {
  const { indexers, carried } = request;
  const { dims, shape, kind } = keyOf(source, indexers);
  if (source.coords.size === 0 && !carried) {
    return { frame: { dims, shape, coords: NO_COORDS }, indexers };
  }
  const coords = new Map<string, Coord>();
  for (const [name, coord] of source.coords) {
    const selected = selectCoord(name, coord, request);
    if (!selected) continue;
    // Points may bring a dim of this name, and only labels along a dim can bear its name.
    if (kind === 'vectorized' && dims.includes(name) && !isOnly(selected.variable.dims, name))
      continue;
    coords.set(name, selected);
  }
  if (carried) attachCoords(coords, dims, carried, request.drop ? source.coords : NO_COORDS);
  return { frame: { dims, shape, coords }, indexers };
}

function selectCoord(name: string, coord: Coord, request: SelectionRequest): Coord | undefined {
  const { indexers } = request;
  if (!coord.variable.dims.some((dim) => indexers.has(dim))) return coord;
  const variable =
    request.relabelled?.get(name) ?? indexOnDemand(coord.variable, indexers, A_COORDINATE);
  if (request.drop && variable.dims.length === 0) return undefined;
  const level = levelOf(coord);
  if (level && variable.dims.length === 1) {
    return makeCoord(variable, coord.attrs, variable.dims[0] === name ? level.origin.index : level);
  }
  const own = coord.index && indexers.get(name);
  if (own?.kind !== 'run' && own?.kind !== 'list') return makeCoord(variable, coord.attrs);
  const index = indexAfter(coord, own.kind === 'run' ? own.run : own.positions);
  return makeCoord(variable, coord.attrs, index);
}

/** Selects from a variable that has any of the frame's dims, in any order, and perhaps others. */
export function selectVariable(variable: Variable, { indexers }: Selection): Variable {
  return indexVariable(variable, indexers);
}

/** Selects from an array whose frame the selection was planned on. */
export function applySelection(source: Labeled, selection: Selection): Labeled {
  return derive(source, selectVariable(source.variable, selection), selection.frame.coords);
}

/** Brings an indexer's `coords` along, but for those searched: the labels found take their place. */
export function carry(
  request: SelectionRequest,
  coords: Coords,
  searched: readonly (readonly [string, unknown])[],
): void {
  const carried = new Map(coords);
  for (const [name] of searched) carried.delete(name);
  (request.carried ??= []).push(carried);
}
