import { afterEach, describe, expect, test, vi } from 'vitest';
import {
  AlignmentError,
  array,
  CalendarDate,
  DimError,
  LabelError,
  ShapeError,
  ValueError,
  zeros,
} from '../../src/index.js';
import { expectThrown } from '../support/thrown.js';

const series = (values, time) => array(values, { dims: ['time'], coords: { time } });
const on = (...days) => days.map((day) => new Date(day));
const along = (values) => array(values, { dims: ['time'] });
const range = (length) => Array.from({ length }, (_, i) => i);
const x = series([1, 2, 3, 4], on('2020-01-15', '2020-04-15', '2020-07-15', '2020-10-15'));

describe('the order of groups', () => {
  test('seasons follow the year', () => {
    const sums = x.groupBy('time.season').sum();
    expect(sums.coords.season.toArray()).toEqual(['DJF', 'MAM', 'JJA', 'SON']);
    expect(sums.toArray()).toEqual([1, 2, 3, 4]);
  });

  test('numbers and bins are not sorted as text', () => {
    const keys = along([100, 9, 10, -1]);
    expect(x.groupBy(keys, { as: 'k' }).sum().toArray()).toEqual([4, 2, 3, 1]);
    const binned = x.groupByBins(keys, [-5, 9, 10, 100], { as: 'k', includeLowest: true }).sum();
    expect(binned.coords.k.toArray()).toEqual(['[-5, 9]', '(9, 10]', '(10, 100]']);
    expect(binned.toArray()).toEqual([6, 3, 1]);
  });

  test('any string is a key, and any string a name', () => {
    const keys = along(['constructor', '__proto__', '', '__proto__']);
    const sums = x.groupBy(keys, { as: '__proto__' }).sum();
    expect([sums.dims, sums.toArray()]).toEqual([['__proto__'], [3, 6, 1]]);
  });
});

describe('dates', () => {
  afterEach(() => vi.unstubAllEnvs());

  test.each(['Pacific/Kiritimati', 'America/Los_Angeles'])('are read in UTC under %s', (zone) => {
    vi.stubEnv('TZ', zone);
    const times = on('2020-12-31T23:30Z', '2021-01-01T00:30Z');
    expect(times[0].getFullYear()).toBe(times[1].getFullYear());
    const y = series([1, 2], times);
    expect(y.groupBy('time.year').sum().toArray()).toEqual([1, 2]);
    expect(y.groupBy('time.hour').sum().coords.hour.toArray()).toEqual([0, 23]);
    expect(y.resample('time', 'day').sum().coords.time.toArray()).toEqual(
      on('2020-12-31', '2021-01-01'),
    );
  });

  test.each([
    ['360_day', 1900, [30, 30, 30]],
    ['noleap', 2000, [31, 28, 31]],
    ['all_leap', 2001, [31, 29, 30]],
    ['julian', 1900, [31, 29, 30]],
    ['standard', 1500, [31, 29, 30]],
    ['proleptic_gregorian', -100, [31, 28, 31]],
  ])('follow the %s calendar', (calendar, year, lengths) => {
    const start = +new CalendarDate(calendar, year);
    const days = range(90).map((day) => CalendarDate.fromTime(start + day * 86_400_000, calendar));
    const y = series(range(90), days);
    expect(y.groupBy('time.month').count().toArray()).toEqual(lengths);
    expect(y.groupBy('time.dayOfYear').sum().coords.dayOfYear.toArray()).toEqual(
      range(91).slice(1),
    );
    const monthly = y.resample('time', 'month').count();
    expect(monthly.toArray()).toEqual(lengths);
    expect(monthly.coords.time.toArray()).toEqual(
      [1, 2, 3].map((month) => new CalendarDate(calendar, year, month)),
    );
  });

  test.each(['julian', 'standard'])(
    '4 October 1582 is a Thursday in the %s calendar',
    (calendar) => {
      const y = series([1], [new CalendarDate(calendar, 1582, 10, 4)]);
      expect(y.groupBy('time.dayOfWeek').sum().coords.dayOfWeek.toArray()).toEqual([3]);
    },
  );

  test('may be unsorted or missing', () => {
    const y = series([1, 2, 4, 8], on('2020-03-02', NaN, '2020-01-09', '2020-03-01'));
    expect(y.resample('time', 'month').sum().toArray()).toEqual([4, NaN, 9]);
    expect(y.resample('time', 'month').all().toArray()).toEqual([true, true, true]);
    expect(y.resample('time', 'month').any().toArray()).toEqual([true, false, true]);
    expect(y.groupBy('time.season').sum().toArray()).toEqual([4, 9]);
  });

  test('have extremes, and strings a count', () => {
    expect(x.coords.time.groupBy('time.year').max().toArray()).toEqual(on('2020-10-15'));
    expect(x.map(String).groupBy('time.year').count().toArray()).toEqual([4]);
  });
});

