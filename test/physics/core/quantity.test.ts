import { format } from 'node:util';
import { expect, test } from 'vitest';
import { array, DimError, NamedArray, ValueError } from '../../../src/index.js';
import { OPERATIONS } from '../../../src/kernels/operations.js';
import { quantity, Quantity, UnitError, vector } from '../../../src/physics/index.js';

const line = (values, attrs = {}) => array(values, { dims: ['x'], coords: { x: [10, 20] }, attrs });

test('holds its values without a copy, and tells their frame', () => {
  const values = line([36, 72]);
  const speed = quantity(values, 'km/h');
  expect(speed.value.storage.data).toBe(values.storage.data);
  expect([speed.dims, speed.shape, speed.sizes, speed.size, speed.ndim]).toEqual([
    ['x'],
    [2],
    { x: 2 },
    2,
    1,
  ]);
  expect(speed.coords.x.toArray()).toEqual([10, 20]);
  expect(speed.to('m/s').value.allClose(line([10, 20]))).toBe(true);
  expect(format(speed)).toContain('[km/h]');
});

test('takes a number, and booleans as numbers', () => {
  expect(quantity(2, 'km').to('m').value.toArray()).toBe(2000);
  expect(quantity(line([true, false]), 'm').value.toArray()).toEqual([1, 0]);
});

test('reads the attribute of each component', () => {
  const wind = quantity(
    vector({ x: line([1, 2], { units: 'm s-1' }), y: line([3, 4], { units: 'km/h' }) }),
  );
  expect([wind.x.unit, wind.y.unit].map(String)).toEqual(['m s-1', 'km/h']);
});

test('refuses what has no unit, has one already, or is no array', () => {
  expect(() => quantity(line([1, 2]))).toThrow(/no attribute 'units'/);
  expect(() => quantity(line([1, 2], { units: 'kmm' }))).toThrow(UnitError);
  expect(() => quantity(quantity(1, 'm'), 'km')).toThrow(/a unit already/);
  expect(() => quantity([1, 2], 'm')).toThrow(ValueError);
  expect(() => quantity(line(['a', 'b']), 'm')).toThrow(/No arithmetic on strings/);
});

test('expectDimension keeps the unit, unless the scale of a temperature differs', () => {
  const speed = quantity(line([36, 72], { units: 'km/h' })).expectDimension('m/s');
  expect([String(speed.unit), speed.value.toArray()]).toEqual(['km/h', [36, 72]]);
  expect(() => speed.expectDimension('m')).toThrow(UnitError);
  expect(quantity(0, 'degC').expectDimension('K').value.item()).toBeCloseTo(273.15, 10);
});

test.each(Object.entries(OPERATIONS))(
  '%s gives what it does on the bare values',
  (name, { arity }) => {
    const values = line([0.25, 0.75]);
    const operands = [line([0.5, 0]), 0.6].slice(0, arity - 1);
    const result = quantity(values, /^(sin|cos|tan)h?$/.test(name) ? 'rad' : '1')[name](
      ...operands,
    );
    const bare = result instanceof Quantity ? result.value : result;
    expect(bare).toBeInstanceOf(NamedArray);
    expect(bare.toArray()).toEqual(values[name](...operands).toArray());
  },
);

test('gives back the out that it is given, in the unit of that', () => {
  const [length, out] = [quantity(line([1, 2]), 'km'), quantity(line([0, 0]), 'm')];
  expect(length.add(length, { out })).toBe(out);
  expect(out.value.toArray()).toEqual([2000, 4000]);
  expect(length.round({ out })).toBe(out);
  const total = quantity(0, 'm');
  expect(length.weighted(line([1, 3])).sum('x', { out: total })).toBe(total);
  expect(total.value.item()).toBe(7000);
});

test('refuses bad arguments at once', () => {
  const length = quantity(line([1, 2]), 'm');
  expect(() => length.mul({ kind: 'array' })).toThrow(ValueError);
  expect(() => length.mul([1, 2])).toThrow(ValueError);
  expect(() => length.weighted(array([1], { dims: ['y'] }))).toThrow(DimError);
  expect(() => length.to()).toThrow(ValueError);
});

test('compares across units', () => {
  expect(quantity(1, 'km').equals(quantity(1000, 'm'))).toBe(true);
  expect(quantity(1, 'km').equals(quantity(1, 'm'))).toBe(false);
  expect(quantity(1, 'km').allClose(quantity(1001, 'm'), { atol: 0.002 })).toBe(true);
});
