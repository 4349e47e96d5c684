import type { Dims } from '../dims/names.js';
import type { Labeled } from '../labeled/labeled.js';
import { transposeVariable } from '../labeled/transpose.js';
import { toFloat64 } from '../variable/nested.js';
import { dimAxis } from './axis.js';
import type { Roles } from './roles.js';

export interface Panel {
  /** Plot's facet channels. They are `null` where the picture is not split that way. */
  readonly fx: number | null;
  readonly fy: number | null;
  /** Such as `['town = Oslo']`: a line for the row, and one for the column. */
  readonly heading: readonly string[];
}

export interface Grid {
  /** Row by row. */
  readonly panels: readonly Panel[];
  readonly rows: number;
  readonly columns: number;
  readonly isSplit: boolean;
}

export function gridOf(record: Labeled, { row, col }: Roles, wrap: number | undefined): Grid {
  const headings = (dim: string | undefined): string[][] => {
    if (dim === undefined) return [[]];
    const { places, text } = dimAxis(record, dim);
    return Array.from(places, (_, at) => [`${dim} = ${text(at)}`]);
  };
  const across = headings(col);
  const all = headings(row).flatMap((first) => across.map((second) => [...first, ...second]));
  const isSplit = all.length > 0 && (row !== undefined || col !== undefined);
  const columns = isSplit ? Math.min(wrap ?? Infinity, across.length) : 1;
  const panels = all.map((heading, at) => ({
    fx: isSplit ? at % columns : null,
    fy: isSplit ? Math.floor(at / columns) : null,
    heading,
  }));
  return { panels, rows: Math.max(1, Math.ceil(all.length / columns)), columns, isSplit };
}

/** The channels that put each datum of a mark in its panel. */
export function facetsOf<Datum>(
  { panels, isSplit }: Grid,
  panelOf: (datum: Datum) => number,
): { fx?: (datum: Datum) => unknown; fy?: (datum: Datum) => unknown } {
  if (!isSplit) return {};
  return { fx: (datum) => panels[panelOf(datum)].fx, fy: (datum) => panels[panelOf(datum)].fy };
}

/** A copy of the values: panel by panel, then hue by hue, then along the inner dims. */
export function inDrawingOrder({ variable }: Labeled, roles: Roles): Float64Array {
  const outer = [roles.row, roles.col, roles.hue].filter((dim) => dim !== undefined);
  const order: Dims = [...outer, ...roles.inner];
  return toFloat64(transposeVariable(variable, order));
}
