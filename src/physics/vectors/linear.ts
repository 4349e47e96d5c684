// Matrices of 2 x 2 or 3 x 3 nodes, which all have the same dims, coordinates and unit.
import { ShapeError } from '../../errors/errors.js';
import { NOT_SQUARE } from '../../errors/uncertain-vectors.js';
import type { Frame } from '../../labeled/labeled.js';
import { unitless } from '../engine/index.js';
import type { ScalarNode, VectorNode } from '../nodes.js';
import { constantNode, readScalar } from '../uncertain/scalars.js';
import { crossParts, readVector, vectorOf } from './geometry.js';
import {
  checkSameAxes,
  compute,
  conform,
  frameOfBoth,
  frameOfParts,
  type Parts,
  readParts,
  sumOfProducts,
} from './parts.js';

export type Rows = readonly Parts[];

/** Four or nine entries, given row by row. */
function rowsOf(entries: Parts, frame: Frame = frameOfParts(entries)): Rows {
  const size = Math.sqrt(entries.length);
  const parts = conform(entries, frame);
  return Array.from({ length: size }, (_, i) => parts.slice(i * size, (i + 1) * size));
}

export function readRows(given: unknown): Rows {
  const rows: unknown[] = Array.isArray(given) ? [...given] : [];
  const fits = (row: unknown): row is unknown[] => Array.isArray(row) && row.length === rows.length;
  if ((rows.length !== 2 && rows.length !== 3) || !rows.every(fits)) {
    throw new ShapeError(NOT_SQUARE, { value: given });
  }
  const named = rows.flatMap((row, i) =>
    Array.from(row, (entry, j) => [`Entry [${i}][${j}]`, entry] as const),
  );
  return rowsOf(readParts(named));
}

/** The rotation that turns the axis `from` towards the next one, and leaves any third in place. */
export function rotationRows(size: 2 | 3, from: number, given: unknown): Rows {
  const angle = readScalar('The angle', given);
  const [cos, sin] = [unitless(compute('cos', angle)), unitless(compute('sin', angle))];
  const to = (from + 1) % size;
  const entries: ScalarNode[] = Array.from({ length: size * size }, (_, at) =>
    constantNode(at % (size + 1) === 0 ? 1 : 0),
  );
  entries[from * size + from] = entries[to * size + to] = cos;
  entries[to * size + from] = sin;
  entries[from * size + to] = compute('neg', sin);
  return rowsOf(entries);
}

export const transposeRows = (rows: Rows): Rows => rows.map((_, j) => rows.map((row) => row[j]));

export function applyRows(rows: Rows, vector: unknown, options: unknown): VectorNode {
  const operand = readVector('apply', vector, rows.length);
  const frame = frameOfBoth(rows[0][0], operand, options);
  return vectorOf(
    conform(
      rows.map((row) => sumOfProducts(row, operand.components)),
      frame,
    ),
  );
}

export function multiplyRows(left: Rows, right: Rows, options: unknown): Rows {
  checkSameAxes(left.length, right.length);
  const frame = frameOfBoth(left[0][0], right[0][0], options);
  const columns = transposeRows(right);
  return rowsOf(
    left.flatMap((row) => columns.map((column) => sumOfProducts(row, column))),
    frame,
  );
}

/** The cofactors of the entries of row `i`. */
function cofactors(rows: Rows, i: number): Parts {
  if (rows.length === 3) return crossParts(rows[(i + 1) % 3], rows[(i + 2) % 3]);
  const [first, second] = rows[1 - i];
  return i === 0 ? [second, compute('neg', first)] : [compute('neg', second), first];
}

export const determinantOf = (rows: Rows): ScalarNode => sumOfProducts(rows[0], cofactors(rows, 0));

export function invertRows(rows: Rows): Rows {
  const all = rows.map((_, i) => cofactors(rows, i));
  const determinant = sumOfProducts(rows[0], all[0]);
  return transposeRows(all.map((row) => row.map((entry) => compute('div', entry, determinant))));
}
