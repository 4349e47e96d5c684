// The columns of a table to the variables and coordinates of a dataset.
import type { Contents, Member } from '../../dataset/contents.js';
import { noColumn } from '../../errors/records.js';
import { NO_ATTRS, NO_COORDS } from '../../labeled/labeled.js';
import { faultAt, quote, TableFault } from './fault.js';
import type { Context, Field } from './field.js';
import { type Grid, gridCoord, planGrid, scatter } from './grid.js';
import { ROW, type Settings } from './options.js';
import { parseField } from './parse-field.js';
import type { Column, Table } from './table.js';

function memberOf(field: Field, grid: Grid, context: Context): Member {
  const parsed = parseField(field, context);
  return { variable: scatter(parsed, grid, grid.places), attrs: parsed.attrs ?? NO_ATTRS };
}

/** The grid with the names of `columns` as a last dim, and their cells as one field on it. */
function widen(
  rows: Grid,
  columns: readonly Column[],
  dim: string,
  context: Context,
): [Grid, Field] {
  const { table, settings } = context;
  const { length } = columns;
  const headings = columns.map(({ heading }) => heading);
  const across = planGrid(
    [{ name: dim, cells: headings, lineOf: () => table.headerLine }],
    context,
    settings.sort,
  );
  const rowOf = (at: number): number => Math.floor(at / length);
  const places = new Float64Array(rows.places.length * length).map(
    (_, at) => rows.places[rowOf(at)] * length + across.places[at % length],
  );
  const cells = Array.from(places, (_, at) => columns[at % length].cells[rowOf(at)]);
  const coords = new Map([...rows.coords, ...across.coords]);
  return [
    { dims: [...rows.dims, dim], shape: [...rows.shape, length], coords, places },
    { name: settings.value, cells, lineOf: (at) => table.lines[rowOf(at)] },
  ];
}

export function arrange(table: Table, settings: Settings): Contents {
  const { dims, wide, value, types } = settings;
  const context = { table, settings };
  const { lines, headerLine } = table;
  const fieldOf = (column: Column): Field => ({ ...column, lineOf: (at) => lines[at] });
  function find(name: string): Column {
    const column = table.columns.find((one) => one.name === name);
    if (column) return column;
    const allowed = table.columns.map((one) => one.name);
    throw new TableFault(noColumn(name, allowed), { value: name, allowed });
  }
  for (const [name, type] of types) {
    if (wide === undefined || (name !== wide && name !== value)) find(name);
    if (type === 'skip' && [...dims, ...settings.coords].includes(name)) {
      throw new TableFault(`the column ${quote(name)} can't be both skipped and a coordinate`);
    }
  }
  const kept = table.columns.filter(({ name }) => types.get(name) !== 'skip');
  // A column named after the dim can only be its labels.
  const labelsRows = dims.length === 0 && kept.some(({ name }) => name === ROW);
  const coordNames = labelsRows ? [ROW, ...settings.coords] : settings.coords;
  const rest = kept.filter(({ name }) => !dims.includes(name) && !coordNames.includes(name));

  const positions = Float64Array.from(lines.keys());
  const bare: Grid = dims.length
    ? planGrid(dims.map(find).map(fieldOf), context, settings.sort)
    : { dims: [ROW], shape: [lines.length], coords: NO_COORDS, places: positions };
  const coords = new Map(bare.coords);
  for (const name of coordNames) {
    coords.set(name, gridCoord(parseField(fieldOf(find(name)), context), bare));
  }
  let grid: Grid = { ...bare, coords };
  let fields = rest.map(fieldOf);
  if (wide !== undefined) {
    const typed = rest.find(({ name }) => types.has(name) && name !== value && name !== wide);
    if (typed) {
      const fix = `give the type of ${quote(value)} instead, or pass the column in { coords }`;
      throw faultAt(headerLine, typed.name, `is a label of ${quote(wide)}; ${fix}`);
    }
    const [wider, body] = widen(grid, rest, wide, context);
    [grid, fields] = [wider, [body]];
  }
  const members = new Map(fields.map((field) => [field.name, memberOf(field, grid, context)]));
  return {
    frame: { dims: grid.dims, shape: grid.shape, coords: grid.coords },
    members,
    attrs: NO_ATTRS,
  };
}
