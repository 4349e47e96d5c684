import { expect, test } from 'vitest';
import { array, DimError, fromRecords, LabelError, ValueError, zeros } from '../../src/index.js';
import { expectThrown } from '../support/thrown.js';

const rows = [
  { city: 'Rome', year: 10, rain: 1 },
  { city: 'Oslo', year: 9, rain: 2 },
  { city: 'Oslo', year: 10, rain: 3 },
];
const pivot = (given, options = {}) =>
  fromRecords(given, { dims: ['city', 'year'], value: 'rain', ...options });
const column = (values, fill?) =>
  fromRecords(
    values.map((v, i) => ({ i, v })),
    { dims: ['i'], value: 'v', fill },
  ).toArray();

test('labels are sorted by value, and an absent combination is NaN', () => {
  const x = pivot(rows);
  expect(x.name).toBe('rain');
  expect(x.coords.city.toArray()).toEqual(['Oslo', 'Rome']);
  expect(x.coords.year.toArray()).toEqual([9, 10]);
  expect(x.toArray()).toEqual([
    [2, 3],
    [NaN, 1],
  ]);
  expect(pivot(rows, { sort: false, fill: 0 }).toArray()).toEqual([
    [1, 0],
    [3, 2],
  ]);
});

test('every kind of value, with gaps', () => {
  expect(column([null, 2n, undefined, NaN])).toEqual([NaN, 2, NaN, NaN]);
  expect(column([true, null])).toEqual([1, NaN]);
  expect(column([true, null], false)).toEqual([true, false]);
  expect(column(['0E0', 'b'])).toEqual(['0E0', 'b']);
  expect(column([null, 'b'], '')).toEqual(['', 'b']);
  expect(column([null], '')).toEqual(['']);
  expect(column([null, new Date(1)])).toEqual([new Date(NaN), new Date(1)]);
});

test('rows hold labels, positions and the other coordinates', () => {
  const x = array(
    [
      [1, 2],
      [3, NaN],
    ],
    { dims: ['i', 'c'], coords: { c: ['a', 'b'], h: 2 } },
  );
  expect(x.transpose().toRecords()).toEqual([
    { c: 'a', i: 0, h: 2, value: 1 },
    { c: 'a', i: 1, h: 2, value: 3 },
    { c: 'b', i: 0, h: 2, value: 2 },
    { c: 'b', i: 1, h: 2, value: NaN },
  ]);
});

test('dates and odd names go there and back', () => {
  const dims = ['__proto__', 'constructor', 'length'];
  const coords = { ['__proto__']: [new Date(0), new Date(9)], constructor: ['é'], length: [true] };
  const x = array([1, 2], { dims, coords });
  const records = x.toRecords({ value: 'toString' });
  expect(Object.keys(records[0])).toEqual([...dims, 'toString']);
  expect(fromRecords(records, { dims, value: 'toString' }).equals(x)).toBe(true);
});

test('empty and 0-d', () => {
  expect(pivot([]).shape).toEqual([0, 0]);
  expect(pivot([]).toRecords()).toEqual([]);
  expect(pivot([rows[0]], { dims: [] }).toRecords()).toEqual([{ value: 1 }]);
});

test.each([
  [() => pivot([...rows, rows[1]]), LabelError, "Rows 1 and 3 are both at (city: 'Oslo', year: 9)"],
  [() => pivot(rows, { value: 'rian' }), DimError, "No column 'rian'; the columns are ['city',"],
  [() => pivot(rows, { dims: ['constructor'] }), DimError, "No column 'constructor'"],
  [() => pivot(rows, { dims: ['city', 'city'] }), DimError, 'given twice'],
  [() => pivot(rows, { value: 'city' }), DimError, "'city' is taken"],
  [() => pivot(rows, { value: undefined }), ValueError, 'value must be the name of a column'],
  [() => pivot([...rows, { city: 'Lima' }]), LabelError, "Row 3 has no label for 'year'"],
  [() => pivot([...rows, null]), ValueError, 'Row 3 must be an object'],
  [() => pivot('rows'), ValueError, 'a list of objects'],
  [() => column([1, '2']), ValueError, "'v' in row 1 must be a number like those before it"],
  [() => column([{}]), ValueError, "'v' in row 0 must be a number (NaN if missing), a boolean"],
  [() => column(['a', null]), ValueError, 'strings have no NaN'],
  [() => zeros({ dims: ['value'], shape: [1] }).toRecords(), DimError, "'value' is taken"],
  [
    () =>
      array(1, { dims: [] })
        .expandDims({ i: 2 ** 30 })
        .toRecords(),
    ValueError,
    'at most',
  ],
])('bad input %#', (call, kind, message) => expectThrown(call, kind, message));
