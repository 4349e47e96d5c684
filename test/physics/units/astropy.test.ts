// The expressions of scripts/astropy/generate.py, run and compiled through the built package.
import { describe, expect, it } from 'vitest';
import { array } from '../../../dist/index.js';
import { quantity, UnitError } from '../../../dist/physics/index.js';
import { compile, isInRange } from './compile.js';
import fixture from './fixtures/astropy.json' with { type: 'json' };

const HEADER = [
  "import type { NamedArray } from '../../../dist/index.js';",
  "import { type DimensionOf, quantity } from '../../../dist/physics/index.js';",
  "declare const x: NamedArray<['x']>;",
  'declare function dimensionOf<Q>(value: Q): DimensionOf<Q>;',
].join(' ');

const build = (given) =>
  given.values ? quantity(array(given.values, { dims: ['x'] }), given.unit) : given;
const spell = (given) => (given.values ? `quantity(x, '${given.unit}')` : JSON.stringify(given));
const codeOf = ({ start, steps }) =>
  spell(start) + steps.map(([method, ...given]) => `.${method}(${given.map(spell)})`).join('');

/** The result of each call, up to the one that is refused. */
function replay({ start, steps }) {
  const results = [];
  try {
    results.push(build(start));
    for (const [method, ...given] of steps)
      results.push(results.at(-1)[method](...given.map(build)));
    return { results };
  } catch (error) {
    if (error instanceof UnitError) return { results, refusal: error.message };
    throw error;
  }
}

function expectClose(values, expected) {
  const ratios = Array.from(values.toFloat64Array(), (value: number, k) => value / expected[k]);
  expect(ratios).toEqual(expected.map(() => expect.closeTo(1, 9)));
}

describe(`astropy ${fixture.astropy}`, () => {
  const cases = fixture.expressions.map((expression) => ({
    ...expression,
    code: codeOf(expression),
  }));

  it.each(cases)('agrees on $code', (expected) => {
    const { results, refusal } = replay(expected);
    if (expected.refused) return expect(results).toHaveLength(expected.steps.length);
    expect(refusal).toBeUndefined();
    const result = results.at(-1);
    if (!expected.dimension) return expect(result.toArray()).toEqual(expected.values);
    expect(result.unit.dimension).toBe(expected.dimension);
    expectClose(result.to(expected.dimension).value, expected.values);
    if (expected.converted) expectClose(result.value, expected.converted);
  });

  it('has expressions that the compiler gives the dimension, or the refusal, of the run', () => {
    const verdicts = compile(
      HEADER,
      cases.map(({ code }) => `dimensionOf(${code})`),
    );
    cases.forEach((expected, k) => {
      const { results, refusal } = replay(expected);
      const { type, errors } = verdicts[k];
      const isExact = results.every(({ unit }) => !unit || isInRange(unit.dimension));
      if (refusal) {
        // Once a type has widened, the refusal may be left to the run.
        if (isExact) expect.soft(errors, expected.code).toEqual([expect.stringContaining(refusal)]);
        return;
      }
      const dimension = String(expected.dimension);
      expect.soft(errors, expected.code).toEqual([]);
      expect.soft(isExact ? [dimension] : [dimension, 'string'], expected.code).toContain(type);
    });
  });
});
