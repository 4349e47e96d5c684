import type { NamedArray } from 'dimwise';
import {
  type Matrix,
  matrix,
  normal,
  type Quantity,
  quantity,
  rotation,
  rotationX,
  rotationZ,
  type Uncertain,
  type Vector,
  vector,
} from 'dimwise/physics';
import { expectAssignable, expectType } from 'tsd';
import { dims, grid, type Is, p, q, typeOf } from './support.js';

type Point = NamedArray<[], number, {}>;
const [m, s] = [quantity(1, 'm'), quantity(1, 's')];
const flat = vector({ x: 1, y: 2 });
const solid = vector({ x: p, y: q, z: 0 });
const arm = vector({ x: m, y: normal(m, m) });
const [alongP, alongQ] = [vector({ x: p, y: 0 }), vector({ x: q, y: 0 })];

expectType<Is<Vector<{ x: Point; y: Point }>>>(typeOf(flat));
expectType<Is<['p', 'q']>>(dims(solid));
expectType<Is<['q']>>(dims(solid.y));
expectType<Is<['p', 'q']>>(dims(solid.norm()));
expectType<Is<['p', 'q']>>(dims(solid.normalized().z));
expectType<Is<['p', 'q']>>(dims(vector({ x: q, y: 0, z: 0 }).cross(solid).z));
expectType<Is<['q', 'p']>>(dims(alongQ.dot(alongP, { broadcast: 'outer' })));
expectType<Is<Point>>(typeOf(flat.cross(flat)));
expectType<Is<Quantity<Uncertain<Point>, 'm'>>>(typeOf(arm.norm()));
expectType<Is<Quantity<Uncertain<Point>, 'm2'>>>(typeOf(arm.dot(arm)));
expectType<Is<Quantity<Uncertain<Point>, '1'>>>(typeOf(arm.normalized().x));

const lengths = matrix([
  [m, m],
  [m, m],
]);
const shear = matrix([
  [1, q],
  [p, 1],
]);
declare const rows: number[][];
expectType<Is<Matrix<2, Point>>>(typeOf(rotation(quantity(30, 'deg'))));
expectType<Is<Matrix<3, Uncertain<Point>>>>(typeOf(rotationX(normal(1, 1)).matmul(rotationZ(1))));
expectType<Is<Matrix<2 | 3, Point>>>(typeOf(matrix(rows)));
expectType<Is<['q', 'p']>>(dims(shear.transpose().rows[1][1]));
expectType<Is<['q', 'p']>>(dims(shear.apply(alongP).y));
expectType<Is<['q', 'p']>>(dims(rotation(q).apply(alongP, { broadcast: 'outer' })));
expectType<Is<Quantity<Point, 'm2'>>>(typeOf(lengths.determinant()));
expectType<Is<Matrix<2, Quantity<Point, 'm-1'>>>>(typeOf(lengths.inverse()));
expectType<Is<Quantity<Uncertain<Point>, 'm2'>>>(typeOf(lengths.apply(arm).x));
expectAssignable<Matrix>(lengths);

// @ts-expect-error 2-D and 3-D
flat.dot(solid);
// @ts-expect-error 3-D and 2-D
solid.cross(flat);
// @ts-expect-error 2-D and 3-D
rotation(1).apply(solid);
// @ts-expect-error 3-D and 2-D
rotationX(1).matmul(rotation(1));
// @ts-expect-error the dims don't nest
alongP.dot(alongQ);
// @ts-expect-error the dims don't nest
rotation(q).apply(alongP);
// @ts-expect-error not a vector
flat.dot(p);
// @ts-expect-error no y
vector({ x: 1, z: 2 });
// @ts-expect-error no such component
vector({ x: 1, y: 2, w: 3 });
// @ts-expect-error strings
vector({ x: grid.coords.y, y: 2 });
// @ts-expect-error two dimensions
vector({ x: m, y: m, z: s });
// @ts-expect-error y has no unit
vector({ x: m, y: 0 });
const celsius = quantity(1, 'degC');
// @ts-expect-error a temperature with an offset has no length
vector({ x: celsius, y: celsius }).norm();
// @ts-expect-error not square
matrix([[1, 2], [3]]);
const worded = [
  [1, 2],
  [3, '4'],
] as const;
// @ts-expect-error a string
matrix(worded);
const unlike = [
  [m, m],
  [m, s],
] as const;
// @ts-expect-error two dimensions
matrix(unlike);
// @ts-expect-error not an angle
rotation(m);
