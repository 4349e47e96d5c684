import { describe, expect, test } from 'vitest';
import { LabelError, ValueError } from '../../src/errors/errors.js';
import { locateEach } from '../../src/indexes/locate.js';
import { atOrAfter, atOrBefore, between, nearest } from '../../src/indexes/selectors.js';
import { CalendarDate } from '../../src/values/calendar-date.js';
import { slice } from '../../src/variable/slice.js';
import { axisOf, find, variable } from './axes.js';

describe('numbers', () => {
  test('compare at the precision in which they are stored', () => {
    const x = axisOf(new Float32Array([47.1, 47.2, 47.3, 47.4]));
    expect(find(x, between(47.1, 47.4))).toEqual([0, 1, 2, 3]);
    expect(find(x, nearest(47.1, { tolerance: 0 }))).toBe(0);
    expect(() => find(x, 47.12)).toThrow('[47.1, 47.2, 47.3, 47.4]; the closest is 47.1,');
    expect(find(axisOf(new Float32Array([0.1])), nearest(0, { tolerance: 0.1 }))).toBe(0);
    expect(() => find(axisOf(new Int8Array([1, 2])), 1.5)).toThrow(LabelError);
    expect(() => find(axisOf(new Uint8Array([1, 2])), 257)).toThrow(LabelError);
  });

  test('stored as float32 find the same grid in float64', () => {
    const x = axisOf([0.25, 0.3, 0.35]);
    expect(find(x, new Float32Array([0.35, 0.3]))).toEqual([2, 1]);
    expect([...locateEach(x, variable(new Float32Array([0.3])))]).toEqual([1]);
    expect(() => find(x, Math.fround(0.3))).toThrow(LabelError);
  });

  test('may be infinite, a negative zero, or 64-bit integers in a list', () => {
    const x = axisOf([-Infinity, 0, 5, Infinity]);
    expect(find(x, nearest([Infinity, -Infinity, 1e300], {}))).toEqual([3, 0, 2]);
    expect(find(x, -0)).toBe(1);
    expect(find(x, new BigInt64Array([5n, 0n]))).toEqual([2, 1]);
  });

  test('on a descending axis take their bounds in either order', () => {
    const lat = axisOf([60, 30, 0, -30, -60]);
    expect(find(lat, between(-30, 30))).toEqual([1, 2, 3]);
    expect(find(lat, between(30, -30))).toEqual([1, 2, 3]);
  });
});

describe('dates', () => {
  const time = axisOf(
    ['2020-02-29', '2020-03-01', '2020-03-31T23:59:59.999Z', '2020-04-15'].map((t) => new Date(t)),
  );

  test('a partial date covers its period', () => {
    expect(find(time, between('2020-03', '2020-03'))).toEqual([1, 2]);
    expect(find(time, between(null, '2020'))).toEqual([0, 1, 2, 3]);
    expect(find(time, '2020-04')).toBe(3);
    expect(find(time, ['2020-04', '2020-03', new Date('2020-02-29')])).toEqual([3, 1, 2, 0]);
    expect(() => find(time, '2020-03')).toThrow("between('2020-03', '2020-03') selects them all");
  });

  test('a partial date covers its period on a descending axis, at either end', () => {
    const back = axisOf(
      ['2020-04-15', '2020-03-31', '2020-02-01', '2020-01-31'].map((t) => new Date(t)),
    );
    expect(find(back, between('2020-03', '2020-02'))).toEqual([1, 2]);
    expect(find(back, between('2020-02', '2020-03'))).toEqual([1, 2]);
  });

  test('an inexact target is the start of its period, with a tolerance in milliseconds', () => {
    expect(find(time, atOrBefore('2020-03'))).toBe(1);
    expect(find(time, atOrAfter('2020-04'))).toBe(3);
    expect(find(time, nearest('2020-04', { tolerance: 1 }))).toBe(2);
    expect(() => find(time, nearest('2020-04', { tolerance: 0 }))).toThrow(
      '0 ms; the closest is 2020-03-31T23:59:59.999Z',
    );
  });

  test('a string may have an offset', () => {
    expect(find(time, '2020-02-29T19:00-05:00')).toBe(1);
  });

  test("a string is read in the axis's own calendar", () => {
    const days = [29, 30].map((day) => new CalendarDate('360_day', 2000, 2, day));
    const model = axisOf([...days, new CalendarDate('360_day', 2000, 3)]);
    expect(find(model, ['2000-02-30', days[0]])).toEqual([1, 0]);
    expect(find(model, between('2000-02', '2000-02'))).toEqual([0, 1]);
    expect(() => find(model, '2000-01-31')).toThrow('ISO date of the 360_day calendar');
    expect(() => find(model, new Date(0))).toThrow('are 360_day dates, not dates');
    expect(() => find(model, new CalendarDate('noleap', 2000))).toThrow('not noleap dates');
  });
});

