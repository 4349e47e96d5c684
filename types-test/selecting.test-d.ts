import { array, atOrBefore, between, type CoordOn, nearest, slice } from 'dimwise';
import { expectType } from 'tsd';
import { type All, coords, dims, grid, type Is, name, p, q, series, t } from './support.js';

expectType<Is<['lat', 'lon']>>(dims(t.isel({ time: 0 })));
expectType<Is<{ time: number; lat: number; lon: number }>>(coords(t.isel({ time: 0 })));
expectType<Is<{ lat: number; lon: number }>>(coords(t.isel({ time: 0 }, { drop: true })));
expectType<Is<All>>(dims(t.isel({ lat: slice(0, 2), lon: [3, 0] })));
expectType<Is<All>>(dims(t.isel({ lat: [true, false, true], time: undefined })));
expectType<Is<All>>(dims(t.isel({ lat: new Int32Array(2) })));
expectType<Is<['lat', 'lon']>>(dims(t.at(0)));
expectType<Is<All>>(dims(t.at(':', slice(1))));
expectType<Is<['time', 'lat']>>(dims(t.at('...', 2)));
expectType<Is<['lat', 'lon']>>(dims(t.at(0, '...', [0, 2])));
expectType<Is<['lat', 'lon']>>(dims(t.sel({ time: 2020, lat: [30, 10] })));
expectType<Is<['time', 'lat']>>(dims(t.sel({ lat: between(10, null), lon: nearest(2) })));
expectType<Is<All>>(dims(t.sel({ lat: atOrBefore([22]) })));
expectType<Is<['time', 'lon']>>(dims(t.loc(':', 20)));
expectType<Is<['x']>>(dims(grid.sel({ y: 'a' })));
expectType<Is<['x']>>(dims(grid.sel({ y: name })));
expectType<Is<[]>>(dims(series.sel({ day: '2020-03' })));
expectType<Is<['day']>>(dims(series.sel({ day: between(new Date(), '2021') })));
expectType<Is<['lat', 'lon']>>(dims(t.squeeze('time')));
expectType<Is<['lat']>>(dims(t.squeeze(['time', 'lon'])));

expectType<Is<['p']>>(dims(grid.isel({ x: p, y: p })));
expectType<Is<['p', 'q']>>(dims(grid.isel({ x: p, y: q })));
expectType<Is<{ x: CoordOn<['q'], number>; y: 'a' | 'b'; q: 'u' | 'v' }>>(
  coords(grid.isel({ x: q })),
);
expectType<Is<['x', 'a', 'b']>>(dims(grid.sel({ y: array([['a', 'b']], { dims: ['a', 'b'] }) })));
expectType<Is<['p', 'y']>>(dims(grid.sel({ x: nearest(p) })));
expectType<Is<All>>(dims(t.isel({ lat: t.coords.lat.gt(10) })));

const stored = { time: 0, latt: 1 };
// @ts-expect-error misspelt beside a valid key
t.isel({ time: 0, latt: 1 });
// @ts-expect-error misspelt in a variable
t.isel(stored);
// @ts-expect-error dropped already
t.isel({ time: 0 }).isel({ time: 0 });
// @ts-expect-error a label is no position
t.isel({ time: '2020' });
// @ts-expect-error a range of labels is no position
t.isel({ time: between(0, 1) });
// @ts-expect-error a misspelt option
t.isel({ time: 0 }, { dorp: true });
// @ts-expect-error too many positions
t.at(0, 0, 0, 0);
// @ts-expect-error two ellipses
t.at('...', 0, '...');
// @ts-expect-error too many labels
t.loc(2020, 10, 1, 1);
// @ts-expect-error a misspelt dim
t.sel({ latt: 10 });
// @ts-expect-error a string on a numeric dim
t.sel({ lat: '10' });
// @ts-expect-error strings on a numeric dim
t.sel({ lat: between('a', 'b') });
// @ts-expect-error a slice holds positions
t.sel({ lat: slice(0, 1) });
// @ts-expect-error a number among dates
series.sel({ day: 3 });
// @ts-expect-error a misspelt label
grid.sel({ y: 'c' });
// @ts-expect-error a misspelt label in a list
grid.sel({ y: ['a', 'c'] });
// @ts-expect-error a misspelt label
grid.loc(':', 'c');
// @ts-expect-error no labels
p.sel({ p: 0 });
// @ts-expect-error a misspelt dim
t.squeeze('latt');
// @ts-expect-error the value has a foreign dim
t.fill(p);
// @ts-expect-error a string among numbers
t.fill('a');
