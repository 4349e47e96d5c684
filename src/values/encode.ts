import { ValueError } from '../errors/errors.js';
import { mustBe } from '../errors/options.js';
import { show } from '../errors/show.js';
import { wrongValueKind } from '../errors/wording.js';
import { CalendarDate } from './calendar-date.js';
import {
  calendarOf,
  type DType,
  isComparable,
  isDateDType,
  kindName,
  kindOf,
  type Value,
} from './dtype.js';
import { isoDateIn, parsePeriod } from './iso.js';

/** The dtype that holds a value, or `undefined` if no array can. */
export function dtypeOfValue(value: unknown): DType | undefined {
  if (typeof value === 'number') return 'float64';
  if (typeof value === 'string') return 'string';
  if (typeof value === 'boolean') return 'bool';
  if (value instanceof Date) return 'date';
  return value instanceof CalendarDate ? `date[${value.calendar}]` : undefined;
}

/** The value that a stored element stands for. A missing date is an Invalid Date in any calendar. */
export function decode(stored: number | string, dtype: DType): Value {
  if (typeof stored === 'string') return stored;
  if (dtype === 'bool') return stored !== 0;
  if (dtype === 'float64' || !isDateDType(dtype)) return stored;
  if (dtype === 'date' || !Number.isFinite(stored)) return new Date(stored);
  return CalendarDate.fromTime(stored, calendarOf(dtype));
}

/** NaN or an Invalid Date: either stands for a missing date, in any calendar. */
export function isMissing(value: unknown): boolean {
  return Number.isNaN(value instanceof Date ? +value : value);
}

/**
 * A value as `dtype` stores it, so rounded for float32. Booleans count as 0 and 1 among numbers,
 * and a date may be an ISO string or NaN. What the dtype can't hold throws a `ValueError`.
 */
export function encode(value: unknown, dtype: DType): number | string {
  const given = dtypeOfValue(value);
  if (given === dtype) return typeof value === 'string' ? value : Number(value);
  if (isDateDType(dtype)) {
    if (isMissing(value)) return NaN;
    if (typeof value === 'string') {
      const period = parsePeriod(value, calendarOf(dtype));
      if (!period) throw mustBe('A date', isoDateIn(calendarOf(dtype)), value);
      return period.start;
    }
  }
  if (!given || !(isComparable(given, dtype) || (given === 'bool' && kindOf(dtype) === 'number'))) {
    const allowed = kindName(dtype);
    const message = given
      ? `${wrongValueKind(allowed, kindName(given))}: ${show(value)}`
      : `Expected ${allowed}s, not ${show(value)}`;
    throw new ValueError(message, { value, allowed });
  }
  const number = Number(value);
  if (dtype === 'float32') return Math.fround(number);
  const bits = dtype.split('int')[1];
  if (!bits) return number;
  const least = dtype[0] === 'u' ? 0 : -(2 ** (+bits - 1));
  const most = least + 2 ** +bits - 1;
  if (Number.isInteger(number) && number >= least && number <= most) return number;
  throw mustBe(`A value stored as ${dtype}`, `a whole number from ${least} to ${most}`, value);
}