test('booleans, and names that objects have, are ordinary labels', () => {
  expect(find(axisOf([true, false]), false)).toBe(1);
  const names = axisOf(['__proto__', 'length', '']);
  expect(find(names, ['', '__proto__', 'length'])).toEqual([2, 0, 1]);
  expect(() => find(names, 'constructor')).toThrow("No label 'constructor'");
});

test('a named indexer gets one position for each label, in row-major order', () => {
  const x = axisOf([10, 20, 20, 30]);
  const labels = variable(
    [
      [30, 10],
      [30, 30],
    ],
    ['a', 'b'],
  );
  expect([...locateEach(x, labels)]).toEqual([3, 0, 3, 3]);
  expect([...locateEach(x, { ...labels, strides: [1, 2] })]).toEqual([3, 3, 0, 3]);
  expect([...locateEach(x, variable([25, 0]), nearest(0))]).toEqual([3, 0]);
  expect(() => locateEach(x, variable([20]))).toThrow('The label 20 occurs 2 times');
  expect(() => locateEach(x, variable(['20']))).toThrow('numbers, not strings');
});

describe('errors', () => {
  test.each([
    [nearest(9000, { tolerance: 50 }), 'tolerance of 50; the closest is 300'],
    [atOrBefore(99), "No label at or before 99 on 'x'; the closest is 100"],
    [atOrAfter(101, { tolerance: 5 }), 'the closest is 200'],
    [nearest(NaN), 'No label near NaN'],
    [110, "No label 110 on 'x'; the labels are [100, 200, 200, 300]; the closest is 100"],
    [200, "The label 200 occurs 2 times on 'x', at [1, 2]"],
    ['100', "The labels of 'x' are numbers, not strings"],
    [true, 'not booleans'],
    [null, 'must be a number, not null'],
    [[[100]], 'must be a number, not [100]'],
    [nearest(between(1, 2)), 'must be a number'],
    [between('a', null), 'not strings'],
    [between(NaN, 1), 'null for an open end, not NaN'],
    [between(1, undefined), 'null for an open end, not undefined'],
    [between(1, 2, { unwrap: true }), 'needs a periodic index'],
    [slice(0, 1), 'use between'],
  ])('%j says: %s', (selector, message) => {
    const select = () => find(axisOf([100, 200, 200, 300]), selector);
    expect(select).toThrow(message);
    expect(select).toThrow(expect.objectContaining({ name: 'LabelError', dim: 'x' }));
  });

  test('give the value and what was allowed, in short for a long axis', () => {
    const failure = (allowed) => expect.objectContaining({ value: -1, allowed });
    expect(() => find(axisOf([1, 2]), -1)).toThrow(failure([1, 2]));
    expect(() => find(axisOf([...Array(5000).keys()]), -1)).toThrow(
      failure('one of 0, 1, 2, 3, 4, 5, ..., 4997, 4998, 4999'),
    );
  });

  test('strings have no distance', () => {
    expect(() => find(axisOf(['a']), nearest('b'))).toThrow('none is nearest');
  });

  test.each([
    () => between(1, 2, { step: 0 }),
    () => between(1, 2, { step: 1.5 }),
    () => between(1, 2, { stride: 2 }),
    () => between(1, 2, 2),
    () => nearest(1, { tolerance: -1 }),
    () => nearest(1, { tolerance: NaN }),
    () => atOrAfter(1, { tolerance: '1h' }),
  ])('%s is refused', (make) => expect(make).toThrow(ValueError));
});
