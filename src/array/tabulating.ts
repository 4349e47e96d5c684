import { RECORD } from '../labeled/labeled.js';
import { toRecordsLabeled } from '../labeled/records.js';
import { Grouping } from './grouping.js';
import type { Rows, RowSettings } from './types/records.js';
import type { Typed } from './types/typed.js';

/** The methods of `NamedArray` that give rows. */
export abstract class Tabulating extends Grouping {
  /**
   * One plain object for each value, NaN included, in row-major order. It has a key for each dim
   * and coordinate, and `value`; an unlabelled dim gives positions. A taken key throws a `DimError`.
   *
   * @example
   * t.toRecords({ value: 'temp' })[0]; // { time: 2020, lat: 10, lon: 1, temp: 0 }
   */
  toRecords<S extends Typed>(this: S): Rows<S>;
  toRecords<S extends Typed, const O>(this: S, options: RowSettings<S, O>): Rows<S, O>;
  toRecords(options?: unknown): unknown {
    return toRecordsLabeled(this[RECORD], options);
  }
}
