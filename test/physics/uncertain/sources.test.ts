import { describe, expect, test } from 'vitest';
import { array, DimError, ShapeError, ValueError, zeros } from '../../../src/index.js';
import {
  functionArray,
  normal,
  quantity,
  uncertain,
  uniform,
  UnitError,
  vector,
} from '../../../src/physics/index.js';
import { expectThrown } from '../../support/thrown.js';

const x = array([1, 2], { dims: ['x'], coords: { x: [10, 20] }, name: 'height' });
const runs = array(
  [
    [1, 0],
    [4, -1],
    [2, 3],
    [8, 3],
    [5, 10],
  ],
  { dims: ['run', 'x'], coords: { run: [1, 2, 3, 4, 5] } },
);
const few = { samples: 4, seed: 1 };
const close = (values) => values.map((value) => expect.closeTo(value, 12));

describe('normal and uniform', () => {
  test("draw what NumPy's RandomState draws", () => {
    expect(normal(10, 2, few).distribution.toArray()).toEqual(
      close([13.248690727326483, 8.776487172699849, 8.943656495473089, 7.854062755687659]),
    );
    expect(uniform(10, 1, { samples: 3, seed: 2 }).distribution.toArray()).toEqual(
      close([9.871989804284008, 9.051852463655782, 10.099324955757417]),
    );
  });

  test('broadcast by name, and keep labels and the name', () => {
    const g = normal(x, zeros({ dims: ['y', 'x'], shape: [3, 2] }));
    expect(g.distribution.sizes).toEqual({ y: 3, x: 2, sample: 1000 });
    expect(g.dims).toEqual(['y', 'x']);
    expect(g.nominal.name).toBe('height');
    expect(g.sel({ x: 20 }).distribution.min('sample').toArray()).toEqual([2, 2, 2]);
  });

  test('copy the nominal value', () => {
    const given = x.copy();
    const g = normal(given, 1, few);
    given.fill(0);
    expect(g.nominal.toArray()).toEqual([1, 2]);
  });

  test('take empty arrays, and gaps', () => {
    expect(normal(x.isel({ x: [] }), 1).spread().shape).toEqual([0]);
    expect(
      normal(x, array([NaN, 0], { dims: ['x'] }))
        .spread()
        .toArray(),
    ).toEqual([NaN, 0]);
  });

  test.each([
    ['K', 1],
    ['degC', 1],
    ['delta_degC', 1],
    ['degF', 1.8],
  ])('read a width in %s as a difference', (unit, size) => {
    const g = normal(quantity(10, 'degC'), quantity(2 * size, unit), few);
    expect(g.distribution.value.allClose(normal(10, 2, few).distribution)).toBe(true);
    expect(String(g.spread().unit)).toBe('delta_degC');
    expect(String(g.interval(0.5).lower.unit)).toBe('degC');
  });

  test('refuse two sources of one seed, however far they have come', () => {
    const [a, b] = [normal(x, 1, few), uniform(0, 1, few)];
    expectThrown(() => a.exp().mean('x').add(b), ValueError, 'with the seed 1');
    expectThrown(() => vector({ x: a, y: b }), ValueError, 'with the seed 1');
    expectThrown(() => a.add(normal(0, 1)), ShapeError, '4 samples and another 1000');
  });

  test.each([
    [() => normal(1, -2), ValueError, 'sigma must be finite and not negative, not -2'],
    [() => uniform(1, x.neg()), ValueError, 'halfWidth must be finite and not negative, not -1'],
    [() => normal(x.isel({ x: [] }), -1), ValueError, 'not -1'],
    [() => normal(1, Infinity), ValueError, 'not Infinity'],
    [() => normal(1, NaN), ValueError, 'not NaN'],
    [() => normal(1), ValueError, 'sigma must be a number'],
    [() => normal([1, 2], 1), ValueError, 'nominal must be a number'],
    [() => normal(array(['a'], { dims: ['x'] }), 1), ValueError, 'string'],
    [() => normal(normal(1, 1), 1), ValueError, 'nominal is uncertain already'],
    [() => normal(1, 1, { samples: 0 }), ValueError, 'samples must be a whole number'],
    [() => normal(1, 1, { seed: 0.5 }), ValueError, 'seed must be a whole number'],
    [() => normal(1, 1, { sample: 5 }), ValueError, "'sample'"],
    [() => normal(x, x.rename({ x: 'y' })), DimError, "'y'"],
    [() => normal(quantity(1, 'm'), 1), UnitError, 'nominal has a unit and sigma has none'],
    [() => normal(1, quantity(1, 'percent')), UnitError, 'sigma has a unit and nominal has none'],
    [() => normal(quantity(1, 'm'), quantity(1, 's')), UnitError, "'m', but sigma has 's'"],
  ])('refuse %s', expectThrown);
});