describe('large groups and many groups agree with selecting each', () => {
  const keysOf = {
    runs: (i) => Math.floor(i / 25),
    strided: (i) => i % 3,
    scattered: (i) => (i * i) % 7,
    single: (i) => -i,
  };
  const data = new Float32Array(60 * 5000).map((_, i) => (i * 7919) % 1009);
  const cube = array(data, { dims: ['a', 'time', 'b'], shape: [50, 60, 100] });
  test.each(Object.entries(keysOf))('%s', (_, keyOf) => {
    const groups = cube.groupBy(along(range(60).map(keyOf)), { as: 'k' });
    const [sums, levels, totals] = [
      groups.sum(),
      groups.quantile([0.2, 1]),
      groups.ptp(['b', 'time']),
    ];
    for (const k of sums.coords.k.toArray()) {
      const part = cube.isel({ time: range(60).filter((i) => keyOf(i) === k) });
      const at = (y) => y.sel({ k }, { drop: true });
      expect(at(sums).equals(part.sum('time'))).toBe(true);
      expect(at(levels).equals(part.quantile([0.2, 1], 'time'))).toBe(true);
      expect(at(totals).equals(part.ptp(['time', 'b']))).toBe(true);
    }
  });

  test('with as many groups as points', () => {
    const shuffled = along(new Float64Array(100_003).map((_, i) => (i * 7919) % 100_003));
    const means = shuffled.groupBy(shuffled, { as: 'k' }).mean();
    expect(means.toFloat64Array().findIndex((value, i) => value !== i)).toBe(-1);
    expect(means.size).toBe(100_003);
  });
});

describe('arithmetic', () => {
  test('a point in no group gives NaN', () => {
    const bins = x.groupByBins(along([1, 2, 50, 7]), [0, 5, 10], { as: 'k' });
    const anomalies = bins.sub(bins.mean());
    expect(anomalies.toArray()).toEqual([-0.5, 0.5, NaN, 0]);
    expect(anomalies.coords.k.toArray()).toEqual(['(0, 5]', '(0, 5]', '', '(5, 10]']);
  });

  test('periods keep the labels of the points, and the operand stays as it was', () => {
    const halves = x.resample('time', 'month', { every: 6 });
    const means = halves.mean();
    expect(halves.sub(means).equals(series([-0.5, 0.5, -0.5, 0.5], x.coords.time))).toBe(true);
    expect(means.toArray()).toEqual([1.5, 3.5]);
  });

  test('fills gaps from a climatology', () => {
    const groups = x.where(x.ne(2)).groupBy('time.year');
    expect(groups.fillNaN(groups.max({ skipNaN: true })).toArray()).toEqual([1, 4, 3, 4]);
  });
});

test('out and keepDims', () => {
  const y = array(
    [
      [1, 2],
      [3, 4],
    ],
    { dims: ['a', 'time'] },
  );
  const groups = y.groupBy(along([1, 0]), { as: 'k' });
  expect(groups.sum(['a', 'time'], { keepDims: true }).toArray()).toEqual([[6, 4]]);
  const out = y.rename({ time: 'k' });
  expect(groups.sum({ out })).toBe(out);
  expect(y.toArray()).toEqual([
    [2, 1],
    [4, 3],
  ]);
});

