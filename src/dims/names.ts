import { DimError } from '../errors/errors.js';
import { mustBe } from '../errors/options.js';
import { givenTwice, nameTaken, noDim } from '../errors/wording.js';

/** The names of an array's dims, in order. */
export type Dims = readonly string[];

/** The position of the dim `name`. */
export function axisOf(dims: Dims, name: unknown): number {
  const axis = dims.indexOf(name as string);
  if (axis >= 0) return axis;
  const dim = typeof name === 'string' ? name : undefined;
  throw new DimError(noDim(name, dims), { dim, value: name, allowed: dims });
}

/** The positions of one dim, of a list of dims in its order, or of all for `undefined`. */
export function axesOf(dims: Dims, names: unknown): number[] {
  if (names === undefined) return dims.map((_, axis) => axis);
  if (!Array.isArray(names)) return [axisOf(dims, names)];
  const axes: number[] = [];
  for (const name of names) {
    const axis = axisOf(dims, name);
    if (axes.includes(axis)) throw new DimError(givenTwice(name), { dim: name, value: name });
    axes.push(axis);
  }
  return axes;
}

/** A name for a new dim. `'...'` and `':'` stand for other things among names and positions. */
export function readName(what: string, name: unknown): string {
  if (typeof name === 'string' && name !== '...' && name !== ':') return name;
  throw mustBe(what, "a string other than '...' and ':'", name);
}

/** Throws if `name` is one of `dims` already. */
export function checkFree(name: string, dims: Dims): void {
  if (dims.includes(name)) throw new DimError(nameTaken(name, dims), { dim: name, value: name });
}
