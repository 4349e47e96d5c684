// Values to fields.
import { DAY, fieldsOf } from '../../values/calendar.js';
import { calendarOf, isDateDType } from '../../values/dtype.js';
import { formatIso } from '../../values/iso.js';
import { flatValues, type Variable } from '../../variable/variable.js';
import type { DecimalMark } from './options.js';
import { markText } from './text.js';

export interface Dialect {
  readonly delimiter: string;
  readonly decimal: DecimalMark;
}

/** Quotes whatever a reader might split, even one that guesses another delimiter. */
export function quoteField(text: string, { delimiter }: Dialect): string {
  const needsQuotes = /[",;\t|\r\n]|^\s|\s$/.test(text) || text.includes(delimiter);
  return needsQuotes ? `"${text.replaceAll('"', '""')}"` : text;
}

export interface Style {
  readonly isLabel: boolean;
  /** Whether dates go without a time of day. A column keeps to one form. */
  readonly areDays: boolean;
}

/** The style of a column, all of which is at hand. */
export function styleOf(whole: Variable, isLabel: boolean): Style {
  const hasClock = (time: number | string): boolean => Boolean(+time % DAY);
  return { isLabel, areDays: isDateDType(whole.dtype) && !flatValues(whole).some(hasClock) };
}

/** A field for each value, in row-major order. Missing numbers and dates are blank. */
export function formatValues(
  variable: Variable,
  dialect: Dialect,
  { isLabel, areDays }: Style,
): string[] {
  const { dtype } = variable;
  const values = flatValues(variable);
  if (Array.isArray(values)) {
    // Among other text, a blank is an empty string already.
    const blankIsText = !isLabel && values.some(Boolean);
    return values.map((text) => (!text && blankIsText ? '' : quoteField(markText(text), dialect)));
  }
  if (dtype === 'bool') return Array.from(values, (value) => (value ? 'true' : 'false'));
  if (isDateDType(dtype)) {
    const calendar = calendarOf(dtype);
    return Array.from(values, (time) => {
      if (!Number.isFinite(time)) return '';
      const iso = formatIso(fieldsOf(calendar, time));
      return areDays ? iso.split('T')[0] : quoteField(iso.replace('.000Z', 'Z'), dialect);
    });
  }
  return Array.from(values, (value) => {
    if (Number.isNaN(value)) return '';
    const text = Object.is(value, -0) ? '-0' : String(value);
    if (dialect.decimal === '.') return text;
    return dialect.delimiter === ','
      ? quoteField(text.replace('.', ','), dialect)
      : text.replace('.', ',');
  });
}

/**
 * The lines of `count` rows. Each of `columns` has one field for each row, or several for a wide
 * table. A row of blanks would be passed over by readers, so it starts with `blank` instead.
 */
export function joinRows(
  columns: readonly string[][],
  count: number,
  delimiter: string,
  blank: string,
): string {
  let text = '';
  for (let row = 0; row < count; row++) {
    const fields: string[] = [];
    for (const column of columns) {
      const width = column.length / count;
      for (let at = 0; at < width; at++) fields.push(column[row * width + at]);
    }
    if (!fields.some(Boolean)) fields[0] = blank;
    text += `${fields.join(delimiter)}\n`;
  }
  return text;
}
