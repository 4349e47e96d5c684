import { expectType } from 'tsd';
import { curve, metres, noisy, plane, track } from './physics-support.js';
import { type All, dims, type Is, map, p } from './support.js';

expectType<Is<['lat', 'lon']>>(dims(metres.sum('time')));
// @ts-expect-error a wrong name
metres.sum('tim');
expectType<Is<['lat', 'lon']>>(dims(metres.prod('time')));
// @ts-expect-error a wrong name
metres.prod('tim');
expectType<Is<['lat', 'lon']>>(dims(metres.mean('time')));
// @ts-expect-error a wrong name
metres.mean('tim');
expectType<Is<['lat', 'lon']>>(dims(metres.min('time')));
// @ts-expect-error a wrong name
metres.min('tim');
expectType<Is<['lat', 'lon']>>(dims(metres.max('time')));
// @ts-expect-error a wrong name
metres.max('tim');
expectType<Is<['lat', 'lon']>>(dims(metres.ptp('time')));
// @ts-expect-error a wrong name
metres.ptp('tim');
expectType<Is<['lat', 'lon']>>(dims(metres.var('time')));
// @ts-expect-error a wrong name
metres.var('tim');
expectType<Is<['lat', 'lon']>>(dims(metres.std('time')));
// @ts-expect-error a wrong name
metres.std('tim');
expectType<Is<['lat', 'lon']>>(dims(metres.median('time')));
// @ts-expect-error a wrong name
metres.median('tim');
expectType<Is<['lat', 'lon']>>(dims(metres.any('time')));
// @ts-expect-error a wrong name
metres.any('tim');
expectType<Is<['lat', 'lon']>>(dims(metres.all('time')));
// @ts-expect-error a wrong name
metres.all('tim');
expectType<Is<['lat', 'lon']>>(dims(metres.count('time')));
// @ts-expect-error a wrong name
metres.count('tim');
expectType<Is<['quantile', 'lat', 'lon']>>(dims(metres.quantile([0.5], 'time')));
// @ts-expect-error a wrong name
metres.quantile(0.5, 'tim');
expectType<Is<['percentile', 'lat', 'lon']>>(dims(metres.percentile([50], 'time')));
// @ts-expect-error a wrong name
metres.percentile(50, 'tim');
expectType<Is<All>>(dims(metres.mean('time', { keepDims: true })));
// @ts-expect-error a wrong name
metres.mean('time', { keepdims: true });
expectType<Is<['lat', 'lon']>>(dims(metres.weighted(map).mean('time')));
// @ts-expect-error a wrong name
metres.weighted(map).mean('tim');
expectType<Is<[]>>(dims(metres.weighted(map).sum()));
// @ts-expect-error a wrong name
metres.weighted(p);
expectType<Is<['time', 'window', 'lat', 'lon']>>(dims(metres.rolling('time', 2)));
// @ts-expect-error a wrong name
metres.rolling('tim', 2);
expectType<Is<['time', 'lon']>>(dims(metres.dot(map, 'lat')));
// @ts-expect-error a wrong name
metres.dot(map, 'time');

