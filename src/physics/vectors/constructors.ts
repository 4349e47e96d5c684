import type { Checked } from '../../dims/checked.js';
import type { IsAny } from '../../dims/exact.js';
import { present } from '../core/classes.js';
import { readComponents } from './geometry.js';
import { readRows, rotationRows } from './linear.js';
import type { Angle, MatrixFor, Rotation, RowsProblem } from './matrix-types.js';
import { matrixOf } from './matrix.js';
import type { ComponentsProblem, GivenComponents, VectorFor } from './types.js';

/**
 * A vector of the components `{ x, y }` or `{ x, y, z }`: numbers, named arrays, uncertain arrays or
 * quantities. Each keeps its own dims, and the whole has their union; sizes and labels must agree.
 * All have a unit or none has. They are not copied, except to convert them to the unit of `x`.
 *
 * @example
 * const place = vector({ x: t.coords.lon, y: t.coords.lat }); // ['lon', 'lat']
 */
export function vector<P>(
  components: Checked<P, IsAny<P> extends true ? never : ComponentsProblem<P>, GivenComponents>,
): VectorFor<P>;
export function vector(components: unknown): unknown {
  return present(readComponents(components));
}

/**
 * A 2 x 2 or 3 x 3 matrix, given row by row. Its entries follow the rules for the components of a
 * `vector`, and are broadcast over the union of their dims.
 *
 * @example
 * const shear = matrix([[1, t], [0, 1]]);
 */
export function matrix<const R>(
  rows: Checked<R, IsAny<R> extends true ? never : RowsProblem<R>>,
): MatrixFor<R>;
export function matrix(rows: unknown): unknown {
  return matrixOf(readRows(rows));
}

/**
 * The 2-D matrix that turns vectors counterclockwise, from x towards y. The angle is in radians, or
 * is a quantity; the matrix has its dims and its samples.
 *
 * @example
 * rotation(quantity(t.coords.lon, 'deg')).apply(vector({ x: 1, y: 0 }));
 */
export function rotation<A>(angle: Angle<A>): Rotation<2, A>;
export function rotation(angle: unknown): unknown {
  return matrixOf(rotationRows(2, 0, angle));
}

/** Like `rotation`, in 3-D about the x axis: it turns y towards z. */
export function rotationX<A>(angle: Angle<A>): Rotation<3, A>;
export function rotationX(angle: unknown): unknown {
  return matrixOf(rotationRows(3, 1, angle));
}

/** Like `rotation`, in 3-D about the y axis: it turns z towards x. */
export function rotationY<A>(angle: Angle<A>): Rotation<3, A>;
export function rotationY(angle: unknown): unknown {
  return matrixOf(rotationRows(3, 2, angle));
}

/** Like `rotation`, in 3-D about the z axis: it turns x towards y. */
export function rotationZ<A>(angle: Angle<A>): Rotation<3, A>;
export function rotationZ(angle: unknown): unknown {
  return matrixOf(rotationRows(3, 0, angle));
}
