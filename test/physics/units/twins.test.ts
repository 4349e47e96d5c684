// The parser and the rules in the types, against those of the run.
import { beforeAll, describe, expect, it } from 'vitest';
import { UnitError } from '../../../src/errors/units.js';
import { OPERATIONS } from '../../../src/kernels/operations.js';
import {
  planUnits,
  reducedUnit,
  REDUCTION_RULES,
  RULES,
} from '../../../src/physics/units/rules.js';
import * as table from '../../../src/physics/units/table.js';
import { conversion, parseUnit } from '../../../src/physics/units/unit.js';
import { compile, isInRange } from './compile.js';

const HEADER = [
  "import type * as T from '../../../dist/physics/units/types.js';",
  "type Or<Problem, Result> = [Problem] extends [never] ? Result : Problem['~invalid' & keyof Problem];",
].join(' ');

let state = 1;
const pick = <T>(choices: T[]): T =>
  choices[(state = (state * 48271) % 2147483647) % choices.length];

const NAMES = [
  'm',
  'km',
  's',
  'kg',
  'mol',
  'degC',
  'deg',
  'C',
  '%',
  'eV',
  'Kg',
  '1',
  '1e-3',
  '0.0',
  '(m/s)',
  '(degF)',
];
const EXPONENTS = [
  '',
  '',
  '',
  '',
  '',
  '2',
  '-1',
  '+2',
  '^-2',
  '**3',
  '^(1/2)',
  '^(-2)',
  '^0.5',
  '²',
  '⁻¹',
  '^0',
];
const JOINTS = [' ', ' ', '*', '.', '/', ' / ', '·', ' * '];
const SLIPS = ['(', ')', '^', '-', '.', '/', '*', ' ', '⁻', '^(1/0)', '^(1/', 'e', '.5'];

function drawText(): string {
  const tokens = Array.from({ length: pick([1, 2, 2, 3]) }, () => [
    pick(JOINTS),
    pick(NAMES),
    pick(EXPONENTS),
  ])
    .flat()
    .slice(1);
  if (pick([true, false, false]))
    tokens.splice(pick([...tokens.keys(), tokens.length]), 0, pick(SLIPS));
  return tokens.join('');
}

const texts = [
  ...[table.PREFIXABLE, table.UNPREFIXED, table.ALIASES].flatMap(Object.keys),
  ...Object.keys(table.WORDS).map((word) => pick(['', 'kilo', 'k']) + word + pick(['', 's'])),
  ...Object.keys(table.PREFIXES).map((prefix) => prefix + pick(['m', 'Pa', 'mol', 'h'])),
  ...Object.keys(table.PREFIX_WORDS).map((prefix) => `${prefix}grams`),
  ...[
    '',
    ' ',
    'constructor',
    '__proto__',
    'degrees C/day',
    'm12',
    'm13',
    'm^(11/2)',
    'm^(13/2)',
    'm^(1/3)',
  ],
  ...Array.from({ length: 500 }, drawText),
];

const UNITS = [undefined, '%', 'km2', 'deg', 'K', 'degF', 'delta_degC'];
const unitOf = (text) => (text === undefined ? undefined : parseUnit(text));
const typeOf = (text) => JSON.stringify(unitOf(text)?.dimension);
// The types and the run look up one table, so one operation of each rule and arity stands for all.
const operations = new Map(
  Object.entries(OPERATIONS).map(([name, { arity }]) => [RULES[name] + arity, name]),
);

const CASES: Record<string, [string, () => string | undefined][]> = {
  parsers: texts.map((text) => [
    `Or<T.UnitProblem<'${text}'>, T.Dimension<'${text}'>>`,
    () => parseUnit(text).dimension,
  ]),
  operations: [...operations.values()].flatMap((name) => {
    const { arity } = OPERATIONS[name];
    return UNITS.flatMap((a) =>
      (arity === 1 ? [undefined] : UNITS).map((b): [string, () => string | undefined] => {
        const given = `'${name}', ${typeOf(a)}, ${typeOf(b)}`;
        const units = [[a], [a, b], [a, undefined, b]][arity - 1].map(unitOf);
        return [
          `Or<T.OperandUnitProblem<${given}>, T.UnitAfter<${given}, ${b ? 'number' : -1.5}>>`,
          () => planUnits(name as never, units, b ? undefined : -1.5).unit?.dimension,
        ];
      }),
    );
  }),
  conversions: UNITS.slice(1).flatMap((a) =>
    UNITS.slice(1).map((b): [string, () => string] => [
      `Or<T.ConversionProblem<${typeOf(a)}, '${b}'>, 'converts'>`,
      () => conversion(parseUnit(a), parseUnit(b)) && 'converts',
    ]),
  ),
  reductions: Object.keys(REDUCTION_RULES).flatMap((name) =>
    (name === 'prod' ? ['%', 'degF'] : ['km/h', 'degF']).map(
      (a): [string, () => string | undefined] => [
        `Or<T.ReductionUnitProblem<'${name}', ${typeOf(a)}>, T.ReducedUnit<'${name}', ${typeOf(a)}>>`,
        () => reducedUnit(name as never, parseUnit(a), 3)?.dimension,
      ],
    ),
  ),
};

function outcome(run: () => string | undefined): string {
  try {
    const dimension = String(run());
    return isInRange(dimension) ? dimension : 'string';
  } catch (error) {
    if (error instanceof UnitError) return error.message;
    throw error;
  }
}

describe('the compiler and the run', () => {
  const compiled = new Map<string, string>();
  beforeAll(() => {
    const types = Object.values(CASES).flatMap((cases) => cases.map(([type]) => type));
    const verdicts = compile(
      HEADER,
      types.map((type) => `null! as ${type}`),
    );
    verdicts.forEach(({ type, errors }, k) => compiled.set(types[k], errors[0] ?? type));
  });

  it.each(Object.keys(CASES))(
    'have %s that give the same dimension or the same sentence',
    (kind) => {
      const results = CASES[kind].map(([type, run]) => ({
        type,
        compiler: compiled.get(type),
        run: outcome(run),
      }));
      expect(results.filter(({ compiler, run }) => compiler !== run)).toEqual([]);
    },
  );
});
