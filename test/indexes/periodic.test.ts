import { expect, test } from 'vitest';
import {
  array,
  atOrAfter,
  atOrBefore,
  between,
  DimError,
  LabelError,
  nearest,
  periodic,
  ReadOnlyError,
  slice,
  ValueError,
  wrap,
  zeros,
} from '../../src/index.js';

const ring = (lon) =>
  array(Float64Array.from(lon.keys()), { dims: ['lon'], coords: { lon } }).withIndex(
    'lon',
    periodic(360),
  );
const found = (x, lon) => x.sel({ lon }).coords.lon.toArray();
const every20 = Array.from({ length: 19 }, (_, i) => -180 + 20 * i);
const world = ring(every20);
const six = () => ring([0, 60, 120, 180, 240, 300]);

test.each([
  [nearest(200), -160],
  [nearest(175), 180],
  [nearest(-175), -180],
  [
    [180, -180, 540, -540, 380],
    [180, -180, 180, -180, 20],
  ],
  [between(60, 120), [60, 80, 100, 120]],
  [between(160, 210), [160, 180, -180, -160]],
  [between(-210, -160), [160, 180, -180, -160]],
  [between(120, 60), []],
  [between(-210, 210), [160, 180, ...every20.slice(0, -2)]],
  [between(-180, 180), every20],
  [between(-180, 180, { unwrap: true }), every20],
  [between(null, null), every20],
  [between(-Infinity, Infinity), every20],
  [between(160, 180), [160, 180]],
  [between(-180, -160), [-180, -160]],
  [between(160, 210, { unwrap: true }), [160, 180, 200]],
  [between(140, 230, { unwrap: true, step: 2 }), [140, 180, 220]],
])('on -180 to 180, in either order, %j finds %j', (selector, labels) => {
  expect(found(world, selector)).toEqual(labels);
  expect(found(ring(every20.toReversed()), selector)).toEqual(labels);
});

test('a box across the seam is a read-only copy, which setSel writes to', () => {
  const x = six();
  expect(() => x.sel({ lon: between(-70, 70) }).fill(0)).toThrow(ReadOnlyError);
  x.sel({ lon: between(480, 540) }).fill(8);
  expect(x.setSel({ lon: between(-70, 70) }, 9).toArray()).toEqual([9, 9, 8, 8, 4, 9]);
});

test.each([Float64Array, Float32Array])('a seam in the middle, in %o', (Storage) => {
  const x = ring(Storage.of(359.8, 359.9, 0, 0.1));
  expect(x.sel({ lon: [-0.1, 360.1, 719.8] }).toArray()).toEqual([1, 3, 0]);
  const box = x.sel({ lon: between(-0.1, 0.1, { unwrap: true }) });
  expect(box.toArray()).toEqual([1, 2, 3]);
  expect(box.coords.lon.toArray()).toEqual([...Storage.of(-0.1, 0, 0.1)]);
});

test('a regional axis has nothing on the far side', () => {
  const x = ring([10, 20, 30, NaN]);
  expect(found(x, between(100, 300))).toEqual([]);
  expect([nearest(300), atOrBefore(5), atOrAfter(35), NaN].map((s) => found(x, s))).toEqual([
    10,
    30,
    10,
    NaN,
  ]);
  expect(() => found(x, nearest(300, { tolerance: 69 }))).toThrow('the closest is 10');
  expect(() => found(x, 375)).toThrow(LabelError);
  expect(() => found(x, nearest(Infinity))).toThrow(LabelError);
  expect(found(ring([]), between(null, null))).toEqual([]);
});

test('several dims are periodic at once, also for named arrays', () => {
  const x = six()
    .expandDims({ hour: [0, 12] })
    .withIndex('hour', periodic(24));
  const at = (values) => nearest(array(values, { dims: ['p'] }));
  const { coords } = x.sel({ hour: at([23, 35]), lon: at([350, -50]) });
  expect([coords.hour.toArray(), coords.lon.toArray()]).toEqual([
    [0, 12],
    [0, 300],
  ]);
});

test('positions and windows wrap', () => {
  expect(world.isel({ lon: wrap(21) }).item()).toBe(2);
  expect(world.isel({ lon: wrap([-20, 19]) }).toArray()).toEqual([18, 0]);
  const sums = six().rolling('lon', 3, { pad: 'wrap', label: 'center' }).sum('window');
  expect(sums.toArray()).toEqual([6, 3, 6, 9, 12, 9]);
  expect(sums.sel({ lon: -60 }).item()).toBe(9);
});

test.each([
  ['a slice', (x) => x.isel({ lon: slice(1) })],
  ['a list', (x) => x.sel({ lon: [300, 0] })],
  ['a range', (x) => x.sel({ lon: between(200, 400, { unwrap: true }) })],
  ['arithmetic', (x) => x.add(1).sqrt()],
  ['arithmetic from the right', (x) => x.withoutIndex('lon').add(x)],
  ['a reduction', (x) => x.expandDims({ run: 2 }).transpose().mean('run')],
  ['renaming', (x) => x.rename({ lon: 'x' }).copy().rename({ x: 'lon' })],
])('the index survives %s', (_, change) => {
  expect(found(change(six()), -60)).toBe(300);
  expect(String(change(six()))).toContain('periodic(360)');
});

test('withoutIndex restores the built-in index, and leaves its receiver alone', () => {
  expect(() => found(world.withoutIndex('lon'), 200)).toThrow(LabelError);
  expect(found(world, 200)).toBe(-160);
});

test('what cannot be periodic is refused at once', () => {
  for (const period of [0, -1, NaN, Infinity, '360']) {
    expect(() => periodic(period)).toThrow(ValueError);
  }
  expect(() => ring(['a'])).toThrow("the labels of 'lon' are strings");
  expect(() => world.withIndex('lat', periodic(1))).toThrow(DimError);
  expect(() => world.withIndex('lon', periodic)).toThrow(ValueError);
  expect(() => world.withIndex('lon', undefined)).toThrow(ValueError);
  expect(() => zeros({ dims: ['x'], shape: [2] }).withIndex('x', periodic(1))).toThrow('no labels');
});
