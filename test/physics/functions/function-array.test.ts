import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { array, DimError, ShapeError, ValueError } from '../../../src/index.js';
import { functionArray, normal, quantity, vector } from '../../../src/physics/index.js';
import { along, expectClose } from './support.js';

const X = [0, 0.5, 2, 3, 7];
const Y = [1, -2, 4, 4.5, 0];
const curve = (x = X, y = Y) => functionArray({ inputs: along('x', x), outputs: along('x', y) });
const bars = functionArray({ inputs: along('x', [0, 1, 3, 7]), outputs: along('x', [2, 5, 1]) });
const speed = functionArray({
  inputs: quantity(along('t', [0, 1, 3]), 'h'),
  outputs: quantity(along('t', [0, 10, 30]), 'km/h'),
});
const rows = (values) => array(values, { dims: ['row', 'x'], coords: { row: ['a', 'b'] } });
const shifted = functionArray({
  inputs: rows([
    [0, 1, 2],
    [1, 3, 5],
  ]),
  outputs: along('x', [0, 10, 40]),
});
const [gx, gy] = [along('x', [0, 1, 4]), along('y', [3, 2, -1, -2])];
const bilinear = (x, y) => x.mul(y, { broadcast: 'outer' }).add(x.mul(2)).sub(y);
const surface = functionArray({ inputs: vector({ x: gx, y: gy }), outputs: bilinear(gx, gy) });

describe('functionArray', () => {
  test('has the dims of its outputs, then any others of its inputs', () => {
    expect(shifted.sizes).toEqual({ x: 3, row: 2 });
    expect(shifted.dims).toEqual(['x', 'row']);
    expect(bars.shape).toEqual([3]);
    expect(bars.inputs.toArray()).toEqual([0, 1, 3, 7]);
  });

  test.each([[[0, 1, 2, 3]], [[0]]])('refuses the inputs %j for two outputs', (x) => {
    expect(() => curve(x, [1, 2])).toThrow(ShapeError);
    expect(() => curve(x, [1, 2])).toThrow(`size ${x.length} in the inputs and 2 in the outputs`);
  });

  test('refuses other labels, and parts that are not values', () => {
    const on = (x) => array([1, 2], { dims: ['x'], coords: { x } });
    expect(() => functionArray({ inputs: on([1, 2]), outputs: on([1, 3]) })).toThrow('differ');
    expect(() => functionArray({ inputs: gx })).toThrow('outputs must be a named array');
    expect(() => functionArray({ inputs: bars, outputs: gx })).toThrow(ValueError);
    expect(() => functionArray({ input: gx, outputs: gx })).toThrow("No option 'input'");
  });
});

