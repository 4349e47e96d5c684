// Round places along an axis. Plot's own dates can leave out the year, and have no 30 February.
import { type Calendar, DAY, dayNumber, fieldsOf } from '../values/calendar.js';
import { formatIso } from '../values/iso.js';
import type { Span } from './axis.js';

export interface Ticks {
  readonly ticks: number[];
  /** Plot passes a `Date` on a scale of dates. */
  readonly tickFormat: (place: number | Date) => string;
}

const SECOND = 1000;
const MINUTE = 60 * SECOND;
const HOUR = 60 * MINUTE;
const MONTH = 30 * DAY;

const FIXED_STEPS = [
  ...[1, 2, 5, 10, 20, 50, 100, 200, 500],
  ...[1, 2, 5, 15, 30].map((count) => count * SECOND),
  ...[1, 2, 5, 15, 30].map((count) => count * MINUTE),
  ...[1, 2, 3, 6, 12].map((count) => count * HOUR),
  ...[1, 2, 5, 10, 15].map((count) => count * DAY),
];

/** The least of 1, 2, 5, 10, 20, ... and their tenths that is at least `least`. */
export function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
}

export function multiplesIn([least, most]: Span, step: number): number[] {
  const first = Math.ceil(least / step);
  const length = Math.floor(most / step) - first + 1;
  return Array.from({ length }, (_, at) => (first + at) * step + 0);
}

/** The first of each month and every `days` after it, but none just before the next month. */
function daysOfMonths(calendar: Calendar, span: Span, days: number): number[] {
  return multiplesIn(span, DAY).filter((time) => {
    const { day } = fieldsOf(calendar, time);
    return day % days === 1 && day < 31;
  });
}

/** About `count` round dates at most, in milliseconds of `calendar`. */
export function calendarTicks(calendar: Calendar, span: Span, count: number): Ticks {
  const least = (span[1] - span[0]) / count;
  const iso = (time: number | Date): string => formatIso(fieldsOf(calendar, Number(time)));
  const step = FIXED_STEPS.find((length) => length >= least);
  if (step) {
    const unneeded = step < SECOND ? /Z$/ : step < MINUTE ? /\.\d+Z$/ : /:\d\d\.\d+Z$/;
    const ticks =
      step > 2 * DAY ? daysOfMonths(calendar, span, step / DAY) : multiplesIn(span, step);
    const tickFormat = (time: number | Date): string => {
      const [date, clock] = iso(time).split('T');
      if (step >= DAY) return date;
      const startsDay = Number(time) === ticks[0] || Number(time) % DAY === 0;
      return clock.replace(unneeded, '') + (startsDay ? `\n${date}` : '');
    };
    return { ticks, tickFormat };
  }
  const months =
    [1, 2, 3, 6].find((length) => length * MONTH >= least) ??
    12 * roundStep(Math.max(1, least / (12 * MONTH)));
  const monthOf = (time: number): number => {
    const { year, month } = fieldsOf(calendar, time);
    return year * 12 + month - 1;
  };
  const ticks = multiplesIn([monthOf(span[0]), monthOf(span[1])], months)
    .map((month) => dayNumber(calendar, 0, month + 1, 1) * DAY)
    .filter((time) => time >= span[0]);
  const unneeded = months < 12 ? /-\d\dT.*/ : /-\d\d-\d\dT.*/;
  return { ticks, tickFormat: (time) => iso(time).replace(unneeded, '') };
}
