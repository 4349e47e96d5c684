// An example imports the built package, as a user's program does: these tests need `npm run build`.
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { expectAgreement } from '../xarray/compare.js';
import { readFixture } from '../xarray/fixture.js';
import { compile } from './compile.js';

const example = (name) => new URL(`../../examples/${name}.ts`, import.meta.url);
const NAMES = ['weather', 'climate'];

describe.each(NAMES)('running the %s example', (name) => {
  const { cases } = readFixture(new URL(`fixtures/${name}.json`, import.meta.url));
  let results;
  let printed = '';

  beforeAll(async () => {
    const log = vi.spyOn(console, 'log').mockImplementation((text) => (printed += text));
    results = await import(`../../examples/${name}.ts`);
    log.mockRestore();
  });

  test.each(cases)('$call agrees with xarray, and is printed', ({ call, result }) => {
    expectAgreement(results[call], result.array);
    expect(printed).toContain(results[call].toString());
  });

  test('every result is held against xarray', () => {
    expect(Object.keys(results).sort()).toEqual(cases.map(({ call }) => call).sort());
  });
});

describe('compiling the examples', () => {
  test.each(NAMES)('%s needs no cast', (name) => {
    expect(compile(example(name))).toEqual({ errors: [], escapes: [] });
  });

  test.each([
    ['lat: nearest(47.6)', 'latt: nearest(47.6)'],
    [".mean(['lat', 'lon'])", ".mean(['latt', 'lon'])"],
    ["rain.mean('lon')", "rain.mean('latt')"],
    ['lat: between(-4, 0)', 'latt: between(-4, 0)'],
    ["0.9], 'lon')", "0.9], 'latt')"],
  ])('%s misspelt as %s fails, with the valid names', (right, wrong) => {
    const { errors } = compile(example('weather'), (text) => text.replace(right, wrong));
    expect(errors[0]?.message).toContain("No dim 'latt'; the dims are ['lat', 'lon']");
    expect(errors[0].at).toContain('latt');
  });

  test('a climatology of months does not fit groups of seasons', () => {
    const edit = (text) => text.replace('byMonth.sub(', "highs.groupBy('time.season').sub(");
    const { errors } = compile(example('climate'), edit);
    expect(errors[0]?.message).toContain("No dim 'season'; the dims are ['city', 'month']");
  });
});
