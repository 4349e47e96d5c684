import { axesOf, type Dims } from '../dims/names.js';
import { DimError } from '../errors/errors.js';
import { mustBe } from '../errors/options.js';
import { leftOut, MIXED_ORDER, noAxis, TWO_ELLIPSES } from '../errors/wording.js';
import { broadcastTo } from '../variable/broadcast.js';
import { sizeAlong, type Variable } from '../variable/variable.js';
import { readDims } from './blueprint.js';
import { withView } from './coords.js';
import type { Coords, Labeled } from './labeled.js';
import { mapValues } from './maps.js';
import { checkSameDims } from './match.js';

function dimAt(dims: Dims, position: number): string {
  const dim = Number.isInteger(position) ? dims.at(position) : undefined;
  if (dim !== undefined) return dim;
  throw new DimError(noAxis(position, dims), { value: position, allowed: dims });
}

/** `dims` in a user's order: names or positions, with `'...'` for the rest. None reverses. */
export function readOrder(dims: Dims, order: unknown): string[] {
  if (order === undefined) return [...dims].reverse();
  if (!Array.isArray(order)) throw mustBe('The order', 'a list of names or of positions', order);
  const entries: unknown[] = [...order].filter((entry) => entry !== '...');
  if (order.length - entries.length > 1) throw new DimError(TWO_ELLIPSES, { value: order });
  const has = (type: string): boolean => entries.some((entry) => typeof entry === type);
  if (has('number') && has('string')) throw new DimError(MIXED_ORDER, { value: order });
  const names = entries.map((entry) => (typeof entry === 'number' ? dimAt(dims, entry) : entry));
  const ordered = axesOf(dims, names).map((axis) => dims[axis]);
  const rest = dims.filter((dim) => !ordered.includes(dim));
  if (order.includes('...')) ordered.splice(order.indexOf('...'), 0, ...rest);
  else if (rest.length > 0) {
    throw new DimError(leftOut(rest[0], dims), { dim: rest[0], value: order, allowed: dims });
  }
  return ordered;
}

/** A view with its dims as they come in `order`, which may hold others too. */
export function transposeVariable(source: Variable, order: Dims): Variable {
  const dims = order.filter((dim) => source.dims.includes(dim));
  const shape = dims.map((dim) => sizeAlong(source, dim));
  return broadcastTo(source, { dims, shape });
}

/** Coordinates over several dims follow the order of their array. */
export function transposeCoords(coords: Coords, order: Dims): Coords {
  return mapValues(coords, (coord) => withView(coord, transposeVariable(coord.variable, order)));
}

/** The names that a user expects, once they are known to be `dims` in some order. */
export function readExpectedDims(dims: Dims, expected: unknown): string[] {
  const wanted = readDims(expected);
  checkSameDims({ dims: wanted }, { dims });
  return wanted;
}

/** Whether the dims are exactly these, in this order. */
export function hasDimsLabeled({ variable }: Labeled, dims: unknown): boolean {
  const wanted = readDims(dims);
  return (
    wanted.length === variable.dims.length && wanted.every((dim, i) => dim === variable.dims[i])
  );
}