expectType<Is<['lat', 'lon']>>(dims(noisy.sum('time')));
// @ts-expect-error a wrong name
noisy.sum('tim');
expectType<Is<['lat', 'lon']>>(dims(noisy.prod('time')));
// @ts-expect-error a wrong name
noisy.prod('tim');
expectType<Is<['lat', 'lon']>>(dims(noisy.mean('time')));
// @ts-expect-error a wrong name
noisy.mean('tim');
expectType<Is<['lat', 'lon']>>(dims(noisy.min('time')));
// @ts-expect-error a wrong name
noisy.min('tim');
expectType<Is<['lat', 'lon']>>(dims(noisy.max('time')));
// @ts-expect-error a wrong name
noisy.max('tim');
expectType<Is<['lat', 'lon']>>(dims(noisy.ptp('time')));
// @ts-expect-error a wrong name
noisy.ptp('tim');
expectType<Is<['lat', 'lon']>>(dims(noisy.var('time')));
// @ts-expect-error a wrong name
noisy.var('tim');
expectType<Is<['lat', 'lon']>>(dims(noisy.std('time')));
// @ts-expect-error a wrong name
noisy.std('tim');
expectType<Is<['lat', 'lon']>>(dims(noisy.median('time')));
// @ts-expect-error a wrong name
noisy.median('tim');
expectType<Is<['lat', 'lon']>>(dims(noisy.any('time')));
// @ts-expect-error a wrong name
noisy.any('tim');
expectType<Is<['lat', 'lon']>>(dims(noisy.all('time')));
// @ts-expect-error a wrong name
noisy.all('tim');
expectType<Is<['lat', 'lon']>>(dims(noisy.count('time')));
// @ts-expect-error a wrong name
noisy.count('tim');
expectType<Is<['quantile', 'lat', 'lon']>>(dims(noisy.quantile([0.5], 'time')));
// @ts-expect-error a wrong name
noisy.quantile(0.5, 'tim');
expectType<Is<['percentile', 'lat', 'lon']>>(dims(noisy.percentile([50], 'time')));
// @ts-expect-error a wrong name
noisy.percentile(50, 'tim');
expectType<Is<All>>(dims(noisy.mean('time', { keepDims: true })));
// @ts-expect-error a wrong name
noisy.mean('time', { keepdims: true });
expectType<Is<['lat', 'lon']>>(dims(noisy.weighted(map).mean('time')));
// @ts-expect-error a wrong name
noisy.weighted(map).mean('tim');
expectType<Is<[]>>(dims(noisy.weighted(map).sum()));
// @ts-expect-error a wrong name
noisy.weighted(p);
expectType<Is<['time', 'window', 'lat', 'lon']>>(dims(noisy.rolling('time', 2)));
// @ts-expect-error a wrong name
noisy.rolling('tim', 2);
expectType<Is<['time', 'lon']>>(dims(noisy.dot(map, 'lat')));
// @ts-expect-error a wrong name
noisy.dot(map, 'time');

expectType<Is<['lat', 'lon']>>(dims(plane.sum('time')));
// @ts-expect-error a wrong name
plane.sum('tim');
expectType<Is<['lat', 'lon']>>(dims(plane.prod('time')));
// @ts-expect-error a wrong name
plane.prod('tim');
expectType<Is<['lat', 'lon']>>(dims(plane.mean('time')));
// @ts-expect-error a wrong name
plane.mean('tim');
expectType<Is<['lat', 'lon']>>(dims(plane.min('time')));
// @ts-expect-error a wrong name
plane.min('tim');
expectType<Is<['lat', 'lon']>>(dims(plane.max('time')));
// @ts-expect-error a wrong name
plane.max('tim');
expectType<Is<['lat', 'lon']>>(dims(plane.ptp('time')));
// @ts-expect-error a wrong name
plane.ptp('tim');
expectType<Is<['lat', 'lon']>>(dims(plane.var('time')));
// @ts-expect-error a wrong name
plane.var('tim');
expectType<Is<['lat', 'lon']>>(dims(plane.std('time')));
// @ts-expect-error a wrong name
plane.std('tim');
expectType<Is<['lat', 'lon']>>(dims(plane.median('time')));
// @ts-expect-error a wrong name
plane.median('tim');
expectType<Is<['lat', 'lon']>>(dims(plane.any('time')));
// @ts-expect-error a wrong name
plane.any('tim');
expectType<Is<['lat', 'lon']>>(dims(plane.all('time')));
// @ts-expect-error a wrong name
plane.all('tim');
expectType<Is<['lat', 'lon']>>(dims(plane.count('time')));
// @ts-expect-error a wrong name
plane.count('tim');
expectType<Is<['quantile', 'lat', 'lon']>>(dims(plane.quantile([0.5], 'time')));
// @ts-expect-error a wrong name
plane.quantile(0.5, 'tim');
expectType<Is<['percentile', 'lat', 'lon']>>(dims(plane.percentile([50], 'time')));
// @ts-expect-error a wrong name
plane.percentile(50, 'tim');
expectType<Is<All>>(dims(plane.mean('time', { keepDims: true })));
// @ts-expect-error a wrong name
plane.mean('time', { keepdims: true });
expectType<Is<['lat', 'lon']>>(dims(plane.weighted(map).mean('time')));
// @ts-expect-error a wrong name
plane.weighted(map).mean('tim');
expectType<Is<[]>>(dims(plane.weighted(map).sum()));
// @ts-expect-error a wrong name
plane.weighted(p);
expectType<Is<['time', 'window', 'lat', 'lon']>>(dims(plane.rolling('time', 2)));
// @ts-expect-error a wrong name
plane.rolling('tim', 2);

