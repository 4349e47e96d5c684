import { ValueError } from '../errors/errors.js';
import { type DType, isDateDType, kindOf } from './dtype.js';
import { encode } from './encode.js';

/** Where values of `dtype` go if some may be missing. Booleans need a boolean `fill` to stay so. */
export function dtypeWithGaps(dtype: DType, fill: unknown): DType {
  const stays = dtype === 'bool' ? typeof fill === 'boolean' : kindOf(dtype) !== 'number';
  return stays || dtype === 'float32' ? dtype : 'float64';
}

/** What `dtype` stores for a missing value: a user's `fill`, or else NaN if there is one. */
export function gapValue(dtype: DType, fill: unknown, gap: string): number | string {
  if (fill !== undefined) return encode(fill, dtype);
  if (isDateDType(dtype) || kindOf(dtype) === 'number') return NaN;
  throw new ValueError(`${gap}, and ${kindOf(dtype)}s have no NaN; pass { fill }`, {
    allowed: 'a fill',
  });
}
