// The grammar of units. parse-types.ts follows it step for step.
import { ambiguousUnit, malformedUnit, UnitError, unknownUnit } from '../../errors/units.js';
import { isOneName, lookUp } from './names.js';
import { combine, type Powers } from './powers.js';
import { SUPERSCRIPTS } from './table.js';

/** A number times powers of symbols. */
export interface Product {
  readonly factor: number;
  readonly terms: Powers;
}

const NAME = /^[^\d *./^()+·⁰¹²³⁴⁵⁶⁷⁸⁹⁻-]+/;
const NUMBER = /^\d+(\.\d+)?([eE][+-]?\d+)?/;
const BARE_EXPONENT = /^[+-]?\d+/;
const MARKED_EXPONENT = /^(?:\^|\*\*)(?:([+-]?\d+(?:\.\d+)?)|\(([+-]?\d+(?:\.\d+)?)(?:\/(\d+))?\))/;
const RAISED_EXPONENT = /^⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+/;
const DEEPEST_NESTING = 32;

export function times(a: Product, b: Product, exponent: number): Product {
  return { factor: a.factor * b.factor ** exponent, terms: combine(a.terms, b.terms, exponent) };
}

const numeral = (factor: number): Product => ({ factor, terms: new Map() });

class Parser {
  private rest: string;

  constructor(private readonly text: string) {
    this.rest = text;
  }

  parse(): Product {
    const product = this.product(0);
    if (this.rest) this.refuse();
    return product;
  }

  private refuse(sentence = malformedUnit): never {
    throw new UnitError(sentence(this.text), { value: this.text });
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    const match = pattern.exec(this.rest);
    if (match) this.rest = this.rest.slice(match[0].length);
    return match;
  }

  /** Factors up to a closing parenthesis or the end. */
  private product(depth: number): Product {
    let product = numeral(1);
    for (let joint: 'start' | 'times' | 'over' = 'start'; ;) {
      this.take(/^ +/);
      // A number after a unit, as in `m 2` or `m0.5`, is more likely an exponent gone wrong.
      const number = joint === 'times' ? null : this.take(NUMBER);
      if (number && Number(number[0]) === 0) this.refuse();
      const base = number ? numeral(Number(number[0])) : this.factor(depth);
      const exponent = this.exponent(!number);
      product = times(product, base, joint === 'over' ? -exponent : exponent);

      const spaced = this.take(/^ +/);
      if (this.rest === '' || this.rest[0] === ')') return product;
      if (this.take(/^\//)) joint = 'over';
      else if (!this.take(/^[*.·]/) && !spaced && !number) this.refuse();
      // astropy reads `J/kg K` as `J/(kg K)`, and UDUNITS as `J K/kg`.
      else if (joint === 'over') this.refuse(ambiguousUnit);
      else joint = 'times';
    }
  }

  private factor(depth: number): Product {
    if (this.take(/^\(/)) {
      if (depth === DEEPEST_NESTING) this.refuse();
      const group = this.product(depth + 1);
      return this.take(/^\)/) ? group : this.refuse();
    }
    let name = this.take(NAME)?.[0] ?? this.refuse();
    const next = this.rest[0] === ' ' && NAME.exec(this.rest.slice(1))?.[0];
    if (next && isOneName(name, next)) {
      this.rest = this.rest.slice(next.length + 1);
      name += `_${next}`;
    }
    const named = lookUp(name);
    if (!named) throw new UnitError(unknownUnit(name), { value: this.text });
    return { factor: 1, terms: new Map([[named.symbol, 1]]) };
  }

  private exponent(mayBeBare: boolean): number {
    const marked = this.take(MARKED_EXPONENT);
    if (marked) {
      const denominator = Number(marked[3] ?? 1);
      return denominator === 0 ? this.refuse() : Number(marked[1] ?? marked[2]) / denominator;
    }
    const raised = this.take(RAISED_EXPONENT)?.[0];
    if (raised) {
      return Number(
        raised.replace(/./g, (sign) => SUPERSCRIPTS[sign as keyof typeof SUPERSCRIPTS]),
      );
    }
    return Number((mayBeBare && this.take(BARE_EXPONENT)?.[0]) || 1);
  }
}

export function parseProduct(text: string): Product {
  return /^ *$/.test(text) ? numeral(1) : new Parser(text).parse();
}
