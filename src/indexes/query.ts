import { LabelError } from '../errors/errors.js';
import { mustBe } from '../errors/options.js';
import { show } from '../errors/show.js';
import { wrongLabelKind } from '../errors/wording.js';
import {
  calendarOf,
  type DType,
  isComparable,
  isDateDType,
  kindName,
  type Value,
} from '../values/dtype.js';
import { dtypeOfValue, isMissing } from '../values/encode.js';
import { isoDateIn, parsePeriod } from '../values/iso.js';
import type { Key } from './keys.js';

/** Refuses what can't be asked of the labels of `dim`. */
export function checkLabel(label: unknown, dim: string, dtype: DType): asserts label is Value {
  const given = dtypeOfValue(label);
  if (given && isComparable(given, dtype)) return;
  if (isDateDType(dtype) && (given === 'string' || isMissing(label))) return;
  const allowed = kindName(dtype);
  const message = given
    ? `${wrongLabelKind(dim, allowed, kindName(given))}: ${show(label)}`
    : `A label of ${show(dim)} must be a ${allowed}, not ${show(label)}`;
  throw new LabelError(message, { dim, value: label, allowed });
}

/** A number at the precision of `dtype`. What float32 can't reach stays short of infinity. */
export function roundedTo(dtype: DType, number: number): number {
  const rounded = dtype === 'float32' ? Math.fround(number) : number;
  return Number.isFinite(rounded) ? rounded : number;
}

/** The first and last key that a label stands for. They differ only for a date in a string. */
export function spanOf(label: unknown, dim: string, dtype: DType): [first: Key, last: Key] {
  checkLabel(label, dim, dtype);
  if (typeof label !== 'string') {
    const key = roundedTo(dtype, +label);
    return [key, key];
  }
  if (!isDateDType(dtype)) return [label, label];
  const period = parsePeriod(label, calendarOf(dtype));
  if (period) return [period.start, period.end - 1];
  throw mustBe(`A label of ${show(dim)}`, isoDateIn(calendarOf(dtype)), label, dim, LabelError);
}
