import type { Attrs, Value } from 'dimwise';
import type { Field, Point } from './field.js';

const SYMBOLS = new Map([
  ['degrees', '°'],
  ['degrees_north', '°N'],
  ['degrees_east', '°E'],
]);

export function describe(value: Value, { units }: Attrs): string {
  if (typeof value === 'object') return value.toISOString().replace(/T00:00:00\.000Z|\.000/, '');
  if (typeof value !== 'number') return String(value);
  if (Number.isNaN(value)) return 'no value';
  const digits = Number.isSafeInteger(value) ? value : Number(value.toPrecision(6));
  if (typeof units !== 'string' || units === '1') return String(digits);
  return `${digits}${SYMBOLS.get(units) ?? ` ${units}`}`;
}

/** The label of `point` on a dim, or its position if the dim has no labels. */
export function labelAt({ values }: Field, point: Point, dim: string): string {
  const labels = values.coords[dim];
  if (!labels) return String(point[dim]);
  return describe(labels.isel({ [dim]: point[dim] }).item(), labels.attrs);
}

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);
