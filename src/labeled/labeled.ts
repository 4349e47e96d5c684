import { mustBe } from '../errors/options.js';
import type { IndexBuilder } from '../indexes/index.js';
import type { Extent, Variable } from '../variable/variable.js';

/** Free-form metadata, such as `units`. */
export type Attrs = Readonly<Record<string, unknown>>;

export const NO_ATTRS: Attrs = Object.freeze({});

/**
 * Labels over some of an array's dims. They never change, so what is learnt about them can be
 * cached. A coordinate named after a dim lies along that dim alone, and is what `sel` searches.
 */
export interface Coord {
  readonly variable: Variable;
  readonly attrs: Attrs;
  /** Replaces the default index. */
  readonly index: IndexBuilder | undefined;
}

export type Coords = ReadonlyMap<string, Coord>;

export const NO_COORDS: Coords = new Map();

/** Dims, sizes and coordinates: all that it takes to plan a selection, without any values. */
export interface Frame extends Extent {
  readonly coords: Coords;
}

/** The plain record behind a `NamedArray`. */
export interface Labeled {
  readonly variable: Variable;
  readonly coords: Coords;
  readonly name: string | undefined;
  readonly attrs: Attrs;
}

export function frameOf({ variable, coords }: Labeled): Frame {
  return { dims: variable.dims, shape: variable.shape, coords };
}

/** Other values, or other coordinates, under the name and attributes of `source`. */
export function derive(source: Labeled, variable: Variable, coords = source.coords): Labeled {
  return { variable, coords, name: source.name, attrs: source.attrs };
}

/** A record with no attributes, and by default nothing but its values. */
export function bare(variable: Variable, coords = NO_COORDS, name?: string): Labeled {
  return { variable, coords, name, attrs: NO_ATTRS };
}

/** The key under which an array offers its record to the layers below it. */
export const RECORD: unique symbol = Symbol('record');

/** The record behind a named array, or `undefined` for any other value. */
export function recordOf(value: unknown): Labeled | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  return (value as { [RECORD]?: Labeled })[RECORD];
}

/** The record behind an argument that has to be a named array. */
export function readArray(what: string, value: unknown): Labeled {
  const record = recordOf(value);
  if (!record) throw mustBe(what, 'a named array', value);
  return record;
}
