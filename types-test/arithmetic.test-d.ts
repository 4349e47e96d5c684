import { broadcast, fuse, type NamedArray } from 'dimwise';
import { expectType } from 'tsd';
import {
  type All,
  coords,
  dims,
  grid,
  type Is,
  map,
  p,
  q,
  series,
  t,
  typeOf,
  unknownValues,
  values,
} from './support.js';

expectType<Is<All>>(dims(t.add(1)));
expectType<Is<All>>(dims(t.sub(t.mean('time'))));
expectType<Is<All>>(dims(t.mean('time').sub(t)));
expectType<Is<['lat', 'lon']>>(dims(map.mul(map.transpose())));
expectType<Is<['lat', 'lon', 'p']>>(dims(map.mul(p, { broadcast: 'outer' })));
expectType<Is<['lat', 'lon']>>(dims(map.mul(map.transpose(), { broadcast: 'exact' })));
expectType<Is<{ time: number | undefined; lat: number; lon: number }>>(
  coords(t.isel({ time: 0 }).add(t.isel({ time: 1 }))),
);
expectType<Is<boolean>>(values(t.gt(0)));
expectType<Is<number>>(values(t.gt(0).add(1)));
expectType<Is<boolean>>(values(grid.coords.y.eq('a')));
expectType<Is<boolean>>(values(series.coords.day.lt('2020')));
expectType<Is<All>>(dims(map.where(t.gt(0))));
expectType<Is<boolean>>(values(t.gt(0).where(t.gt(1), false)));
expectType<Is<number>>(values(t.gt(0).where(t.gt(1))));
expectType<Is<All>>(dims(map.clip(null, t)));
expectType<Is<All>>(dims(map.fillNaN(t)));
expectType<Is<All>>(dims(t.round(2)));
expectType<Is<string>>(values(t.map((value) => (value > 0 ? 'warm' : 'cold'))));
expectType<Is<NamedArray<['lat', 'lon']>>>(typeOf(t.mean('time').sqrt({ out: map })));
expectType<Is<number>>(values(unknownValues.add(1)));
expectType<Is<All>>(dims(fuse([map, t], (a, b) => a.mul(b))));
expectType<Is<['lat', 'lon', 'p']>>(
  dims(fuse([map, p], (a, b) => a.gt(b), { broadcast: 'outer' })),
);
expectType<Is<boolean>>(values(fuse([map], (a) => a.gt(0))));
expectType<Is<['p', 'q']>>(dims(broadcast(p, q)[1]));
expectType<Is<['time', 'lon']>>(dims(t.dot(map, 'lat')));
expectType<Is<['time']>>(dims(map.dot(t, ['lat', 'lon'])));

// @ts-expect-error the dims don't nest
t.add(t.rename({ lat: 'latitude' }));
// @ts-expect-error not the same set
t.add(map, { broadcast: 'exact' });
// @ts-expect-error a string operand
t.add('1');
// @ts-expect-error arithmetic on strings
grid.coords.y.add(1);
// @ts-expect-error arithmetic on dates
series.coords.day.sqrt();
// @ts-expect-error a number beside strings
grid.coords.y.eq(1);
// @ts-expect-error the mask has a foreign dim
t.where(p);
// @ts-expect-error the bound has a foreign dim
t.clip(0, p);
// @ts-expect-error out has other dims
t.sqrt({ out: map });
// @ts-expect-error out holds numbers
t.gt(0, { out: t });
// @ts-expect-error the dims don't nest
fuse([t, p], (a, b) => a.add(b));
// @ts-expect-error out has other dims
fuse([t], (a) => a.neg(), { out: map });
// @ts-expect-error only one has the dim
t.dot(map, 'time');
// @ts-expect-error a list has no names
broadcast(p, [1, 2]);
