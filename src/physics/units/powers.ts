// Products of named factors with exponents: the terms of a unit, and the bases of a dimension.
import { isOneName } from './names.js';

/** The exponent of each factor. None is zero. */
export type Powers = ReadonlyMap<string, number>;

const LARGEST_DENOMINATOR = 100;

function asFraction(value: number): [number, number] | undefined {
  for (let denominator = 1; denominator <= LARGEST_DENOMINATOR; denominator++) {
    const numerator = Math.round(value * denominator);
    if (Math.abs(value * denominator - numerator) < 1e-12) return [numerator, denominator];
  }
  return undefined;
}

/** `a` times `b` to the power `exponent`. Exponents snap to fractions, so three thirds make one. */
export function combine(a: Powers, b: Powers, exponent: number): Powers {
  const result = new Map(a);
  for (const [name, power] of b) {
    const sum = (result.get(name) ?? 0) + power * exponent;
    const [numerator, denominator] = asFraction(sum) ?? [sum, 1];
    if (numerator === 0) result.delete(name);
    else result.set(name, numerator / denominator);
  }
  return result;
}

function formatExponent(power: number): string {
  const fraction = asFraction(power);
  if (!fraction) return `^(${power.toFixed(15)})`;
  if (fraction[1] > 1) return `^(${fraction.join('/')})`;
  return power === 1 ? '' : String(power);
}

/** The notation of the CF conventions, `kg m-2 s-1`, which the parser reads back. */
export function formatPowers(powers: Iterable<readonly [string, number]>): string {
  let [text, last] = ['', ''];
  for (const [name, power] of powers) {
    if (text) text += isOneName(last, name) ? '*' : ' ';
    text += last = name + formatExponent(power);
  }
  return text;
}
