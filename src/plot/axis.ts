import type { Coord, Labeled } from '../labeled/labeled.js';
import type { Calendar } from '../values/calendar.js';
import { calendarOf, isDateDType, kindOf } from '../values/dtype.js';
import { toFloat64 } from '../variable/nested.js';
import { flatValues } from '../variable/variable.js';
import { formatLabel, titleOf } from './text.js';

/** Something that runs along a scale: a dim, or the values. */
export interface Axis {
  /** `'position'` is for whole numbers, and `'category'` for strings and booleans. */
  readonly kind: 'number' | 'position' | 'category' | 'date' | 'calendar';
  readonly title: string;
  /** Where each point lies: its number, its milliseconds, or else its position. */
  readonly places: Float64Array;
  /** The label of the point at a position. */
  readonly text: (position: number) => string;
  readonly calendar?: Calendar;
}

export interface DimAxis extends Axis {
  readonly dim: string;
}

export type Span = readonly [number, number];

export const positions = (length: number): Float64Array =>
  Float64Array.from({ length }, (_, at) => at);

function isMonotonic(places: Float64Array): boolean {
  const direction = Math.sign(places[1] - places[0]);
  return places.every((place, at) => at === 0 || (place - places[at - 1]) * direction > 0);
}

/** A file holds no index, but CF's units tell a longitude. */
function periodOf({ index, attrs }: Coord): number | undefined {
  return index?.period ?? (/^degrees?_?(east|E)$/.test(String(attrs.units)) ? 360 : undefined);
}

/** Periodic labels that run over the seam, such as 300, 0, 60, lie at -60, 0, 60. */
function unwrapped(labels: Float64Array, period: number | undefined): Float64Array {
  if (period === undefined || isMonotonic(labels)) return labels;
  const places = labels.slice();
  for (let at = places.length - 2; at >= 0; at--) {
    places[at] += period * Math.round((places[at + 1] - places[at]) / period);
  }
  return isMonotonic(places) ? places : labels;
}

export function dimAxis({ variable, coords }: Labeled, dim: string): DimAxis {
  const size = variable.shape[variable.dims.indexOf(dim)];
  const coord = coords.get(dim);
  if (!coord) {
    return {
      dim,
      kind: 'position',
      title: titleOf(dim, {}),
      places: positions(size),
      text: String,
    };
  }
  const { dtype } = coord.variable;
  const labels = flatValues(coord.variable);
  const text = (position: number): string => formatLabel(labels[position], dtype);
  if (isDateDType(dtype)) {
    // The units of decoded dates say how a file stored them.
    const title = titleOf(dim, { ...coord.attrs, units: undefined });
    const kind = dtype === 'date' ? 'date' : 'calendar';
    const places = toFloat64(coord.variable);
    return { dim, kind, title, places, text, calendar: calendarOf(dtype) };
  }
  const title = titleOf(dim, coord.attrs);
  return kindOf(dtype) === 'number'
    ? {
        dim,
        kind: 'number',
        title,
        places: unwrapped(toFloat64(coord.variable), periodOf(coord)),
        text,
      }
    : { dim, kind: 'category', title, places: positions(size), text };
}

/** The axis of the values of `record`. */
export function valueAxis({ variable }: Labeled, title: string): Axis {
  if (variable.dtype !== 'bool') {
    return { kind: 'number', title, places: new Float64Array(), text: String };
  }
  return { kind: 'category', title, places: positions(2), text: (at) => String(at === 1) };
}

export function hasPlace(value: number, log: boolean): boolean {
  return value < Infinity && value > (log ? 0 : -Infinity);
}

/** The least and the greatest of the values that have a place on the scale, if any has. */
export function spanOf(lists: readonly Float64Array[], log: boolean): Span | undefined {
  let [least, most] = [Infinity, -Infinity];
  for (const values of lists) {
    for (let at = 0; at < values.length; at++) {
      const value = values[at];
      if (!hasPlace(value, log)) continue;
      if (value < least) least = value;
      if (value > most) most = value;
    }
  }
  return least <= most ? [least, most] : undefined;
}

const HALF_DAY = 43_200_000;

/** A span with some length, also around one value or none. */
export function widened(span: Span | undefined, kind: Axis['kind'], log: boolean): Span {
  const isTime = kind === 'date' || kind === 'calendar';
  if (!span) return log ? [1, 10] : [0, isTime ? 2 * HALF_DAY : 1];
  const [least, most] = span;
  if (least < most) return span;
  if (log) return [least / 2, most * 2];
  const half = isTime ? HALF_DAY : Math.max(0.5, Math.abs(least) * 1e-6);
  return [least - half, most + half];
}
