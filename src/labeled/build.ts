import { ShapeError } from '../errors/errors.js';
import { readOptions } from '../errors/options.js';
import { showPlace } from '../errors/show.js';
import { otherSize } from '../errors/sizes.js';
import { wrongDepth } from '../errors/wording.js';
import { sizeOf } from '../strided/storage.js';
import { ingest } from '../values/ingest.js';
import { variableOf } from '../variable/variable.js';
import {
  type Blueprint,
  BLUEPRINT_OPTIONS,
  construct,
  missingSize,
  readBlueprint,
  type Sizes,
} from './blueprint.js';
import type { Labeled } from './labeled.js';

/** An array of flat or nested `data`. A typed array is wrapped; coordinates are copied. */
export function buildLabeled(data: unknown, options: unknown): Labeled {
  const blueprint = readBlueprint(readOptions(options, BLUEPRINT_OPTIONS));
  const values = ingest(data);
  const flat = values.shape.length === 1 && blueprint.dims.length !== 1;
  const sizes = flat ? flatSizes(blueprint, values.shape[0]) : nestedSizes(blueprint, values.shape);
  return construct(blueprint, (extent) => variableOf(values.data, values.dtype, extent), sizes);
}

/** The sizes for `length` values. One size may follow from the others. */
function flatSizes({ dims, sizes }: Blueprint, length: number): Sizes {
  const known = sizes.filter((size) => size !== undefined);
  const open = sizes.length - known.length;
  const product = sizeOf(known);
  if (open > 1) throw missingSize(dims[sizes.indexOf(undefined)], `${wrongDepth(1, dims)}. `);
  if (open === 1 && product === 0 && length === 0) return sizes;
  if (open === 0 ? length === product : length % product === 0) {
    return sizes.map((size) => size ?? length / product);
  }
  const named = showPlace(dims, (axis) => sizes[axis] ?? '?');
  const allowed = open === 0 ? product : `a multiple of ${product}`;
  const message = `The data has length ${length}, but the sizes ${named} need ${allowed}`;
  throw new ShapeError(message, { value: length, allowed });
}

function nestedSizes({ dims, stated, sizes }: Blueprint, nesting: readonly number[]): Sizes {
  const depth = nesting.length;
  // An empty list can't show the dims inside it.
  if (depth > dims.length || (depth < dims.length && nesting.at(-1) !== 0)) {
    throw new ShapeError(wrongDepth(depth, dims), { value: depth, allowed: dims.length });
  }
  nesting.forEach((value, axis) => {
    const allowed = stated[axis] ?? value;
    if (value !== allowed) throw otherSize(dims[axis], allowed, value, 'the data', 'the shape');
  });
  return [...nesting, ...sizes.slice(depth)];
}
