import { mustBe } from '../errors/options.js';
import type { Expression } from './expression.js';

const MOST_DECIMALS = 308;

/** `value` rounded to a user's number of `decimals`, halves to even, by scaling as NumPy does. */
export function roundedTo(value: Expression, decimals: unknown = 0): Expression {
  if (!Number.isInteger(decimals) || Math.abs(decimals as number) > MOST_DECIMALS) {
    throw mustBe('decimals', `a whole number from -${MOST_DECIMALS} to ${MOST_DECIMALS}`, decimals);
  }
  const places = decimals as number;
  if (places === 0) return { operation: 'round', operands: [value] };
  // Unlike `10 ** places`, parsing gives the nearest double.
  const scale = { constant: Number(`1e${Math.abs(places)}`) };
  const scaled: Expression = { operation: places > 0 ? 'mul' : 'div', operands: [value, scale] };
  const rounded: Expression = {
    operation: places > 0 ? 'div' : 'mul',
    operands: [{ operation: 'round', operands: [scaled] }, scale],
  };
  // A value that overflows when it is scaled has no decimals to lose.
  const fits: Expression = { operation: 'isFinite', operands: [scaled] };
  return { operation: 'where', operands: [rounded, fits, value] };
}
