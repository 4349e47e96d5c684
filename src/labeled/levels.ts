// A stacked dim has no labels of its own. Its levels are coordinates along it, marked by their index.
import type { IndexBuilder } from '../indexes/index.js';
import type { Coord, Coords } from './labeled.js';

export interface Level extends IndexBuilder {
  /** Its place among the levels. */
  readonly rank: number;
  /** The coordinate of the dim that it was. */
  readonly origin: Coord;
}

export function levelOf(coord: Coord | undefined): Level | undefined {
  const index = coord?.index;
  return index && 'rank' in index && 'origin' in index ? (index as Level) : undefined;
}

/** The levels of `dim`, in order; none if it is not stacked. */
export function levelsOf(coords: Coords, dim: string): [string, Coord][] {
  return [...coords]
    .filter(([name, coord]) => name !== dim && levelOf(coord) && coord.variable.dims[0] === dim)
    .sort((a, b) => levelOf(a[1])!.rank - levelOf(b[1])!.rank);
}