test('an empty dim has no groups', () => {
  const none = x.isel({ time: [] });
  for (const groups of [
    none.groupBy('time.month'),
    none.resample('time', 'week'),
    none.resample('time', 'year'),
  ]) {
    expect(groups.mean().shape).toEqual([0]);
    expect(groups.sub(groups.mean()).shape).toEqual([0]);
  }
  expect(none.coarsen({ time: 2 }).mean().shape).toEqual([0]);
});

test('a block of strings has its first label', () => {
  const blocks = series([1, 2, 4], ['a', 'b', 'c']).coarsen(
    { time: 2 },
    { boundary: 'pad', side: 'right' },
  );
  expect(blocks.sum().coords.time.toArray()).toEqual(['a', 'b']);
  expect(blocks.sum({ skipNaN: true }).toArray()).toEqual([1, 6]);
});

const map = zeros({ dims: ['time', 'lat'], coords: { time: x.coords.time, lat: [0, 1] } });
const months = map.groupBy('time.month');
test.each([
  [() => map.groupBy('tim'), DimError, "No coordinate 'tim'; the coordinates are ['time', 'lat']"],
  [() => map.groupBy('time.mont'), DimError, "No date part 'mont'; the parts are ['year', "],
  [() => map.groupBy('lat.month'), ValueError, 'Expected dates, not numbers'],
  [() => map.groupBy([1, 2]), ValueError, "a coordinate's name or a named array"],
  [() => map.groupBy(map), DimError, "Keys must lie along one dim, not ['time', 'lat']"],
  [() => map.groupBy(along([1])), ShapeError, "'time' has size 4, but 1 in the keys"],
  [() => map.groupBy(x), ValueError, 'as must be a string'],
  [() => map.groupBy(x.isel({ time: [1, 0, 2, 3] })), AlignmentError, 'differ at position 0'],
  [() => map.groupBy('time', { as: 'lat' }), DimError, "The name 'lat' is taken"],
  [() => map.isel({ lat: 0 }).groupBy(x, { as: 'lat' }), DimError, 'taken by a coordinate'],
  [() => months.mean('lat'), DimError, "Groups are reduced over 'time'; list it too"],
  [() => months.mean({ skipna: true }), ValueError, "No option 'skipna'"],
  [() => months.sub(map), DimError, "No dim 'month'"],
  [() => months.sub(1), ValueError, 'must be a named array'],
  [() => months.sub(months.mean().isel({ month: [0, 1] })), LabelError, "No label 7 on 'month'"],
  [() => map.groupByBins('lat', [0, 2, 2]), ValueError, 'two or more increasing numbers'],
  [() => map.groupByBins('lat', [0, '1']), ValueError, 'two or more increasing numbers'],
  [() => map.groupByBins('lat', 0), ValueError, 'bins must be a whole number of at least 1'],
  [() => map.groupByBins('lat', 2, { labels: ['a'] }), ValueError, 'labels must be a list of 2'],
  [() => map.resample('lat', 'day'), ValueError, 'Expected dates, not numbers'],
  [() => map.resample('time', 'MS'), ValueError, "The period must be one of 'year'"],
  [() => map.resample('time', 'day', { every: 0 }), ValueError, 'every must be a whole number'],
  [() => series([1, 2], on('1900', '2000')).resample('time', 'second'), ValueError, 'at most'],
  [() => map.coarsen({ time: 3 }), ShapeError, "Blocks of 3 don't fill 'time', of size 4"],
  [() => map.coarsen({ time: 0 }), ValueError, "A block on 'time' must be a whole number"],
  [() => map.coarsen({ time: 2 }).mean({ keepDims: true }), ValueError, "No option 'keepDims'"],
])('bad input %# is refused', (call, kind, message) => expectThrown(call, kind, message));