describe('interp', () => {
  const wanted = along('p', [0, 0.2, 1, 2, 6.5, 7, -1, 8, NaN]);
  const NUMPY = [1, -0.2, 0, 4, 0.5625, 0, NaN, NaN, NaN];

  test('agrees with numpy.interp inside, and is NaN outside', () => {
    const result = curve().interp(wanted);
    expect(result.dims).toEqual(['p']);
    expect(result.inputs.equals(wanted)).toBe(true);
    expectClose(result.outputs, NUMPY);
  });

  test('does not depend on the order of the points', () => {
    const orders = fc.shuffledSubarray([0, 1, 2, 3, 4], { minLength: 5 });
    const holds = (x) => expectClose(curve().isel({ x }).interp(wanted).outputs, NUMPY);
    fc.assert(fc.property(orders, holds), { seed: 1, numRuns: 30, examples: [[[4, 3, 2, 1, 0]]] });
  });

  test('takes a number, no points, and points along the same dim', () => {
    expect(curve().interp(2.5).outputs.toArray()).toBe(4.25);
    expect(curve().interp(along('p', [])).shape).toEqual([0]);
    expectClose(curve().interp(along('x', [2, 3])).outputs, [4, 4.5]);
    expectClose(curve([], []).interp(along('x', [2])).outputs, [NaN]);
  });

  test('converts units, and keeps those of the new inputs', () => {
    const result = speed.interp(quantity(along('p', [30, 180]), 'min'));
    expectClose(result.outputs.to('km/h').value, [5, 30]);
    expect(String(result.inputs.unit)).toBe('min');
    expect(() => speed.interp(quantity(gx, 'm'))).toThrow("dimension 'm' to 's'");
    expect(() => speed.interp(gx)).toThrow("dimension '1' to 's'");
  });

  test('finds an end that a conversion rounds outwards', () => {
    expect(1.1 * 100).toBeGreaterThan(110);
    const inputs = quantity(along('x', [0, 110]), 'cm');
    const f = functionArray({ inputs, outputs: along('x', [1, 2]) });
    expectClose(f.interp(quantity(along('p', [1.1, 1.1001]), 'm')).outputs, [2, NaN]);
  });

  test('interpolates offset temperatures, and at them', () => {
    const celsius = quantity(along('x', [0, 10]), 'degC');
    const f = functionArray({ inputs: celsius, outputs: celsius });
    expectClose(f.interp(quantity(along('p', [278.15]), 'K')).outputs.value, [5]);
  });

  test('takes dates, but no dates among numbers', () => {
    const days = (...list) =>
      along(
        't',
        list.map((day) => new Date(Date.UTC(2020, 0, day))),
      );
    const f = functionArray({ inputs: days(1, 5), outputs: along('t', [0, 8]) });
    expectClose(f.interp(days(2)).outputs, [2]);
    const daily = functionArray({ inputs: days(1, 3, 7), outputs: along('t', [0, 3]) });
    expectClose(daily.interp(days(3)).outputs, [1]);
    expect(() => curve().interp(days(2))).toThrow(ValueError);
    expect(() => f.integrate('t')).toThrow('No arithmetic on dates');
  });

  test('puts the value of a bin at its centre', () => {
    expectClose(bars.interp(along('p', [0.5, 1.25, 5, 6])).outputs, [2, 3.5, 1, NaN]);
  });

  test('searches each row of the inputs by itself', () => {
    const result = shifted.interp(along('p', [0.5, 2]), { dim: 'x' }).outputs;
    expect(result.dims).toEqual(['p', 'row']);
    expect(result.coords.row.toArray()).toEqual(['a', 'b']);
    expectClose(result, [5, NaN, 40, 5]);
    expectClose(shifted.interp(along('row', [0.5, 4]), { dim: 'x' }).outputs, [5, 25]);
    expect(() => shifted.interp(gx)).toThrow('name one as the option dim');
    expect(() => shifted.interp(gx, { dim: 'y' })).toThrow("don't vary along 'y'");
  });

  test('is exact for a bilinear surface, on a grid and at points', () => {
    for (const dim of ['u', 'v']) {
      const [x, y] = [along('u', [0.5, 3]), along(dim, [2.5, -1.5])];
      const result = surface.interp(vector({ x, y })).outputs;
      expect(result.allClose(bilinear(x, y))).toBe(true);
    }
    expect(() => surface.interp(gx)).toThrow('Expected 2-D values, not 1-D ones');
    const scattered = functionArray({ inputs: vector({ x: gx, y: gx }), outputs: gx });
    expect(() => scattered.interp(vector({ x: gx, y: gx }))).toThrow(DimError);
  });

  test('carries the samples of inputs, new inputs and outputs', () => {
    const shift = normal(array(0, { dims: [] }), 0.1, { samples: 50, seed: 1 });
    const draws = [...shift.distribution.toFloat64Array()];
    const x = along('x', [-5, 5]);
    const at = (inputs, outputs, point) =>
      functionArray({ inputs, outputs }).interp(point).outputs.distribution;
    expectClose(
      at(x, x.mul(3), shift),
      draws.map((draw) => 3 * draw),
    );
    expectClose(
      at(shift.add(x), x, 1),
      draws.map((draw) => 1 - draw),
    );
    expectClose(
      at(x, shift.mul(x), 2),
      draws.map((draw) => 2 * draw),
    );
    expectClose(
      at(shift.add(x), x, shift),
      draws.map(() => 0),
    );
  });
});

describe('integrate', () => {
  test('agrees with numpy.trapz, whose sign follows the inputs', () => {
    expect(curve().integrate('x').item()).toBe(14.5);
    expect(curve(X.toReversed(), Y.toReversed()).integrate('x').item()).toBe(-14.5);
    expect(curve([1], [5]).integrate('x').item()).toBe(0);
    expect(curve([], []).integrate('x').item()).toBe(0);
    expect(curve([0, 1], [NaN, 1]).integrate('x').item()).toBeNaN();
  });

  test('takes the widths of bins', () => {
    expect(bars.integrate('x').item()).toBe(2 * 1 + 5 * 2 + 1 * 4);
  });

  test('takes the centres of edges along another dim', () => {
    const inputs = array(
      [
        [0, 1],
        [0, 3],
      ],
      { dims: ['y', 'x'] },
    );
    const outputs = array([[5]], { dims: ['y', 'x'] });
    expect(functionArray({ inputs, outputs }).integrate('x').toArray()).toEqual([10]);
  });

  test('multiplies the units', () => {
    expectClose(speed.integrate('t').to('m').value, [45_000]);
  });

  test('keeps the other dims and their labels', () => {
    const result = shifted.integrate('x');
    expect(result.toArray()).toEqual([30, 60]);
    expect(result.coords.row.toArray()).toEqual(['a', 'b']);
  });

  test('takes outputs that are constant along the dim, and each component of a vector', () => {
    const outputs = vector({ x: along('k', [1, 2]), y: gx });
    const result = functionArray({ inputs: gx, outputs }).integrate('x');
    expect([result.x.toArray(), result.y.toArray()]).toEqual([
      [4, 8],
      [8, 8],
    ]);
  });

  test('takes one dim of a grid, or both', () => {
    // Over x from 0 to 4, xy + 2x - y gives 4y + 16; and y runs from 3 to -2.
    expectClose(surface.integrate('x'), [28, 24, 12, 8]);
    expectClose(surface.integrate(['y', 'x']), [-90]);
  });

  test('refuses a dim that the inputs lack', () => {
    const f = functionArray({ inputs: gx, outputs: bilinear(gx, gy) });
    expect(() => f.integrate('y')).toThrow("The inputs don't vary along 'y'; their dims are ['x']");
    expect(() => f.integrate('z')).toThrow(DimError);
    expect(() => f.integrate()).toThrow('a name or a list of names');
    expect(() => shifted.integrate(['x', 'row'])).toThrow('Only vector inputs');
  });
});