expectType<Is<['lat', 'lon']>>(dims(curve.sum('time')));
// @ts-expect-error a wrong name
curve.sum('tim');
expectType<Is<['lat', 'lon']>>(dims(curve.prod('time')));
// @ts-expect-error a wrong name
curve.prod('tim');
expectType<Is<['lat', 'lon']>>(dims(curve.mean('time')));
// @ts-expect-error a wrong name
curve.mean('tim');
expectType<Is<['lat', 'lon']>>(dims(curve.min('time')));
// @ts-expect-error a wrong name
curve.min('tim');
expectType<Is<['lat', 'lon']>>(dims(curve.max('time')));
// @ts-expect-error a wrong name
curve.max('tim');
expectType<Is<['lat', 'lon']>>(dims(curve.ptp('time')));
// @ts-expect-error a wrong name
curve.ptp('tim');
expectType<Is<['lat', 'lon']>>(dims(curve.var('time')));
// @ts-expect-error a wrong name
curve.var('tim');
expectType<Is<['lat', 'lon']>>(dims(curve.std('time')));
// @ts-expect-error a wrong name
curve.std('tim');
expectType<Is<['lat', 'lon']>>(dims(curve.median('time')));
// @ts-expect-error a wrong name
curve.median('tim');
expectType<Is<['lat', 'lon']>>(dims(curve.any('time')));
// @ts-expect-error a wrong name
curve.any('tim');
expectType<Is<['lat', 'lon']>>(dims(curve.all('time')));
// @ts-expect-error a wrong name
curve.all('tim');
expectType<Is<['lat', 'lon']>>(dims(curve.count('time')));
// @ts-expect-error a wrong name
curve.count('tim');
expectType<Is<['quantile', 'lat', 'lon']>>(dims(curve.quantile([0.5], 'time')));
// @ts-expect-error a wrong name
curve.quantile(0.5, 'tim');
expectType<Is<['percentile', 'lat', 'lon']>>(dims(curve.percentile([50], 'time')));
// @ts-expect-error a wrong name
curve.percentile(50, 'tim');
expectType<Is<All>>(dims(curve.mean('time', { keepDims: true })));
// @ts-expect-error a wrong name
curve.mean('time', { keepdims: true });
expectType<Is<['lat', 'lon']>>(dims(curve.weighted(map).mean('time')));
// @ts-expect-error a wrong name
curve.weighted(map).mean('tim');
expectType<Is<[]>>(dims(curve.weighted(map).sum()));
// @ts-expect-error a wrong name
curve.weighted(p);
expectType<Is<['time', 'window', 'lat', 'lon']>>(dims(curve.rolling('time', 2)));
// @ts-expect-error a wrong name
curve.rolling('tim', 2);
expectType<Is<['time', 'lon']>>(dims(curve.dot(map, 'lat')));
// @ts-expect-error a wrong name
curve.dot(map, 'time');

// Each member follows with its own dims.
expectType<Is<[]>>(dims(plane.sum('time').x));
expectType<Is<['lat', 'lon', 'time']>>(dims(plane.sum('time', { keepDims: true }).y));
expectType<Is<['quantile', 'lat']>>(dims(track.quantile([0.5], 'time').outputs.y));
expectType<Is<[]>>(dims(track.quantile([0.5], 'time').inputs));
expectType<Is<['lat', 'lon']>>(dims(plane.rolling('time', 2).y));
expectType<Is<['time', 'lon']>>(dims(plane.weighted(map).mean('lat').x));
