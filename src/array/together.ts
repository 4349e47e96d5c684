// Functions of several arrays that are matched by name.
import { mustBe } from '../errors/options.js';
import { type Labeled, readArray } from '../labeled/labeled.js';
import { broadcastLabeled } from '../labeled/match.js';
import { fuseLabeled, type Term } from './fuse-trace.js';
import { arrayOf } from './named-array.js';
import type { Broadcasted, Fusable, Fused, FuseOptions, Terms } from './types/together.js';
import type { InMemory } from './types/typed.js';

/** The record of each array in a user's list. */
export function readArrays(what: string, arrays: unknown): Labeled[] {
  if (!Array.isArray(arrays)) throw mustBe(`The arrays of ${what}`, 'a list', arrays);
  return Array.from(arrays, (value) => readArray(`Each array of ${what}`, value));
}

/**
 * Read-only views of the arrays over the union of their dims, in order of first appearance.
 *
 * @example
 * const [lat, lon] = broadcast(t.coords.lat, t.coords.lon); // ['lat', 'lon'], both
 */
export function broadcast<Arrays extends readonly InMemory[]>(
  ...arrays: Arrays
): Broadcasted<Arrays>;
export function broadcast(...arrays: unknown[]): unknown {
  return broadcastLabeled(readArrays('broadcast', arrays)).map(arrayOf);
}

/**
 * Runs an elementwise formula in one pass, with no full-size temporaries. `formula` is called once,
 * with a term for each array. The arrays are matched as in `add`.
 *
 * @example
 * fuse([t, t.mean('time')], (a, b) => a.mul(a).add(b.mul(b)).sqrt());
 */
export function fuse<const Arrays, T extends number | boolean>(
  arrays: Fusable<Arrays, undefined>,
  formula: (...terms: Terms<Arrays>) => Term<T>,
): Fused<Arrays, undefined, T>;
export function fuse<const Arrays, T extends number | boolean, const O>(
  arrays: Fusable<Arrays, O>,
  formula: (...terms: Terms<Arrays>) => Term<T>,
  options: FuseOptions<O, Arrays, T>,
): Fused<Arrays, O, T>;
export function fuse(arrays: unknown, formula: unknown, options?: unknown): unknown {
  const record = fuseLabeled(arrays, formula, options);
  return (options as { out?: unknown } | undefined)?.out ?? arrayOf(record);
}
