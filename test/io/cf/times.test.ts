import { expect, test } from 'vitest';
import { all, backendOf, decoded, raw, read, shown } from './files.js';

const times = (values, units, calendar?, sizes?) =>
  raw('float64', Float64Array.from(values), { units, ...(calendar && { calendar }) }, sizes);

test.each([
  [739000.0416666666, 'days since 1-1-1 00:00:0.0', '', 'date', '2024-04-23T01:00:00.000Z'],
  [59, 'days since 1900-1-1', 'Gregorian', 'date', '1900-03-01T00:00:00.000Z'],
  [59, 'days since 1900-1-1', 'julian', 'date[julian]', '1900-02-29T00:00:00.000Z'],
  [59, 'days since 2000-1-1', '365_day', 'date[noleap]', '2000-03-01T00:00:00.000Z'],
  [59, 'days since 2001-1-1', '366_day', 'date[all_leap]', '2001-02-29T00:00:00.000Z'],
  [59, 'days since 2001-1-1', '360_day', 'date[360_day]', '2001-02-30T00:00:00.000Z'],
  [1.5, 'months since 2001-01', '360_day', 'date[360_day]', '2001-02-16T00:00:00.000Z'],
  [-1, 'days since 1582-10-15', 'standard', 'date[standard]', '1582-10-04T00:00:00.000Z'],
  [-1, 'days since 1582-10-15', 'proleptic_gregorian', 'date', '1582-10-14T00:00:00.000Z'],
  [2451545, 'days since -4713-01-01 12:00', '', 'date', '2000-01-01T12:00:00.000Z'],
  [0, 'seconds since 1992-10-8 15:15:42.5 -6:00', '', 'date', '1992-10-08T21:15:42.500Z'],
  [1, 'Hours since 2000-01-01T00:00:00+0530', '', 'date', '1999-12-31T19:30:00.000Z'],
  [1, 'min since 2000-01-01 00:00:00 UTC', '', 'date', '2000-01-01T00:01:00.000Z'],
  [1, 'h since 2000-01-01 00:00:00 0:00', '', 'date', '2000-01-01T01:00:00.000Z'],
  [1, 'd since 20000102', '', 'date', '2000-01-03T00:00:00.000Z'],
  [1600, 'microseconds since 2000-01-01Z', '', 'date', '2000-01-01T00:00:00.002Z'],
  [NaN, 'days since 2000-01-01', '', 'date', null],
])('the label %d %s (%s)', async (value, units, calendar, dtype, date) => {
  const found = await shown(await decoded({ x: times([value], units, calendar) }), 'x');
  expect(found).toEqual({ dims: ['x'], dtype, values: [date], attrs: {} });
});

test('nanoseconds, with the missing date of NumPy, both ways', async () => {
  const data = BigInt64Array.of(1_600_000_000_123_499_999n, -(2n ** 63n));
  const variable = raw('int64', data, { units: 'nanoseconds since 1970-01-01' });
  expect((await read(variable)).values).toEqual(['2020-09-13T12:26:40.123Z', null]);
  await (await backendOf(variable)).writeBasic(all(2), Float64Array.of(NaN, 1_600_000_000_001), {});
  expect([...data]).toEqual([-(2n ** 63n), 1_600_000_000_001_000_000n]);
});

test('a date between two whole units is not written', async () => {
  const variable = raw('int32', Int32Array.of(0), { units: 'days since 1970-01-01' });
  const writing = (await backendOf(variable)).writeBasic(all(1), Float64Array.of(43_200_000), {});
  await expect(writing).rejects.toThrow(/0.5, which int32 can't hold/);
});

test('a masked integer time keeps its digits', async () => {
  const attrs = { units: 'seconds since 1970-01-01', _FillValue: -1 };
  const { values } = await read(raw('int32', Int32Array.of(1_600_000_001, -1), attrs));
  expect(values).toEqual(['2020-09-13T12:26:41.000Z', null]);
});

test('bounds count time as their parent does, even one that is dropped', async () => {
  const attrs = { units: 'days since 2000-02-01', calendar: '360_day', bounds: 'edges' };
  const variables = {
    x: raw('int8', Int8Array.of(15), attrs),
    edges: raw('int8', Int8Array.of(0, 29), {}, { x: 1, side: 2 }),
  };
  for (const drop of [[], 'x']) {
    const { values } = await shown(await decoded(variables, { drop }), 'edges');
    expect(values).toEqual(['2000-02-01T00:00:00.000Z', '2000-02-30T00:00:00.000Z']);
  }
});

test.each([
  ['hours', {}],
  ['days since sowing', {}],
  ['months since 2000-01-01', { decodeTimes: false }],
])('%s stay numbers with %o', async (units, options) => {
  expect(await read(times([2], units), options)).toMatchObject({ values: [2], attrs: { units } });
});

test.each([
  [1, 'months since 2000-01-01', '', /'months' is no fixed length/],
  [1, 'days since 2001-02-29', '', /'2001-02-29' is not a date of the standard/],
  [1, 'days since 2001-01-01', 'constructor', /calendar 'constructor'/],
  [1e20, 'days since 2001-01-01', '', /beyond the range/],
])('%d %s (%s) is refused', async (value, units, calendar, cause) => {
  const reading = read(times([value], units, calendar));
  await expect(reading).rejects.toThrow(cause);
  await expect(reading).rejects.toThrow(/^f\.nc: .*decodeTimes: false.*variable 'v'/);
});
