import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ShapeError, ValueError } from '../../src/errors/errors.js';
import { CalendarDate } from '../../src/values/calendar-date.js';
import { ingest } from '../../src/values/ingest.js';

test('nested lists are stored in row-major order', () => {
  const shapes = fc.array(fc.integer({ min: 1, max: 4 }), { maxLength: 4 });
  const kinds = fc.constantFrom(
    ['float64', (n) => n / 2, (value) => value],
    ['string', String, String],
    ['bool', (n) => n % 3 === 0, Number],
    ['date', (n) => new Date(n), Number],
    ['date[noleap]', (n) => CalendarDate.fromTime(n, 'noleap'), Number],
  );
  fc.assert(
    fc.property(shapes, kinds, (shape, [dtype, make, store]) => {
      let count = 0;
      const nest = ([length, ...rest]) =>
        length ? Array.from({ length }, () => nest(rest)) : make(count++);
      const nested = nest(shape);
      const { data, ...rest } = ingest(nested);
      expect(rest).toEqual({ dtype, shape });
      expect([...data]).toEqual([nested].flat(4).map(store));
    }),
    { seed: 1, numRuns: 300 },
  );
});

test.each([
  ['float64', new Float64Array(2)],
  ['float32', new Float32Array(2)],
  ['int32', new Int32Array(2)],
  ['uint16', new Uint16Array(2)],
  ['uint8', new Uint8ClampedArray(2)],
  ['uint8', Buffer.alloc(2)],
  ['int8', runInNewContext('new Int8Array(2)')],
])('a typed array of %s is wrapped without a copy', (dtype, data) => {
  expect(ingest(data).data).toBe(data);
  expect(ingest(data)).toMatchObject({ dtype, shape: [2] });
});

test('rows may be typed arrays, and lists may be empty', () => {
  expect([...ingest([new Int8Array([1, 2]), [3, 4]]).data]).toEqual([1, 2, 3, 4]);
  expect(ingest([])).toMatchObject({ dtype: 'float64', shape: [0] });
  expect(ingest([[], []]).shape).toEqual([2, 0]);
});

test('64-bit integers are converted only if they stay exact', () => {
  expect([...ingest(new BigInt64Array([-3n, 2n ** 60n])).data]).toEqual([-3, 2 ** 60]);
  expect(() => ingest(new BigUint64Array([0n, 2n ** 53n + 1n]))).toThrow(/at \[1\].*exactly/);
});

test('a missing date takes the calendar of the others', () => {
  const { data, dtype } = ingest([new Date(NaN), new CalendarDate('noleap', 1970)]);
  expect([dtype, ...data]).toEqual(['date[noleap]', NaN, 0]);
});

test.each([
  [[[1, 2], [3]], ShapeError, '[1] is a list of length 1'],
  [[[1], 2], ShapeError, '[1] is 2'],
  [[1, [2]], ShapeError, '[1] is a list'],
  [[[], [1]], ShapeError, '[1] is a list of length 1'],
  [[[1, 'a']], ValueError, '[0][1] must be a number'],
  [[1, null], ValueError, 'NaN if missing'],
  [new Array(2), ValueError, 'not undefined'],
  [[new Date(0), new CalendarDate('noleap', 1)], ValueError, '[1] must be a date'],
  [{}, ValueError, 'not an object'],
])('%j is refused, with the place', (data, type, message) => {
  expect(() => ingest(data)).toThrow(type);
  expect(() => ingest(data)).toThrow(message);
});

test('a list that contains itself is refused', () => {
  const list = [];
  list.push(list);
  expect(() => ingest(list)).toThrow(ShapeError);
});
