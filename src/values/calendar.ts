// Dates are in UTC, and years are numbered as in ISO 8601: the year before 1 is 0.

export const CALENDARS = [
  'standard',
  'proleptic_gregorian',
  'julian',
  'noleap',
  'all_leap',
  '360_day',
] as const;

/** The calendars of the CF conventions. `'standard'` is Julian before 1582-10-15. */
export type Calendar = (typeof CALENDARS)[number];

/** A date and a time of day. Months and days count from 1. */
export interface DateFields {
  readonly year: number;
  readonly month: number;
  readonly day: number;
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  readonly millisecond: number;
}

/** Milliseconds in a day. */
export const DAY = 86_400_000;

// 1582-10-15, the first Gregorian day of the standard calendar, in days from 1970.
const REFORM = -141_427;
// The Julian 1970-01-01 is the Gregorian 1970-01-14.
const JULIAN_LAG = 13;
// Within this many years, a float64 holds every millisecond.
const MOST_YEARS = 280_000;

/** A calendar with one rule for all of its years. */
type Rule = Exclude<Calendar, 'standard'>;

function daysBeforeYear(rule: Rule, year: number): number {
  if (rule === '360_day') return 360 * year;
  if (rule === 'noleap') return 365 * year;
  if (rule === 'all_leap') return 366 * year;
  const julian = 365 * year + Math.ceil(year / 4);
  return rule === 'julian' ? julian : julian - Math.ceil(year / 100) + Math.ceil(year / 400);
}

/** Days from 1970 to the first of a month, from 1 to 13. */
function monthStart(rule: Rule, year: number, month: number): number {
  const before = daysBeforeYear(rule, year);
  const days = before - daysBeforeYear(rule, 1970);
  if (rule === '360_day') return days + 30 * (month - 1);
  // The formula gives February 30 days, and so the year 367.
  const excess = month > 2 ? 367 - (daysBeforeYear(rule, year + 1) - before) : 0;
  return days + Math.floor((367 * month - 362) / 12) - excess;
}

/** Days from the calendar's own 1970-01-01. A month outside 1 to 12 carries into the year. */
export function dayNumber(calendar: Calendar, year: number, month: number, day: number): number {
  const carry = Math.floor((month - 1) / 12);
  const by = (rule: Rule): number => monthStart(rule, year + carry, month - 12 * carry) + day - 1;
  if (calendar !== 'standard') return by(calendar);
  const gregorian = by('proleptic_gregorian');
  return gregorian >= REFORM ? gregorian : by('julian') + JULIAN_LAG;
}

/** How many days a month lasts: 21 for October 1582 in the standard calendar. */
export function daysInMonth(calendar: Calendar, year: number, month: number): number {
  return dayNumber(calendar, year, month + 1, 1) - dayNumber(calendar, year, month, 1);
}

/** 1 on the first of January. */
export function dayOfYear(
  calendar: Calendar,
  { year, month, day }: Pick<DateFields, 'year' | 'month' | 'day'>,
): number {
  return dayNumber(calendar, year, month, day) - dayNumber(calendar, year, 1, 0);
}

/** Milliseconds from the calendar's own 1970-01-01. Fields out of range carry, as in `Date.UTC`. */
export function timeOf(calendar: Calendar, fields: DateFields): number {
  const { year, month, day, hour, minute, second, millisecond } = fields;
  const clock = ((hour * 60 + minute) * 60 + second) * 1000 + millisecond;
  return dayNumber(calendar, year, month, day) * DAY + clock;
}

/** The inverse of `timeOf`. NaN gives NaN in every field. */
export function fieldsOf(calendar: Calendar, time: number): DateFields {
  const whole = Math.floor(time);
  const clock = ((whole % DAY) + DAY) % DAY;
  let days = (whole - clock) / DAY;
  let rule = calendar === 'standard' ? 'proleptic_gregorian' : calendar;
  if (calendar === 'standard' && days < REFORM) {
    rule = 'julian';
    days -= JULIAN_LAG;
  }
  // Each guess is right, or one too high.
  let year = 1970 + Math.floor(((days + 3) * 400) / daysBeforeYear(rule, 400));
  if (monthStart(rule, year, 1) > days) year--;
  let month = Math.min(Math.floor((days - monthStart(rule, year, 1)) / 29) + 1, 12);
  if (monthStart(rule, year, month) > days) month--;
  return {
    year,
    month,
    day: days - monthStart(rule, year, month) + 1,
    hour: Math.floor(clock / 3_600_000),
    minute: Math.floor(clock / 60_000) % 60,
    second: Math.floor(clock / 1000) % 60,
    millisecond: clock % 1000,
  };
}

/** Like `timeOf`, but NaN where the calendar has no such date or time of day. */
export function checkedTimeOf(calendar: Calendar, fields: DateFields): number {
  if (!Number.isInteger(fields.year) || Math.abs(fields.year) > MOST_YEARS) return NaN;
  const time = timeOf(calendar, fields);
  const found = fieldsOf(calendar, time);
  for (const key in found) {
    if (found[key as keyof DateFields] !== fields[key as keyof DateFields]) return NaN;
  }
  return time;
}
