import { type Variable, viewOf } from '../variable/variable.js';
import { type Attrs, type Coord, type Coords, NO_ATTRS, NO_COORDS } from './labeled.js';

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
  return new Map(
    [...coords].filter(([, coord]) => coord.variable.dims.every((dim) => dims.includes(dim))),
  );
}

/** `coord` over another view of its labels. If the view is the same, so is the coordinate. */
export function withView(coord: Coord, variable: Variable): Coord {
  return variable === coord.variable ? coord : makeCoord(variable, coord.attrs, coord.index);
}
