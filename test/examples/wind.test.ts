// The example imports the built package, as a user's program does: these tests need `npm run build`.
import { expect, test, vi } from 'vitest';
import { compile } from './compile.js';

const EXAMPLE = new URL('../../examples/wind.ts', import.meta.url);

test('the drift and its spread agree with the closed form, and are printed', async () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  const { drift, distance } = await import('../../examples/wind.ts');
  expect(log.mock.calls.join()).toContain(String(drift));
  log.mockRestore();
  expect([drift.dims, String(drift.x.unit)]).toEqual([['height'], 'km']);

  // The integrals of 1 + t/6 and of t/6 from 0.5 h to 4.5 h; and 1 m/s is 3.6 km/h.
  const ramp = (4.5 ** 2 - 0.5 ** 2) / 12;
  for (const height of [10, 100, 1000]) {
    const [east, north] = [4 + ramp, ramp].map((hours) => 3.6 * hours * (height / 10) ** (1 / 7));
    const length = Math.hypot(5 * east, 3 * north);
    const lengthSigma = Math.hypot(5 * east * 0.5 * east, 3 * north * 0.6 * north) / length;
    for (const [result, nominal, sigma] of [
      [drift.x, 5 * east, 0.5 * east],
      [drift.y, 3 * north, 0.6 * north],
      [distance, length, lengthSigma],
    ]) {
      const { value } = result.sel({ height });
      expect(value.nominal.item()).toBeCloseTo(nominal, 9);
      // Four standard errors of a standard deviation from 4,000 samples.
      expect(Math.abs(value.spread().item() / sigma - 1)).toBeLessThan(4 / Math.sqrt(2 * 4000));
    }
  }
});

test('it needs no cast', () => {
  expect(compile(EXAMPLE)).toEqual({ errors: [], escapes: [] });
});

test('the compiler knows that the drift is a length', () => {
  const { errors } = compile(EXAMPLE, (text) => text.replace(".to('km')", ".to('km/h')"));
  expect(errors[0]?.at).toBe("'km/h'");
  expect(errors[0].message).toContain("'m s-1'");
});