describe("the user's own samples", () => {
  const g = uncertain(x, runs, 'run');

  test("give NumPy's statistics", () => {
    expect(g.spread().toArray()).toEqual(close([2.449489742783178, 3.847076812334269]));
    expect(g.spread({ ddof: 1 }).toArray()).toEqual(close([2.7386127875258306, 4.301162633521313]));
    const { lower, upper } = g.interval(0.8);
    expect([lower.toArray(), upper.toArray()]).toEqual([close([1.4, -0.6]), close([6.8, 7.2])]);
    expect(Object.keys(lower.coords)).toEqual(['x']);
  });

  test('are paired by position', () => {
    const difference = uncertain(x, runs.add(3), 'run').sub(g);
    expect(difference.spread().toArray()).toEqual([0, 0]);
  });

  test('are converted to the unit of the nominal value', () => {
    const warm = uncertain(quantity(0, 'degC'), quantity(runs.add(273.15), 'K'), 'run');
    expect(warm.isel({ x: 0 }).distribution.value.toArray()).toEqual(close([1, 4, 2, 8, 5]));
    expect(warm.nominal.value.toArray()).toEqual([0, 0]);
  });

  test('may have gaps', () => {
    const gappy = uncertain(2, array([1, NaN, 3], { dims: ['run'] }), 'run');
    expect(gappy.spread().item()).toBeNaN();
    expect(gappy.spread({ skipNaN: true }).item()).toBe(1);
    expect(gappy.interval(1, { skipNaN: true }).upper.item()).toBe(3);
  });

  test.each([
    [() => uncertain(x, runs, 'rum'), DimError, "No dim 'rum'"],
    [() => uncertain(x, runs, 'x'), DimError, "can't have the samples' dim 'x'"],
    [() => uncertain(x, runs.isel({ x: 0 }), 'run'), DimError, "The samples lack the dim 'x'"],
    [() => uncertain(x, runs.isel({ run: [] }), 'run'), ShapeError, "no samples along 'run'"],
    [() => uncertain(x, runs.isel({ x: [0, 1, 1] }), 'run'), ShapeError, "'x' has size 2"],
    [() => g.interval(95), ValueError, 'at most 1, such as 0.95, not 95'],
    [() => g.interval(0), ValueError, 'above 0'],
    [() => g.spread({ keepDims: true }), ValueError, "'keepDims'"],
  ])('refuse %s', expectThrown);
});

describe('reading the samples', () => {
  test('finds a free name for their dim', () => {
    const g = normal(
      zeros({ dims: ['sample', '_sample'], coords: { sample: [7], _sample: [8] } }),
      1,
      few,
    );
    expect(g.distribution.dims).toEqual(['sample', '_sample', '__sample']);
    const { dims, coords } = g.isel({ sample: 0 }).distribution;
    expect([dims, Object.keys(coords)]).toEqual([['_sample', 'sample'], ['_sample']]);
  });

  test('treats an exact component as having no spread', () => {
    const v = vector({ x: uncertain(x, runs, 'run'), y: 7 });
    expect(v.spread().y.item()).toBe(0);
    expect(v.interval(1).upper.x.toArray()).toEqual([8, 10]);
    expect(v.interval(1).upper.y.item()).toBe(7);
    expect(v.distribution.sizes).toEqual({ x: 2, sample: 5 });
    expect(v.nominal.x.toArray()).toEqual([1, 2]);
    const wider = vector({ x: normal(0, 1, few), y: x });
    expect(wider.distribution.dims).toEqual(['x', 'sample']);
  });

  test('summarizes the outputs of a function array over its nominal inputs', () => {
    const inputs = normal(x, 0.1, { samples: 5, seed: 1 });
    const f = functionArray({ inputs, outputs: uncertain(x, runs, 'run') });
    expect(f.spread().inputs.toArray()).toEqual([1, 2]);
    expect(f.interval(1).lower.outputs.toArray()).toEqual([1, -1]);
    expect([f.distribution.dims, f.distribution.inputs.dims]).toEqual([['x', 'sample'], ['x']]);
  });

  test('gives the probability of a comparison', () => {
    const above = uncertain(x, runs, 'run').gt(3);
    expect(above.distribution.mean('sample').toArray()).toEqual([0.6, 0.2]);
  });
});
