import type { Attrs } from '../../labeled/labeled.js';
import type { DType } from '../../values/dtype.js';
import { faultAt, quote, type TableFault } from './fault.js';
import type { Settings } from './options.js';
import type { Table } from './table.js';

/** Cells that are to have one type: a column, or the header or the body of a wide table. */
export interface Field {
  readonly name: string;
  readonly cells: readonly string[];
  lineOf(at: number): number;
}

/** A field as it is stored. */
export interface Parsed {
  readonly dtype: DType;
  readonly values: Float64Array | readonly string[];
  readonly attrs?: Attrs;
}

/** What the rest of the file, and the user, say about a field. */
export interface Context {
  readonly table: Table;
  readonly settings: Settings;
}

export function cellFault(field: Field, at: number, cause: string): TableFault {
  return faultAt(field.lineOf(at), field.cells[at], `in ${quote(field.name)} ${cause}`);
}

/** The option that gives a field a type, as the user would write it. */
export const typeOption = ({ name }: Field, type: string): string =>
  `{ types: { ${quote(name)}: '${type}' } }`;

/** The error for a cell that is not of its field's type. */
export function strayCell(field: Field, at: number, kind: string, fix = ''): TableFault {
  const missing = `{ missing: [${quote(field.cells[at])}] }`;
  const options = `${fix}${missing}, { skip: [${field.lineOf(at)}] }`;
  return cellFault(field, at, `is not ${kind}; pass ${options} or ${typeOption(field, 'string')}`);
}
