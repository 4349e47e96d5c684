import { isWhole } from '../errors/options.js';
import { isList } from '../values/ingest.js';
import { notWhole } from './positions.js';

/** Positions that go round their dim, made by `wrap`. */
export class Wrap<P extends number | ArrayLike<number> = number | ArrayLike<number>> {
  declare private readonly nominal: never;

  constructor(readonly target: P) {}
}

/**
 * A position, or a list of them, counted round the dim: the one after the last is the first.
 *
 * @example
 * t.isel({ lon: wrap([3, 4, 5]) }).coords.lon; // [4, 1, 2]
 */
export function wrap<P extends number | ArrayLike<number>>(positions: P): Wrap<P> {
  return new Wrap(positions);
}

/** The plain position, or list, that `wrap` stands for on a dim of `size`. */
export function unwrapPositions(
  { target: positions }: Wrap,
  dim: string,
  size: number,
): number | number[] {
  const reduce = (value: unknown): number => {
    if (!isWhole(value)) throw notWhole(value, dim);
    return size > 0 ? value % size : value;
  };
  return isList(positions) ? Array.from(positions, reduce) : reduce(positions);
}
