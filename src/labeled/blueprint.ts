// The options that every constructor takes.
import { axesOf, axisOf, type Dims, readName } from '../dims/names.js';
import { ShapeError } from '../errors/errors.js';
import { isRecord, mustBe, readEntries } from '../errors/options.js';
import { show, showList } from '../errors/show.js';
import { unknownSize } from '../errors/wording.js';
import { isList } from '../values/ingest.js';
import type { Extent, Variable } from '../variable/variable.js';
import { attachCoords, type GivenCoords, readCoords } from './assign-coords.js';
import { type Attrs, type Frame, type Labeled, NO_COORDS } from './labeled.js';
import { readArrayName, readAttrs } from './metadata.js';

export const BLUEPRINT_OPTIONS = ['dims', 'shape', 'coords', 'name', 'attrs'] as const;

export type BlueprintOptions = { readonly [K in (typeof BLUEPRINT_OPTIONS)[number]]?: unknown };

/** A size for each dim, where it is known. */
export type Sizes = readonly (number | undefined)[];

/** All that the options say about a new array. */
export interface Blueprint {
  readonly dims: Dims;
  /** The sizes that `shape` states. */
  readonly stated: Sizes;
  /** The sizes that `shape` states, or else a coordinate. */
  readonly sizes: Sizes;
  readonly coords: GivenCoords;
  readonly name: string | undefined;
  readonly attrs: Attrs;
}

/** A copy of a list of distinct names. */
export function readDims(dims: unknown): string[] {
  if (!Array.isArray(dims)) throw mustBe('dims', 'a list of names', dims);
  const names = Array.from(dims, (given) => readName('A dim', given));
  // This throws on a name that is given twice.
  axesOf(names, names);
  return names;
}

export function readSize(dim: string, value: unknown): number {
  // Adding 0 turns -0 into 0.
  if (typeof value === 'number' && Number.isSafeInteger(value) && value >= 0) return value + 0;
  throw mustBe(
    `The size of ${show(dim)}`,
    'a whole number from 0 to 2 ** 53 - 1',
    value,
    dim,
    ShapeError,
  );
}

function readShape(dims: Dims, shape: unknown): Sizes {
  if (isList(shape)) {
    if (shape.length === dims.length) return dims.map((dim, axis) => readSize(dim, shape[axis]));
    const message = `The shape [${showList(shape)}] must have one size for each of the dims ${show(dims)}`;
    throw new ShapeError(message, { value: shape, allowed: dims });
  }
  const sizes: (number | undefined)[] = dims.map(() => undefined);
  if (shape === undefined) return sizes;
  if (!isRecord(shape)) throw mustBe('shape', 'a list of sizes, or sizes by name', shape);
  for (const [dim, size] of readEntries('shape', shape)) {
    sizes[axisOf(dims, dim)] = readSize(dim, size);
  }
  return sizes;
}

export function readBlueprint(options: BlueprintOptions): Blueprint {
  const dims = readDims(options.dims);
  const stated = readShape(dims, options.shape);
  const coords: GivenCoords =
    options.coords === undefined ? new Map() : readCoords(dims, options.coords);
  const sizes = [...stated];
  for (const { variable } of coords.values()) {
    variable.dims.forEach((dim, axis) => (sizes[dims.indexOf(dim)] ??= variable.shape[axis]));
  }
  const name = readArrayName(options.name);
  return { dims, stated, sizes, coords, name, attrs: readAttrs(options.attrs) };
}

/** The error for a dim whose size nothing gives. `context` opens the message. */
export function missingSize(dim: string, context = ''): ShapeError {
  return new ShapeError(context + unknownSize(dim), { dim, allowed: 'a shape, or labels' });
}

/** The frame of a blueprint, once `sizes` has a size for every dim. */
export function frameFrom({ dims, coords }: Blueprint, sizes: Sizes): Frame {
  const shape = sizes.map((size, axis) => {
    if (size === undefined) throw missingSize(dims[axis]);
    return size;
  });
  return { dims, shape, coords: attachCoords({ dims, shape, coords: NO_COORDS }, coords) };
}

/** The array of a blueprint. All is checked before `make` spends time or memory on the values. */
export function construct(
  blueprint: Blueprint,
  make: (extent: Extent) => Variable,
  sizes = blueprint.sizes,
): Labeled {
  const frame = frameFrom(blueprint, sizes);
  const { name, attrs } = blueprint;
  return { variable: make(frame), coords: frame.coords, name, attrs };
}
