// The `units` and `calendar` attributes of times, such as 'days since 1850-01-01'.
import { ValueError } from '../../errors/errors.js';
import { show, showList } from '../../errors/show.js';
import type { Attrs } from '../../labeled/labeled.js';
import { type Calendar, CALENDARS, checkedTimeOf, DAY } from '../../values/calendar.js';

/** A stored number `n` stands for `epoch + n * step / divisor` milliseconds of `calendar`. */
export interface TimeUnits {
  readonly calendar: Calendar;
  /** Whole milliseconds. */
  readonly epoch: number;
  /** The part of a millisecond that the reference date has beyond `epoch`. */
  readonly excess: number;
  readonly step: number;
  readonly divisor: number;
}

/** 1582-10-15. From then on, the standard calendar is the calendar of `Date`. */
export const GREGORIAN_START = -12_219_292_800_000;

const OTHER_NAMES: Readonly<Record<string, Calendar>> = {
  gregorian: 'standard',
  '365_day': 'noleap',
  no_leap: 'noleap',
  '366_day': 'all_leap',
};

const STEPS: readonly [name: RegExp, step: number, divisor?: number][] = [
  [/^weeks?$/, 7 * DAY],
  [/^(days?|d)$/, DAY],
  [/^(hours?|hrs?|h)$/, 3_600_000],
  [/^min(ute)?s?$/, 60_000],
  [/^(sec(ond)?s?|s)$/, 1000],
  [/^(millisec(ond)?s?|msecs?|ms)$/, 1],
  [/^(microsec(ond)?s?|usecs?|us)$/, 1, 1e3],
  [/^(nanosec(ond)?s?|nsecs?|ns)$/, 1, 1e6],
];

const SINCE = /^(\w+)\s+since\s+([+-]?\d.*)$/i;
const DATE = /^(?:(\d{4})(\d\d)(\d\d)|([+-]?\d{1,6})(?:-(\d\d?)(?:-(\d\d?))?)?)(?=$|[TZ\s])/i;
const CLOCK =
  /^(?:(?:T|\s+)(\d\d?)(?::(\d\d?)(?::(\d\d?)(\.\d*)?)?)?)?\s*(?:Z|UTC|GMT)?(?:([+-]|(?<=\s))(\d\d?)(?::?(\d\d))?)?$/i;

const unreadable = (cause: string, value: unknown): ValueError =>
  new ValueError(`${cause}. { decodeTimes: false } gives the stored numbers`, { value });

function readCalendar(given: unknown): Calendar {
  const name = String(given).trim().toLowerCase() || 'standard';
  if (Object.hasOwn(OTHER_NAMES, name)) return OTHER_NAMES[name];
  const calendar = CALENDARS.find((known) => known === name);
  if (calendar) return calendar;
  throw unreadable(`The calendar ${show(given)} is not one of ${showList(CALENDARS)}`, given);
}

function readStep(unit: string, calendar: Calendar): Pick<TimeUnits, 'step' | 'divisor'> {
  const found = STEPS.find(([name]) => name.test(unit));
  if (found) return { step: found[1], divisor: found[2] ?? 1 };
  if (calendar === '360_day' && /^months?$/.test(unit)) return { step: 30 * DAY, divisor: 1 };
  if (calendar === 'noleap' && /^common_years?$/.test(unit)) return { step: 365 * DAY, divisor: 1 };
  throw unreadable(`${show(unit)} is no fixed length of time in the ${calendar} calendar`, unit);
}

function readEpoch(text: string, calendar: Calendar): Pick<TimeUnits, 'epoch' | 'excess'> {
  const date = DATE.exec(text);
  const clock = date && CLOCK.exec(text.slice(date[0].length).replace(/\s+/g, ' '));
  if (date && clock) {
    const [year, month = 1, day = 1] = date.slice(1).filter(Boolean).map(Number);
    const [, hour = 0, minute = 0, second = 0, fraction = '', sign, hours = 0, minutes = 0] = clock;
    // These two calendars go from the year -1 straight to 1.
    const skipsZero = year < 0 && (calendar === 'standard' || calendar === 'julian');
    const start = checkedTimeOf(calendar, {
      year: skipsZero ? year + 1 : year,
      month,
      day,
      hour: +hour,
      minute: +minute,
      second: +second,
      millisecond: 0,
    });
    const zone = (sign === '-' ? -60_000 : 60_000) * (+hours * 60 + +minutes);
    const part = Number(`0${fraction}e3`);
    if (!Number.isNaN(start)) return { epoch: start - zone + Math.floor(part), excess: part % 1 };
  }
  throw unreadable(`${show(text)} is not a date of the ${calendar} calendar`, text);
}

/** `undefined` where the attributes don't describe dates, as with 'hours' or 'days since sowing'. */
export function readTimeUnits({ units, calendar: name }: Attrs): TimeUnits | undefined {
  const match = typeof units === 'string' && SINCE.exec(units.trim());
  if (!match || name === 'none') return undefined;
  const calendar = readCalendar(name ?? '');
  return {
    calendar,
    ...readStep(match[1].toLowerCase(), calendar),
    ...readEpoch(match[2], calendar),
  };
}
