import { expect, test } from 'vitest';
import { AlignmentError, array, DimError, ShapeError, ValueError } from '../../../src/index.js';
import { normal, quantity, UnitError, vector } from '../../../src/physics/index.js';
import { expectThrown } from '../../support/thrown.js';
import { close, components } from './support.js';

const u = vector({ x: 1.5, y: -2, z: 4 });
const v = vector({ x: 0.5, y: 3, z: -1 });
const flat = vector({ x: 3, y: 4 });
const p = array([3, 5], { dims: ['p'], coords: { p: ['a', 'b'] } });
const q = array([4, 12, 0], { dims: ['q'] });

test("agrees with NumPy's values", () => {
  expect(u.dot(v).item()).toBe(-9.25);
  expect(components(u.cross(v))).toEqual([-10, 3.5, 5.5]);
  expect(u.norm().item()).toEqual(close(4.716990566028302));
  expect(components(u.normalized())).toEqual(
    close([0.31799936400190804, -0.423999152002544, 0.847998304005088]),
  );
  expect(flat.cross(vector({ x: 1, y: 2 })).item()).toBe(2);
});

test('components broadcast by name, and keep their own dims', () => {
  const grid = vector({ y: q, x: p, z: undefined });
  expect([grid.dims, grid.x.dims, grid.y.dims, grid.z]).toEqual([
    ['p', 'q'],
    ['p'],
    ['q'],
    undefined,
  ]);
  expect(grid.norm().toArray()).toEqual(
    close([
      [5, Math.sqrt(153), 3],
      [Math.sqrt(41), 13, 5],
    ]),
  );
  expect(grid.norm().sel({ p: 'b' }).isel({ q: 1 }).item()).toBe(13);
});

test('a result has the dims of the wider whole, in its order', () => {
  const grid = vector({ x: p, y: q, z: 1 });
  const along = vector({ x: q, y: 0, z: 0 });
  expect(along.dot(grid).toArray()).toEqual([
    [12, 36, 0],
    [20, 60, 0],
  ]);
  const { x, y, z } = along.cross(grid);
  expect([x.dims, y.dims, z.dims]).toEqual([grid.dims, grid.dims, grid.dims]);
  expect(z.sel({ p: 'a' }).toArray()).toEqual([16, 144, 0]);
  const turned = grid.transpose(['q', 'p']);
  expect(turned.norm().dims).toEqual(turned.dims);
});

test('wholes that do not nest need an outer broadcast', () => {
  const [a, b] = [vector({ x: p, y: 0 }), vector({ x: 0, y: q })];
  expectThrown(() => a.cross(b), DimError, "'q'");
  expect(a.cross(b, { broadcast: 'outer' }).toArray()).toEqual([
    [12, 36, 0],
    [20, 60, 0],
  ]);
  expectThrown(() => a.dot(flat, { broadcast: 'exact' }), DimError, "'p'");
});

test('lengths neither overflow nor vanish', () => {
  for (const scale of [1e200, 1e-200]) {
    expect(components(flat.mul(scale).normalized())).toEqual(close([0.6, 0.8]));
  }
  expect(components(flat.mul(0).normalized())).toEqual([NaN, NaN]);
});

test('units are converted, multiply and cancel', () => {
  const arm = vector({ x: quantity(3, 'm'), y: quantity(400, 'cm') });
  const force = vector({ x: quantity(0, 'kN'), y: quantity(2, 'kN') });
  expect([arm.y.value.item(), String(arm.y.unit)]).toEqual([4, 'm']);
  expect(arm.norm().to('cm').value.item()).toBe(500);
  expect(arm.dot(force).to('J').value.item()).toBe(8000);
  expect(arm.cross(force).to('N m').value.item()).toBe(6000);
  const { y } = arm.normalized();
  expect([y.value.item(), y.unit.dimension]).toEqual([0.8, '1']);
});

test('samples stay correlated between components', () => {
  const g = normal(2, 0.1, { samples: 50, seed: 1 });
  const ray = vector({ x: g.mul(3), y: g.mul(4) });
  expect(ray.norm().distribution.allClose(g.mul(5).distribution)).toBe(true);
  expect(ray.normalized().x.spread().item()).toBeLessThan(1e-15);
  const { x, z } = vector({ x: g, y: 0, z: 0 }).cross(vector({ x: 0, y: 1, z: 0 }));
  expect([x.distribution.shape, x.spread().item()]).toEqual([[50], 0]);
  expect(z.distribution.toArray()).toEqual(g.distribution.toArray());
});

test.each([
  [() => u.dot(flat), ShapeError, '3-D'],
  [() => flat.cross(u), ShapeError, '2-D'],
  [() => flat.add(u), ShapeError, '2-D'],
  [() => u.dot(p), ValueError, 'The operand of dot must be a vector'],
  [() => u.dot(v, { out: p }), ValueError, "'out'"],
  [() => vector([1, 2]), ValueError, 'The components must be an object'],
  [() => vector({ x: 1, z: 2 }), ValueError, 'y must be a number'],
  [() => vector({ x: 1, y: 2, w: 3 }), ValueError, "No component 'w'"],
  [() => vector({ x: flat, y: 2 }), ValueError, 'x must be a number'],
  [() => vector({ x: p.coords.p, y: 2 }), ValueError, 'string'],
  [() => vector({ x: p, y: q.rename({ q: 'p' }) }), ShapeError, "'p' has size 2"],
  [() => vector({ x: p, y: p.isel({ p: [1, 0] }) }), AlignmentError, "labels of 'p'"],
  [() => vector({ x: 1, y: quantity(1, 'm') }), UnitError, 'y has a unit and x has none'],
  [() => vector({ x: quantity(1, 'm'), y: quantity(1, 's') }), UnitError, "'m', but y has 's'"],
  [() => vector({ x: normal(0, 1), y: normal(0, 1, { samples: 2 }) }), ShapeError, '1000 samples'],
])('refuses %s', expectThrown);
