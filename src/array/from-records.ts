import { labeledFromRecords } from '../labeled/records.js';
import type { Value } from '../values/dtype.js';
import { arrayOf } from './named-array.js';
import type { Plain } from './types/making.js';
import type { FromRecordsOptions, Pivoted } from './types/records.js';

/**
 * An array from row objects, with sorted labels. An absent combination, `null` or NaN becomes
 * `fill`, or else NaN; a repeated combination throws a `LabelError` that names it. Booleans become
 * 0 and 1 unless `fill` is one, and strings with gaps need a `fill`.
 *
 * @example
 * const rows = [{ city: 'Oslo', year: 2020, rain: 763 }, { city: 'Rome', year: 2021, rain: 878 }];
 * fromRecords(rows, { dims: ['city', 'year'], value: 'rain' }); // [[763, NaN], [NaN, 878]]
 */
export function fromRecords<
  R extends object,
  const D,
  const V,
  F extends Value | undefined = undefined,
>(rows: readonly R[], options: FromRecordsOptions<R, D, V, F>): Pivoted<R, Plain<D>, V, F>;
export function fromRecords(rows: unknown, options: unknown): unknown {
  return arrayOf(labeledFromRecords(rows, options));
}
