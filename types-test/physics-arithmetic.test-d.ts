import { quantity } from 'dimwise/physics';
import { expectType } from 'tsd';
import { curve, noisy, plane } from './physics-support.js';
import { type All, dims, type Is, map, p, t } from './support.js';

const share = quantity(t, 'percent');

expectType<Is<All>>(dims(share.add(map)));
// @ts-expect-error the argument doesn't fit
share.add(p);
expectType<Is<All>>(dims(share.sub(map)));
// @ts-expect-error the argument doesn't fit
share.sub(p);
expectType<Is<All>>(dims(share.mul(map)));
// @ts-expect-error the argument doesn't fit
share.mul(p);
expectType<Is<All>>(dims(share.div(map)));
// @ts-expect-error the argument doesn't fit
share.div(p);
expectType<Is<All>>(dims(share.pow(map)));
// @ts-expect-error the argument doesn't fit
share.pow(p);
expectType<Is<All>>(dims(share.mod(map)));
// @ts-expect-error the argument doesn't fit
share.mod(p);
expectType<Is<All>>(dims(share.minimum(map)));
// @ts-expect-error the argument doesn't fit
share.minimum(p);
expectType<Is<All>>(dims(share.maximum(map)));
// @ts-expect-error the argument doesn't fit
share.maximum(p);
expectType<Is<All>>(dims(share.atan2(map)));
// @ts-expect-error the argument doesn't fit
share.atan2(p);
expectType<Is<All>>(dims(share.hypot(map)));
// @ts-expect-error the argument doesn't fit
share.hypot(p);
expectType<Is<All>>(dims(share.eq(map)));
// @ts-expect-error the argument doesn't fit
share.eq(p);
expectType<Is<All>>(dims(share.ne(map)));
// @ts-expect-error the argument doesn't fit
share.ne(p);
expectType<Is<All>>(dims(share.lt(map)));
// @ts-expect-error the argument doesn't fit
share.lt(p);
expectType<Is<All>>(dims(share.le(map)));
// @ts-expect-error the argument doesn't fit
share.le(p);
expectType<Is<All>>(dims(share.gt(map)));
// @ts-expect-error the argument doesn't fit
share.gt(p);
expectType<Is<All>>(dims(share.ge(map)));
// @ts-expect-error the argument doesn't fit
share.ge(p);
expectType<Is<All>>(dims(share.and(map)));
// @ts-expect-error the argument doesn't fit
share.and(p);
expectType<Is<All>>(dims(share.or(map)));
// @ts-expect-error the argument doesn't fit
share.or(p);
expectType<Is<All>>(dims(share.xor(map)));
// @ts-expect-error the argument doesn't fit
share.xor(p);
expectType<Is<All>>(dims(share.fillNaN(map)));
// @ts-expect-error the argument doesn't fit
share.fillNaN(p);
expectType<Is<All>>(dims(share.where(map)));
// @ts-expect-error the argument doesn't fit
share.where(p);
expectType<Is<All>>(dims(share.clip(0, map)));
// @ts-expect-error the argument doesn't fit
share.clip(0, p);
expectType<Is<['time', 'lat', 'lon', 'p']>>(dims(share.mul(p, { broadcast: 'outer' })));
// @ts-expect-error the argument doesn't fit
share.mul(map, { broadcast: 'exact' });
expectType<Is<All>>(dims(share.round(1)));
// @ts-expect-error the argument doesn't fit
share.round('1');
expectType<Is<All>>(dims(share.abs()));
// @ts-expect-error the argument doesn't fit
share.abs({ out: map });

