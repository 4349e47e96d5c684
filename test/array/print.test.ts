import { format } from 'node:util';
import { expect, test } from 'vitest';
import { array, CalendarDate, fromFunction, zeros } from '../../src/index.js';

const linesOf = (x) => String(x).split('\n');
const valuesOf = (values) => linesOf(array(values, { dims: ['x'] }))[1];

test('shows sizes, values, coordinates and attributes, also in console.log', () => {
  const x = array(
    [
      [1, 2.5],
      [-30, 4],
    ],
    {
      dims: ['time', 'y'],
      coords: { time: [new Date('2020-01-01'), new Date('2020-01-02')], h: 2 },
      name: 'tas',
      attrs: { units: 'K', range: [0, 1] },
    },
  );
  expect(linesOf(x)).toEqual([
    "<NamedArray 'tas' (time: 2, y: 2)> float64",
    '[[  1  ,   2.5],',
    ' [-30  ,   4  ]]',
    'Coordinates:',
    '  * time  (time)  date     2020-01-01 2020-01-02',
    '    h     ()      float64  2',
    'Dimensions without coordinates: y',
    'Attributes:',
    '    units:  K',
    '    range:  [0, 1]',
  ]);
  expect(format(x)).toBe(String(x));
});

test('a large array shows its corners', () => {
  const x = fromFunction(({ x, y }) => 100 * x + y, { dims: ['x', 'y'], shape: [100, 100] });
  const lines = linesOf(x);
  expect([lines[1], lines[4], lines[7]]).toEqual([
    '[[   0,    1,    2, ...,   97,   98,   99],',
    ' ...,',
    ' [9900, 9901, 9902, ..., 9997, 9998, 9999]]',
  ]);
});

test('long labels and attributes keep to the width, with both ends of the labels', () => {
  const labels = Array.from({ length: 1000 }, (_, i) => i);
  const lines = linesOf(
    zeros({ dims: ['x'], coords: { x: labels }, attrs: { history: 'a'.repeat(500) } }),
  );
  expect(lines[3]).toMatch(/^ {2}\* x {2}\(x\) {2}float64 {2}0 1 2 .* \.\.\. .* 998 999$/);
  expect(Math.max(...lines.map((line) => line.length))).toBeLessThanOrEqual(80);
});

test('reads only the values that it shows', () => {
  const vast = array(1, { dims: [] }).expandDims({ a: 1e3, b: 1e3, c: 1e3, d: 1e3, e: 1e3 });
  expect(linesOf(vast).length).toBeLessThan(50);
});

test('writes each kind of value', () => {
  expect(valuesOf(Float32Array.of(47.1))).toBe('[47.1]');
  expect(valuesOf([1e9 + 0.25])).toBe('[1000000000.25]');
  expect(valuesOf([1 / 3])).toBe('[0.33333333]');
  expect(valuesOf([NaN, -0])).toBe('[NaN,  -0]');
  expect(valuesOf([true, false])).toBe('[ true, false]');
  expect(valuesOf([new Date('2020-01-01T06:00Z')])).toBe('[2020-01-01T06:00:00Z]');
  expect(valuesOf([new Date(NaN)])).toBe('[NaT]');
  expect(valuesOf([new CalendarDate('360_day', 2000, 2, 30)])).toBe('[2000-02-30]');
});

test('empty and 0-d arrays', () => {
  expect(linesOf(array(5, { dims: [] }))).toEqual(['<NamedArray ()> float64', '5']);
  expect(linesOf(array([], { dims: ['x'], coords: { x: [] } }))).toEqual([
    '<NamedArray (x: 0)> float64',
    '[]',
    'Coordinates:',
    '  * x  (x)  float64',
  ]);
});

test("users' text can't break lines or steer the terminal", () => {
  const text = 'a\n\u001b[2J';
  const lines = linesOf(
    array([text], {
      dims: [text],
      coords: { [text]: [text] },
      name: text,
      attrs: { [text]: text },
    }),
  );
  expect(lines).toHaveLength(6);
  expect(lines.join('')).not.toContain('\u001b');
  expect(lines[1]).toBe("['a\\n\\u001b[2J']");
});
