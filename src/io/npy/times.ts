// NumPy's datetime64 and timedelta64, in the terms of the CF conventions.
import { show } from '../../errors/show.js';
import type { Attrs } from '../../labeled/labeled.js';
import { dayNumber } from '../../values/calendar.js';
import { FileError } from '../file-error.js';
import { NOT_A_TIME, type RawType } from '../raw.js';

const UNITS = new Map([
  ['Y', 'years'],
  ['M', 'months'],
  ['W', 'days'],
  ['D', 'days'],
  ['h', 'hours'],
  ['m', 'minutes'],
  ['s', 'seconds'],
  ['ms', 'milliseconds'],
  ['us', 'microseconds'],
  ['ns', 'nanoseconds'],
]);

export interface TimeCoding {
  readonly attrs: Attrs;
  /** Stored counts as counts of `attrs.units`. */
  convert(counts: BigInt64Array): BigInt64Array;
}

const firstDayOf = (monthsSince1970: number): number =>
  dayNumber('proleptic_gregorian', 1970, monthsSince1970 + 1, 1);

/** `unit` is what stands in the brackets, such as `ns` or `15m`. An array of NaT alone has none. */
export function timeCoding(file: string, isDate: boolean, unit = 'ms'): TimeCoding {
  const [, multiple, symbol] = /^(\d*)(.*)$/.exec(unit)!;
  const name = UNITS.get(symbol);
  if (!name) {
    const allowed = [...UNITS.keys()];
    const cause = `times in ${show(unit)} can't be read; the units are ${allowed.join(', ')}`;
    throw new FileError(file, cause, { value: unit, allowed });
  }
  // CF has no months or years of the calendar, so such dates are counted in days.
  const isInMonths = isDate && (symbol === 'Y' || symbol === 'M');
  const factor =
    BigInt(multiple || 1) * (symbol === 'W' ? 7n : isDate && symbol === 'Y' ? 12n : 1n);
  const one = (count: bigint): bigint => {
    if (count === NOT_A_TIME) return count;
    const scaled = count * factor;
    if (BigInt.asIntN(isInMonths ? 32 : 64, scaled) !== scaled) {
      throw new FileError(file, `the time ${count} [${unit}] is out of range`);
    }
    return isInMonths ? BigInt(firstDayOf(Number(scaled))) : scaled;
  };
  const meaning = isDate
    ? { units: `${isInMonths ? 'days' : name} since 1970-01-01`, calendar: 'proleptic_gregorian' }
    : { units: name };
  return {
    attrs: { ...meaning, _FillValue: BigInt64Array.of(NOT_A_TIME) },
    convert: (counts) => (factor === 1n && !isInMonths ? counts : counts.map(one)),
  };
}

/** NumPy's code for values that are a datetime64 as they stand. */
export function dateCode(dtype: RawType, { units, calendar }: Attrs): string | undefined {
  if (dtype !== 'int64' || calendar !== 'proleptic_gregorian') return undefined;
  const found = [...UNITS].findLast(([, name]) => units === `${name} since 1970-01-01`);
  return found && `<M8[${found[0]}]`;
}
