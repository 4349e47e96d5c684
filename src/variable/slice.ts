import { PositionError } from '../errors/errors.js';
import { mustBe } from '../errors/options.js';
import { show } from '../errors/show.js';

/** Evenly spaced positions, all within their dim. Selecting a run gives a view. */
export interface Run {
  readonly start: number;
  readonly step: number;
  readonly count: number;
}

/** A range of positions, made by `slice`. */
export class Slice {
  declare private readonly nominal: never;

  constructor(
    readonly start: number | null,
    readonly stop: number | null,
    readonly step: number,
  ) {}
}

/**
 * The positions from `start` up to, but not including, `stop`, as in Python's `start:stop:step`.
 * `null` or an omitted bound is open, a negative one counts from the end, and bounds past the end
 * are clipped. So `slice(1)` is everything from position 1 on.
 *
 * @example
 * t.isel({ lat: slice(0, 2), lon: slice(null, null, -1) });
 */
export function slice(start?: number | null, stop?: number | null, step?: number | null): Slice {
  return new Slice(start ?? null, stop ?? null, step ?? 1);
}

/** The positions that a slice takes from a dim of `size`. */
export function runOf({ start, stop, step }: Slice, dim: string, size: number): Run {
  for (const value of [start, stop, step]) {
    if (value !== null && !Number.isInteger(value)) {
      throw mustBe(
        `Each part of a slice of ${show(dim)}`,
        'a whole number or null',
        value,
        dim,
        PositionError,
      );
    }
  }
  if (step === 0) {
    const message = `A slice of ${show(dim)} can't have a step of 0`;
    throw new PositionError(message, { dim, value: 0, allowed: 'any other whole number' });
  }
  const [low, high] = step > 0 ? [0, size] : [-1, size - 1];
  const clip = (bound: number): number =>
    Math.min(Math.max(bound < 0 ? bound + size : bound, low), high);
  const first = start === null ? (step > 0 ? low : high) : clip(start);
  const end = stop === null ? (step > 0 ? high : low) : clip(stop);
  const count = Math.max(Math.ceil((end - first) / step), 0);
  return { start: count > 0 ? first : 0, step: count > 1 ? step : 1, count };
}
