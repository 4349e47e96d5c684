import { cellFault, type Context, type Field, type Parsed, strayCell } from './field.js';
import { isNumber, parseNumber, provenMark, splitUnit } from './numbers.js';
import type { DecimalMark } from './options.js';

const CHOOSE = "pass { decimal: '.' } or { decimal: ',' }";

function firstMark(cells: readonly string[]): DecimalMark | undefined {
  const proof = cells.find(provenMark);
  return proof === undefined ? undefined : provenMark(proof);
}

/** The mark that the field proves, or else the one on which the other columns agree. */
function findMark(field: Field, { table }: Context): DecimalMark {
  const { cells } = field;
  const own = firstMark(cells);
  // Between commas, "1,2" may as well be a list.
  if (own === '.' || (own && table.delimiter !== ',')) return own;
  const doubtful = cells.findIndex(
    (cell) =>
      (cell.includes(',') || (table.delimiter === ';' && cell.includes('.'))) && isNumber(cell),
  );
  if (doubtful < 0 && (table.delimiter === ',' || !cells.some((cell) => cell.includes('.'))))
    return '.';
  const marks = new Set([own, ...table.columns.map((column) => firstMark(column.cells))]);
  marks.delete(undefined);
  if (marks.size === 1) return [...marks][0]!;
  if (doubtful < 0) return '.';
  if (!own && /,.*,/.test(cells[doubtful])) return '.';
  if (!own && /\..*\./.test(cells[doubtful])) return ',';
  throw cellFault(field, doubtful, `could have a decimal mark or a separator; ${CHOOSE}`);
}

/** The numbers of a field whose missing cells are blank. A unit that they share becomes `units`. */
export function parseNumbers(given: Field, context: Context): Parsed {
  const { decimal, missing, wide, value } = context.settings;
  const units = splitUnit(given.cells.find(Boolean) ?? '')?.[1];
  const bare = (cell: string): string => {
    const split = splitUnit(cell);
    return split && split[1] === units ? split[0] : cell;
  };
  const field = units ? { ...given, cells: given.cells.map(bare) } : given;
  const mark = decimal ?? findMark(field, context);
  const values = new Float64Array(field.cells.length);
  field.cells.forEach((cell, at) => {
    const number = cell ? parseNumber(cell, mark) : NaN;
    if (number !== undefined) return void (values[at] = missing.includes(number) ? NaN : number);
    if (isNumber(cell))
      throw strayCell(field, at, `a number with the decimal mark '${mark}'`, '{ decimal }, ');
    const isBody = wide !== undefined && field.name === value;
    throw strayCell(field, at, 'a number', isBody ? 'its column in { dims } or { coords }, ' : '');
  });
  return { dtype: 'float64', values, ...(units && { attrs: { units } }) };
}
