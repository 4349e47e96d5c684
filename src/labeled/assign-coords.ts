import { axesOf, type Dims, isOnly, nameError } from '../dims/names.js';
import { DimError, DimwiseError, ShapeError } from '../errors/errors.js';
import { mustBe, readEntries } from '../errors/options.js';
import { show } from '../errors/show.js';
import { otherSize } from '../errors/sizes.js';
import { noCoord, otherDims } from '../errors/wording.js';
import { firstDifference } from '../indexes/compare.js';
import { ingest, type Ingested } from '../values/ingest.js';
import { copyVariable, type Extent, sizeAlong, variableOf } from '../variable/variable.js';
import { coordsWithin, makeCoord } from './coords.js';
import { bare, type Coord, type Coords, type Frame, type Labeled, recordOf } from './labeled.js';
import { mapValues } from './maps.js';
import { checkSameLabels } from './match.js';

/** Coordinates as a user gave them. They may still share memory with the user's data. */
export type GivenCoords = ReadonlyMap<string, Labeled>;

function ingestLabels(name: string, labels: unknown): Ingested {
  try {
    return ingest(labels);
  } catch (error) {
    if (!(error instanceof DimwiseError)) throw error;
    const Kind = error.constructor as typeof DimwiseError;
    throw new Kind(`In the coordinate ${show(name)}: ${error.message}`, { ...error, dim: name });
  }
}

function plainCoord(name: string, labels: unknown): Labeled {
  const { data, dtype, shape } = ingestLabels(name, labels);
  if (shape.length > 1) {
    const allowed = 'a flat list, a single value or a named array';
    throw mustBe(`The coordinate ${show(name)}`, allowed, labels, name, ShapeError);
  }
  return bare(variableOf(data, dtype, { dims: shape.map(() => name), shape }));
}

/** Reads one coordinate for an array over `dims`: a list, a bare value or a named array. */
export function readCoord(dims: Dims, name: string, labels: unknown): Labeled {
  const record = recordOf(labels) ?? plainCoord(name, labels);
  const own = record.variable.dims;
  if (dims.includes(name) && !isOnly(own, name)) {
    const message = `The coordinate ${show(name)} must lie along its dim. ${otherDims([name], own)}`;
    throw new DimError(message, { dim: name, value: own, allowed: [name] });
  }
  axesOf(dims, own);
  return record;
}

export function readCoords(dims: Dims, coords: unknown): GivenCoords {
  return mapValues(readEntries('coords', coords), (labels, name) => readCoord(dims, name, labels));
}

/** A coordinate that nobody can change. One taken from another array keeps its index. */
export function ownedCoord(name: string, { variable, coords, attrs }: Labeled): Coord {
  const original = coords.get(name);
  if (original?.variable === variable) return makeCoord(variable, attrs, original.index);
  return makeCoord(copyVariable(variable), attrs);
}

/** Throws unless `given`, in some `place`, has dims of `frame` in their sizes, or in ones that stretch. */
export function checkSizes(
  frame: Extent,
  given: Extent,
  place: string,
  stretches?: (dim: string) => boolean,
): void {
  given.dims.forEach((dim, axis) => {
    const size = sizeAlong(frame, dim);
    const value = given.shape[axis];
    if (value !== size && !(value === 1 && stretches?.(dim)))
      throw otherSize(dim, size, value, place);
  });
}

/** Throws if a coordinate was made for a grid that is none of `grids`. */
function checkLabels(name: string, record: Labeled, grids: readonly Coords[]): void {
  for (const dim of record.variable.dims) {
    const own = dim === name ? undefined : record.coords.get(dim)?.variable;
    const known = grids.flatMap((grid) => grid.get(dim)?.variable ?? []);
    if (!own || known.length === 0) continue;
    if (known.some((labels) => firstDifference(labels, own) < 0)) continue;
    checkSameLabels(dim, known[0], own, `use align to match the coordinate ${show(name)}`);
  }
}

/** The coordinates of `frame`, with copies of `given` added or in the place of their namesakes. */
export function attachCoords(frame: Frame, given: GivenCoords): Coords {
  const coords = new Map(frame.coords);
  for (const [name, record] of given) {
    checkSizes(frame, record.variable, `the coordinate ${show(name)}`);
    coords.set(name, ownedCoord(name, record));
  }
  for (const [name, record] of given) checkLabels(name, record, [frame.coords, coords]);
  return coords;
}

/** The coordinates of `frame`, with those that a user gives. */
export function assignCoords(frame: Frame, coords: unknown): Coords {
  return attachCoords(frame, readCoords(frame.dims, coords));
}

export function coordNamed(coords: Coords, name: unknown): Coord {
  const coord = coords.get(name as string);
  if (coord) return coord;
  const allowed = [...coords.keys()];
  throw nameError(noCoord(name, allowed), name, allowed);
}

/** `coords` without one name or a list of names, each of which it must have. */
export function dropCoords(coords: Coords, names: unknown): Coords {
  const kept = new Map(coords);
  for (const name of Array.isArray(names) ? names : [names]) {
    coordNamed(coords, name);
    kept.delete(name);
  }
  return kept;
}

/** A coordinate as an array of its own, with every coordinate that fits its dims. */
export function coordLabeled(source: Pick<Labeled, 'coords'>, name: unknown): Labeled {
  const { variable, attrs } = coordNamed(source.coords, name);
  return {
    variable,
    coords: coordsWithin(source.coords, variable.dims),
    name: name as string,
    attrs,
  };
}
