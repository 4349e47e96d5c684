// Placing points on the grid that their labels span.
import { LabelError } from '../errors/errors.js';
import { mustBe } from '../errors/options.js';
import { show, showPlace } from '../errors/show.js';
import type { Key } from '../indexes/keys.js';
import { sizeOf } from '../strided/storage.js';
import type { DType } from '../values/dtype.js';
import { decode } from '../values/encode.js';
import { emptyVariable, lineOf } from '../variable/variable.js';
import { makeCoord } from './coords.js';
import type { Attrs, Coord, Frame } from './labeled.js';

/** One dim of a grid. */
export interface GridAxis {
  readonly dim: string;
  readonly dtype: DType;
  /** The stored label of each point. */
  readonly keys: ArrayLike<Key>;
  /** Each of the keys once, in the order of the dim. */
  readonly labels: readonly Key[];
  readonly attrs?: Attrs;
  readonly index?: Coord['index'];
}

/**
 * The frame of the grid, and for each cell in row-major order which of the `count` points lies
 * there, or -1. Two points in one cell throw, with a message that calls them `points`, and
 * blames the `stacked` dim if they lie along one.
 */
export function planGrid(
  axes: readonly GridAxis[],
  count: number,
  points: string,
  stacked?: string,
): [Frame, Int32Array] {
  const coords = new Map<string, Coord>();
  let cells = new Int32Array(count);
  const shape = axes.map(({ dim, dtype, keys, labels, attrs, index }) => {
    const variable = emptyVariable(dtype, lineOf(dim, labels.length));
    const positions = new Map(labels.map((label, at) => [(variable.data[at] = label), at]));
    cells = cells.map((cell, point) => cell * labels.length + positions.get(keys[point])!);
    coords.set(dim, makeCoord(variable, attrs, index));
    return labels.length;
  });
  if (sizeOf(shape) >= 2 ** 31) throw mustBe('The grid', 'under 2 ** 31 points', shape);
  const sources = new Int32Array(sizeOf(shape)).fill(-1);
  cells.forEach((cell, point) => {
    if (sources[cell] >= 0) {
      const value = axes.map(({ keys, dtype }) => decode(keys[point], dtype));
      const place = showPlace(
        axes.map(({ dim }) => dim),
        (axis) => show(value[axis]),
      );
      const message = `${points} ${sources[cell]} and ${point} are both at ${place}`;
      throw new LabelError(message, { dim: stacked, value });
    }
    sources[cell] = point;
  });
  return [{ dims: [...coords.keys()], shape, coords }, sources];
}
