import { type NamedArray, zeros } from 'dimwise';
import {
  normal,
  type Quantity,
  quantity,
  type Uncertain,
  uncertain,
  uniform,
  vector,
} from 'dimwise/physics';
import { expectType } from 'tsd';
import {
  type All,
  coords,
  dims,
  grid,
  type Is,
  map,
  p,
  t,
  typeOf,
  values,
  wide,
} from './support.js';

type Point = NamedArray<[], number, {}>;
const metre = quantity(1, 'm');

expectType<Is<Uncertain<Point>>>(typeOf(normal(1, 0.1, { samples: 10, seed: 1 })));
expectType<Is<Quantity<Uncertain<Point>, 'm'>>>(typeOf(uniform(metre, quantity(1, 'mm'))));
expectType<Is<All>>(dims(normal(t, 1)));
expectType<Is<All>>(dims(normal(map, t)));
expectType<Is<['lat', 'lon']>>(dims(uncertain(0, t, 'time')));
expectType<Is<['lon', 'lat']>>(dims(uncertain(map.transpose(), t, 'time')));
expectType<Is<{ lat: number; lon: number }>>(coords(uncertain(0, t, 'time')));

expectType<Is<typeof t>>(typeOf(normal(t, 1).nominal));
expectType<Is<typeof t>>(typeOf(normal(t, 1).spread()));
expectType<Is<typeof t>>(typeOf(normal(t, 1).interval(0.9).lower));
expectType<Is<number>>(values(normal(t, 1).gt(0).spread()));
expectType<Is<Quantity<Point, 'm'>>>(typeOf(normal(metre, metre).spread()));
const warm = normal(quantity(20, 'degC'), quantity(1, 'K'));
expectType<Is<Quantity<Point, 'delta_degC'>>>(typeOf(warm.spread()));
expectType<Is<Quantity<Point, 'degC'>>>(typeOf(warm.interval(0.5).upper));

const taken = normal(
  zeros({ dims: ['sample', '_sample'], coords: { sample: [1], _sample: [1] } }),
  1,
);
expectType<Is<[...All, 'sample']>>(dims(normal(t, 1).distribution));
expectType<Is<['sample', '_sample', '__sample']>>(dims(taken.distribution));
expectType<Is<{ _sample: number }>>(coords(taken.isel({ sample: 0 }).distribution));
expectType<Is<string[]>>(dims(normal(wide, 1).distribution));
const mixed = vector({ x: normal(p, 1), y: 1 });
expectType<Is<['p', 'sample']>>(dims(mixed.distribution.x));
expectType<Is<[]>>(dims(mixed.distribution.y));
expectType<Is<['p', 'sample']>>(dims(vector({ x: normal(0, 1), y: p }).distribution));

// @ts-expect-error the dims don't nest
normal(map, p);
// @ts-expect-error strings
normal(grid.coords.y, 1);
// @ts-expect-error uncertain already
normal(normal(1, 1), 1);
// @ts-expect-error sigma has no unit
normal(metre, 1);
// @ts-expect-error the nominal value has no unit
uniform(1, metre);
// @ts-expect-error another dimension
normal(metre, quantity(1, 's'));
// @ts-expect-error a misspelt option
normal(1, 1, { sample: 10 });
// @ts-expect-error no such dim
uncertain(map, t, 'tim');
// @ts-expect-error the nominal value lies along the samples
uncertain(map, t, 'lat');
// @ts-expect-error the samples lack p
uncertain(p, t, 'time');
// @ts-expect-error the samples are not a dim
normal(t, 1).mean('sample');
