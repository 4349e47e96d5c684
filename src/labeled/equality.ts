import { readOptions, readTolerance } from '../errors/options.js';
import { isSame } from '../indexes/compare.js';
import { allWithin } from '../kernels/closeness.js';
import type { NumericStrided } from '../strided/layout.js';
import { isComparable, kindOf } from '../values/dtype.js';
import { isSameExtent } from '../variable/broadcast.js';
import type { Variable } from '../variable/variable.js';
import { type Labeled, readArray, recordOf } from './labeled.js';

type Comparison = (a: Variable, b: Variable) => boolean;
type Parts = ReadonlyMap<string, { readonly variable: Variable }>;

/**
 * Whether `b` is an array with the same dims in the same order, the same values and the same
 * coordinates. NaN equals NaN; names and attributes don't count.
 */
export function equalsLabeled(a: Labeled, b: unknown): boolean {
  const other = recordOf(b);
  if (!other) return false;
  return coordsAgree(a.coords, other.coords, sameLabels) && valuesAgree(a.variable, other.variable);
}

/** Like `equalsLabeled`, but numbers, in coordinates too, may differ by `atol + rtol * |b|`. */
export function allCloseLabeled(a: Labeled, b: unknown, options?: unknown): boolean {
  const other = readArray('The operand of allClose', b);
  const given = readOptions(options, ['rtol', 'atol']);
  const rtol = readTolerance('rtol', given.rtol, 1e-5);
  const atol = readTolerance('atol', given.atol, 1e-8);
  const close: Comparison = (x, y) => valuesAgree(x, y, rtol, atol);
  return (
    coordsAgree(a.coords, other.coords, (x, y) => sameLabels(x, y) || close(x, y)) &&
    close(a.variable, other.variable)
  );
}

export function coordsAgree(a: Parts, b: Parts, agree: Comparison): boolean {
  if (a === b) return true;
  if (a.size !== b.size) return false;
  for (const [name, coord] of a) {
    const other = b.get(name);
    if (!other || !agree(coord.variable, other.variable)) return false;
  }
  return true;
}

export function sameLabels(a: Variable, b: Variable): boolean {
  return isComparable(a.dtype, b.dtype) && isSame(a, b);
}

export function valuesAgree(a: Variable, b: Variable, rtol = 0, atol = 0): boolean {
  // Dates and strings have no tolerance.
  if (![a, b].every(({ dtype }) => dtype === 'bool' || kindOf(dtype) === 'number'))
    return sameLabels(a, b);
  return isSameExtent(a, b) && allWithin(a as NumericStrided, b as NumericStrided, rtol, atol);
}
