import type { Attrs, Value } from 'dimwise';
import type { Field, Point } from './field.js';

export function describe(value: Value, { units }: Attrs): string {
  if (value instanceof Date) return value.toISOString().replace('.000', '');
  if (typeof value !== 'number') return String(value);
  if (Number.isNaN(value)) return 'no value';
  const digits = Number.isInteger(value) ? value : Number(value.toPrecision(6));
  return typeof units === 'string' && units !== '1' ? `${digits} ${units}` : `${digits}`;
}

/** The label of `point` on a dim, or its position if the dim has no labels. */
export function labelAt({ values }: Field, point: Point, dim: string): string {
  const labels = values.coords[dim];
  if (!labels) return String(point[dim]);
  return describe(labels.isel({ [dim]: point[dim] }).item(), labels.attrs);
}
