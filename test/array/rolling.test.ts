import fc from 'fast-check';
import { expect, test } from 'vitest';
import { array, DimError, ReadOnlyError, slice, ValueError, zeros } from '../../src/index.js';
import { expectThrown } from '../support/thrown.js';

const line = (values) => array(values, { dims: ['t'] });

test('windows agree with a naive loop, for every label and pad', () => {
  const cases = fc.record({
    values: fc.array(fc.integer(), { minLength: 1, maxLength: 9 }),
    pick: fc.nat(),
    label: fc.constantFrom('start', 'center', 'end'),
    pad: fc.constantFrom(undefined, 'nan', 'wrap'),
  });
  const property = fc.property(cases, ({ values, pick, label, pad }) => {
    const size = values.length;
    const width = (pick % size) + 1;
    const before = { start: 0, center: width >> 1, end: width - 1 }[label];
    const positions = [...values.keys()];
    const kept = positions.filter((i) => pad || (i >= before && i - before + width <= size));
    const at = (i) => values[pad === 'wrap' ? (i + size) % size : i] ?? NaN;
    const reversed = line(Int32Array.from(values).reverse()).isel({ t: slice(null, null, -1) });
    const windows = reversed.assignCoords({ t: positions }).rolling('t', width, { label, pad });
    expect(windows.toArray()).toEqual(
      kept.map((i) => Array.from({ length: width }, (_, k) => at(i - before + k))),
    );
    expect(windows.coords.t.toArray()).toEqual(kept);
  });
  fc.assert(property, { seed: 3, numRuns: 300 });
});

test('is a read-only view with the window after its dim', () => {
  const x = zeros({ dims: ['a', 't', 'b'], shape: [2, 5, 4], coords: { t: [5, 6, 7, 8, 9] } });
  const windows = x.rolling('t', 3);
  expect([windows.dims, windows.shape]).toEqual([
    ['a', 't', 'window', 'b'],
    [2, 3, 3, 4],
  ]);
  expect([windows.coords.t.toArray(), windows.coords.window.toArray()]).toEqual([
    [5, 6, 7],
    [0, 1, 2],
  ]);
  x.isel({ t: 3 }).fill(1);
  expect(windows.sum('window').isel({ a: 1, b: 2 }).toArray()).toEqual([0, 1, 1]);
  expect(() => windows.fill(0)).toThrow(ReadOnlyError);
  expect(windows.rolling('b', 2, { as: '__proto__' }).dims.at(-1)).toBe('__proto__');
});

test("a centred even window lies where xarray's does", () => {
  const windows = line([3, 1, 4, 1, 5, 9]).rolling('t', 4, { pad: 'nan', label: 'center' });
  expect(windows.mean('window').toArray()).toEqual([NaN, NaN, 2.25, 2.75, 4.75, NaN]);
});

test('an outlier that has left the window leaves no trace', () => {
  const windows = line([2, 9.96921e36, 1, 2, 3, 4]).rolling('t', 2);
  expect(windows.mean('window').toArray().slice(-3)).toEqual([1.5, 2.5, 3.5]);
  expect(windows.var('window').toArray().slice(-3)).toEqual([0.25, 0.25, 0.25]);
});

test('a sliding sum has no residue', () => {
  expect(line([0.3, 0.6, 0, 0]).rolling('t', 2).sum('window').toArray().slice(-2)).toEqual([
    0.6, 0,
  ]);
});

test('pads dates with missing ones, and strings only by wrapping', () => {
  const options = { pad: 'nan', label: 'end' };
  expect(
    line([new Date(1), new Date(2)])
      .rolling('t', 2, options)
      .toArray()[0],
  ).toEqual([new Date(NaN), new Date(1)]);
  expect(
    line(['a', 'b'])
      .rolling('t', 2, { ...options, pad: 'wrap' })
      .toArray()[0],
  ).toEqual(['b', 'a']);
  expectThrown(() => line(['a', 'b']).rolling('t', 2, options), ValueError, "pad must be 'wrap'");
});

test.each([
  ['u', 2, {}, DimError, "No dim 'u'"],
  ['t', 4, {}, ValueError, "A window on 't' must be a whole number from 1 to its size, 3, not 4"],
  ['t', 0, {}, ValueError, 'not 0'],
  ['t', 1.5, {}, ValueError, 'not 1.5'],
  ['t', 2, { pad: 'nan' }, ValueError, 'With pad, label must be'],
  ['t', 2, { label: 'middle' }, ValueError, "not 'middle'"],
  ['t', 2, { as: 't' }, DimError, "The name 't' is taken"],
  ['t', 2, { as: 'h' }, DimError, 'taken by a coordinate'],
])('refuses %s, %d, %j', (dim, width, options, kind, message) => {
  expectThrown(
    () => line([1, 2, 3]).assignCoords({ h: 2 }).rolling(dim, width, options),
    kind,
    message,
  );
});
