import { expect, test } from 'vitest';
import { quantity } from '../../../src/physics/index.js';

// astropy can't vouch for these: its psi is rounded, and its ha is a hundred years.
test.each([
  ['psi', 'Pa', (0.45359237 * 9.80665) / 0.0254 ** 2],
  ['ha', 'm2', 100 * 100],
])('one %s in %s is as defined', (from, to, expected) => {
  expect(quantity(1, from).to(to).value.item() / expected).toBeCloseTo(1, 12);
});
