import { mustBe } from '../errors/options.js';
import { type DType, isDateDType, kindName } from './dtype.js';
import { dtypeOfValue, isMissing } from './encode.js';

export const ANY_VALUE = 'a number (NaN if missing), a boolean, a string or a date';

/** Takes in users' values one by one. They must be all of one kind, which the first one decides. */
export interface Collector {
  /** The dtype of the values so far. Only the calendar of dates can still change. */
  dtype: DType | undefined;
  /** The value as it is stored. `at` names it in an error. */
  stored(value: unknown, at: number): number | string;
}

export function collector(subject: (at: number) => string): Collector {
  // A missing date has no calendar, so the first real one decides.
  let hasCalendar = false;
  const self: Collector = {
    dtype: undefined,
    stored(value, at) {
      if (typeof value === 'number' && self.dtype === 'float64') return value;
      const given = dtypeOfValue(value);
      if (!given) throw mustBe(subject(at), ANY_VALUE, value);
      self.dtype ??= given;
      if (typeof value === 'object' && isDateDType(self.dtype)) {
        if (isMissing(value)) return NaN;
        if (!hasCalendar) self.dtype = given;
        hasCalendar = true;
      }
      if (given === self.dtype) return typeof value === 'string' ? value : Number(value);
      throw mustBe(subject(at), `a ${kindName(self.dtype)} like those before it`, value);
    },
  };
  return self;
}
