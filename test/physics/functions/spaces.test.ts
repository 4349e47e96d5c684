import { expect, test } from 'vitest';
import { array } from '../../../src/index.js';
import {
  geomspace,
  linspace,
  logspace,
  normal,
  quantity,
  vector,
} from '../../../src/physics/index.js';
import { along, expectClose } from './support.js';

const point = (value) => array(value, { dims: [] });
const z = { dim: 'z', num: 3 };

test('numbers give the values of NumPy', () => {
  expect(linspace(0, 1, { dim: 'z', num: 4, endpoint: false }).toArray()).toEqual([
    0, 0.25, 0.5, 0.75,
  ]);
  expect(logspace(0, 2, { ...z, base: 3 }).toArray()).toEqual([1, 3, 9]);
  expectClose(geomspace(-1, -4, z), [-1, -2, -4]);
});

test('arrays broadcast by name, after the new dim', () => {
  const start = array([0, 2], { dims: ['a'], coords: { a: ['p', 'q'] } });
  const space = linspace(start, along('b', [4, 6]), z);
  expect(space.dims).toEqual(['z', 'a', 'b']);
  expect(space.coords.a.toArray()).toEqual(['p', 'q']);
  expectClose(space, [0, 0, 2, 2, 2, 3, 3, 4, 4, 6, 4, 6]);
  expectClose(logspace(start, 2, z), [1, 100, 10, 100, 100, 100]);
  expect(linspace(start, 1, { dim: 'z', num: 0 }).toArray()).toEqual([]);
});

test('a space keeps its parameters, and what is made from it does not', () => {
  const [start, stop] = [quantity(point(1), 'km'), quantity(point(3000), 'm')];
  const space = linspace(start, stop, z);
  expect([space.num, space.endpoint]).toEqual([3, true]);
  expect(space.start).toBe(start);
  expect(space.stop).toBe(stop);
  expect(String(space.unit)).toBe('km');
  expectClose(space.value, [1, 2, 3]);
  expect(space.mul(2).num).toBeUndefined();
});

test('no values are computed until they are used', () => {
  const huge = { dim: 'z', num: 2 ** 31 - 1 };
  const ends = along('a', new Float64Array(1000));
  const length = quantity(ends, 'm');
  for (const end of [ends, length, vector({ x: length, y: length })]) {
    expect(linspace(end, end, huge).shape).toEqual([2 ** 31 - 1, 1000]);
  }
});

test('a later write to an end changes nothing', () => {
  const stop = along('a', [2]);
  const space = linspace(0, stop, z);
  stop.fill(8);
  expectClose(space, [0, 1, 2]);
});

test('uncertain ends keep their correlation with the space', () => {
  const stop = normal(point(10), 1, { samples: 100, seed: 1 });
  const space = linspace(0, stop, z);
  expectClose(space.nominal, [0, 5, 10]);
  expectClose(space.isel({ z: 1 }).mul(2).sub(stop).spread(), [0]);
  expect(space.isel({ z: 1 }).spread().item()).toBeCloseTo(stop.spread().item() / 2, 12);
});

test('vectors are spaced component by component', () => {
  const space = geomspace(1, vector({ x: point(4), y: along('a', [9, 16]) }), z);
  expect(space.dims).toEqual(['z', 'a']);
  expectClose(space.y, [1, 1, 3, 4, 9, 16]);
  expectClose(space.x, [1, 1, 2, 2, 4, 4]);
});

test('bad ends are refused at once', () => {
  const [metre, one] = [quantity(point(1), 'm'), point(1)];
  expect(() => linspace(metre, quantity(one, 's'), z)).toThrow(/\bs\b/);
  expect(() => linspace(1, metre, z)).toThrow(/\bm\b/);
  expect(() => logspace(metre, metre, z)).toThrow(/\bm\b/);
  expect(() => geomspace(quantity(one, 'degC'), quantity(one, 'degC'), z)).toThrow('ambiguous');
  expect(() => geomspace(1, along('a', [1, -1]), z)).toThrow('both above 0 or both below 0');
  expect(() => linspace(0, along('a', [NaN]), z)).toThrow('stop must be');
  expect(() => linspace(0, along('z', [1]), z)).toThrow("The name 'z' is taken");
  expect(() => linspace(0, one, { dim: 'z', num: -1 })).toThrow('num must be');
  const flat = vector({ x: one, y: one });
  expect(() => linspace(flat, vector({ x: one, y: one, z: one }), z)).toThrow('Expected 2-D');
});
