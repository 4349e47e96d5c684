import { type Calendar, checkedTimeOf, type DateFields, DAY, timeOf } from './calendar.js';

/** The times from `start` up to, but not including, `end`, in milliseconds. */
export interface Period {
  readonly start: number;
  readonly end: number;
}

const ISO =
  /^(\d{4}|[+-]\d{6})(?:-(\d\d)(?:-(\d\d)(?:[T ](\d\d)(?::(\d\d)(?::(\d\d)(?:[.,](\d{1,3})\d*)?)?)?(?:Z|([+-])([01]\d|2[0-3])(?::?([0-5]\d))?)?)?)?)?$/i;

/**
 * The period that a full or partial ISO 8601 date covers: all of March for `'2020-03'`. It is in
 * UTC unless it has an offset, and digits past the millisecond are dropped. Other text, and a date
 * that the calendar lacks, give `undefined`.
 */
export function parsePeriod(text: string, calendar: Calendar): Period | undefined {
  const match = ISO.exec(text);
  if (!match) return undefined;
  const [, year, month, day, hour, minute, second, fraction, sign, hours, minutes] = match;
  const fields = {
    year: +year,
    month: +(month ?? 1),
    day: +(day ?? 1),
    hour: +(hour ?? 0),
    minute: +(minute ?? 0),
    second: +(second ?? 0),
    millisecond: fraction ? +fraction.padEnd(3, '0') : 0,
  };
  const offset = sign ? +`${sign}60000` * (+hours * 60 + +(minutes ?? 0)) : 0;
  const start = checkedTimeOf(calendar, fields) - offset;
  if (Number.isNaN(start)) return undefined;
  if (!day) {
    fields.month += month ? 1 : 12;
    return { start, end: timeOf(calendar, fields) };
  }
  const unit = second ? 1000 : minute ? 60_000 : hour ? 3_600_000 : DAY;
  return { start, end: start + unit / 10 ** (fraction?.length ?? 0) };
}

/** The layout of `Date.prototype.toISOString`. */
export function formatIso(fields: DateFields): string {
  const { year, month, day, hour, minute, second, millisecond } = fields;
  const pad = (value: number, width = 2): string => String(value).padStart(width, '0');
  const sign = year < 0 ? '-' : year > 9999 ? '+' : '';
  const date = `${sign}${pad(Math.abs(year), sign ? 6 : 4)}-${pad(month)}-${pad(day)}`;
  return `${date}T${pad(hour)}:${pad(minute)}:${pad(second)}.${pad(millisecond, 3)}Z`;
}

/** Why `parsePeriod` refused a text, for the end of a message. */
export const isoDateIn = (calendar: Calendar): string =>
  `an ISO date of the ${calendar} calendar, such as '2020-03-01' or '2020-03-01T12:00'`;
