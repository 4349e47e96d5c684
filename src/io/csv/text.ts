// What a cell looks like, and the apostrophe that keeps text from being taken for something else.
import { monthNumber, splitDate } from './dates.js';
import { isNumber, splitUnit } from './numbers.js';

const MISSING =
  /^(?:|na|n\/a|n\.a\.|nan|-nan|nat|null|none|<na>|\\n|\?|\.{1,3}|-+|[–—]|#(?:n\/a|(?:div\/0|value|ref|num|null)!|name\?))$/i;
const FORMULA = /^[=+\-@＝＋－＠]/;
const NOT_A_ROW = /^(?:#|```|sep=)/i;

export const isMissingCell = (cell: string): boolean => MISSING.test(cell);
export const isBoolean = (cell: string): boolean => /^(?:true|false)$/i.test(cell);
export const isTotal = (cell: string): boolean => /^(?:(?:grand )?totals?|sum):?$/i.test(cell);
export const isValue = (cell: string): boolean => isNumber(cell) || splitDate(cell) !== undefined;

/** Without padding, and with one spelling for spaces and accents that look the same. */
function tidy(text: string): string {
  if (!/[^ -~]/.test(text)) return text.trim();
  let end = text.length;
  while (text[end - 1] === '\0') end--;
  return text
    .slice(0, end)
    .replace(/[\xa0\u202f]/g, ' ')
    .normalize()
    .trim();
}

/** A spreadsheet makes numbers or dates of 1-2, 12:30, 3 pm and SEPT2. */
function temptsSpreadsheet(text: string): boolean {
  if (!/\d/.test(text) || /[^a-z\d\s.,:/%()+-]/i.test(text)) return false;
  return (text.match(/[a-z]+/gi) ?? []).every((word) => monthNumber(word) || /^[ap]m$/i.test(word));
}

/**
 * Whether we or a spreadsheet would misread this text. Apostrophes of its own are looked past, so
 * that `'=1` gets one more and `'s-Hertogenbosch` none.
 */
function needsMark(text: string): boolean {
  const bare = text.replace(/^'+/, '');
  if (FORMULA.test(bare) || NOT_A_ROW.test(bare) || tidy(bare) !== bare) return true;
  if (isMissingCell(bare) || isBoolean(bare) || isTotal(bare) || isValue(bare)) return true;
  return splitUnit(bare) !== undefined || temptsSpreadsheet(bare);
}

export const isMarked = (cell: string): boolean => cell[0] === "'" && needsMark(cell);

export const markText = (text: string): string => (needsMark(text) ? `'${text}` : text);

/** Only a row can be taken for totals, so a column's name needs no mark for that. */
export const markName = (name: string): string => (isTotal(name) ? name : markText(name));

export const unmark = (cell: string): string => (isMarked(cell) ? cell.slice(1) : cell);

/** A field as the rest of the reader sees it. Marked text stays exactly as it is. */
export const cellOf = (field: string): string => (isMarked(field) ? field : tidy(field));
