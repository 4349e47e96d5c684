import { isSame } from '../indexes/compare.js';
import type { Coord, Coords } from './labeled.js';
import { checkSameLabels } from './match.js';

const CONFLICT = "an indexer's own labels conflict; use align, or dropCoords on the indexer";

/**
 * Adds the coordinates that named indexers carry to those of a result with `dims`. Labels of one
 * dim must agree. Of other coordinates the array's own come first, one on which the indexers
 * disagree is left out, and so is one that is `declined`.
 */
export function attachCoords(
  coords: Map<string, Coord>,
  dims: readonly string[],
  carried: readonly Coords[],
  declined: Coords,
): void {
  const others = new Map<string, Coord | undefined>();
  for (const brought of carried) {
    for (const [name, coord] of brought) {
      if (dims.includes(name)) {
        if (!coord.variable.dims.includes(name)) continue;
        const present = coords.get(name);
        if (present) checkSameLabels(name, present.variable, coord.variable, CONFLICT);
        else coords.set(name, coord);
      } else if (!coords.has(name) && !declined.has(name)) {
        const earlier = others.has(name) ? others.get(name) : coord;
        others.set(name, earlier && isSame(earlier.variable, coord.variable) ? earlier : undefined);
      }
    }
  }
  for (const [name, coord] of others) if (coord) coords.set(name, coord);
}
