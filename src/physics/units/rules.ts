// What each operation of the core asks of units. types.ts reads the same two tables.
import {
  AMBIGUOUS_KELVINS,
  ambiguousOffset,
  needsAngle,
  needsOneExponent,
  needsPure,
  UnitError,
  unlikeOperands,
} from '../../errors/units.js';
import type { OperationName } from '../../kernels/operations.js';
import type { ReductionName } from '../../kernels/reducing/settings.js';
import {
  type Conversion,
  conversion,
  DIFFERENCE,
  differenceUnit,
  isConvertible,
  multiplyUnits,
  OFFSET,
  parseUnit,
  raiseUnit,
  type Unit,
} from './unit.js';

// prettier-ignore
export const RULES = {
  add: 'sum', sub: 'difference', mul: 'product', div: 'quotient',
  pow: 'power', sqrt: 'squareRoot', cbrt: 'cubeRoot',
  minimum: 'choice', maximum: 'choice', clip: 'choice', where: 'choice', fillNaN: 'choice',
  floor: 'choice', ceil: 'choice', trunc: 'choice', round: 'choice', fround: 'choice',
  mod: 'magnitude', hypot: 'magnitude', neg: 'magnitude', abs: 'magnitude',
  sign: 'sign', atan2: 'direction',
  exp: 'pure', expm1: 'pure', log: 'pure', log1p: 'pure', log10: 'pure', log2: 'pure',
  sin: 'ofAngle', cos: 'ofAngle', tan: 'ofAngle', sinh: 'ofAngle', cosh: 'ofAngle', tanh: 'ofAngle',
  asin: 'toAngle', acos: 'toAngle', atan: 'toAngle',
  asinh: 'toAngle', acosh: 'toAngle', atanh: 'toAngle',
  eq: 'test', ne: 'test', lt: 'test', le: 'test', gt: 'test', ge: 'test',
  isNaN: 'test', isFinite: 'test',
  and: 'logic', or: 'logic', xor: 'logic', not: 'logic',
} as const satisfies Record<OperationName, string>;

// prettier-ignore
export const REDUCTION_RULES = {
  mean: 'level', min: 'level', max: 'level', median: 'level', quantile: 'level', shift: 'level',
  sum: 'total', cumsum: 'total', prod: 'product',
  ptp: 'spread', std: 'spread', diff: 'spread', var: 'variance',
  any: 'truth', all: 'truth', count: 'count',
} as const satisfies Record<ReductionName | 'quantile' | 'cumsum' | 'diff' | 'shift', string>;

export type UnitReduction = keyof typeof REDUCTION_RULES;

export interface UnitPlan {
  /** What to do to each operand first, if anything. */
  readonly conversions: (Conversion | undefined)[];
  /** The unit of the result. Booleans have none. */
  readonly unit: Unit | undefined;
}

/** The unit that each operand is converted to, and the unit of the result. */
type Targets = [operands: readonly Unit[], result: Unit | undefined];

const isOffset = (unit: Unit): boolean => unit.dimension === OFFSET;

function refuseOffsets(name: string, units: readonly Unit[]): void {
  const found = units.find(isOffset);
  if (found) throw new UnitError(ambiguousOffset(name), { value: String(found), allowed: 'K' });
}

/** The unit `wanted`, once `unit` is known to convert to it. */
export function demand(name: string, unit: Unit, wanted: '1' | 'rad'): Unit {
  if (unit.dimension === wanted) return parseUnit(wanted);
  const sentence = wanted === '1' ? needsPure : needsAngle;
  throw new UnitError(sentence(name, unit.dimension), { value: String(unit), allowed: wanted });
}

/** The first unit, except that kelvins win over a difference: they may be a temperature. */
function common(name: string, units: readonly Unit[]): Unit {
  units.forEach((unit, k) => {
    const other = units.slice(0, k).find((earlier) => !isConvertible(earlier, unit));
    if (!other) return;
    const details = { value: String(unit), allowed: other.dimension };
    throw new UnitError(unlikeOperands(name, other.dimension, unit.dimension), details);
  });
  if (name === 'clip') return units[0];
  return units.find((unit) => unit.dimension !== DIFFERENCE) ?? units[0];
}

