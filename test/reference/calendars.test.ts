import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { between, slice } from '../../src/index.js';
import { open } from '../../src/io/index.js';
import { CALENDARS } from '../../src/values/calendar.js';
import { expectArray, expectValues } from './compare.js';
import { askPython, scratchFolder } from './python.js';

// By the names of their twins in scripts/reference/calendars.py.
const SELECTIONS = {
  whole: (rain) => rain,
  february: (rain) => rain.sel({ time: between('1900-02', '1900-02') }),
  range: (rain) => rain.sel({ time: between('1904-02-27', '1904-03-02') }),
  day: (rain) => rain.sel({ time: '1903-03-01' }),
};
const GROUPINGS = {
  month: (rain) => rain.groupBy('time.month'),
  year: (rain) => rain.groupBy('time.year'),
  dayofyear: (rain) => rain.groupBy('time.dayOfYear', { as: 'dayofyear' }),
  season: (rain) => rain.groupBy('time.season'),
  D: (rain) => rain.isel({ time: slice(420, 428) }).resample('time', 'day'),
  MS: (rain) => rain.resample('time', 'month'),
  QS: (rain) => rain.resample('time', 'quarter'),
  'QS-DEC': (rain) => rain.resample('time', 'season'),
  AS: (rain) => rain.resample('time', 'year'),
};

const folder = scratchFolder();
const pathOf = (calendar) => join(folder, `${calendar}.nc`);
let theirs;
beforeAll(async () => {
  theirs = await askPython('calendars', CALENDARS.map(pathOf), folder);
});

describe.each(CALENDARS)('%s', (calendar) => {
  let file;
  beforeAll(async () => {
    file = await open(pathOf(calendar));
  });
  afterAll(() => file?.close());

  test.each(Object.keys(SELECTIONS))('selects: %s', async (name) => {
    const ours = await SELECTIONS[name](file.get('rain')).load();
    const { variables, coords } = theirs(pathOf(calendar))[name];
    expectArray(ours, variables.rain, 'rain');
    expectArray(ours.coords.time, coords.time, 'time');
  });

  test.each(Object.keys(GROUPINGS))('groups: %s', async (name) => {
    const ours = GROUPINGS[name](await file.get('rain').load()).sum();
    const { variables, coords } = theirs(pathOf(calendar))[name];
    expectArray(ours, variables.rain, 'rain');
    expect(Object.keys(ours.coords)).toEqual(Object.keys(coords));
    for (const dim of ours.dims) expectValues(ours.coords[dim], coords[dim], dim);
  });
});
