import { dataset, type NamedArray, type Value, zeros } from 'dimwise';
import type { LazyArray, LazyDataset } from 'dimwise/io';
import { expectType } from 'tsd';
import { type All, dims, type Is, latOrLon, series, t, typeOf, values } from './support.js';

type Lazy<X> = X extends NamedArray<infer D, infer T, infer C> ? LazyArray<D, T, C> : never;

declare const tas: Lazy<typeof t>;
declare const daily: Lazy<typeof series>;
declare const dates: LazyArray<['n'], Date>;
declare const same: <T>(a: Is<T>, b: Is<T>) => void;

same(typeOf(await tas.mean()), typeOf(t.mean()));
same(typeOf(await tas.sum('time')), typeOf(t.sum('time')));
same(typeOf(await tas.count(latOrLon)), typeOf(t.count(latOrLon)));
same(
  typeOf(await tas.std(['lat', 'lon'], { ddof: 1, keepDims: true, concurrency: 2 })),
  typeOf(t.std(['lat', 'lon'], { keepDims: true })),
);
expectType<Is<Date>>(values(await dates.max('n')));
const out = zeros({ dims: ['lon', 'lat'], shape: [4, 3] });
expectType<Is<typeof out>>(typeOf(await tas.mean('time', { out })));
expectType<Is<['lat', 'lon']>>(
  dims(await tas.mean('time', { onProgress: ({ done }) => expectType<Is<number>>(typeOf(done)) })),
);
expectType<Is<All>>(
  dims(await tas.mean('time', { keepDims: true, onProgress: ({ done }) => done.toFixed() })),
);
// @ts-expect-error a misspelt dim
tas.mean('tiem');
// @ts-expect-error a misspelt option
tas.mean('time', { onprogress: () => {} });
// @ts-expect-error a misspelt option beside a callback
tas.mean('time', { skipNan: true, onProgress: ({ done }) => done });
// @ts-expect-error only a spread has ddof
tas.mean('time', { ddof: 1 });
// @ts-expect-error dates have no mean
dates.mean();
// @ts-expect-error a median can't stream
tas.median('time');

const weights = t.coords.lat;
same(typeOf(await tas.weighted(weights).mean('lat')), typeOf(t.weighted(weights).mean('lat')));
// @ts-expect-error weights along another dim
tas.weighted(series);
// @ts-expect-error weights that are not in memory
tas.weighted(tas);

same(typeOf(await daily.groupBy('day.month').mean()), typeOf(series.groupBy('day.month').mean()));
same(
  typeOf(await daily.resample('day', 'year').max()),
  typeOf(series.resample('day', 'year').max()),
);
const bands = tas.groupByBins('lat', [0, 25, 50]);
expectType<Is<['time', 'lat_bins', 'lon']>>(
  dims(await bands.mean({ onProgress: ({ done }) => done.toFixed() })),
);
expectType<Is<['time', 'lat_bins']>>(
  dims(await bands.var(['lat', 'lon'], { ddof: 1, onProgress: ({ done }) => done.toFixed() })),
);
// @ts-expect-error the grouped dim is left out
bands.mean('lon');
// @ts-expect-error numbers are no dates
tas.resample('lat', 'month');

declare const wide: LazyDataset;
expectType<Is<LazyArray<string[], Value>>>(typeOf(wide.get('tas')));
expectType<Is<NamedArray<string[], Value>>>(typeOf((await wide.load()).get('tas')));
expectType<Is<['lat']>>(dims(await wide.get('tas').expectDims(['time', 'lat']).mean('time')));
await (await wide.isel({ time: 0 }).mean('lat')).get('tas');

declare const ds: LazyDataset<{ tas: typeof tas; daily: typeof daily }>;
const eager = dataset({ tas: t, daily: series });
expectType<Is<typeof tas>>(typeOf(ds.get('tas')));
same(typeOf(ds.isel({ time: 0 }).get('tas')), typeOf(tas.isel({ time: 0 })));
same(typeOf(await ds.load()), typeOf(eager));
same(
  typeOf(await ds.mean('time', { onProgress: ({ done }) => done.toFixed() })),
  typeOf(eager.mean('time')),
);
// @ts-expect-error a misspelt variable
ds.get('tsa');
// @ts-expect-error a misspelt dim
ds.mean('tiem');
same(typeOf(await ds.weighted(weights).mean('lat')), typeOf(eager.weighted(weights).mean('lat')));
same(typeOf(await ds.groupBy('day.month').mean()), typeOf(eager.groupBy('day.month').mean()));
same(typeOf(await ds.resample('day', 'year').max()), typeOf(eager.resample('day', 'year').max()));
same(
  typeOf(await ds.groupByBins('lat', 2).sum({ onProgress: ({ done }) => done.toFixed() })),
  typeOf(eager.groupByBins('lat', 2).sum()),
);
expectType<Is<['time', 'lat_bins']>>(
  dims(
    (await ds.groupByBins('lat', 2).sum(['lat', 'lon'], { onProgress: ({ done }) => done })).get(
      'tas',
    ),
  ),
);
// @ts-expect-error a misspelt coordinate
ds.groupBy('dya.month');
await wide.groupBy('time.month').mean({ skipNaN: true });
await wide.get('tas').resample('time', 'year').mean({ skipNaN: true });
