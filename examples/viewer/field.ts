// What the viewer reads from a file. Nothing here touches the page.
import { type NamedArray, slice } from 'dimwise';
import type { LazyArray, LazyDataset } from 'dimwise/io';

/** A position on each dim. */
export type Point = Readonly<Record<string, number>>;

/** A variable whose last two dims make a map. */
export interface Field {
  readonly name: string;
  readonly values: LazyArray<string[]>;
  readonly x: string;
  readonly y: string;
  /** The other dims that have more than one position. */
  readonly sliding: readonly string[];
  /** The dim of the series: the first that slides, or else `x`. */
  readonly along: string;
  /** The ends of the colour bar, which stay put while a slider moves. */
  readonly domain: readonly [number, number] | undefined;
}

/** The variables that make a map, those with the most dims first. */
export function mappable(file: LazyDataset): string[] {
  const bounds = Object.values(file.coords).map((coord) => coord?.attrs.bounds);
  const isMap = (name: string) => {
    const { ndim, size, dtype } = file.get(name);
    return ndim >= 2 && size > 0 && /int|float/.test(dtype) && !bounds.includes(name);
  };
  return file.names.filter(isMap).sort((a, b) => file.get(b).ndim - file.get(a).ndim);
}

const byDim = <T>({ dims, shape }: LazyArray<string[]>, make: (size: number, dim: string) => T) =>
  Object.fromEntries(dims.map((dim, axis) => [dim, make(shape[axis], dim)]));

/** The range of all but the outliers, from a sample, since the file may not fit in memory. */
async function usualRange(values: LazyArray<string[]>): Promise<Field['domain']> {
  const perDim = 100_000 ** (1 / values.ndim);
  const steps = byDim(values, (size) => slice(null, null, Math.ceil(size / perDim)));
  const sample = await values.isel(steps).load();
  const ends = sample.quantile([0.02, 0.98], values.dims, { skipNaN: true });
  const [low, high] = ends.toFloat64Array();
  return low < high && Number.isFinite(high - low) ? [low, high] : undefined;
}

export async function readField(file: LazyDataset, name: string): Promise<Field> {
  const values = file.get(name).expectValues('number');
  const [y, x] = values.dims.slice(-2);
  const sliding = values.dims.slice(0, -2).filter((_, axis) => values.shape[axis] > 1);
  return { name, values, x, y, sliding, along: sliding[0] ?? x, domain: await usualRange(values) };
}

/** The middle of the first map, except on the dims where `kept` has a position. */
export function startOf({ values, x, y }: Field, kept: Point): Point {
  const usual = (size: number, dim: string) => (dim === x || dim === y ? Math.floor(size / 2) : 0);
  return byDim(values, (size, dim) => (Object.hasOwn(kept, dim) ? kept[dim] : usual(size, dim)));
}

/** Reads the values through `point` along `dims`, and no others. */
export function readThrough(
  { values }: Field,
  point: Point,
  dims: readonly string[],
): Promise<NamedArray<string[]>> {
  const fixed = Object.entries(point).filter(([dim]) => !dims.includes(dim));
  return values.isel(Object.fromEntries(fixed)).load();
}

/** Where `plot` puts each position of a dim: at its number or time, or else at the position. */
export function placesOn({ values }: Field, dim: string): number[] {
  const labels = values.coords[dim];
  if (labels && labels.dtype !== 'string' && labels.dtype !== 'bool') {
    return [...labels.toFloat64Array()];
  }
  return Array.from({ length: values.shape[values.dims.indexOf(dim)] }, (_, position) => position);
}
