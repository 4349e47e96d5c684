// Tells the type of a field from its cells, and reads them as that.
import { parseDates } from './date-field.js';
import { splitDate } from './dates.js';
import {
  cellFault,
  type Context,
  type Field,
  type Parsed,
  strayCell,
  typeOption,
} from './field.js';
import { parseNumbers } from './number-field.js';
import { isCode, isNumber, splitUnit } from './numbers.js';
import type { ColumnType } from './options.js';
import { isBoolean, isMarked, isMissingCell, unmark } from './text.js';

// The serial numbers of 1954 to 2119.
const isSerial = (cell: string): boolean => /^[2-7]\d{4}(?:[.,]\d+)?$/.test(cell);

function undecided(field: Field, looks: string, type: ColumnType, other: ColumnType): Error {
  const fix = `pass ${typeOption(field, type)} or ${typeOption(field, other)}`;
  return cellFault(field, field.cells.findIndex(Boolean), `looks like ${looks}; ${fix}`);
}

/** The type of at least half of the cells. Reading the others as that type then names the fault. */
function findType(field: Field): ColumnType {
  const cells = field.cells.filter(Boolean);
  if (cells.length === 0) return 'number';
  if (cells.some(isMarked)) return 'string';
  const mostly = (test: (cell: string) => unknown): boolean => {
    let others = 0;
    return cells.every((cell) => test(cell) || 2 * ++others <= cells.length);
  };
  if (mostly(isNumber)) {
    const hasFractions = cells.some((cell) => /[.,]\d/.test(cell) && isNumber(cell));
    if (!hasFractions && cells.some(isCode)) return 'string';
    if (
      /(?:^|[^a-z])(?:date|datum|datetime)(?:$|[^a-z])/i.test(field.name) &&
      cells.every(isSerial)
    ) {
      throw undecided(field, "a spreadsheet's serial number for a date", 'date', 'number');
    }
    return 'number';
  }
  if (mostly(splitDate)) return 'date';
  if (cells.every(isBoolean)) return 'boolean';
  const unit = splitUnit(cells.find((cell) => !isNumber(cell))!)?.[1];
  if (unit && cells.every((cell) => isNumber(cell) || splitUnit(cell)?.[1] === unit)) {
    throw undecided(field, 'a number with a unit', 'number', 'string');
  }
  return 'string';
}

function parseBooleans(field: Field): Parsed {
  const values = Float64Array.from(field.cells, (cell, at) => {
    if (/^(?:true|t|yes|y|1)$/i.test(cell)) return 1;
    if (/^(?:false|f|no|n|0)$/i.test(cell)) return 0;
    if (cell) throw strayCell(field, at, 'true or false');
    return NaN;
  });
  return { dtype: 'bool', values };
}

export function parseField(given: Field, context: Context, isLabel = false): Parsed {
  const { missing, types } = context.settings;
  const named = new Set(missing.map(String));
  const cells = given.cells.map((cell) => (named.has(cell) || isMissingCell(cell) ? '' : cell));
  const field = { ...given, cells };
  // Labels can't be missing, so a lone NA among them is Namibia.
  const type =
    types.get(field.name) ?? (isLabel && !cells.some(Boolean) ? 'string' : findType(field));
  if (type === 'number') return parseNumbers(field, context);
  if (type === 'date') return parseDates(field, context);
  if (type === 'boolean') return parseBooleans(field);
  return {
    dtype: 'string',
    values: given.cells.map((cell) => (named.has(cell) ? '' : unmark(cell))),
  };
}
