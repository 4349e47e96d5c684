import { align, array, between, type NamedArray, nearest } from 'dimwise';
import { expectType } from 'tsd';
import {
  type All,
  coords,
  dims,
  flag,
  grid,
  type Is,
  map,
  name,
  p,
  q,
  series,
  t,
  values,
  wide,
} from './support.js';

expectType<Is<All>>(dims(t.reindex({ lat: [5, 10], lon: nearest([1.2]) }, { fill: 0 })));
expectType<Is<All>>(dims(t.reindex({ lat: t.coords.lat, [name]: [1] })));
expectType<Is<{ x: number; y: string }>>(coords(grid.reindex({ y: ['a', 'new'] })));
expectType<Is<{ x: number; y: 'a' | 'b' }>>(coords(grid.reindex({ x: [7] })));
expectType<Is<number>>(values(t.gt(0).reindex({ lat: [5] })));
expectType<Is<boolean>>(values(t.gt(0).reindex({ lat: [5] }, { fill: false })));
// @ts-expect-error no such dim
t.reindex({ latt: [5] });
// @ts-expect-error a single label
t.reindex({ lat: 5 });
// @ts-expect-error labels of another kind
t.reindex({ lat: ['a'] });
// @ts-expect-error labels along another dim
t.reindex({ lat: p });
// @ts-expect-error a fill of another kind
t.reindex({ lat: [5] }, { fill: 'none' });

const [a, b] = align([t, map], { join: 'outer' });
expectType<Is<All>>(dims(a));
expectType<Is<['lat', 'lon']>>(dims(b));
expectType<Is<{ x: number; y: string }>>(coords(align([grid, grid])[0]));
expectType<Is<boolean>>(values(align([t.gt(0), t])[0]));
expectType<Is<number>>(values(align([t.gt(0), t], { join: 'left' })[0]));
expectType<Is<number | boolean>>(values(align([t.gt(0)], { join: flag ? 'left' : 'inner' })[0]));
expectType<Is<{ lat: number | undefined }>>(
  coords(align([array([1, 2, 3], { dims: ['lat'] }), t])[0]),
);
// @ts-expect-error no such join
align([t, t], { join: 'full' });
// @ts-expect-error not an array
align([t, 1]);

expectType<Is<['time', 'lon']>>(dims(t.interp({ lat: 15, lon: [1.5] })));
expectType<Is<['time', 'p']>>(dims(t.interp({ lat: p, lon: p })));
expectType<Is<['time', 'p', 'q']>>(dims(t.interp({ lat: p, lon: q })));
expectType<Is<[]>>(dims(series.interp({ day: '1970-01-01' })));
expectType<Is<number>>(values(t.gt(0).interp({ lat: 15 })));
// @ts-expect-error no such dim
t.interp({ latt: 15 });
// @ts-expect-error nothing lies between strings
grid.interp({ y: 'a' });
// @ts-expect-error a range is no target
t.interp({ lat: between(1, 2) });
// @ts-expect-error no arithmetic on strings
grid.coords.y.interp({});

expectType<Is<All>>(
  dims(t.dropSel({ lat: 10 }).dropIsel({ time: 0 }).dropNaN('lon', { how: 'all' })),
);
// @ts-expect-error no such label
grid.dropSel({ y: 'c' });
// @ts-expect-error no such dim
t.dropIsel({ latt: 0 });
// @ts-expect-error no such dim
t.dropNaN('latt');

expectType<Is<All>>(dims(t.sortBy(['lat', t.mean(['time', 'lat'])], { descending: true })));
expectType<Is<['lat', 'lon']>>(dims(map.sortBy('height').sortBy(name).sortBy(wide)));
// @ts-expect-error no such coordinate
t.sortBy(['lat', 'latt']);
// @ts-expect-error a key over two dims
t.sortBy(map);
// @ts-expect-error a key along another dim
t.sortBy(p);

function tidy<D extends string[], K extends D[number]>(x: NamedArray<D>, dim: K) {
  return x.dropNaN(dim).sortBy(dim);
}
expectType<Is<['lat', 'lon']>>(dims(tidy(map, 'lat')));
