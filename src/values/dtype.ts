import type { Storage } from '../strided/storage.js';
import type { CalendarDate } from './calendar-date.js';
import type { Calendar } from './calendar.js';

/** What an array or a coordinate can hold. */
export type Value = number | boolean | string | Date | CalendarDate;

export type ValueKind = 'number' | 'boolean' | 'string' | 'date';

export const NUMERIC_STORAGE = {
  float64: Float64Array,
  float32: Float32Array,
  int32: Int32Array,
  uint32: Uint32Array,
  int16: Int16Array,
  uint16: Uint16Array,
  int8: Int8Array,
  uint8: Uint8Array,
};

export type NumericDType = keyof typeof NUMERIC_STORAGE;

/** `Date`s, or the `CalendarDate`s of one calendar. Both are stored as float64 milliseconds. */
export type DateDType = 'date' | `date[${Calendar}]`;

/** How values are stored. */
export type DType = NumericDType | 'bool' | 'string' | DateDType;

export function isDateDType(dtype: DType): dtype is DateDType {
  return dtype.startsWith('date');
}

export function kindOf(dtype: DType): ValueKind {
  if (dtype === 'float64') return 'number';
  if (dtype === 'bool') return 'boolean';
  if (dtype === 'string') return 'string';
  return isDateDType(dtype) ? 'date' : 'number';
}

export function storageType(dtype: DType): new (length: number) => Storage {
  if (dtype === 'bool') return Uint8Array;
  if (dtype === 'string') return Array<string>;
  return isDateDType(dtype) ? Float64Array : NUMERIC_STORAGE[dtype];
}

/** A `Date` counts in the proleptic Gregorian calendar. */
export function calendarOf(dtype: DateDType): Calendar {
  return dtype === 'date' ? 'proleptic_gregorian' : (dtype.slice(5, -1) as Calendar);
}

/** Whether stored values of the two dtypes mean the same: one kind, and one calendar. */
export function isComparable(a: DType, b: DType): boolean {
  if (a === b) return true;
  return isDateDType(a) && isDateDType(b)
    ? calendarOf(a) === calendarOf(b)
    : kindOf(a) === kindOf(b);
}

/** The kind of a dtype as the messages of `wording.ts` take it, with any calendar. */
export function kindName(dtype: DType): string {
  return isDateDType(dtype) && dtype !== 'date' ? `${calendarOf(dtype)} date` : kindOf(dtype);
}
