import { array, between, type IndexBuilder, type NamedArray, nearest, periodic } from 'dimwise';
import { checkIndex } from 'dimwise/testing';
import { expectType } from 'tsd';
import { type All, coords, dims, grid, type Is, map, name, p, q, t, wide } from './support.js';

expectType<Is<All>>(dims(t.set({ time: 0 }, 1)));
expectType<Is<All>>(dims(t.setSel({ lat: between(10, 20) }, map)));
t.set({ time: 0 }, map);
t.set({ lat: p, lon: p }, p);
t.setSel({ lat: nearest(p) }, p);
wide.set({ anything: 0 }, map);
t.set({ [name]: 0 }, 1);
// @ts-expect-error no such dim
t.set({ latt: 0 }, 1);
// @ts-expect-error the selection has dropped lat
t.set({ lat: 0 }, map);
// @ts-expect-error the selection has p, not q
t.set({ lat: p, lon: p }, q);
// @ts-expect-error text into numbers
t.set({ lat: 0 }, 'a');
// @ts-expect-error a list has no dims
t.set({ lat: 0 }, [1, 2]);
// @ts-expect-error no such label
grid.setSel({ y: 'c' }, 1);

declare const anyCase: IndexBuilder<string>;
const world = t.withIndex('lon', periodic(360));
expectType<Is<All>>(dims(world.withoutIndex('lon')));
expectType<Is<{ time: number; lat: number; lon: number }>>(coords(world));
expectType<Is<['x']>>(dims(grid.withIndex('y', anyCase).sel({ y: 'A' })));
expectType<Is<['lat', 'lon']>>(dims(map.withIndex('lon', periodic(360))));
t.withIndex(name, periodic(360));
// @ts-expect-error no such dim
t.withIndex('lonn', periodic(360));
// @ts-expect-error no such dim
t.withoutIndex('lonn');
// @ts-expect-error the labels are text
grid.withIndex('y', periodic(360));
// @ts-expect-error the dim has no labels
array([1], { dims: ['x'] }).withIndex('x', periodic(360));

export function cleared<D extends string[]>(x: NamedArray<D>, dim: D[number]): NamedArray<D> {
  return x.withIndex(dim, periodic(1)).set({ [dim]: 0 }, 0);
}

checkIndex(anyCase, { labels: ['a', 'b'], queries: ['A'] });
// @ts-expect-error the index is for text
checkIndex(anyCase, { labels: [1, 2] });
