import { expect, test } from 'vitest';
import { array, slice } from '../../../src/index.js';
import { histogram, normal, quantity, vector } from '../../../src/physics/index.js';
import { along, expectClose } from './support.js';

const x = along('p', [0.1, 0.5, 0.5, 1, 1.9, 2, 3.5, 4, 4.5, -1]);
const weights = along('p', [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]);
const bins = along('x', [0, 1, 2, 4]);

test.each([
  [{}, [3, 2, 3]],
  [{ weights }, [6, 9, 21]],
  [{ density: true }, [0.375, 0.25, 0.1875]],
  [{ weights, density: true }, [1 / 6, 0.25, 7 / 24]],
])('agrees with numpy.histogram (%#)', (options, expected) => {
  const result = histogram(x, { bins, ...options });
  expect(result.sizes).toEqual({ x: 3 });
  expect(result.inputs.toArray()).toEqual([0, 1, 2, 4]);
  expectClose(result.outputs, expected);
});

test.each([
  [x.toArray(), 4, [2, 3, 2, 3], [-1, 0.375, 1.75, 3.125, 4.5]],
  [[2, NaN, 2], 2, [0, 2], [1.5, 2, 2.5]],
  [[], 2, [0, 0], [0, 0.5, 1]],
])('lays equal bins over %j as NumPy does', (values, count, counts, edges) => {
  const { inputs, outputs } = histogram(along('p', values), { bins: count });
  expect([outputs.dims, outputs.toArray(), inputs.toArray()]).toEqual([['bin'], counts, edges]);
});

test('agrees with numpy.histogram2d', () => {
  const grid = vector({ x: bins, y: along('y', [0, 4, 10]) });
  const points = vector({ x, y: weights });
  expectClose(histogram(points, { bins: grid }).outputs, [3, 0, 0, 2, 0, 3]);
  const density = histogram(points, { bins: grid, density: true });
  expectClose(density.outputs, [0.09375, 0, 0, 1 / 24, 0, 0.03125]);
  expectClose(density.integrate(['x', 'y']), [1]);
});

test('counts over some dims, and keeps the others with their labels', () => {
  const table = array(x.toFloat64Array(), {
    dims: ['p', 'k'],
    shape: [5, 2],
    coords: { k: [7, 8] },
  });
  const { outputs } = histogram(table, { bins, dims: 'p' });
  expect(outputs.dims).toEqual(['k', 'x']);
  expect(outputs.coords.k.toArray()).toEqual([7, 8]);
  expectClose(outputs, [2, 1, 1, 1, 1, 2]);
  expectClose(histogram(table, { bins, weights: along('k', [1, 10]) }).outputs, [12, 11, 21]);
});

test('converts to the unit of the bins, and gives the right units', () => {
  const options = { bins: quantity(bins.mul(1000), 'm'), weights: quantity(weights, 'kg') };
  expectClose(histogram(quantity(x, 'km'), options).outputs.to('kg').value, [6, 9, 21]);
  const density = histogram(quantity(x, 'km'), { bins: options.bins, density: true });
  expectClose(density.outputs.to('1/km').value, [0.375, 0.25, 0.1875]);
  expect(() => histogram(quantity(x, 's'), options)).toThrow(/\bs\b/);
});

test('counts each sample by itself', () => {
  // Each of 100 points falls on either side with even odds: a binomial with a spread of 5.
  const points = normal(along('p', new Float64Array(100)), 1, { samples: 2000, seed: 3 });
  const { outputs } = histogram(points, { bins: along('x', [-Infinity, 0, Infinity]) });
  expect(outputs.nominal.toArray()).toEqual([0, 100]);
  for (const spread of outputs.spread().toArray()) expect(Math.abs(spread - 5)).toBeLessThan(0.3);
  expect(outputs.sum().spread().item()).toBe(0);
});

test('a run of bins keeps its edges', () => {
  const part = histogram(x, { bins }).isel({ x: slice(1) });
  expect([part.inputs.toArray(), part.integrate('x').item()]).toEqual([[1, 2, 4], 8]);
});

test.each([
  [{ bins: along('x', [0, 2, 1]) }, 'two or more increasing numbers'],
  [{ bins: along('x', [0, NaN]) }, 'two or more increasing numbers'],
  [{ bins: along('x', [0]) }, 'two or more increasing numbers'],
  [{ bins: 0 }, 'bins must be a whole number of at least 1'],
  [{}, 'bins must be a named array'],
  [{ bins, dims: 'q' }, "No dim 'q'"],
  [{ bins, weights: bins }, "No dim 'x'"],
  [{ bins, weights: along('p', [1, 2]) }, "The dim 'p' has size 10"],
  [{ bins: along('p', [0, 1]), dims: [] }, "The name 'p' is taken"],
  [{ bins: normal(bins, 1, { samples: 2 }) }, 'must be certain'],
  [{ bins, normed: true }, "No option 'normed'"],
])('refuses bad options (%#)', (options, message) => {
  expect(() => histogram(x, options)).toThrow(message);
});
