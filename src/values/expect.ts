import { ValueError } from '../errors/errors.js';
import { readChoice } from '../errors/options.js';
import { wrongValueKind } from '../errors/wording.js';
import type { CalendarDate } from './calendar-date.js';
import { type DType, kindName, kindOf } from './dtype.js';

export interface ValuesByKind {
  number: number;
  boolean: boolean;
  string: string;
  date: Date;
  calendarDate: CalendarDate;
}

/** A kind of value, as `expectValues` and a schema spell it. */
export type KindName = keyof ValuesByKind;

const KINDS = ['number', 'boolean', 'string', 'date', 'calendarDate'] as const;

/** Like `kindOf`, but it tells the two classes of date apart, as types do. */
export function kindNameOf(dtype: DType): KindName {
  const kind = kindOf(dtype);
  return kind === 'date' && dtype !== 'date' ? 'calendarDate' : kind;
}

/** Throws unless `dtype` holds values of the kind that a user expects. */
export function expectKind(dtype: DType, kind: unknown): void {
  const allowed = readChoice('The kind', kind ?? null, KINDS) as KindName;
  const value = kindNameOf(dtype);
  if (value !== allowed) throw new ValueError(wrongValueKind(allowed, value), { value, allowed });
}

/** The error for values of the dtype `given` among those of `wanted`. */
export function otherKind(wanted: DType, given: DType, dim?: string): ValueError {
  const [allowed, value] = [kindName(wanted), kindName(given)];
  return new ValueError(wrongValueKind(allowed, value), { dim, value, allowed });
}
