import { expect, test } from 'vitest';
import { ValueError } from '../../src/errors/errors.js';
import { CalendarDate } from '../../src/values/calendar-date.js';
import { decode, encode } from '../../src/values/encode.js';

const february30 = new CalendarDate('360_day', 1970, 2, 30);

test.each([
  [1.5, 'float64', 1.5],
  [true, 'bool', 1],
  [false, 'bool', 0],
  ['', 'string', ''],
  [new Date(5), 'date', 5],
  [new Date(NaN), 'date[noleap]', NaN],
  [february30, 'date[360_day]', 59 * 86_400_000],
])('%s is stored in %s as %s, and read back', (value, dtype, stored) => {
  expect(encode(value, dtype)).toBe(stored);
  expect(decode(stored, dtype)).toEqual(value);
});

test('values are converted to the storage that takes them', () => {
  expect(encode(47.1, 'float32')).toBe(new Float32Array([47.1])[0]);
  expect(encode(true, 'int8')).toBe(1);
  expect(encode('1970-02-30', 'date[360_day]')).toBe(59 * 86_400_000);
  expect(encode(NaN, 'date')).toBeNaN();
  expect(encode(new Date(5), 'date[proleptic_gregorian]')).toBe(5);
});

test.each([
  ['int8', -128, 127],
  ['uint8', 0, 255],
  ['int16', -32768, 32767],
  ['uint16', 0, 65535],
  ['int32', -2147483648, 2147483647],
  ['uint32', 0, 4294967295],
])('%s holds the whole numbers from %i to %i', (dtype, least, most) => {
  expect([encode(least, dtype), encode(most, dtype)]).toEqual([least, most]);
  for (const value of [least - 1, most + 1, 0.5, NaN, Infinity]) {
    expect(() => encode(value, dtype)).toThrow(`a whole number from ${least} to ${most}`);
  }
});

test.each([
  ['1', 'float64'],
  [1, 'string'],
  [1, 'bool'],
  [1, 'date'],
  [null, 'float64'],
  [new Date(0), 'float64'],
  [new Date(0), 'date[noleap]'],
  [february30, 'date'],
  ['1970-02-30', 'date'],
])('%s does not fit in %s', (value, dtype) => {
  expect(() => encode(value, dtype)).toThrow(ValueError);
});
