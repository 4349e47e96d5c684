import { axisOf, type Dims } from '../dims/names.js';
import { DimError } from '../errors/errors.js';
import { readEntries, readFlag, readOptions } from '../errors/options.js';
import { tooManyIndexers, TWO_ELLIPSES } from '../errors/wording.js';
import { readIndexer, readNamedIndexer } from '../variable/indexer.js';
import { type Frame, frameOf, type Labeled, recordOf } from './labeled.js';
import { checkSharedLabels } from './match.js';
import {
  applySelection,
  emptyRequest,
  planSelection,
  type Selection,
  type SelectionRequest,
} from './selection.js';

/** Adds to a request what a user gave for one dim of `frame`. */
export type AddIndexer = (
  request: SelectionRequest,
  frame: Frame,
  axis: number,
  value: unknown,
) => void;

const OPTIONS = ['drop'] as const;

/** Plans a selection by position, from indexers by dim name. */
export function planIsel(frame: Frame, indexers: unknown, options?: unknown): Selection {
  return planByName(frame, readEntries('The indexers', indexers), options, addPositions);
}

/** Plans a selection by position, from indexers in the order of the dims. */
export function planAt(frame: Frame, positions: readonly unknown[]): Selection {
  return planByName(frame, nameInOrder(frame.dims, positions), undefined, addPositions);
}

export function iselLabeled(source: Labeled, indexers: unknown, options?: unknown): Labeled {
  return applySelection(source, planIsel(frameOf(source), indexers, options));
}

export function planByName(
  frame: Frame,
  entries: readonly (readonly [string, unknown])[],
  options: unknown,
  add: AddIndexer,
): Selection {
  const request = emptyRequest(readFlag('drop', readOptions(options, OPTIONS).drop));
  for (const entry of entries) add(request, frame, axisOf(frame.dims, entry[0]), entry[1]);
  return planSelection(frame, request);
}

/** Pairs values with dims. `':'` passes over one dim, and `'...'` over as many as are spare. */
export function nameInOrder(dims: Dims, values: readonly unknown[]): [string, unknown][] {
  const ellipsis = values.indexOf('...');
  if (ellipsis !== values.lastIndexOf('...')) throw new DimError(TWO_ELLIPSES, { value: '...' });
  const count = ellipsis < 0 ? values.length : values.length - 1;
  if (count > dims.length) {
    throw new DimError(tooManyIndexers(dims), { value: count, allowed: dims });
  }
  const entries: [string, unknown][] = [];
  for (let k = 0; k < values.length; k++) {
    if (k === ellipsis || values[k] === ':' || values[k] === undefined) continue;
    entries.push([
      dims[ellipsis >= 0 && k > ellipsis ? dims.length - values.length + k : k],
      values[k],
    ]);
  }
  return entries;
}

export function addPositions(
  request: SelectionRequest,
  frame: Frame,
  axis: number,
  value: unknown,
): void {
  const dim = frame.dims[axis];
  const named = recordOf(value);
  if (!named) {
    request.indexers.set(dim, readIndexer(value, dim, frame.shape[axis]));
    return;
  }
  const indexer = readNamedIndexer(named.variable, dim, frame.shape[axis]);
  request.indexers.set(dim, indexer);
  if (named.coords.size === 0) return;
  let { coords } = named;
  if (named.variable.dtype === 'bool') {
    // A mask made on another grid is wrong even where it is false.
    checkSharedLabels(dim, frame.coords, coords, 'the mask was made on another grid; use align');
    const masked = emptyRequest(false);
    masked.indexers.set(dim, indexer);
    coords = planSelection(frameOf(named), masked).frame.coords;
  }
  (request.carried ??= []).push(coords);
}
