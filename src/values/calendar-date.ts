import { ValueError } from '../errors/errors.js';
import { mustBe, readChoice, readFinite } from '../errors/options.js';
import { show } from '../errors/show.js';
import {
  type Calendar,
  CALENDARS,
  checkedTimeOf,
  type DateFields,
  fieldsOf,
  timeOf,
} from './calendar.js';
import { formatIso, isoDateIn, parsePeriod } from './iso.js';

function checkCalendar(calendar: Calendar): void {
  readChoice('The calendar', calendar ?? null, CALENDARS);
}

/**
 * A moment in one of the calendars of climate models, in UTC. It never changes. Months and days
 * count from 1, and the year before 1 is 0. A date that the calendar lacks throws a `ValueError`.
 *
 * @example
 * new CalendarDate('360_day', 2000, 2, 30).toISOString(); // '2000-02-30T00:00:00.000Z'
 */
export class CalendarDate implements DateFields {
  declare private readonly nominal: never;

  constructor(
    readonly calendar: Calendar,
    readonly year: number,
    readonly month: number = 1,
    readonly day: number = 1,
    readonly hour: number = 0,
    readonly minute: number = 0,
    readonly second: number = 0,
    readonly millisecond: number = 0,
  ) {
    checkCalendar(calendar);
    const value = [year, month, day, hour, minute, second, millisecond];
    if (!value.every(Number.isInteger) || Number.isNaN(checkedTimeOf(calendar, this))) {
      throw new ValueError(`The ${calendar} calendar has no date ${show(value)}`, { value });
    }
    Object.freeze(this);
  }

  /**
   * Reads an ISO 8601 date, in UTC unless it has an offset. A partial one gives the start of its
   * period. Other text throws a `ValueError`.
   *
   * @example
   * CalendarDate.parse('2000-02-30', '360_day').day; // 30
   */
  static parse(text: string, calendar: Calendar): CalendarDate {
    checkCalendar(calendar);
    const period = typeof text === 'string' && parsePeriod(text, calendar);
    if (!period) throw mustBe('The text', isoDateIn(calendar), text);
    return CalendarDate.fromTime(period.start, calendar);
  }

  /**
   * The date that lies `time` milliseconds after the calendar's own 1970-01-01.
   *
   * @example
   * CalendarDate.fromTime(30 * 86_400_000, '360_day').month; // 2
   */
  static fromTime(time: number, calendar: Calendar): CalendarDate {
    checkCalendar(calendar);
    readFinite('The time', time);
    const { year, month, day, hour, minute, second, millisecond } = fieldsOf(calendar, time);
    return new CalendarDate(calendar, year, month, day, hour, minute, second, millisecond);
  }

  /** Milliseconds from the calendar's own 1970-01-01, so that dates of one calendar compare. */
  valueOf(): number {
    return timeOf(this.calendar, this);
  }

  /** The date as `Date` writes it, without the calendar. */
  toISOString(): string {
    return formatIso(this);
  }

  /** What `JSON.stringify` writes: the result of `toISOString`. */
  toJSON(): string {
    return formatIso(this);
  }

  /** The ISO date, then the calendar in brackets. */
  toString(): string {
    return `${formatIso(this)} (${this.calendar})`;
  }
}
