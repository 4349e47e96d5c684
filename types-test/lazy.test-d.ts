import { between, type CalendarDate, concat, type NamedArray, periodic, slice } from 'dimwise';
import { type AnyLazyArray, type Backend, type LazyArray, lazyArray } from 'dimwise/io';
import { expectType } from 'tsd';
import { type All, coords, dims, type Is, p, t, typeOf, values } from './support.js';

declare const numbers: Backend<Float32Array, 'float32'>;
declare const days: Backend<Float64Array, 'date[noleap]'>;
declare const unknownBackend: Backend;
declare const opened: AnyLazyArray;
declare const map: LazyArray<['lat', 'lon']>;

type Labels = { time: number; lat: number; lon: number };

const tas = lazyArray(numbers, {
  dims: ['time', 'lat', 'lon'],
  coords: { time: [2020, 2021], lat: [10, 20, 30], lon: [1, 2, 3, 4] },
});
const words = lazyArray(
  { shape: [2], dtype: 'string', readBasic: async ([{ count }]) => Array<string>(count).fill('a') },
  { dims: ['x'] },
);

expectType<Is<LazyArray<All, number, Labels>>>(typeOf(tas));
expectType<Is<LazyArray<['x'], string, {}>>>(typeOf(words));
expectType<Is<CalendarDate>>(values(lazyArray(days, { dims: ['x'] })));
expectType<Is<AnyLazyArray['~types']['value']>>(values(lazyArray(unknownBackend, { dims: ['x'] })));
// @ts-expect-error the buffer is not that of the dtype
lazyArray({ shape: [2], dtype: 'float32', readBasic: () => new Float64Array(2) }, { dims: ['x'] });
// @ts-expect-error a back end must serve slices
lazyArray({ shape: [2], dtype: 'float32' }, { dims: ['x'] });
// @ts-expect-error a dim is given twice
lazyArray(numbers, { dims: ['x', 'x'] });

expectType<Is<LazyArray<['lat', 'lon'], number, Labels>>>(typeOf(tas.isel({ time: 0 })));
expectType<Is<['time', 'p']>>(dims(tas.isel({ lat: p, lon: p })));
expectType<Is<['lat', 'lon']>>(dims(tas.sel({ time: 2020, lat: between(10, 20) })));
expectType<Is<['time', 'lat']>>(dims(tas.at(slice(1), '...', 2)));
expectType<Is<['time', 'lon']>>(dims(tas.loc(':', 20)));
expectType<Is<['lat', 'lon']>>(dims(tas.squeeze('time')));
expectType<Is<LazyArray<['lon', 'lat']>>>(typeOf(map.transpose()));
expectType<Is<LazyArray<['y', 'lon']>>>(typeOf(map.rename({ lat: 'y' })));
expectType<Is<LazyArray<['a', 'b']>>>(typeOf(opened.expectDims(['a', 'b']).expectValues('number')));
expectType<Is<LazyArray<All, number, Labels>>>(typeOf(tas.withIndex('lon', periodic(360))));
expectType<Is<{ x: number }>>(coords(words.assignCoords({ x: [1, 2] })));
expectType<Is<{ time: number; lat: number }>>(coords(tas.dropCoords('lon')));
expectType<Is<['lat']>>(dims(tas.coords.lat));
expectType<Is<readonly number[] | undefined>>(typeOf(tas.chunks?.lat));
if (opened.hasDims(['a'])) expectType<Is<['a']>>(dims(opened));
// @ts-expect-error no such dim
tas.isel({ latt: 0 });
// @ts-expect-error the labels are numbers
tas.sel({ lat: 'north' });
// @ts-expect-error a dim is left out
tas.transpose(['lat', 'lon']);
// @ts-expect-error the name is taken
tas.rename({ lat: 'lon' });
// @ts-expect-error no such dim
typeOf(tas.sizes.latt);

expectType<Is<Promise<NamedArray<All, number, Labels>>>>(typeOf(tas.load()));
expectType<Is<Promise<NamedArray<['lon']>>>>(typeOf(map.at(0).load({ concurrency: 2 })));
// @ts-expect-error no such option
tas.load({ parallel: 2 });
// @ts-expect-error it must be loaded first
t.add(tas);
// @ts-expect-error it must be loaded first
concat([tas, tas], 'time');
// @ts-expect-error it must be loaded first
t.isel({ lat: tas });

expectType<Is<Promise<void>>>(typeOf(tas.write(t)));
tas.isel({ time: 0 }).write(NaN, { onProgress: ({ done, total }) => done / total });
// @ts-expect-error the region has no time
tas.isel({ time: 0 }).write(t);
// @ts-expect-error the values are numbers
tas.write('warm');
// @ts-expect-error it must be loaded first
tas.write(tas);

export const widened: AnyLazyArray = tas;

export function loaded<D extends string[]>(x: LazyArray<D>): Promise<NamedArray<D>> {
  return x.load();
}
