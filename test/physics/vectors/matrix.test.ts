import { describe, expect, test } from 'vitest';
import { array, DimError, ShapeError, ValueError } from '../../../src/index.js';
import {
  matrix,
  normal,
  quantity,
  rotation,
  rotationX,
  rotationY,
  rotationZ,
  UnitError,
  vector,
} from '../../../src/physics/index.js';
import { expectThrown } from '../../support/thrown.js';
import { close, components } from './support.js';

const entries = (m) => m.rows.map((row) => row.map((entry) => entry.toArray()));
const a = matrix([
  [2, -1, 0.5],
  [1, 3, -2],
  [4, 0.25, 1],
]);
const b = matrix([
  [0, 1, 2],
  [-3, 1, 1],
  [5, 2, -1],
]);
const small = matrix([
  [1, 2],
  [3, 4],
]);
const u = vector({ x: 1.5, y: -2, z: 4 });
const east = vector({ x: 1, y: 0 });
const k = array([1, 2, 3], { dims: ['k'] });

describe('a matrix', () => {
  test("agrees with NumPy's values", () => {
    expect(components(a.apply(u))).toEqual([7, -12.5, 9.5]);
    expect(entries(a.matmul(b))).toEqual([
      [5.5, 2, 2.5],
      [-19, 0, 7],
      [4.25, 6.25, 7.25],
    ]);
    expect(a.determinant().item()).toBe(10.125);
    expect(entries(a.inverse())).toEqual(
      close([
        [0.345679012345679, 0.11111111111111112, 0.04938271604938273],
        [-0.8888888888888888, 0, 0.44444444444444436],
        [-1.1604938271604939, -0.4444444444444445, 0.691358024691358],
      ]),
    );
  });

  test('agrees with the closed forms in 2-D', () => {
    expect(entries(small.transpose())).toEqual([
      [1, 3],
      [2, 4],
    ]);
    expect(small.determinant().item()).toBe(-2);
    expect(entries(small.inverse())).toEqual([
      [-2, 1],
      [1.5, -0.5],
    ]);
  });

  test('varies along dims, and a singular point spoils no other', () => {
    const m = matrix([
      [k, 2],
      [1, 1],
    ]);
    expect(m.dims).toEqual(['k']);
    expect(m.determinant().toArray()).toEqual([-1, 0, 1]);
    expect(m.inverse().rows[0][0].toArray()).toEqual([-1, Infinity, 1]);
    expect(components(m.apply(east))).toEqual([
      [1, 2, 3],
      [1, 1, 1],
    ]);
  });

  test('carries units', () => {
    const stiffness = matrix([
      [quantity(2, 'N/m'), quantity(0, 'N/m')],
      [quantity(0, 'N/m'), quantity(4, 'N/cm')],
    ]);
    const force = vector({ x: quantity(1, 'N'), y: quantity(1, 'kN') });
    expect(stiffness.inverse().apply(force).to('m').y.value.item()).toEqual(close(2.5));
    expect(stiffness.determinant().to('N2 m-2').value.item()).toBe(800);
  });

  test('prints its entries', () => {
    expect(String(small)).toMatch(/^Matrix 2 x 2\n\[0\]\[0\]: .*\[1\]\[1\]: .*4/s);
  });
});

describe('a rotation', () => {
  test.each([
    ['x', rotationX, [1.5, -4, -2]],
    ['y', rotationY, [4, -2, -1.5]],
    ['z', rotationZ, [2, 1.5, 4]],
  ])('about %s is right-handed and orthogonal', (_, about, quarterTurn) => {
    expect(components(about(Math.PI / 2).apply(u))).toEqual(close(quarterTurn));
    expect(entries(about(k).inverse())).toEqual(close(entries(about(k).transpose())));
    expect(about(k).determinant().toArray()).toEqual(close([1, 1, 1]));
    expect(entries(about(k).matmul(about(0.5)))).toEqual(close(entries(about(k.add(0.5)))));
  });

  test('takes an array of angles in any unit', () => {
    const angles = quantity(array([0, 30, 90], { dims: ['t'] }), 'deg');
    expect(components(rotation(angles).apply(east))).toEqual(
      close([
        [1, Math.sqrt(3) / 2, 0],
        [0, 0.5, 1],
      ]),
    );
  });

  test('by an uncertain angle moves the tip and keeps the length', () => {
    const angle = normal(quantity(0, 'deg'), quantity(1, 'deg'), { samples: 4000, seed: 1 });
    const tip = rotation(angle).apply(east);
    expect(tip.y.spread().item()).toBeCloseTo(
      Math.sqrt(-Math.expm1(-2 * (Math.PI / 180) ** 2) / 2),
      3,
    );
    expect(tip.norm().spread().item()).toBeLessThan(1e-15);
  });

  test('meets other dims only in an outer broadcast', () => {
    const points = vector({ x: array([1, 2], { dims: ['p'] }), y: 0 });
    expectThrown(() => rotation(k).apply(points), DimError, "'p'");
    expect(rotation(k).apply(points, { broadcast: 'outer' }).y.toArray()).toEqual(
      close([1, 2, 3].map((angle) => [Math.sin(angle), 2 * Math.sin(angle)])),
    );
  });
});

test.each([
  [() => a.apply(east), ShapeError, '2-D'],
  [() => small.matmul(a), ShapeError, '3-D'],
  [() => a.apply(b), ValueError, 'must be a vector'],
  [() => a.matmul(u), ValueError, 'must be a matrix'],
  [() => matrix([[1, 2], [3]]), ShapeError, '2 rows of 2 entries'],
  [() => matrix([[1]]), ShapeError, '2 rows of 2 entries'],
  [
    () =>
      matrix([
        [1, 2],
        ['3', 4],
      ]),
    ValueError,
    'Entry [1][0] must be a number',
  ],
  [
    () =>
      matrix([
        [1, quantity(1, 'm')],
        [3, 4],
      ]),
    UnitError,
    'Entry [0][1] has a unit',
  ],
  [() => rotation(quantity(1, 'm')), UnitError, 'takes an angle'],
  [() => rotationZ(), ValueError, 'The angle must be'],
])('refuses %s', expectThrown);
