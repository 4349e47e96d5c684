import { concatLabeled } from '../labeled/concat.js';
import { arrayOf } from './named-array.js';
import { readArrays } from './together.js';
import type { ConcatDim, Concatenated } from './types/concat.js';
import type { InMemory } from './types/typed.js';

/**
 * Copies arrays into one, along a dim of theirs or a new first dim. `dim` is a name, or a 1-D array
 * that gives the labels. A 0-d coordinate of that name gives them too, and any other coordinate on
 * which the arrays disagree gains the dim. Nothing is aligned: other dims must have the same sizes
 * and labels, or it throws. The name and attributes are the first array's.
 *
 * @example
 * concat([t.isel({ lat: 2 }), t.isel({ lat: 0 })], 'lat'); // ['lat', 'time', 'lon']
 */
export function concat<const Arrays extends readonly InMemory[], const Along>(
  arrays: Arrays,
  dim: ConcatDim<Along, Arrays>,
): Concatenated<Arrays, Along>;
export function concat(arrays: unknown, dim: unknown): unknown {
  return arrayOf(concatLabeled(readArrays('concat', arrays), dim));
}
