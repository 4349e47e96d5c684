import type { Storage } from '../strided/storage.js';
import type { Calendar } from './calendar.js';
import type { CalendarDate } from './calendar-date.js';

/** What an array or a coordinate can hold. */
export type Value = number | boolean | string | Date | CalendarDate;

export type ValueKind = 'number' | 'boolean' | 'string' | 'date';

const NUMERIC_STORAGE = {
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
