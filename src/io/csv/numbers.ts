// Numbers as people spell them.
import type { DecimalMark } from './options.js';

const PLAIN = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const GROUPED = {
  '.': /^[+-]?[1-9]\d{0,2}(?:([, '’])\d{3}(?:\1\d{3})*|(?:,\d\d)+,\d{3})(?:\.\d*)?$/,
  ',': /^[+-]?[1-9]\d{0,2}([. '’])\d{3}(?:\1\d{3})*(?:,\d*)?$/,
};
const LONGEST = 400;

/** ASCII digits, and the sign in front: accountants write (5) and 5- for -5. */
function respell(cell: string): string {
  return cell
    .replace(/[！-～]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[−–]/g, '-')
    .replace(/^\((.+)\)$|^(.+)-$/, '-$1$2');
}

/** The number that a cell spells with this decimal mark, if any. */
export function parseNumber(cell: string, mark: DecimalMark): number | undefined {
  if (mark === '.' && PLAIN.test(cell)) return Number(cell);
  if (cell.length > LONGEST) return undefined;
  let text = respell(cell);
  if (/^[+-]?(?:inf|infinity|∞)$/i.test(text)) return text[0] === '-' ? -Infinity : Infinity;
  if (GROUPED[mark].test(text)) text = text.replace(mark === '.' ? /[, '’]/g : /[. '’]/g, '');
  if (mark === ',') {
    if (text.includes('.')) return undefined;
    text = text.replace(',', '.');
  }
  return PLAIN.test(text) ? Number(text) : undefined;
}

export const isNumber = (cell: string): boolean =>
  (parseNumber(cell, '.') ?? parseNumber(cell, ',')) !== undefined;

/** The decimal mark that a cell proves: '1,5' does, and '1,500' doesn't. */
export function provenMark(cell: string): DecimalMark | undefined {
  if (cell.includes('.') && parseNumber(cell, '.') !== undefined) {
    return parseNumber(cell, ',') === undefined ? '.' : undefined;
  }
  if (cell.includes(',') && parseNumber(cell, ',') !== undefined) {
    return parseNumber(cell, '.') === undefined ? ',' : undefined;
  }
  return undefined;
}

/** Whether a number would lose what a cell says: 007, 0E8, or more digits than a float64 has. */
export function isCode(cell: string): boolean {
  if (/^0\d*E\d+$|^0\d+$/.test(cell)) return true;
  return cell.length > 15 && /^\d+$/.test(cell) && String(Number(cell)) !== cell;
}

/** The number and the unit of '5.0 mm', '12%' or '$3'. */
export function splitUnit(cell: string): [number: string, unit: string] | undefined {
  if (cell.length > LONGEST) return undefined;
  const before = /^(-?)(\p{Sc}) ?(.+)$/u.exec(cell);
  if (before && isNumber(before[1] + before[3])) return [before[1] + before[3], before[2]];
  const after = /^(.*?\d)( [\p{L}°][^ ]{0,7}| ?[%‰\p{Sc}℃]| ?°[CF]?)$/u.exec(cell);
  return after && isNumber(after[1]) ? [after[1], after[2].trim()] : undefined;
}
