import { alignLabeled } from '../labeled/align.js';
import { arrayOf } from './named-array.js';
import { readArrays } from './together.js';
import type { Aligned, AlignOptions, FillOptions, ValuesOfAll } from './types/reindexing.js';
import type { InMemory } from './types/typed.js';

/**
 * Copies of the arrays with the same labels on each dim that they share. Each keeps its dims.
 * `'inner'` keeps the common labels in the first array's order, and `'outer'` all of them, sorted
 * unless they already agree. `'left'` and `'right'` take the first or last array's, and `'exact'`
 * throws an `AlignmentError` if they differ. Gaps are filled as in `reindex`. Labels are compared
 * as arithmetic compares them, whatever the index; one that has two matches throws a `LabelError`.
 *
 * @example
 * const [a, b] = align([t, t.sel({ lat: [30, 10] })], { join: 'outer' });
 */
export function align<const Arrays extends readonly InMemory[]>(
  arrays: Arrays,
): Aligned<Arrays, undefined>;
export function align<const Arrays extends readonly InMemory[], const O>(
  arrays: Arrays,
  options: FillOptions<O, ValuesOfAll<Arrays>, AlignOptions>,
): Aligned<Arrays, O>;
export function align(arrays: unknown, options?: unknown): unknown {
  return alignLabeled(readArrays('align', arrays), options).map(arrayOf);
}
