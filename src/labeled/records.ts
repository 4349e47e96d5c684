// Rows of plain objects, to arrays and back.
import { nameError } from '../dims/names.js';
import { LabelError } from '../errors/errors.js';
import { mustBe, readFlag, readOptions } from '../errors/options.js';
import { noColumn } from '../errors/records.js';
import { show } from '../errors/show.js';
import type { Key } from '../indexes/keys.js';
import { sizeOf } from '../strided/storage.js';
import { collector } from '../values/collect.js';
import type { DType } from '../values/dtype.js';
import { dtypeOfValue, isMissing } from '../values/encode.js';
import { dtypeWithGaps, gapValue } from '../values/gaps.js';
import { ingest } from '../values/ingest.js';
import { broadcastTo } from '../variable/broadcast.js';
import { valueAt } from '../variable/nested.js';
import { emptyVariable, type Variable } from '../variable/variable.js';
import { readDims } from './blueprint.js';
import { checkUnused, labelsOrPositions } from './coords.js';
import { type GridAxis, planGrid } from './grid.js';
import { bare, type Frame, frameOf, type Labeled } from './labeled.js';

type Row = Readonly<Record<string, unknown>>;

// More rows than this exhaust V8's heap, which ends the process instead of throwing.
const MOST_ROWS = 2 ** 24;

/** One column as it is stored, with `undefined` where a value is missing. Blanks have no dtype. */
function readColumn(rows: readonly Row[], name: string): [(Key | undefined)[], DType | undefined] {
  // Rows may have getters, but what every object inherits is no column.
  const has = (row: Row): boolean => (name in {} ? Object.hasOwn(row, name) : name in row);
  if (rows.length && !rows.some(has)) {
    const allowed = Object.keys(rows[0]);
    throw nameError(noColumn(name, allowed), name, allowed);
  }
  const values = collector((at) => `${show(name)} in row ${at}`);
  let ofGaps: DType | undefined;
  const column = rows.map((row, at) => {
    const value = has(row) ? row[name] : null;
    if (value === null || value === undefined || isMissing(value)) {
      return void (ofGaps ??= dtypeOfValue(value));
    }
    return values.stored(typeof value === 'bigint' ? ingest(value).data[0] : value, at);
  });
  return [column, values.dtype ?? (ofGaps === 'date' ? ofGaps : undefined)];
}

function readValueKey(name: unknown, { dims, coords }: Frame): string {
  if (typeof name !== 'string') throw mustBe('value', 'the name of a column', name);
  checkUnused(name, dims, coords);
  return name;
}

/**
 * The array of one column, over labels that ascend or come as they first appear. Absent
 * combinations, `null` and NaN become `fill`, or else NaN. A repeated combination throws.
 */
export function labeledFromRecords(rows: unknown, options: unknown): Labeled {
  const { dims, value, fill, sort } = readOptions(options, ['dims', 'value', 'fill', 'sort']);
  const sorts = readFlag('sort', sort, true);
  if (!Array.isArray(rows)) throw mustBe('The rows', 'a list of objects', rows);
  const stray = rows.findIndex((row) => typeof row !== 'object' || !row);
  if (stray >= 0) throw mustBe(`Row ${stray}`, 'an object', rows[stray]);
  const axes = readDims(dims).map((dim): GridAxis => {
    const [column, dtype = 'float64'] = readColumn(rows, dim);
    const gap = column.indexOf(undefined);
    if (gap >= 0) throw new LabelError(`Row ${gap} has no label for ${show(dim)}`, { dim });
    const keys = column as Key[];
    const labels = [...new Set(keys)];
    if (sorts) labels.sort((a, b) => (a < b ? -1 : 1));
    return { dim, dtype, keys, labels };
  });
  const [frame, sources] = planGrid(axes, rows.length, 'Rows');

  const name = readValueKey(value, frame);
  const [column, dtype = dtypeOfValue(fill) ?? 'float64'] = readColumn(rows, name);
  const variable = emptyVariable(dtypeWithGaps(dtype, fill), frame);
  const gap = (): Key => gapValue(variable.dtype, fill, `Some of ${show(name)} is missing`);
  let filler = fill === undefined ? fill : gap();
  sources.forEach((row, cell) => (variable.data[cell] = column[row] ?? (filler ??= gap())));
  return bare(variable, frame.coords, name);
}

/** A row for each cell: its labels (or positions), the other coordinates, and then `values`. */
export function recordsOf(frame: Frame, values: Iterable<readonly [string, Variable]>): Row[] {
  const { dims, shape, coords } = frame;
  const length = sizeOf(shape);
  if (length > MOST_ROWS) throw mustBe('The number of rows', `at most ${MOST_ROWS}`, length);
  const columns = new Map(dims.map((dim) => [dim, labelsOrPositions(frame, dim).variable]));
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
