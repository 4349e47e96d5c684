import { ValueError } from '../../errors/errors.js';
import type { DateDType } from '../../values/dtype.js';
import { NOT_A_TIME } from '../raw.js';
import type { Codec } from './codec.js';
import { isWideFill, pack, unpack } from './numbers.js';
import { isWide, type Numbers, type Packing, storeNumbers, viewAs } from './packing.js';
import type { TimeUnits } from './time-units.js';

// The range of a `Date`.
const MOST_MILLISECONDS = 8.64e15;
// netCDF leaves this in the floats that were never written.
const UNWRITTEN = 9.969209968386869e36;

/** Dates, rounded to the millisecond. */
export function timeCodec(packing: Packing, units: TimeUnits, dtype: DateDType): Codec {
  const { type, fills } = packing;
  const { epoch, excess, step, divisor } = units;
  // Nanoseconds outgrow float64, so 64-bit integers are divided first.
  const wide = isWide(type) && packing.scale === 1 && packing.offset === 0;
  const parts = BigInt(divisor);
  const dated = (whole: number, rest: number, value: number | bigint): number => {
    const time = epoch + whole * step + Math.round(rest * step + excess);
    if (Math.abs(time) <= MOST_MILLISECONDS) return time;
    const cause = `The time ${value} is beyond the range of dates`;
    throw new ValueError(`${cause}. { decodeTimes: false } gives the stored numbers`, { value });
  };
  const fromWide = (value: bigint): number =>
    value === NOT_A_TIME || isWideFill(value, fills)
      ? NaN
      : dated(Number(value / parts), Number(value % parts) / divisor, value);
  const fromNumber = (value: number): number => {
    if (Number.isNaN(value) || value === UNWRITTEN) return NaN;
    const whole = Math.floor(value / divisor);
    return dated(whole, value / divisor - whole, value);
  };
  const toStored = (time: number): number | bigint => {
    const count = (time - epoch) / step;
    return wide && Number.isInteger(count)
      ? BigInt(count) * parts - BigInt(Math.round(excess * divisor))
      : pack((count - excess / step) * divisor, packing);
  };
  const gap = fills[0] ?? (type === 'int64' ? NOT_A_TIME : undefined);
  return {
    dtype,
    decode: (stored) =>
      wide
        ? Float64Array.from(viewAs(stored as Numbers, type) as BigInt64Array, fromWide)
        : Float64Array.from(
            unpack(stored as Numbers, { ...packing, dtype: 'float64' }),
            fromNumber,
          ),
    encode: (times) =>
      storeNumbers(packing, times.length, (at) => toStored(times[at] as number), gap),
  };
}
