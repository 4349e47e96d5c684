import { expect, test } from 'vitest';
import { DAY } from '../../src/values/calendar.js';
import { parsePeriod } from '../../src/values/iso.js';

test.each([
  ['2020', '2020-01-01', '2021-01-01'],
  ['0001', '0001-01-01', '0002-01-01'],
  ['-000044-03', '-000044-03-01', '-000044-04-01'],
  ['2020-02', '2020-02-01', '2020-03-01'],
  ['2020-12', '2020-12-01', '2021-01-01'],
  ['2020-02-29', '2020-02-29', '2020-03-01'],
  ['2020-03-01T06', '2020-03-01T06:00Z', '2020-03-01T07:00Z'],
  ['2020-03-01 06:30', '2020-03-01T06:30Z', '2020-03-01T06:31Z'],
  ['2020-03-01T00:00:00Z', '2020-03-01', '2020-03-01T00:00:01Z'],
  ['2020-03-01T00:00:00.5', '2020-03-01T00:00:00.500Z', '2020-03-01T00:00:00.600Z'],
  ['2020-03-01T00:00:00.123999', '2020-03-01T00:00:00.123Z', '2020-03-01T00:00:00.124Z'],
  ['2020-03-01T00:00+05:30', '2020-02-29T18:30Z', '2020-02-29T18:31Z'],
  ['2020-03-01T00:00-0030', '2020-03-01T00:30Z', '2020-03-01T00:31Z'],
])('%s runs from %s to %s', (text, start, end) => {
  const expected = { start: Date.parse(start), end: Date.parse(end) };
  expect(parsePeriod(text, 'proleptic_gregorian')).toEqual(expected);
});

test.each([
  ['2000', '360_day', 360],
  ['2000-02', '360_day', 30],
  ['2000-02', 'noleap', 28],
  ['2001', 'all_leap', 366],
  ['1582', 'standard', 355],
])('%s in the %s calendar lasts %i days', (text, calendar, days) => {
  const { start, end } = parsePeriod(text, calendar);
  expect(end - start).toBe(days * DAY);
});

test.each(['', 'March', '20', '2020-3', '2020-13', '2021-02-29', '2020-03-01T25', '2020-03-01\n'])(
  '%j is no date',
  (text) => expect(parsePeriod(text, 'proleptic_gregorian')).toBeUndefined(),
);
