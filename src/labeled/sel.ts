import { DimError } from '../errors/errors.js';
import { readEntries } from '../errors/options.js';
import { givenTwice } from '../errors/wording.js';
import { cached } from '../indexes/cached.js';
import { locate, locateEach } from '../indexes/locate.js';
import { Inexact } from '../indexes/selectors.js';
import { isList } from '../values/ingest.js';
import { pointsIndexer } from '../variable/indexer.js';
import { isMask } from '../variable/positions.js';
import { variableOf } from '../variable/variable.js';
import { labelsOf } from './coords.js';
import { addPositions, nameInOrder, planByName } from './isel.js';
import { type Frame, frameOf, type Labeled, recordOf } from './labeled.js';
import { levelOf } from './levels.js';
import { addLevels } from './sel-levels.js';
import { applySelection, carry, type Selection, type SelectionRequest } from './selection.js';

type Entries = readonly (readonly [string, unknown])[];

/** Plans a selection by label, from selectors by dim name. */
export function planSel(frame: Frame, labels: unknown, options?: unknown): Selection {
  return planLabels(frame, readEntries('The labels', labels), options);
}

/** Plans a selection by label, from selectors in the order of the dims. */
export function planLoc(frame: Frame, labels: readonly unknown[]): Selection {
  return planLabels(frame, nameInOrder(frame.dims, labels), undefined);
}

export function selLabeled(source: Labeled, labels: unknown, options?: unknown): Labeled {
  return applySelection(source, planSel(frameOf(source), labels, options));
}

function planLabels(frame: Frame, entries: Entries, options: unknown): Selection {
  // The levels of one dim are searched together, under the name of that dim.
  const byLevel = new Map<string, Map<string, unknown>>();
  const byDim = entries.filter(([name, selector]) => {
    const coord = frame.coords.get(name);
    if (!coord || !levelOf(coord) || frame.dims.includes(name)) return true;
    const [dim] = coord.variable.dims;
    if (entries.some(([key]) => key === dim))
      throw new DimError(givenTwice(dim), { dim, value: name });
    cached(byLevel, dim, () => new Map()).set(name, selector);
    return false;
  });
  return planByName(frame, [...byDim, ...byLevel], options, (request, _, axis, selector) => {
    const levels = byLevel.get(frame.dims[axis]);
    if (levels) addLevels(request, frame, axis, levels);
    else addLabels(request, frame, axis, selector, entries);
  });
}

function addLabels(
  request: SelectionRequest,
  frame: Frame,
  axis: number,
  selector: unknown,
  entries: Entries,
): void {
  const dim = frame.dims[axis];
  const coord = labelsOf(frame.coords, dim, selector);
  if (coord.variable.dtype !== 'bool' && holdsBooleans(selector)) {
    return addPositions(request, frame, axis, selector);
  }

  const how = selector instanceof Inexact ? selector : undefined;
  const named = recordOf(how ? how.target : selector);
  if (named) {
    const positions = variableOf(locateEach(coord, named.variable, how), 'int32', named.variable);
    request.indexers.set(dim, pointsIndexer(positions, dim));
    return carry(request, named.coords, entries);
  }
  const found = locate(coord, selector);
  request.indexers.set(dim, found);
  if (found.kind !== 'one' && found.labels) {
    (request.relabelled ??= new Map()).set(dim, found.labels);
  }
}

function holdsBooleans(selector: unknown): boolean {
  if (typeof selector !== 'object') return false;
  return isList(selector) ? isMask(selector) : recordOf(selector)?.variable.dtype === 'bool';
}
