// Dates as people spell them.
import { type Calendar, DAY } from '../../values/calendar.js';
import { parsePeriod } from '../../values/iso.js';
import type { DateOrder } from './options.js';

const MONTHS =
  'january february march april may june july august september october november december';
const MONTH_NAMES = MONTHS.split(' ');
const CLOCK =
  /(?:T|,? +)(\d\d?)(?::(\d\d)(:\d\d(?:[.,]\d+)?)?)? ?([ap]m)? ?(?:Z|UTC|GMT)? ?([+-]\d\d(?::?\d\d)?)?$/i;
const LONGEST = 60;

/** A date taken apart. Without an `order`, the cell doesn't tell which field is which. */
export interface DateParts {
  readonly fields: readonly string[];
  readonly order: DateOrder | undefined;
  /** The time of day and the offset, as ISO has them. */
  readonly clock: string;
}

/** 1 to 12 for an English name or its abbreviation, and 0 for any other word. */
export function monthNumber(word: string): number {
  const start = word.toLowerCase();
  return start.length < 3 ? 0 : MONTH_NAMES.findIndex((name) => name.startsWith(start)) + 1;
}

const pad = (digits: string | number): string => String(digits).padStart(2, '0');

function splitDay(text: string): Omit<DateParts, 'clock'> | undefined {
  let match = /^(\d{4}|[+-]\d{6})([-/.])(\d\d?)\2(\d\d?)$|^(\d{4})-(0[1-9]|1[0-2])$/.exec(text);
  if (match) {
    const fields = [match[1] ?? match[5], match[3] ?? match[6], match[4] ?? '1'];
    return { fields, order: 'ymd' };
  }
  if ((match = /^(\d{4})年(\d\d?)月(\d\d?)日$/.exec(text))) {
    return { fields: match.slice(1), order: 'ymd' };
  }
  if ((match = /^(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)$/.exec(text))) {
    // 1.2.10 is a version more often than a date.
    if (match[2] !== '/' && text.length < 8) return undefined;
    return { fields: [match[1], match[3], match[4]], order: undefined };
  }
  const named =
    /^(?<day>\d\d?)(?:st|nd|rd|th|\.)?[ /-]?(?<name>[a-z]+)\.?,?[ /-]?(?<year>\d{4}|\d\d)$/i.exec(
      text,
    ) ??
    /^(?<name>[a-z]+)\.?[ -](?:(?<day>\d\d?)(?:st|nd|rd|th)?,?[ -])?(?<year>\d{4})$/i.exec(text);
  const { day = '1', name = '', year } = named?.groups ?? {};
  const month = monthNumber(name);
  return month ? { fields: [day, String(month), year], order: 'dmy' } : undefined;
}

/** The parts of a cell that has the form of a date, whether or not there is such a day. */
export function splitDate(cell: string): DateParts | undefined {
  if (cell.length > LONGEST) return undefined;
  const whole = splitDay(cell);
  if (whole) return { ...whole, clock: '' };
  const match = CLOCK.exec(cell);
  const day = match && splitDay(cell.slice(0, match.index));
  if (!day) return undefined;
  const [, hours, minutes = '00', seconds = '', half, offset = ''] = match;
  const hour = half && +hours <= 12 ? (+hours % 12) + (/p/i.test(half) ? 12 : 0) : hours;
  return { ...day, clock: `T${pad(hour)}:${minutes}${seconds}${offset}` };
}

export const hasShortYear = ({ fields }: DateParts): boolean =>
  fields.every((field) => field.length <= 2);

/** Milliseconds, if the calendar has such a date. `fallback` is for parts without an order. */
export function timeOfParts(
  { fields, order, clock }: DateParts,
  fallback: DateOrder,
  calendar: Calendar,
): number | undefined {
  const [year, month, day] = [...'ymd'].map((field) => fields[(order ?? fallback).indexOf(field)]);
  const full = year.length === 2 ? +year + (+year < 69 ? 2000 : 1900) : year;
  return parsePeriod(`${full}-${pad(month)}-${pad(day)}${clock}`, calendar)?.start;
}

// Spreadsheets count days from 1899-12-30, and are a day out before March 1900.
const SERIAL_OF_1970 = 25_569;

/** Digits in a column known to hold dates: a year, 20200131, or a spreadsheet's serial number. */
export function timeOfDigits(cell: string, calendar: Calendar): number | undefined {
  if (/^\d{5}(?:[.,]\d+)?$/.test(cell) && calendar === 'proleptic_gregorian') {
    return Math.round((Number(cell.replace(',', '.')) - SERIAL_OF_1970) * DAY);
  }
  return parsePeriod(cell.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3'), calendar)?.start;
}
