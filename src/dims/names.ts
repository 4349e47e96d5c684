import { DimError } from '../errors/errors.js';
import { mustBe } from '../errors/options.js';
import { givenTwice, nameTaken, noDim } from '../errors/wording.js';

/** The names of an array's dims, in order. */
export type Dims = readonly string[];

/** The position of the dim `name`. */
export function axisOf(dims: Dims, name: unknown): number {
  const axis = dims.indexOf(name as string);
  if (axis >= 0) return axis;
  throw nameError(noDim(name, dims), name, dims);
}

/** The positions of one dim, of a list of dims in its order, or of all for `undefined`. */
export function axesOf(dims: Dims, names: unknown): number[] {
  if (names === undefined) return dims.map((_, axis) => axis);
  if (!Array.isArray(names)) return [axisOf(dims, names)];
  const axes: number[] = [];
  for (const name of names) {
    const axis = axisOf(dims, name);
    if (axes.includes(axis)) throw nameError(givenTwice(name), name);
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
  if (dims.includes(name)) throw nameError(nameTaken(name, dims), name);
}

/** The error about a name that a user gave, which may be no string at all. */
export function nameError(message: string, name: unknown, allowed?: Dims): DimError {
  const dim = typeof name === 'string' ? name : undefined;
  return new DimError(message, { dim, value: name, allowed });
}

/** Whether `dim` is the only one of `dims`. */
export function isOnly(dims: Dims, dim: string): boolean {
  return dims.length === 1 && dims[0] === dim;
}