expectType<Is<All>>(dims(noisy.add(map)));
// @ts-expect-error the argument doesn't fit
noisy.add(p);
expectType<Is<All>>(dims(noisy.sub(map)));
// @ts-expect-error the argument doesn't fit
noisy.sub(p);
expectType<Is<All>>(dims(noisy.mul(map)));
// @ts-expect-error the argument doesn't fit
noisy.mul(p);
expectType<Is<All>>(dims(noisy.div(map)));
// @ts-expect-error the argument doesn't fit
noisy.div(p);
expectType<Is<All>>(dims(noisy.pow(map)));
// @ts-expect-error the argument doesn't fit
noisy.pow(p);
expectType<Is<All>>(dims(noisy.mod(map)));
// @ts-expect-error the argument doesn't fit
noisy.mod(p);
expectType<Is<All>>(dims(noisy.minimum(map)));
// @ts-expect-error the argument doesn't fit
noisy.minimum(p);
expectType<Is<All>>(dims(noisy.maximum(map)));
// @ts-expect-error the argument doesn't fit
noisy.maximum(p);
expectType<Is<All>>(dims(noisy.atan2(map)));
// @ts-expect-error the argument doesn't fit
noisy.atan2(p);
expectType<Is<All>>(dims(noisy.hypot(map)));
// @ts-expect-error the argument doesn't fit
noisy.hypot(p);
expectType<Is<All>>(dims(noisy.eq(map)));
// @ts-expect-error the argument doesn't fit
noisy.eq(p);
expectType<Is<All>>(dims(noisy.ne(map)));
// @ts-expect-error the argument doesn't fit
noisy.ne(p);
expectType<Is<All>>(dims(noisy.lt(map)));
// @ts-expect-error the argument doesn't fit
noisy.lt(p);
expectType<Is<All>>(dims(noisy.le(map)));
// @ts-expect-error the argument doesn't fit
noisy.le(p);
expectType<Is<All>>(dims(noisy.gt(map)));
// @ts-expect-error the argument doesn't fit
noisy.gt(p);
expectType<Is<All>>(dims(noisy.ge(map)));
// @ts-expect-error the argument doesn't fit
noisy.ge(p);
expectType<Is<All>>(dims(noisy.and(map)));
// @ts-expect-error the argument doesn't fit
noisy.and(p);
expectType<Is<All>>(dims(noisy.or(map)));
// @ts-expect-error the argument doesn't fit
noisy.or(p);
expectType<Is<All>>(dims(noisy.xor(map)));
// @ts-expect-error the argument doesn't fit
noisy.xor(p);
expectType<Is<All>>(dims(noisy.fillNaN(map)));
// @ts-expect-error the argument doesn't fit
noisy.fillNaN(p);
expectType<Is<All>>(dims(noisy.where(map)));
// @ts-expect-error the argument doesn't fit
noisy.where(p);
expectType<Is<All>>(dims(noisy.clip(0, map)));
// @ts-expect-error the argument doesn't fit
noisy.clip(0, p);
expectType<Is<['time', 'lat', 'lon', 'p']>>(dims(noisy.mul(p, { broadcast: 'outer' })));
// @ts-expect-error the argument doesn't fit
noisy.mul(map, { broadcast: 'exact' });
expectType<Is<All>>(dims(noisy.round(1)));
// @ts-expect-error the argument doesn't fit
noisy.round('1');
expectType<Is<All>>(dims(noisy.abs()));
// @ts-expect-error the argument doesn't fit
noisy.abs({ out: map });

expectType<Is<All>>(dims(plane.add(map)));
// @ts-expect-error the argument doesn't fit
plane.add(p);
expectType<Is<All>>(dims(plane.sub(map)));
// @ts-expect-error the argument doesn't fit
plane.sub(p);
expectType<Is<All>>(dims(plane.mul(map)));
// @ts-expect-error the argument doesn't fit
plane.mul(p);
expectType<Is<All>>(dims(plane.div(map)));
// @ts-expect-error the argument doesn't fit
plane.div(p);
expectType<Is<All>>(dims(plane.pow(map)));
// @ts-expect-error the argument doesn't fit
plane.pow(p);
expectType<Is<All>>(dims(plane.mod(map)));
// @ts-expect-error the argument doesn't fit
plane.mod(p);
expectType<Is<All>>(dims(plane.minimum(map)));
// @ts-expect-error the argument doesn't fit
plane.minimum(p);
expectType<Is<All>>(dims(plane.maximum(map)));
// @ts-expect-error the argument doesn't fit
plane.maximum(p);
expectType<Is<All>>(dims(plane.atan2(map)));
// @ts-expect-error the argument doesn't fit
plane.atan2(p);
expectType<Is<All>>(dims(plane.hypot(map)));
// @ts-expect-error the argument doesn't fit
plane.hypot(p);
expectType<Is<All>>(dims(plane.eq(map)));
// @ts-expect-error the argument doesn't fit
plane.eq(p);
expectType<Is<All>>(dims(plane.ne(map)));
// @ts-expect-error the argument doesn't fit
plane.ne(p);
expectType<Is<All>>(dims(plane.lt(map)));
// @ts-expect-error the argument doesn't fit
plane.lt(p);
expectType<Is<All>>(dims(plane.le(map)));
// @ts-expect-error the argument doesn't fit
plane.le(p);
expectType<Is<All>>(dims(plane.gt(map)));
// @ts-expect-error the argument doesn't fit
plane.gt(p);
expectType<Is<All>>(dims(plane.ge(map)));
// @ts-expect-error the argument doesn't fit
plane.ge(p);
expectType<Is<All>>(dims(plane.and(map)));
// @ts-expect-error the argument doesn't fit
plane.and(p);
expectType<Is<All>>(dims(plane.or(map)));
// @ts-expect-error the argument doesn't fit
plane.or(p);
expectType<Is<All>>(dims(plane.xor(map)));
// @ts-expect-error the argument doesn't fit
plane.xor(p);
expectType<Is<All>>(dims(plane.fillNaN(map)));
// @ts-expect-error the argument doesn't fit
plane.fillNaN(p);
expectType<Is<All>>(dims(plane.where(map)));
// @ts-expect-error the argument doesn't fit
plane.where(p);
expectType<Is<All>>(dims(plane.clip(0, map)));
// @ts-expect-error the argument doesn't fit
plane.clip(0, p);
expectType<Is<['time', 'lat', 'lon', 'p']>>(dims(plane.mul(p, { broadcast: 'outer' })));
// @ts-expect-error the argument doesn't fit
plane.mul(map, { broadcast: 'exact' });
expectType<Is<All>>(dims(plane.round(1)));
// @ts-expect-error the argument doesn't fit
plane.round('1');
expectType<Is<All>>(dims(plane.abs()));
// @ts-expect-error the argument doesn't fit
plane.abs({ out: map });

