import { array } from 'dimwise';
import { expectType } from 'tsd';
import {
  type All,
  anything,
  dims,
  either,
  flag,
  grid,
  type Is,
  latOrLon,
  name,
  p,
  type Some,
  t,
  wide,
} from './support.js';

// Where the compiler can't know, the result is a union or it widens.
declare const list: ('lat' | 'lon')[];
declare const oneList: ['lat'] | ['lon'];
declare const maybeLat: 'lat' | undefined;
declare const maybeTime: { time?: number };
declare const maybeBoth: { time?: number; lat?: number };
declare const oneKey: { time: number } | { lat: number };
declare const oneOrMany: number | number[];
declare const maybeKeep: { keepDims?: true };
declare const keepOrNothing: { keepDims: true } | undefined;
declare const oneOption: { dims: ['a'] } | { dims: ['b'] };

expectType<Is<['time', 'lat'] | ['time', 'lon']>>(dims(t.mean(latOrLon)));
expectType<Is<['time', 'lat'] | ['time', 'lon']>>(dims(t.mean(oneList)));
expectType<Is<Some>>(dims(t.mean(list)));
expectType<Is<Some>>(dims(t.mean(name)));
expectType<Is<[] | ['time', 'lon']>>(dims(t.mean(maybeLat)));
expectType<Is<[] | Some>>(dims(t.mean(anything)));
expectType<Is<All | ['time', 'lon']>>(dims(t.mean('lat', { keepDims: flag })));
expectType<Is<All | ['time', 'lon']>>(dims(t.mean('lat', maybeKeep)));
expectType<Is<All | ['time', 'lon']>>(dims(t.mean('lat', keepOrNothing)));
expectType<Is<All | ['lat', 'lon']>>(dims(t.isel(maybeTime)));
expectType<Is<Some>>(dims(t.isel(maybeBoth)));
expectType<Is<['lat', 'lon'] | ['time', 'lon']>>(dims(t.isel(oneKey)));
expectType<Is<All | ['lat', 'lon']>>(dims(t.isel({ time: oneOrMany })));
expectType<Is<Some>>(dims(t.isel({ [latOrLon]: 0 })));
expectType<Is<string[]>>(dims(t.isel({ time: anything })));
expectType<Is<string[]>>(dims(t.isel(anything)));
expectType<Is<Some>>(dims(t.at(...[0, 1].map(Number))));
// The string may be ':' or '...'.
expectType<Is<('x' | 'y')[]>>(dims(grid.loc(':', name)));
expectType<Is<['time'] | ['quantile', 'time']>>(dims(t.quantile(oneOrMany, ['lat', 'lon'])));
expectType<Is<['time', string, 'lon']>>(dims(t.rename({ lat: name })));
expectType<Is<Some>>(dims(t.transpose(list)));
expectType<Is<string[]>>(dims(t.add(anything)));
expectType<Is<string[]>>(dims(t.add(wide)));
expectType<Is<['a', 'b', 'p'] | ['b', 'a', 'p']>>(dims(p.expandDims({ a: 1, b: 2 })));
expectType<Is<['a'] | ['b']>>(dims(array([1], oneOption)));
expectType<Is<('lat' | 'lon')[]>>(dims(array([1], { dims: list })));

expectType<Is<string[]>>(dims(wide.mean('q')));
expectType<Is<[]>>(dims(wide.mean()));
expectType<Is<('lat' | 'lon')[]>>(dims(t.mean(list).mean('time')));
expectType<Is<['time']>>(dims(t.mean(list).expectDims(['time'])));
expectType<Is<['a'] | ['c']>>(dims(either.mean('b')));
expectType<Is<['a'] | ['c']>>(dims(either.isel({ b: 0 })));
expectType<Is<['a', 'b'] | ['b', 'c']>>(dims(either.add(1)));

// @ts-expect-error one of the two is misspelt
t.mean(flag ? 'lat' : 'latt');
// @ts-expect-error widened, but the names are still known
t.mean(list).mean('latt');