/** A sum or difference in which a temperature has an offset. */
function shifted(name: string, a: Unit, b: Unit): Targets {
  if (name === 'sub' && isOffset(b)) {
    const unit = common(name, [a, b]);
    return [[unit, unit], differenceUnit(unit)];
  }
  const [level, step] = isOffset(a) ? [a, b] : [b, a];
  refuseOffsets(name, [step]);
  if (step.dimension !== DIFFERENCE) common(name, [a, b]);
  if (name === 'sub' && step.dimension === 'K') {
    throw new UnitError(AMBIGUOUS_KELVINS, { value: String(step), allowed: [OFFSET, DIFFERENCE] });
  }
  return [[a, b].map((unit) => (unit === level ? level : differenceUnit(level))), level];
}

function power(base: Unit, exponent: number | undefined): [Unit, Unit] {
  if (exponent !== undefined && Number.isFinite(exponent)) return [base, raiseUnit(base, exponent)];
  if (base.dimension === '1') return [parseUnit('1'), parseUnit('1')];
  throw new UnitError(needsOneExponent(base.dimension), { value: exponent });
}

function targetsOf(name: OperationName, given: (Unit | undefined)[], exponent?: number): Targets {
  const rule = RULES[name];
  const one = parseUnit('1');
  const units = given.map((unit) => unit ?? one);
  const [a, b] = units;
  const all = (unit: Unit): Unit[] => units.map(() => unit);
  const shared = (): Unit => {
    const unit = common(name, units);
    return given.includes(undefined) ? one : unit;
  };
  const pure = (): Unit[] => units.map((unit) => demand(name, unit, '1'));

  switch (rule) {
    case 'test':
      return [all(shared()), undefined];
    case 'logic':
      return [pure(), undefined];
    case 'pure':
      return [pure(), one];
    case 'toAngle':
      return [pure(), parseUnit('rad')];
    case 'ofAngle':
      return [[demand(name, a, 'rad')], one];
    case 'sum':
    case 'difference':
      if (units.some(isOffset)) return shifted(name, a, b);
      break;
    case 'choice':
      break;
    default:
      refuseOffsets(name, units);
  }
  switch (rule) {
    case 'product':
      return [units, given[0] && given[1] ? multiplyUnits(a, b) : (given[0] ?? b)];
    case 'quotient':
      return [units, given[1] ? multiplyUnits(a, b, -1) : a];
    case 'squareRoot':
      return [units, raiseUnit(a, 1 / 2)];
    case 'cubeRoot':
      return [units, raiseUnit(a, 1 / 3)];
    case 'power': {
      const exponentUnit = demand('The exponent of pow', b ?? one, '1');
      const [base, result] = power(a, given[1] ? undefined : exponent);
      return [[base, exponentUnit], result];
    }
    case 'sign':
      return [units, one];
    case 'direction':
      return [all(shared()), parseUnit('rad')];
    default: {
      const unit = shared();
      return [all(unit), unit];
    }
  }
}

/**
 * The conversions that an operation needs, and the unit of its result. `undefined` stands for a
 * plain number or array, which is a pure number; for an operand that is omitted, pass the first
 * one's unit. `exponent` is that of `pow`, if it is one number.
 */
export function planUnits(
  name: OperationName,
  units: readonly (Unit | undefined)[],
  exponent?: number,
): UnitPlan {
  if (units.every((unit) => !unit)) return { conversions: [...units], unit: undefined };
  const operands = [...units];
  const [mask] = name === 'where' ? operands.splice(1, 1) : [];
  if (mask) demand('The mask of where', mask, '1');
  const [targets, unit] = targetsOf(name, operands, exponent);
  const conversions = operands.map((from, k) => {
    const step = from && from !== targets[k] ? conversion(from, targets[k]) : undefined;
    return step?.scale === 1 && step.offset === 0 ? undefined : step;
  });
  if (name === 'where') conversions.splice(1, 0, undefined);
  return { conversions, unit };
}

/** The unit of a reduction of `count` values. Booleans and counts have none. */
export function reducedUnit(name: UnitReduction, unit: Unit, count: number): Unit | undefined {
  const rule = REDUCTION_RULES[name];
  if (rule === 'count') return undefined;
  if (rule === 'level') return unit;
  if (rule === 'spread') return differenceUnit(unit);
  if (rule === 'variance') return raiseUnit(unit, 2);
  refuseOffsets(name, [unit]);
  if (rule === 'truth') return undefined;
  return rule === 'total' ? unit : raiseUnit(unit, count);
}
