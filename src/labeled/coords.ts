import { checkFree, type Dims, nameError } from '../dims/names.js';
import { LabelError } from '../errors/errors.js';
import { coordTaken, unlabelled } from '../errors/wording.js';
import { allocate } from '../strided/storage.js';
import { lineOf, type Variable, variableOf, viewOf } from '../variable/variable.js';
import { type Attrs, type Coord, type Coords, type Frame, NO_ATTRS, NO_COORDS } from './labeled.js';

export const A_COORDINATE = 'a coordinate';

/** A coordinate over the memory of `variable`, which nobody may write to from here on. */
export function makeCoord(
  variable: Variable,
  attrs: Attrs = NO_ATTRS,
  index?: Coord['index'],
): Coord {
  const marked = variable.readOnly === A_COORDINATE;
  return {
    variable: marked ? variable : viewOf(variable, variable.dims, variable, A_COORDINATE),
    attrs,
    index,
  };
}

/** The coordinates that lie along none of `dims`. */
export function coordsWithout(coords: Coords, dims: readonly string[]): Coords {
  if (coords.size === 0 || dims.length === 0) return coords;
  let kept: Map<string, Coord> | undefined;
  for (const [name, coord] of coords) {
    if (coord.variable.dims.some((dim) => dims.includes(dim))) continue;
    (kept ??= new Map()).set(name, coord);
  }
  return kept ?? NO_COORDS;
}

/** The coordinates that lie along no other dims than `dims`. */
export function coordsWithin(coords: Coords, dims: readonly string[]): Coords {
  const kept = new Map<string, Coord>();
  for (const [name, coord] of coords) {
    if (coord.variable.dims.every((dim) => dims.includes(dim))) kept.set(name, coord);
  }
  return kept;
}

/** `coord` over another view of its labels. If the view is the same, so is the coordinate. */
export function withView(coord: Coord, variable: Variable): Coord {
  return variable === coord.variable ? coord : makeCoord(variable, coord.attrs, coord.index);
}

/** `coords`, with the values of those along any of `dims` changed. These lose their index. */
export function mapCoords(
  coords: Coords,
  dims: readonly string[],
  change: (variable: Variable) => Variable,
): Map<string, Coord> {
  const changed = new Map(coords);
  for (const [name, { variable, attrs }] of coords) {
    if (variable.dims.some((dim) => dims.includes(dim))) {
      changed.set(name, makeCoord(change(variable), attrs));
    }
  }
  return changed;
}

/** The labels of a dim, or its positions if it has none. */
export function labelsOrPositions({ dims, shape, coords }: Frame, dim: string): Coord {
  const coord = coords.get(dim);
  if (coord) return coord;
  const extent = lineOf(dim, shape[dims.indexOf(dim)]);
  const positions = allocate(Float64Array, extent.shape).map((_, at) => at);
  return makeCoord(variableOf(positions, 'float64', extent));
}

/** Throws if a dim or a coordinate has `name`. */
export function checkUnused(name: string, dims: Dims, coords: Coords): void {
  checkFree(name, dims);
  if (coords.has(name)) throw nameError(coordTaken(name), name);
}

/** The coordinate of `dim`, which `wanted` can't do without. */
export function labelsOf(coords: Coords, dim: string, wanted?: unknown): Coord {
  const coord = coords.get(dim);
  if (!coord) throw new LabelError(unlabelled(dim), { dim, value: wanted });
  return coord;
}
