// Rows of plain objects, to arrays and back.
import { checkFree } from '../dims/names.js';
import { DimError, LabelError } from '../errors/errors.js';
import { mustBe, readFlag, readOptions } from '../errors/options.js';
import { show } from '../errors/show.js';
import { coordTaken } from '../errors/wording.js';
import { noColumn } from '../errors/records.js';
import { sizeOf } from '../strided/storage.js';
import { type DType, kindName } from '../values/dtype.js';
import { dtypeOfValue, isMissing } from '../values/encode.js';
import { dtypeWithGaps, gapValue } from '../values/gaps.js';
import { ingest } from '../values/ingest.js';
import { broadcastTo } from '../variable/broadcast.js';
import { valueAt } from '../variable/nested.js';
import { emptyVariable, type Variable, variableOf } from '../variable/variable.js';
import { readDims } from './blueprint.js';
import { makeCoord } from './coords.js';
import { type Coord, type Frame, frameOf, type Labeled, NO_ATTRS } from './labeled.js';

type Row = Readonly<Record<string, unknown>>;
type Stored = number | string;

/** Where each row goes. It serves every column of values. */
export interface RecordsPlan {
  readonly rows: readonly Row[];
  readonly frame: Frame;
  /** The row-major position of each row. */
  readonly cells: Float64Array;
}

// More rows than this exhaust V8's heap, which ends the process instead of throwing.
const MOST_ROWS = 2 ** 24;

/** One column as it is stored, with `undefined` where a value is missing. */
function readColumn(rows: readonly Row[], name: string): [(Stored | undefined)[], DType] {
  // Rows may have getters, but what every object inherits is no column.
  const has = (row: Row): boolean => (name in {} ? Object.hasOwn(row, name) : name in row);
  if (rows.length && !rows.some(has)) {
    const allowed = Object.keys(rows[0]);
    throw new DimError(noColumn(name, allowed), { dim: name, value: name, allowed });
  }
  let dtype: DType | undefined;
  let ofGaps: DType | undefined;
  const column = rows.map((row, at) => {
    let value = has(row) ? row[name] : null;
    if (typeof value === 'bigint') value = ingest(value).data[0];
    const given = dtypeOfValue(value);
    if (value === null || value === undefined || isMissing(value)) return void (ofGaps ??= given);
    if (given && given === (dtype ??= given)) {
      return typeof value === 'string' ? value : Number(value);
    }
    const allowed = dtype
      ? `a ${kindName(dtype)} like those before it`
      : 'a number, a boolean, a string or a date';
    throw mustBe(`${show(name)} in row ${at}`, allowed, value);
  });
  return [column, dtype ?? ofGaps ?? 'float64'];
}

/** Finds the labels of `dims`, ascending or as they first appear. A repeated combination throws. */
export function planRecords(rows: unknown, names: unknown, sort = true): RecordsPlan {
  if (!Array.isArray(rows)) throw mustBe('The rows', 'a list of objects', rows);
  const stray = rows.findIndex((row) => typeof row !== 'object' || !row);
  if (stray >= 0) throw mustBe(`Row ${stray}`, 'an object', rows[stray]);
  const dims = readDims(names);
  const cells = new Float64Array(rows.length);
  const coords = new Map<string, Coord>();
  const shape = dims.map((dim) => {
    const [column, dtype] = readColumn(rows, dim);
    const gap = column.indexOf(undefined);
    if (gap >= 0) throw new LabelError(`Row ${gap} has no label for ${show(dim)}`, { dim });
    const labels = [...new Set(column as Stored[])];
    if (sort) labels.sort((a, b) => (a < b ? -1 : 1));
    const { length } = labels;
    const variable = emptyVariable(dtype, { dims: [dim], shape: [length] });
    const positions = new Map(labels.map((label, at) => [(variable.data[at] = label), at]));
    column.forEach((label, row) => (cells[row] = cells[row] * length + positions.get(label!)!));
    coords.set(dim, makeCoord(variable));
    return length;
  });
  const frame = { dims, shape, coords };
  const taken = emptyVariable('bool', frame).data;
  cells.forEach((cell, row) => {
    if (taken[cell]) {
      const value: unknown[] = dims.map((dim) => rows[row][dim]);
      const place = dims.map((dim, axis) => `${dim}: ${show(value[axis])}`).join(', ');
      throw new LabelError(`Rows ${cells.indexOf(cell)} and ${row} are both at (${place})`, {
        value,
      });
    }
    taken[cell] = 1;
  });
  return { rows, frame, cells };
}

/** The array of one column. Absent combinations, `null` and NaN become `fill`, or else NaN. */
export function recordsColumn(
  { rows, frame, cells }: RecordsPlan,
  name: unknown,
  fill?: unknown,
): Labeled {
  const key = readValueKey(name, frame);
  const [column, dtype] = readColumn(rows, key);
  const blank = column.every((value) => value === undefined) && dtype === 'float64';
  const stored = blank ? (dtypeOfValue(fill) ?? dtype) : dtypeWithGaps(dtype, fill);
  const variable = emptyVariable(stored, frame);
  const { data } = variable;
  if (fill !== undefined || data.length > rows.length || column.includes(undefined)) {
    data.fill(gapValue(stored, fill, `Some of ${show(key)} is missing`) as never);
  }
  column.forEach((value, row) => value === undefined || (data[cells[row]] = value));
  return { variable, coords: frame.coords, name: key, attrs: NO_ATTRS };
}

function readValueKey(name: unknown, { dims, coords }: Frame): string {
  if (typeof name !== 'string') throw mustBe('value', 'the name of a column', name);
  checkFree(name, dims);
  if (coords.has(name)) throw new DimError(coordTaken(name), { dim: name, value: name });
  return name;
}

export function labeledFromRecords(rows: unknown, options: unknown): Labeled {
  const { dims, value, fill, sort } = readOptions(options, ['dims', 'value', 'fill', 'sort']);
  return recordsColumn(planRecords(rows, dims, readFlag('sort', sort, true)), value, fill);
}

/** A row for each cell: its labels (or positions), the other coordinates, and then `values`. */
export function recordsOf(frame: Frame, values: Iterable<readonly [string, Variable]>): Row[] {
  const { dims, shape, coords } = frame;
  const length = sizeOf(shape);
  if (length > MOST_ROWS) throw mustBe('The number of rows', `at most ${MOST_ROWS}`, length);
  const columns = new Map<string, Variable>();
  dims.forEach((dim, axis) => {
    const positions = new Float64Array(shape[axis]).map((_, at) => at);
    columns.set(dim, variableOf(positions, 'float64', { dims: [dim], shape: [shape[axis]] }));
  });
  for (const [name, { variable }] of coords) columns.set(name, variable);
  for (const [name, variable] of values) columns.set(name, variable);
  // Once `__proto__` is an own key, assigning to it is harmless.
  const blank = Object.fromEntries<unknown>(columns);
  const spread = [...columns].map(([name, own]) => [name, broadcastTo(own, frame)] as const);
  return Array.from({ length }, (_, at) => {
    const row = { ...blank };
    for (const column of spread) row[column[0]] = valueAt(column[1], at);
    return row;
  });
}

export function toRecordsLabeled(source: Labeled, options: unknown): Row[] {
  const { value = 'value' } = readOptions(options, ['value']);
  const frame = frameOf(source);
  return recordsOf(frame, [[readValueKey(value, frame), source.variable]]);
}
