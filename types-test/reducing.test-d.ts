import { expectType } from 'tsd';
import { type All, coords, dims, grid, type Is, map, p, series, t, values } from './support.js';

expectType<Is<['lat', 'lon']>>(dims(t.sum('time')));
// @ts-expect-error a misspelt dim
t.sum('latt');
expectType<Is<['lat', 'lon']>>(dims(t.prod('time')));
// @ts-expect-error a misspelt dim
t.prod('latt');
expectType<Is<['lat', 'lon']>>(dims(t.mean('time')));
// @ts-expect-error a misspelt dim
t.mean('latt');
expectType<Is<['lat', 'lon']>>(dims(t.min('time')));
// @ts-expect-error a misspelt dim
t.min('latt');
expectType<Is<['lat', 'lon']>>(dims(t.max('time')));
// @ts-expect-error a misspelt dim
t.max('latt');
expectType<Is<['lat', 'lon']>>(dims(t.ptp('time')));
// @ts-expect-error a misspelt dim
t.ptp('latt');
expectType<Is<['lat', 'lon']>>(dims(t.var('time')));
// @ts-expect-error a misspelt dim
t.var('latt');
expectType<Is<['lat', 'lon']>>(dims(t.std('time')));
// @ts-expect-error a misspelt dim
t.std('latt');
expectType<Is<['lat', 'lon']>>(dims(t.median('time')));
// @ts-expect-error a misspelt dim
t.median('latt');
expectType<Is<['lat', 'lon']>>(dims(t.any('time')));
// @ts-expect-error a misspelt dim
t.any('latt');
expectType<Is<['lat', 'lon']>>(dims(t.all('time')));
// @ts-expect-error a misspelt dim
t.all('latt');
expectType<Is<['lat', 'lon']>>(dims(t.count('time')));
// @ts-expect-error a misspelt dim
t.count('latt');

expectType<Is<[]>>(dims(t.mean()));
expectType<Is<[]>>(dims(t.mean(undefined, { skipNaN: true })));
expectType<Is<['lat']>>(dims(t.mean(['lon', 'time'])));
expectType<Is<All>>(dims(t.mean([])));
expectType<Is<All>>(dims(t.mean('lat', { keepDims: true })));
expectType<Is<{ time: number; lon: number }>>(coords(t.mean('lat', { keepDims: true })));
expectType<Is<boolean>>(values(t.any('lat')));
expectType<Is<Date>>(values(series.coords.day.max()));
expectType<Is<number>>(values(grid.coords.y.count()));
expectType<Is<['quantile', 'lat', 'lon']>>(dims(t.quantile([0.1, 0.5], 'time')));
expectType<Is<['lat', 'lon']>>(dims(t.quantile(0.5, 'time')));
expectType<Is<['percentile']>>(dims(t.percentile([50])));
expectType<Is<['time', 'window', 'lat', 'lon']>>(dims(t.rolling('time', 2)));
expectType<Is<['time', 'lat', 'lon', 'w']>>(
  dims(t.rolling('lon', 2, { as: 'w', pad: 'nan', label: 'end' })),
);
expectType<Is<All>>(dims(t.rolling('time', 2).mean('window')));
expectType<Is<['time']>>(dims(t.weighted(t.coords.lat).mean(['lat', 'lon'])));

// @ts-expect-error dropped already
t.mean('time').mean('time');
// @ts-expect-error a name twice
t.mean(['lat', 'lat']);
// @ts-expect-error a misspelt option
t.mean('lat', { skipna: true });
// @ts-expect-error only var and std take it
t.mean('lat', { ddof: 1 });
// @ts-expect-error out has other dims
t.mean('lat', { out: map });
// @ts-expect-error arithmetic on strings
grid.coords.y.mean();
// @ts-expect-error the name is taken
t.quantile([0.1], 'time').quantile([0.5], 'lat');
// @ts-expect-error a misspelt dim
t.percentile(50, 'latt');
// @ts-expect-error a misspelt dim
t.rolling('latt', 2);
// @ts-expect-error the name is taken
t.rolling('time', 2).rolling('lat', 2);
// @ts-expect-error the name is taken
t.rolling('time', 2, { as: 'lat' });
// @ts-expect-error pad needs a label
t.rolling('time', 2, { pad: 'nan' });
// @ts-expect-error the weights have a foreign dim
t.weighted(p);
// @ts-expect-error a misspelt dim
t.weighted(map).mean('latt');
