import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ValueError } from '../../src/errors/errors.js';
import { CalendarDate } from '../../src/values/calendar-date.js';
import { CALENDARS, DAY, dayOfYear, daysInMonth, fieldsOf } from '../../src/values/calendar.js';

// Written by scripts/calendar-fixture.py.
const cftime = JSON.parse(readFileSync(new URL('fixtures/cftime.json', import.meta.url), 'utf8'));

describe.each(CALENDARS)('the %s calendar', (calendar) => {
  test('agrees with cftime, both ways', () => {
    expect(cftime[calendar].length).toBeGreaterThan(70);
    for (const [time, year, month, day, hour, minute, second, millisecond, nth] of cftime[
      calendar
    ]) {
      const date = new CalendarDate(calendar, year, month, day, hour, minute, second, millisecond);
      expect(+date).toBe(time);
      expect(fieldsOf(calendar, time)).toEqual({
        year,
        month,
        day,
        hour,
        minute,
        second,
        millisecond,
      });
      expect(dayOfYear(calendar, date)).toBe(nth);
    }
  });

  test('reads back what it writes, over all its years', () => {
    fc.assert(
      fc.property(fc.integer({ min: -8e15, max: 8e15 }), (time) => {
        const text = CalendarDate.fromTime(time, calendar).toISOString();
        expect(+CalendarDate.parse(text, calendar)).toBe(time);
      }),
      { seed: 1, numRuns: 1000 },
    );
  });
});

test('every day of a 400-year cycle is the day that Date gives', () => {
  const wrong = [];
  for (let time = 0; time < 146_097 * DAY; time += DAY) {
    const date = new Date(time);
    const { year, month, day } = fieldsOf('proleptic_gregorian', time);
    const same = year === date.getUTCFullYear() && month === date.getUTCMonth() + 1;
    if (!same || day !== date.getUTCDate()) wrong.push(date);
  }
  expect(wrong).toEqual([]);
});

test('proleptic Gregorian dates are written as Date writes them', () => {
  fc.assert(
    fc.property(fc.date({ noInvalidDate: true }), (date) => {
      expect(CalendarDate.fromTime(+date, 'proleptic_gregorian').toJSON()).toBe(date.toJSON());
    }),
    { seed: 2, numRuns: 2000 },
  );
});

test('months last as long as their calendar says', () => {
  const february = (year) => CALENDARS.map((calendar) => daysInMonth(calendar, year, 2));
  expect(february(1900)).toEqual([28, 28, 29, 28, 29, 30]);
  expect(february(1500)).toEqual([29, 28, 29, 28, 29, 30]);
  expect(daysInMonth('standard', 1582, 10)).toBe(21);
  expect(daysInMonth('noleap', 2000, 12)).toBe(31);
});

test.each([
  ['noleap', 2000, 2, 29],
  ['360_day', 2000, 1, 31],
  ['standard', 1582, 10, 5],
  ['standard', 1582, 10, 14],
  ['julian', 2000, 13, 1],
  ['julian', 2000, 1, 0],
  ['julian', 2000, 1, 1.5],
  ['julian', 2000, 1, 1, 24],
  ['julian', NaN],
  ['julian', 1e6],
  ['martian', 2000],
  [undefined, 2000],
])('there is no date %s %s %s %s', (...fields) => {
  expect(() => new CalendarDate(...fields)).toThrow(ValueError);
});

test('a date names its calendar and never changes', () => {
  const date = new CalendarDate('360_day', 2000, 2, 30);
  expect(String(date)).toBe('2000-02-30T00:00:00.000Z (360_day)');
  expect(() => (date.day = 1)).toThrow(TypeError);
  expect(() => CalendarDate.fromTime(NaN, 'noleap')).toThrow(ValueError);
  expect(() => CalendarDate.parse('2000-02-30', 'noleap')).toThrow(/noleap calendar/);
});
