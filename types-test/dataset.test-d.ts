import { array, between, type Dataset, dataset, type NamedArray, periodic } from 'dimwise';
import { expectType } from 'tsd';
import {
  type All,
  coords,
  dims,
  flag,
  type Is,
  latOrLon,
  name,
  p,
  q,
  series,
  t,
  typeOf,
  values,
} from './support.js';

const land = t.isel({ time: 0 }, { drop: true }).gt(0);
const ds = dataset({ temp: t, land, rain: t.mean(['lat', 'lon']) }, { attrs: { title: 'Survey' } });

expectType<Is<typeof t>>(typeOf(ds.get('temp')));
expectType<Is<boolean>>(values(ds.get('land')));
expectType<Is<readonly ('temp' | 'land' | 'rain')[]>>(typeOf(ds.names));
expectType<Is<readonly All[number][]>>(typeOf(ds.dims));
expectType<Is<['lat']>>(dims(ds.coords.lat));
// @ts-expect-error a misspelt variable
ds.get('tmep');
// @ts-expect-error a misspelt dim
ds.sizes.latt;
// @ts-expect-error no array
dataset({ temp: [1, 2] });

const first = ds.isel({ time: 0 });
expectType<Is<['lat', 'lon']>>(dims(first.get('temp')));
expectType<Is<[]>>(dims(first.get('rain')));
expectType<Is<{ time: number; lat: number; lon: number }>>(coords(first.get('land')));
expectType<Is<{}>>(coords(ds.isel({ time: 0 }, { drop: true }).get('rain')));
expectType<Is<['time', 'p']>>(dims(ds.isel({ lat: p, lon: p }).get('temp')));
expectType<Is<'u' | 'v'>>(values(ds.isel({ lat: q }).get('land').coords.q));
expectType<Is<['lat']>>(dims(ds.sel({ lat: between(10, 20), lon: 1 }).get('land')));
expectType<Is<[]>>(dims(ds.squeeze('time').get('rain')));
// @ts-expect-error a misspelt dim
ds.isel({ latt: 0 });
// @ts-expect-error a dim that has gone
first.sel({ time: 2020 });
// @ts-expect-error a label of another kind
ds.sel({ lat: 'north' });

expectType<Is<['lon', 'lat']>>(dims(ds.transpose(['lon', '...']).get('land')));
expectType<Is<['lon', 'lat', 'time']>>(dims(ds.transpose().get('temp')));
// @ts-expect-error a dim left out
ds.transpose(['lon', 'lat']);
expectType<Is<['time', 'y', 'lon']>>(dims(ds.rename({ temp: 'tas', lat: 'y' }).get('tas')));
// @ts-expect-error the old name
ds.rename({ temp: 'tas' }).get('temp');
// @ts-expect-error a misspelt name
ds.rename({ tmep: 'tas' });
// @ts-expect-error a name that is taken
ds.rename({ temp: 'lat' });

expectType<Is<readonly 'rain'[]>>(typeOf(ds.drop(['temp', 'land']).names));
expectType<Is<readonly 'time'[]>>(typeOf(ds.pick('rain').dims));
expectType<Is<['q']>>(dims(ds.assign({ temp: q }).get('temp')));
expectType<Is<{ time: number }>>(
  coords(ds.assign({ bare: array([1, 2], { dims: ['time'] }) }).get('bare')),
);
expectType<Is<{ time: number; height: number }>>(
  coords(ds.assignCoords({ height: 2 }).get('rain')),
);
expectType<Is<{}>>(coords(ds.dropCoords('time').get('rain')));
expectType<Is<[]>>(dims(ds.map((x) => x.sum()).get('land')));
expectType<Is<typeof ds>>(typeOf(ds.withIndex('lon', periodic(360))));
// @ts-expect-error a misspelt variable
ds.drop('tmep');
// @ts-expect-error a misspelt variable
ds.pick(['temp', 'rian']);

