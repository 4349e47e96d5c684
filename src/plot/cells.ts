// Where the cells of a heat map lie along one dim.
import { LabelError } from '../errors/errors.js';
import { show } from '../errors/show.js';
import { type DimAxis, hasPlace, widened } from './axis.js';

export interface Cells {
  /** The position of each cell along the dim, from the least label to the greatest. */
  readonly order: readonly number[];
  /** Increasing: one more than there are cells, or just the ends of an axis without cells. */
  readonly edges: readonly number[];
}

/** Neighbours meet halfway between their labels, as the scale measures it. */
export function cellsOf({ dim, kind, places, text }: DimAxis, log: boolean): Cells {
  const order = Array.from(places.keys())
    .filter((at) => hasPlace(places[at], log))
    .sort((a, b) => places[a] - places[b]);
  const twice = order.find((at, rank) => places[at] === places[order[rank - 1]]);
  if (twice !== undefined) {
    throw new LabelError(
      `The label ${text(twice)} occurs twice on ${show(dim)}, so one cell would hide another`,
      { dim, value: places[twice] },
    );
  }
  if (order.length < 2) {
    const only = places[order[0]];
    return { order, edges: widened(order.length ? [only, only] : undefined, kind, log) };
  }
  const centres = order.map((at) => (log ? Math.log(places[at]) : places[at]));
  const inner = centres.slice(1).map((centre, rank) => (centres[rank] + centre) / 2);
  const last = centres.length - 1;
  const edges = [2 * centres[0] - inner[0], ...inner, 2 * centres[last] - inner[last - 1]];
  return { order, edges: log ? edges.map(Math.exp) : edges };
}

/** The run between increasing `edges` that holds `value`, or -1. The last has both its edges. */
export function runAt(edges: readonly number[], value: number): number {
  let low = 0;
  let high = edges.length - 1;
  if (!(value >= edges[low] && value <= edges[high])) return -1;
  while (high - low > 1) {
    const middle = (low + high) >>> 1;
    if (value >= edges[middle]) low = middle;
    else high = middle;
  }
  return low;
}
