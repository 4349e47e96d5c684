import { fromRecords, type NamedArray, type Value } from 'dimwise';
import { expectType } from 'tsd';
import {
  type All,
  coords,
  dims,
  grid,
  type Is,
  latOrLon,
  map,
  p,
  q,
  series,
  t,
  typeOf,
  values,
  wide,
} from './support.js';

expectType<Is<All>>(dims(t.cumsum('time').cumprod('lat', { skipNaN: true }).diff('lon', { n: 2 })));
expectType<Is<All>>(dims(t.shift({ time: 1 }, { fill: 0 }).roll({ lon: 2 }, { rollCoords: true })));
expectType<Is<number>>(values(t.gt(0).shift({ time: 1 })));
expectType<Is<boolean>>(values(t.gt(0).shift({ time: 1 }, { fill: false })));
// @ts-expect-error a misspelt dim
t.cumsum('latt');
// @ts-expect-error several dims, and none named
t.cumsum();
// @ts-expect-error a misspelt dim
t.diff('latt');
// @ts-expect-error a misspelt dim
t.shift({ time: 1, latt: 1 });
// @ts-expect-error a fill of another kind
t.shift({ time: 1 }, { fill: 'a' });
// @ts-expect-error a misspelt dim
t.roll({ latt: 1 });
// @ts-expect-error strings
grid.coords.y.cumsum('y');

expectType<Is<['lat', 'lon']>>(dims(t.argmin('time')));
expectType<Is<['time', 'lon'] | ['time', 'lat']>>(dims(t.argmax(latOrLon)));
expectType<Is<['x']>>(dims(grid.idxmax('y')));
expectType<Is<string>>(values(grid.idxmax('y', { fill: '' })));
expectType<Is<Date>>(values(series.idxmin()));
expectType<Is<Value>>(values(map.idxmin('lat')));
// @ts-expect-error a misspelt dim
t.argmax('latt');
// @ts-expect-error no labels
p.idxmin('p');

const lifted = grid.along(['y'], (lane) => {
  expectType<Is<['y']>>(dims(lane));
  expectType<Is<{ y: 'a' | 'b' }>>(coords(lane));
  return lane.sel({ y: 'a' }).item() > 0;
});
expectType<Is<NamedArray<['x'], boolean, { x: number }>>>(typeOf(lifted));
expectType<Is<['lat', 'lon', 'time']>>(dims(t.along(['time'], (lane) => lane.cumsum())));
expectType<Is<['lat', 'lon']>>(dims(t.along('time', (lane) => lane.mean())));
expectType<Is<{ x: number; q: 'u' | 'v' }>>(coords(grid.along(['y'], () => q)));
expectType<Is<string[]>>(dims(wide.along(['y'], () => 1)));
// @ts-expect-error a misspelt dim
t.along(['latt'], () => 1);
// @ts-expect-error a dim that the lane lacks
t.along(['time'], (lane) => lane.mean('lat'));
// @ts-expect-error a dim twice
t.along(['time'], () => map);
// @ts-expect-error no value
t.along(['time'], () => [1]);

declare const rows: { city: string; day: Date; rain: number | null }[];
const rain = fromRecords(rows, { dims: ['day', 'city'], value: 'rain' });
expectType<Is<NamedArray<['day', 'city'], number, { day: Date; city: string }>>>(typeOf(rain));
expectType<Is<{ day: Date; city: string; mm: number }[]>>(typeOf(rain.toRecords({ value: 'mm' })));
expectType<Is<{ p: number; value: number }[]>>(typeOf(p.toRecords()));
expectType<Is<{ lat: Value; lon: Value; value: number }[]>>(typeOf(map.toRecords()));
// @ts-expect-error a misspelt column
fromRecords(rows, { dims: ['dya'], value: 'rain' });
// @ts-expect-error a misspelt column
fromRecords(rows, { dims: ['day'], value: 'rian' });
// @ts-expect-error a column twice
fromRecords(rows, { dims: ['day'], value: 'day' });
// @ts-expect-error a key twice
rain.toRecords({ value: 'city' });