expectType<Is<All>>(dims(curve.add(map)));
// @ts-expect-error the argument doesn't fit
curve.add(p);
expectType<Is<All>>(dims(curve.sub(map)));
// @ts-expect-error the argument doesn't fit
curve.sub(p);
expectType<Is<All>>(dims(curve.mul(map)));
// @ts-expect-error the argument doesn't fit
curve.mul(p);
expectType<Is<All>>(dims(curve.div(map)));
// @ts-expect-error the argument doesn't fit
curve.div(p);
expectType<Is<All>>(dims(curve.pow(map)));
// @ts-expect-error the argument doesn't fit
curve.pow(p);
expectType<Is<All>>(dims(curve.mod(map)));
// @ts-expect-error the argument doesn't fit
curve.mod(p);
expectType<Is<All>>(dims(curve.minimum(map)));
// @ts-expect-error the argument doesn't fit
curve.minimum(p);
expectType<Is<All>>(dims(curve.maximum(map)));
// @ts-expect-error the argument doesn't fit
curve.maximum(p);
expectType<Is<All>>(dims(curve.atan2(map)));
// @ts-expect-error the argument doesn't fit
curve.atan2(p);
expectType<Is<All>>(dims(curve.hypot(map)));
// @ts-expect-error the argument doesn't fit
curve.hypot(p);
expectType<Is<All>>(dims(curve.eq(map)));
// @ts-expect-error the argument doesn't fit
curve.eq(p);
expectType<Is<All>>(dims(curve.ne(map)));
// @ts-expect-error the argument doesn't fit
curve.ne(p);
expectType<Is<All>>(dims(curve.lt(map)));
// @ts-expect-error the argument doesn't fit
curve.lt(p);
expectType<Is<All>>(dims(curve.le(map)));
// @ts-expect-error the argument doesn't fit
curve.le(p);
expectType<Is<All>>(dims(curve.gt(map)));
// @ts-expect-error the argument doesn't fit
curve.gt(p);
expectType<Is<All>>(dims(curve.ge(map)));
// @ts-expect-error the argument doesn't fit
curve.ge(p);
expectType<Is<All>>(dims(curve.and(map)));
// @ts-expect-error the argument doesn't fit
curve.and(p);
expectType<Is<All>>(dims(curve.or(map)));
// @ts-expect-error the argument doesn't fit
curve.or(p);
expectType<Is<All>>(dims(curve.xor(map)));
// @ts-expect-error the argument doesn't fit
curve.xor(p);
expectType<Is<All>>(dims(curve.fillNaN(map)));
// @ts-expect-error the argument doesn't fit
curve.fillNaN(p);
expectType<Is<All>>(dims(curve.where(map)));
// @ts-expect-error the argument doesn't fit
curve.where(p);
expectType<Is<All>>(dims(curve.clip(0, map)));
// @ts-expect-error the argument doesn't fit
curve.clip(0, p);
expectType<Is<['time', 'lat', 'lon', 'p']>>(dims(curve.mul(p, { broadcast: 'outer' })));
// @ts-expect-error the argument doesn't fit
curve.mul(map, { broadcast: 'exact' });
expectType<Is<All>>(dims(curve.round(1)));
// @ts-expect-error the argument doesn't fit
curve.round('1');
expectType<Is<All>>(dims(curve.abs()));
// @ts-expect-error the argument doesn't fit
curve.abs({ out: map });
