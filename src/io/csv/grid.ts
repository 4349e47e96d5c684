// Where each row of a table goes among the dims.
import { makeCoord } from '../../labeled/coords.js';
import type { Coord, Frame } from '../../labeled/labeled.js';
import { sizeOf } from '../../strided/storage.js';
import { emptyVariable, type Extent, type Variable } from '../../variable/variable.js';
import { faultAt, quote, TableFault } from './fault.js';
import { cellFault, type Context, type Field, type Parsed } from './field.js';
import { parseField } from './parse-field.js';

export interface Grid extends Frame {
  /** The row-major position of each row. */
  readonly places: Float64Array;
}

// A few rows with many different labels would otherwise claim all memory.
const MOST_PLACES = 2 ** 28;

/** A variable with each value at its place. Where there is none, it has NaN or `''`. */
export function scatter(
  { dtype, values }: Omit<Parsed, 'values'> & { values: ArrayLike<number | string> },
  extent: Extent,
  places?: Float64Array,
): Variable {
  const hasAbsent = values.length < sizeOf(extent.shape);
  const widens = dtype === 'bool' && (hasAbsent || Array.from(values).includes(NaN));
  const variable = emptyVariable(widens ? 'float64' : dtype, extent);
  const { data } = variable;
  if (hasAbsent && !Array.isArray(data)) data.fill(NaN);
  for (let at = 0; at < values.length; at++) data[places ? places[at] : at] = values[at];
  return variable;
}

export function planGrid(
  fields: readonly Field[],
  context: Context,
  sort: boolean | undefined,
): Grid {
  const count = fields[0].cells.length;
  const dims = fields.map(({ name }) => name);
  const parsed = fields.map((field) => {
    const column = parseField(field, context, true);
    const isText = column.dtype === 'string';
    const gap = isText ? field.cells.indexOf('') : column.values.findIndex(Number.isNaN);
    if (gap < 0) return column;
    throw cellFault(
      field,
      gap,
      `is no label; fill it in, or pass { skip: [${field.lineOf(gap)}] }`,
    );
  });
  const labels = parsed.map(({ values }) => [...new Set<number | string>(values)]);
  const shape = labels.map(({ length }) => length);
  if (sizeOf(shape) > MOST_PLACES) {
    const limit = `more than the limit of ${MOST_PLACES} cells; pass fewer dims`;
    throw new TableFault(
      `the labels of ${dims.map(quote).join(', ')} span ${shape.join(' x ')}, ${limit}`,
    );
  }
  const places = new Float64Array(count);
  const coords = new Map<string, Coord>();
  labels.forEach((values, axis) => {
    // Where rows are absent, the order in which labels first appear is an accident.
    if (sort ?? count < sizeOf(shape)) values.sort((a, b) => (a < b ? -1 : 1));
    const positions = new Map(values.map((label, at) => [label, at]));
    const { dtype, attrs, values: column } = parsed[axis];
    for (let row = 0; row < count; row++) {
      places[row] = places[row] * values.length + positions.get(column[row])!;
    }
    const variable = scatter({ dtype, values }, { dims: [dims[axis]], shape: [values.length] });
    coords.set(dims[axis], makeCoord(variable, attrs));
  });
  const taken = new Uint8Array(sizeOf(shape));
  places.forEach((place, row) => {
    if (!taken[place]++) return;
    const { lineOf } = fields[0];
    const repeats = `repeats the labels of line ${lineOf(places.indexOf(place))}`;
    const fix = `add a column that tells them apart to { dims }, or pass { skip: [${lineOf(row)}] }`;
    throw faultAt(
      lineOf(row),
      fields.map(({ cells }) => cells[row]).join(', '),
      `${repeats}; ${fix}`,
    );
  });
  return { dims, shape, coords, places };
}

/** A column as a coordinate: along the first dim that determines it, or else along all. */
export function gridCoord(column: Parsed, grid: Grid): Coord {
  const { dims, shape, places } = grid;
  for (let axis = 0; axis < dims.length; axis++) {
    const stride = sizeOf(shape.slice(axis + 1));
    const values = new Array<number | string>(shape[axis]);
    const isDetermined = places.every((place, row) => {
      const value = column.values[row];
      return Object.is((values[Math.floor(place / stride) % shape[axis]] ??= value), value);
    });
    if (!isDetermined) continue;
    const extent = { dims: [dims[axis]], shape: [shape[axis]] };
    return makeCoord(scatter({ ...column, values }, extent), column.attrs);
  }
  return makeCoord(scatter(column, grid, places), column.attrs);
}