expectType<Is<['lat', 'lon']>>(dims(ds.mean('time').get('temp')));
expectType<Is<boolean>>(values(ds.mean('time').get('land')));
expectType<Is<number>>(values(ds.mean('lat').get('land')));
expectType<Is<[]>>(dims(ds.sum().get('temp')));
expectType<Is<All>>(dims(ds.std('time', { keepDims: true, ddof: 1 }).get('temp')));
expectType<Is<['quantile']>>(dims(ds.quantile([0.5], 'time').get('rain')));
expectType<Is<['lat', 'lon']>>(dims(ds.quantile([0.5], 'time').get('land')));
expectType<Is<['time']>>(dims(ds.weighted(t.coords.lat).mean(['lat', 'lon']).get('temp')));
// @ts-expect-error a misspelt dim
ds.mean('tmie');
// @ts-expect-error one array can't hold every result
ds.mean('time', { out: t });
const named = ds.assign({ place: array(['a', 'b', 'c'], { dims: ['lat'] }) });
expectType<Is<string>>(values(named.mean('time').get('place')));
// @ts-expect-error strings along the dim
named.mean('lat');
// @ts-expect-error strings along some dim
named.mean();

expectType<Is<['lon']>>(dims(ds.interp({ lat: 15 }).get('land')));
expectType<Is<number>>(values(ds.reindex({ lat: [15] }).get('land')));
expectType<Is<boolean>>(values(ds.reindex({ time: [2022] }).get('land')));
expectType<Is<typeof ds>>(
  typeOf(ds.sortBy('lat').dropSel({ lon: 1 }).dropIsel({ lat: 0 }).dropNaN('time')),
);
expectType<Is<{ time: number; rain: number }[]>>(typeOf(ds.pick('rain').toRecords()));
const cells = dataset({ temp: t.stack({ cell: ['lat', 'lon'] }) });
expectType<Is<['time', 'lon']>>(dims(cells.sel({ lat: 10 }).get('temp')));
// @ts-expect-error a misspelt dim
ds.interp({ latt: 15 });
// @ts-expect-error a misspelt dim
ds.reindex({ latt: [15] });

const daily = dataset({ series, land });
const months = daily.groupBy('day.month');
expectType<Is<['month']>>(dims(months.mean().get('series')));
expectType<Is<{ month: number }>>(coords(months.mean({ skipNaN: true }).get('series')));
expectType<Is<['lat', 'lon']>>(dims(months.mean().get('land')));
expectType<Is<['lon']>>(dims(months.mean(['day', 'lat']).get('land')));
expectType<Is<['quantile', 'month']>>(dims(months.quantile([0.5]).get('series')));
expectType<Is<['day']>>(dims(months.sub(months.mean()).get('series')));
expectType<Is<['day']>>(dims(daily.resample('day', 'month').max().get('series')));
expectType<Is<['lat_bins', 'lon']>>(dims(daily.groupByBins('lat', 2).sum().get('land')));
// @ts-expect-error a misspelt coordinate
daily.groupBy('dya.month');
// @ts-expect-error an operand without the groups
months.sub(daily);
// @ts-expect-error a misspelt option
months.mean({ skipNan: true });

// Where the compiler can't know, the type allows every outcome.
expectType<Is<['time', 'lon'] | ['time', 'lat']>>(dims(ds.mean(latOrLon).get('temp')));
expectType<Is<readonly string[]>>(typeOf(ds.drop(name).names));
expectType<Is<readonly string[]>>(typeOf(dataset({ temp: flag ? t : undefined }).names));

const wide: Dataset = ds;
expectType<Is<string[]>>(
  dims(wide.sel({ lat: 10 }).mean('time').rename({ a: 'b' }).drop('c').get('b')),
);
expectType<Is<string[] | readonly string[]>>(dims(wide.groupBy('time.month').mean().get('temp')));
const annotated: Dataset<{ temp: NamedArray<All> }> = ds;
expectType<Is<['lat', 'lon']>>(dims(annotated.mean('time').get('temp')));

const long = ds
  .transpose()
  .transpose()
  .mean('lon')
  .rename({ lat: 'y' })
  .isel({ y: [0] })
  .transpose()
  .rename({ y: 'x' })
  .assign({ q })
  .drop('q')
  .squeeze('x');
expectType<Is<['time']>>(dims(long.get('temp')));
