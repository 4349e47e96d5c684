// What points are grouped by: a coordinate, a part of its dates, or an array.
import { DimError } from '../errors/errors.js';
import { keysNotFlat, noDatePart } from '../errors/grouping.js';
import { mustBe } from '../errors/options.js';
import { type Calendar, DAY, dayOfYear, fieldsOf } from '../values/calendar.js';
import { calendarOf, type DateDType, isDateDType } from '../values/dtype.js';
import { expectKind } from '../values/expect.js';
import { flatValues, type Variable, variableOf } from '../variable/variable.js';
import { checkSizes, coordNamed } from './assign-coords.js';
import { type Attrs, type Frame, recordOf } from './labeled.js';
import { checkSharedLabels } from './match.js';

export const DATE_PARTS = [
  'year',
  'season',
  'quarter',
  'month',
  'day',
  'dayOfYear',
  'dayOfWeek',
  'hour',
  'minute',
  'second',
] as const;

/** What `groupBy` can take from a date, as in `'time.month'`. */
export type DatePart = (typeof DATE_PARTS)[number];

export interface GroupKeys {
  /** 1-D, along the grouped dim. Seasons are numbered from 0, so that they sort. */
  readonly variable: Variable;
  readonly name: string | undefined;
  readonly attrs?: Attrs;
  readonly part?: DatePart;
}

export function readKeys(frame: Frame, keys: unknown): GroupKeys {
  if (typeof keys !== 'string') return arrayKeys(frame, keys);
  const [, name, part] = /^(.*)\.(.*)$/s.exec(keys) ?? [];
  if (!DATE_PARTS.includes(part as DatePart)) {
    if (frame.coords.has(keys) || !frame.coords.has(name)) return coordKeys(frame, keys);
    throw new DimError(noDatePart(part, DATE_PARTS), { value: part, allowed: DATE_PARTS });
  }
  const { variable } = coordKeys(frame, name);
  const calendar = calendarIn(variable);
  const parts = timesIn(variable).map((time) => datePart(part as DatePart, calendar, time));
  return { variable: variableOf(parts, 'float64', variable), name: part, part: part as DatePart };
}

export function coordKeys({ coords }: Frame, name: string): GroupKeys {
  const coord = coordNamed(coords, name);
  checkFlat(coord.variable);
  return { ...coord, name };
}

function arrayKeys(frame: Frame, keys: unknown): GroupKeys {
  const record = recordOf(keys);
  if (!record) throw mustBe('The keys', "a coordinate's name or a named array", keys);
  const dim = checkFlat(record.variable);
  checkSizes(frame, record.variable, 'the keys');
  checkSharedLabels(dim, frame.coords, record.coords);
  return record;
}

function checkFlat({ dims }: Variable): string {
  if (dims.length !== 1) throw new DimError(keysNotFlat(dims), { value: dims });
  return dims[0];
}

/** Throws unless the values are dates. */
export function calendarIn({ dtype }: Variable): Calendar {
  if (!isDateDType(dtype)) expectKind(dtype, 'date');
  return calendarOf(dtype as DateDType);
}

export const timesIn = (dates: Variable): Float64Array => flatValues(dates) as Float64Array;

/** 0 on a Monday. 1970-01-01 is a Thursday, but the Julian one a Wednesday. */
export function dayOfWeek(calendar: Calendar, time: number): number {
  return ((Math.floor(time / DAY) % 7) + (calendar === 'julian' ? 9 : 10)) % 7;
}

function datePart(part: DatePart, calendar: Calendar, time: number): number {
  if (part === 'dayOfWeek') return dayOfWeek(calendar, time);
  const fields = fieldsOf(calendar, time);
  if (part === 'dayOfYear') return dayOfYear(calendar, fields);
  if (part === 'season') return Math.floor(fields.month / 3) % 4;
  return part === 'quarter' ? Math.ceil(fields.month / 3) : fields[part];
}
