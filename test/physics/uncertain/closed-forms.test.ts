import { describe, expect, test } from 'vitest';
import { array, full } from '../../../src/index.js';
import { normal, quantity, uniform, vector } from '../../../src/physics/index.js';

const N = 40_000;
const draw = (seed) => ({ samples: N, seed });
const a = normal(10, 0.3, draw(1));
const b = normal(4, 0.4, draw(2));
const n = normal(full(5, { dims: ['i'], shape: [16] }), 2, draw(3));
const u = uniform(3, 1, draw(4));
const angle = normal(0, 0.8, draw(5));

/** Within four standard errors. That of a standard deviation grows with the kurtosis. */
function expectSpread(values, sigma, kurtosis = 3) {
  const error = sigma * Math.sqrt((kurtosis - 1) / (4 * N));
  expect(Math.abs(values.spread().item() - sigma)).toBeLessThan(4 * error);
}

describe('the spread agrees with the closed form', () => {
  // The moments of 1 / u, for u even on [2, 4].
  const [inverseMean, inverseSquare] = [Math.LN2 / 2, 1 / 8];

  test.each([
    ['a normal source', () => a, 0.3],
    ['a uniform source', () => u, 1 / Math.sqrt(3), 1.8],
    ['a sum', () => a.add(b), 0.5],
    ['a difference', () => a.sub(b), 0.5],
    ['a linear function', () => a.mul(-3).add(7), 0.9],
    ['a product', () => a.mul(b), Math.hypot(10 * 0.4, 4 * 0.3, 0.3 * 0.4)],
    ['a ratio', () => a.div(u), Math.sqrt(100.09 * inverseSquare - 100 * inverseMean ** 2)],
    ['a mean of 16', () => n.mean('i'), 2 / 4],
    ['a sum of 16', () => n.sum('i'), 2 * 4],
    ['a residual', () => n.sub(n.mean('i')).isel({ i: 3 }), 2 * Math.sqrt(15 / 16)],
    ['a square', () => b.pow(2), Math.sqrt(4 * 16 * 0.16 + 2 * 0.4 ** 4), 3.2],
    ['exp', () => b.exp(), Math.sqrt(Math.expm1(0.16) * Math.exp(8.16)), 6.3],
    ['sin', () => angle.sin(), Math.sqrt(-Math.expm1(-2 * 0.64) / 2)],
    ['abs', () => angle.abs(), 0.8 * Math.sqrt(1 - 2 / Math.PI), 3.9],
    ['one source twice', () => a.add(a), 0.6],
    ['a shared term', () => a.add(b).sub(a), 0.4],
    ['a shared offset in a mean', () => n.add(b).mean('i'), Math.hypot(0.5, 0.4)],
    ['one point twice', () => n.isel({ i: [2, 2] }).sum('i'), 4],
    [
      'the Rayleigh length',
      () => vector({ x: angle, y: normal(0, 0.8, draw(6)) }).norm(),
      0.8 * Math.sqrt(2 - Math.PI / 2),
      3.3,
    ],
  ])('for %s', (_, make, sigma, kurtosis) => expectSpread(make(), sigma, kurtosis));

  test('across units', () => {
    const road = normal(quantity(2, 'km'), quantity(30, 'm'), draw(7));
    const drive = normal(quantity(50, 'm'), quantity(4000, 'cm'), draw(8));
    expectSpread(road.add(drive).to('m').value, 50);
  });

  test('at each point of an array of widths', () => {
    const widths = [0.1, 1, 30];
    const g = normal(1, array(widths, { dims: ['x'] }), draw(9));
    widths.forEach((sigma, x) => expectSpread(g.isel({ x }), sigma));
  });
});

test('what cancels has no spread', () => {
  expect(a.sub(a).spread().item()).toBe(0);
  expect(a.div(a).spread().item()).toBe(0);
  expect(angle.sin().hypot(angle.cos()).spread().item()).toBeLessThan(1e-15);
});

test('the nominal value is the function of the nominal values, not the mean', () => {
  expect(angle.cos().nominal.item()).toBe(1);
  expect(angle.cos().distribution.mean().item()).toBeCloseTo(Math.exp(-0.32), 2);
});

test('sources without a seed are independent', () => {
  const [first, second] = [1, 2].map(() => normal(0, 1, { samples: N }));
  // Ten standard errors, since this one test can't be seeded.
  expect(Math.abs(first.sub(second).spread().item() - Math.SQRT2)).toBeLessThan(0.05);
});

test('intervals agree with the quantiles of the distribution', () => {
  const { lower, upper } = b.interval(0.95);
  expect(lower.item()).toBeCloseTo(4 - 1.96 * 0.4, 1.4);
  expect(upper.item()).toBeCloseTo(4 + 1.96 * 0.4, 1.4);
  expect(u.interval(0.5).upper.item()).toBeCloseTo(3.5, 1.4);
  expect(u.interval(1).lower.item()).toBeCloseTo(2, 3);
});
