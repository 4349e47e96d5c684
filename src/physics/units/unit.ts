import { mustBe } from '../../errors/options.js';
import { inconvertible, UnitError } from '../../errors/units.js';
import { lookUp, type Named } from './names.js';
import { parseProduct, type Product, times } from './parse.js';
import { combine, formatPowers, type Powers } from './powers.js';
import { BASES } from './table.js';

/** `value * scale + offset` is the value in the other unit. */
export interface Conversion {
  readonly scale: number;
  readonly offset: number;
}

/** The dimension of a temperature on a scale with an offset, and of a difference of two. */
export const OFFSET = 'degC';
export const DIFFERENCE = 'delta_degC';

const FREEZING_IN_KELVINS = 273.15;
const FREEZING: Readonly<Record<string, number>> = { degC: 0, degF: 32 };

/** Inside a product, a degree can only mean a step of its size. */
const STEPS: Readonly<Record<string, string>> = {
  degC: 'K',
  delta_degC: 'K',
  degF: 'degR',
  delta_degF: 'degR',
};

const PRODUCT = Symbol('product');

/** A physical unit. `String(unit)` is text that `parseUnit` reads back. */
export class Unit {
  /** `value * scale + offset` is the value in SI base units and radians. */
  readonly scale: number;
  /** Zero, but for degrees Celsius and Fahrenheit. */
  readonly offset: number;
  /**
   * The base units, such as `'m s-1'`, or `'1'` for a pure number. A temperature on a scale with an
   * offset has `'degC'`, and a difference of two has `'delta_degC'`.
   */
  readonly dimension: string;
  readonly [PRODUCT]: Product;
  readonly #text: string;

  constructor(product: Product, text = formatProduct(product)) {
    let scale = product.factor;
    let bases: Powers = new Map();
    let dimension: string | undefined;
    for (const [symbol, power] of product.terms) {
      const named = lookUp(symbol) as Named;
      scale *= named.scale ** power;
      if (symbol in STEPS) dimension = named.dimension;
      else bases = combine(bases, basesOf(named.dimension), power);
    }
    if (!(scale > 0 && scale < Infinity) || ![...bases.values()].every(Number.isFinite)) {
      throw new UnitError(`The size of the unit '${text}' is out of range`, { value: text });
    }
    const ordered = BASES.filter((base) => bases.has(base));
    this.dimension =
      dimension ?? (formatPowers(ordered.map((base) => [base, bases.get(base) as number])) || '1');
    this.scale = tidy(scale);
    this[PRODUCT] = product;
    this.offset = dimension === OFFSET ? FREEZING_IN_KELVINS - freezingPoint(this) * scale : 0;
    this.#text = text;
    Object.freeze(this);
  }

  /** Whether a value means the same in both units, however they are spelt. */
  equals(other: Unit): boolean {
    return this.dimension === other.dimension && tidy(this.scale / other.scale) === 1;
  }

  /** The text that the unit was read from, or for a computed one the likes of `km h-1`. */
  toString(): string {
    return this.#text;
  }

  /** What `JSON.stringify` writes: the result of `toString`. */
  toJSON(): string {
    return this.#text;
  }
}

function formatProduct({ factor, terms }: Product): string {
  const text = formatPowers(terms);
  return factor === 1 && text ? text : `${tidy(factor)} ${text}`.trim();
}

function basesOf(dimension: string): Powers {
  const parts = dimension.matchAll(/([a-zA-Z]+)(-?\d+)?/g);
  return new Map(Array.from(parts, ([, base, power]) => [base, Number(power ?? 1)]));
}

/** Removes the rounding error from a ratio that is a short decimal, such as that of mm to um. */
function tidy(value: number): number {
  const short = Number(value.toPrecision(10));
  return Math.abs(short - value) <= 4 * Number.EPSILON * value ? short : value;
}

function loneSymbol({ factor, terms }: Product): string | undefined {
  const [first] = terms;
  return factor === 1 && terms.size === 1 && first[1] === 1 ? first[0] : undefined;
}

function inSteps({ factor, terms }: Product): Product {
  let steps: Powers = new Map();
  for (const [symbol, power] of terms) {
    if (symbol !== 'dimensionless') {
      steps = combine(steps, new Map([[STEPS[symbol] ?? symbol, 1]]), power);
    }
  }
  return { factor, terms: steps };
}

function freezingPoint(unit: Unit): number {
  return FREEZING[loneSymbol(unit[PRODUCT]) ?? ''] ?? tidy(FREEZING_IN_KELVINS / unit.scale);
}

/**
 * Reads a unit in either notation, `kg m-2 s-1` or `kg/(m^2 s)`. Inside a product, as in
 * `degC/day`, a degree is a difference. Throws a `UnitError` if the text is unknown, malformed or
 * ambiguous.
 *
 * @example
 * parseUnit('km/h').dimension; // 'm s-1'
 */
export function parseUnit(text: unknown): Unit {
  if (text instanceof Unit) return text;
  if (typeof text !== 'string') throw mustBe('A unit', "text such as 'm/s'", text);
  const product = parseProduct(text);
  const isName = loneSymbol(product) !== undefined && !/[\d*./^·⁰¹²³⁴⁵⁶⁷⁸⁹]/.test(text);
  return new Unit(isName ? product : inSteps(product), text.trim() || '1');
}

/** `a` times `b` to the power `exponent`. Like symbols cancel, and nothing is rescaled. */
export function multiplyUnits(a: Unit, b: Unit, exponent = 1): Unit {
  return new Unit(times(inSteps(a[PRODUCT]), inSteps(b[PRODUCT]), exponent));
}

export function raiseUnit(unit: Unit, exponent: number): Unit {
  return multiplyUnits(parseUnit('1'), unit, exponent);
}

/** The unit of a difference between two values: `delta_degC` for `degC`, and most often its own. */
export function differenceUnit(unit: Unit): Unit {
  return unit.dimension === OFFSET ? parseUnit(`delta_${loneSymbol(unit[PRODUCT])}`) : unit;
}

/** Kelvins may be a temperature or a difference, so they convert to both. */
export function isConvertible({ dimension: a }: Unit, { dimension: b }: Unit): boolean {
  const isDegrees = (dimension: string): boolean => [OFFSET, DIFFERENCE].includes(dimension);
  return a === b || (a === 'K' && isDegrees(b)) || (b === 'K' && isDegrees(a));
}

/** How to turn values in one unit into values in another. Throws across dimensions. */
export function conversion(from: Unit, to: Unit): Conversion {
  if (!isConvertible(from, to)) {
    const details = { value: String(to), allowed: from.dimension };
    const degree = [from, to].map(String).find((text) => text === 'C' || text === 'F');
    const hint = degree ? `; the temperature scale is 'deg${degree}', not '${degree}'` : '';
    throw new UnitError(inconvertible(from.dimension, to.dimension) + hint, details);
  }
  const scale = tidy(from.scale / to.scale);
  if (from.offset === to.offset) return { scale, offset: 0 };
  // Going through the freezing point, and not absolute zero, keeps 32 degF at exactly 0 degC.
  return { scale, offset: freezingPoint(to) - freezingPoint(from) * scale };
}
