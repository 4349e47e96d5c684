// Adding dims, and taking away those of size 1.
import { axesOf, checkFree, nameError, readName } from '../dims/names.js';
import { ShapeError } from '../errors/errors.js';
import { isRecord, mustBe, readEntries } from '../errors/options.js';
import { show } from '../errors/show.js';
import { coordTaken } from '../errors/wording.js';
import { sizeOf } from '../strided/storage.js';
import { isList } from '../values/ingest.js';
import { broadcastTo } from '../variable/broadcast.js';
import { type Extent, lineOf } from '../variable/variable.js';
import { ownedCoord, readCoord } from './assign-coords.js';
import { readSize } from './blueprint.js';
import { makeCoord } from './coords.js';
import { derive, type Labeled, recordOf } from './labeled.js';

/**
 * A view with new dims first. `added` is a name, or sizes or labels by name. It is read-only if it
 * repeats values.
 */
export function expandDimsLabeled(source: Labeled, added: unknown): Labeled {
  const { variable } = source;
  const entries = isRecord(added) ? readEntries('The new dims', added) : [[added, 1]];
  const coords = new Map(source.coords);
  const dims: string[] = [];
  const shape: number[] = [];
  for (const [name, given] of entries) {
    const dim = readName('A new dim', name);
    checkFree(dim, variable.dims);
    const labels = isList(given) || recordOf(given) ? readCoord([dim], dim, given) : undefined;
    const size = labels ? labels.variable.shape[0] : readSize(dim, given);
    const old = coords.get(dim);
    if (old && (old.variable.dims.length > 0 || (!labels && size !== 1))) {
      throw nameError(coordTaken(dim), dim);
    }
    if (labels) coords.set(dim, ownedCoord(dim, labels));
    else if (old) coords.set(dim, makeCoord(broadcastTo(old.variable, lineOf(dim, 1)), old.attrs));
    dims.push(dim);
    shape.push(size);
  }
  dims.push(...variable.dims);
  shape.push(...variable.shape);
  if (sizeOf(shape) > Number.MAX_SAFE_INTEGER) {
    throw new ShapeError(`The shape ${show(shape)} is too large to count`, { value: shape });
  }
  return derive(source, broadcastTo(variable, { dims, shape }), coords);
}

/** The indexers that take away one dim or a list of dims, each of size 1. */
export function squeezeIndexers({ dims, shape }: Extent, names: unknown): Record<string, 0> {
  if (names === undefined) throw mustBe('The dims to squeeze', 'a name or a list of names', names);
  const axes = axesOf(dims, names);
  for (const axis of axes) {
    if (shape[axis] === 1) continue;
    const message = `Only a dim of size 1 can be squeezed; ${show(dims[axis])} has size ${shape[axis]}`;
    throw new ShapeError(message, { dim: dims[axis], value: shape[axis], allowed: 1 });
  }
  return Object.fromEntries(axes.map((axis) => [dims[axis], 0]));
}
