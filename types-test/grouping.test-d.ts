import { array, type CoordOn, type NamedArray, type Season, zeros } from 'dimwise';
import { expectType } from 'tsd';
import {
  type All,
  anything,
  coords,
  dims,
  grid,
  type Is,
  latOrLon,
  map,
  name,
  p,
  t,
  values,
  wide,
} from './support.js';

const days = [new Date(0), new Date(1)];
const x = array(
  [
    [1, 2],
    [3, 4],
  ],
  { dims: ['time', 'lat'], coords: { time: days, lat: [0, 1] } },
);
const months = x.groupBy('time.month');
const climatology = months.mean();

expectType<Is<['month', 'lat']>>(dims(climatology));
expectType<Is<{ month: number; lat: number }>>(coords(climatology));
expectType<Is<{ season: Season; lat: number }>>(coords(x.groupBy('time.season').sum()));
expectType<Is<['m', 'lat']>>(dims(x.groupBy('time.month', { as: 'm' }).max()));
expectType<Is<['time', 'lat']>>(dims(x.groupBy('lat').count()));
expectType<Is<['month', 'lat']>>(dims(months.std({ ddof: 1 })));
expectType<Is<['month', 'lat']>>(dims(months.mean('time', { skipNaN: true })));
expectType<Is<['month']>>(dims(months.mean(['lat', 'time'])));
expectType<Is<['month', 'lat']>>(dims(months.mean(['lat', 'time'], { keepDims: true })));
expectType<Is<['quantile', 'month', 'lat']>>(dims(months.quantile([0.5])));
expectType<Is<['month']>>(dims(months.percentile(50, ['time', 'lat'])));
expectType<Is<boolean>>(values(months.any()));
expectType<Is<Date>>(values(x.coords.time.groupBy('time.year').min()));
expectType<Is<['lat', 'month']>>(
  dims(months.mean({ out: zeros({ dims: ['lat', 'month'], shape: [2, 1] }) })),
);
// @ts-expect-error a misspelt coordinate
x.groupBy('tim.month');
// @ts-expect-error a misspelt part
x.groupBy('time.mont');
// @ts-expect-error numbers have no months
x.groupBy('lat.month');
// @ts-expect-error the name is taken
x.groupBy('time.month', { as: 'lat' });
// @ts-expect-error the grouped dim is left out
months.mean('lat');
// @ts-expect-error a misspelt dim
months.mean(['time', 'latt']);
// @ts-expect-error only spreads take ddof
months.mean({ ddof: 1 });
// @ts-expect-error dates have no mean
x.coords.time.groupBy('time.year').mean();

const north = t.groupBy(t.coords.lat.gt(15), { as: 'north' }).mean();
expectType<Is<['time', 'north', 'lon']>>(dims(north));
expectType<Is<{ time: number; north: boolean; lon: number }>>(coords(north));
expectType<Is<['x', 'kind']>>(
  dims(grid.assignCoords({ kind: grid.coords.y }).groupBy('kind').sum()),
);
// @ts-expect-error the keys lie along another dim
t.groupBy(p, { as: 'k' });
// @ts-expect-error the keys are 2-D
t.groupBy(map, { as: 'k' });

expectType<Is<['time', 'lat']>>(dims(months.sub(climatology)));
expectType<Is<{ time: Date; lat: number; month: CoordOn<['time'], number> }>>(
  coords(months.sub(climatology)),
);
expectType<Is<boolean>>(values(months.gt(climatology.mean('lat'))));
// @ts-expect-error the operand has no months
months.sub(x);
// @ts-expect-error neither set of dims contains the other
months.sub(climatology.rename({ lat: 'latitude' }));
// @ts-expect-error a number has no groups
months.sub(1);

expectType<Is<['time', 'lat_bins', 'lon']>>(dims(t.groupByBins('lat', [0, 25]).mean()));
expectType<Is<{ time: Date; band: 'low' | 'high' }>>(
  coords(x.groupByBins('lat', 2, { as: 'band', labels: ['low', 'high'] }).mean()),
);
// @ts-expect-error a misspelt coordinate
t.groupByBins('latt', 2);
// @ts-expect-error strings have no bins
grid.groupByBins('y', 2);

expectType<Is<['time', 'lat']>>(dims(x.resample('time', 'month').mean()));
expectType<Is<{ time: Date; lat: number }>>(coords(x.resample('time', 'hour', { every: 6 }).sum()));
// @ts-expect-error a misspelt dim
x.resample('tim', 'month');
// @ts-expect-error the labels are no dates
x.resample('lat', 'month');
// @ts-expect-error a misspelt period
x.resample('time', 'months');

expectType<Is<All>>(dims(t.coarsen({ lat: 3, lon: 2 }).std({ ddof: 1 })));
// @ts-expect-error a misspelt dim
t.coarsen({ lat: 3, lonn: 2 });
// @ts-expect-error a width is a number
t.coarsen({ lat: '3' });

// Where the compiler can't know, the type widens.
declare const annotated: NamedArray<['time', 'lat']>;
expectType<Is<['month', 'lat']>>(dims(annotated.groupBy('time.month').mean()));
expectType<Is<['kind', 'lat'] | ['time', 'kind']>>(dims(annotated.groupBy('kind').mean()));
expectType<Is<string[]>>(dims(wide.groupBy('time.month').mean()));
expectType<Is<[string, 'lat', 'lon'] | ['time', string, 'lon'] | ['time', 'lat', string]>>(
  dims(t.groupBy(anything).mean()),
);
const byName: NamedArray = t.groupBy(name).mean();
// @ts-expect-error which dim was grouped is not known
const guessed: NamedArray<['time', 'k', 'lon']> = t.groupBy(latOrLon, { as: 'k' }).mean();
export { byName, guessed };
