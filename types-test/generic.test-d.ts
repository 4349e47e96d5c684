import {
  type AnyArray,
  type AnyOrder,
  type Dims,
  type Including,
  linspace,
  type NamedArray,
} from 'dimwise';
import { expectType } from 'tsd';
import { type All, coords, dims, grid, type Is, map, series, type Some, t } from './support.js';

const exact = (x: NamedArray<['lat', 'lon']>) => x.mean('lat');
expectType<Is<['lon']>>(dims(exact(t.isel({ time: 0 }))));
// @ts-expect-error another order
exact(map.transpose());

const anyOrder = <D extends AnyOrder<['lat', 'lon']>>(x: NamedArray<D>) => x.mul(2);
expectType<Is<['lon', 'lat']>>(dims(anyOrder(map.transpose())));
// @ts-expect-error a dim too many
anyOrder(t);

const climate = <D extends Including<'time'>>(x: NamedArray<D>) => x.mean('time');
expectType<Is<['lon', 'lat']>>(dims(climate(t.transpose())));
// @ts-expect-error no time
climate(map);

const profile = <D extends Including<'time'> & Including<'lon'>>(x: NamedArray<D>) =>
  x.mean(['time', 'lon']);
expectType<Is<['lat']>>(dims(profile(t)));

function zscore<D extends Dims, K extends D[number]>(x: NamedArray<D>, dim: K) {
  return x.sub(x.mean(dim)).div(x.std(dim));
}
expectType<Is<All>>(dims(zscore(t, 'lat')));
// @ts-expect-error a misspelt dim
zscore(t, 'latt');

function belowLeast<D extends Dims, K extends D[number]>(x: NamedArray<D>, dim: K) {
  return x.min(dim).sub(x);
}
expectType<Is<All>>(dims(belowLeast(t, 'lat')));

function first<D extends Dims, K extends D[number]>(x: NamedArray<D>, dim: K) {
  return x.isel({ [dim]: x.sizes[dim] - x.coords[dim].size });
}
expectType<Is<Some>>(dims(first(t, 'lat')));

function smooth<D extends Dims, K extends D[number]>(x: NamedArray<D>, dim: K) {
  return x.rolling(dim, 3).mean('window').transpose();
}
expectType<Is<['lon', 'lat', 'time']>>(dims(smooth(t, 'lat')));

function centred<D extends Dims>(x: NamedArray<D>): NamedArray<D> {
  return x.sub(x.mean()).mul(x).abs();
}
expectType<Is<['lat', 'lon']>>(dims(centred(map)));

const keepsLabels = <X extends NamedArray>(x: X) => x.mean('time');
expectType<Is<{ lat: number; lon: number }>>(coords(keepsLabels(t)));

export const numbers: NamedArray[] = [t, grid, linspace(0, 1, { dim: 'z' }), t.mean()];
export const arrays: AnyArray[] = [t, t.gt(0), grid.coords.y, series.coords.day];
// @ts-expect-error strings are no numbers
export const strings: NamedArray = grid.coords.y;
