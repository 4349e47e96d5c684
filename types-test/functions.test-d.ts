import { array, type NamedArray } from 'dimwise';
import {
  functionArray,
  geomspace,
  histogram,
  linspace,
  logspace,
  normal,
  quantity,
  vector,
} from 'dimwise/physics';
import { expectAssignable, expectType } from 'tsd';
import {
  type All,
  anything,
  dims,
  type Is,
  map,
  name,
  p,
  q,
  type Some,
  t,
  typeOf,
  wide,
} from './support.js';

declare function dimension<U>(x: { readonly '~nest': { readonly dimension: U } }): Is<U>;

const { time, lat, lon } = t.coords;
const hours = quantity(time, 'h');
const speed = functionArray({ inputs: hours, outputs: quantity(t, 'km/h') });
const field = functionArray({
  inputs: vector({ x: quantity(lon, 'km'), y: quantity(lat, 'km') }),
  outputs: quantity(t, 'kg/m^2'),
});
const plain = functionArray({ inputs: lat, outputs: t });
const curved = functionArray({ inputs: map, outputs: time });
const [seconds, metres] = [quantity(p, 's'), quantity(p, 'm')] as const;
const noisy = normal(p, 1, { samples: 10 });

expectType<Is<All>>(dims(speed));
expectType<Is<All>>(dims(curved));
// @ts-expect-error: a function array is not a value
functionArray({ inputs: speed, outputs: t });

// interp
expectType<Is<['p', 'lat', 'lon']>>(dims(speed.interp(seconds)));
expectType<Is<'m s-1'>>(dimension(speed.interp(seconds).outputs));
expectType<Is<['time', 'lon']>>(dims(plain.interp(15).outputs));
expectType<Is<['time', 'p']>>(dims(field.interp(vector({ x: metres, y: metres }))));
expectType<Is<['time', 'q', 'p']>>(dims(field.interp(vector({ x: metres, y: quantity(q, 'm') }))));
expectType<Is<['time', 'p', 'lon']>>(dims(curved.interp(p, { dim: 'lat' })));
expectType<Is<['time', 'p', 'lon']>>(dims(plain.interp(noisy).outputs.nominal));
expectType<Is<string[]>>(dims(functionArray({ inputs: wide, outputs: t }).interp(p).outputs));
expectType<Is<('time' | 'lat' | 'lon' | 'p')[]>>(dims(curved.interp(p, { dim: name }).outputs));
// @ts-expect-error: metres are not a time
speed.interp(metres);
// @ts-expect-error: nor is a bare number
speed.interp(1);
// @ts-expect-error: the inputs are vectors
field.interp(metres);
// @ts-expect-error: of two components
field.interp(vector({ x: metres, y: metres, z: metres }));
// @ts-expect-error: along which dim?
curved.interp(p);
// @ts-expect-error: not along this one
curved.interp(p, { dim: 'time' });

// integrate
expectType<Is<['lat', 'lon']>>(dims(speed.integrate('time')));
expectType<Is<'m'>>(dimension(speed.integrate('time')));
expectType<Is<['time']>>(dims(field.integrate(['lat', 'lon'])));
expectType<Is<'kg'>>(dimension(field.integrate(['lat', 'lon'])));
expectType<Is<'s'>>(dimension(functionArray({ inputs: hours, outputs: t }).integrate('time')));
expectType<Is<number[][]>>(typeOf(plain.integrate('lat').toArray()));
expectType<Is<number>>(
  typeOf(functionArray({ inputs: noisy, outputs: p }).integrate('p').nominal.item()),
);
expectType<Is<Some>>(dims(speed.integrate(anything)));
// @ts-expect-error: no such dim
speed.integrate('tim');
// @ts-expect-error: the inputs lack it
speed.integrate('lat');
const arrows = functionArray({ inputs: lat, outputs: vector({ x: t, y: q }) });
expectType<Is<['time', 'lon', 'q']>>(dims(arrows.integrate('lat')));
expectType<Is<['time', 'p', 'lon', 'q']>>(dims(arrows.interp(p).outputs.y));
// @ts-expect-error: one variable has one dim
curved.integrate(['lat', 'lon']);
// @ts-expect-error: the integral is a length
speed.integrate('time').to('km/h');

// histogram
const edges = array([0, 1, 2], { dims: ['x'] });
const lengths = quantity(t, 'km');
const bins = quantity(edges, 'm');
expectType<Is<['x']>>(dims(histogram(t, { bins: edges })));
expectType<Is<['time', 'bin']>>(dims(histogram(t, { bins: 5, dims: ['lat', 'lon'] })));
expectAssignable<NamedArray<['x']>>(histogram(lengths, { bins }).outputs);
expectType<Is<'m'>>(dimension(histogram(lengths, { bins: 5 }).inputs));
expectType<Is<'s'>>(dimension(histogram(lengths, { bins, weights: hours }).outputs));
expectType<Is<'m-1'>>(
  dimension(histogram(lengths, { bins, weights: hours, density: true }).outputs),
);
expectType<Is<['x']>>(dims(histogram(noisy, { bins: edges }).outputs.nominal));
// @ts-expect-error: no such dim
histogram(t, { bins: edges, dims: 'tim' });
// @ts-expect-error: the weights have another dim
histogram(t, { bins: edges, weights: p });
// @ts-expect-error: the bins are times
histogram(lengths, { bins: seconds });
// @ts-expect-error: the dim of the bins stays in the result
histogram(t, { bins: lat, dims: 'time' });
// @ts-expect-error: no such option
histogram(t, { bins: edges, normed: true });
// @ts-expect-error: no bins
histogram(t, {});

// Spaces
const z = { dim: 'z', num: 3 } as const;
expectType<Is<['z']>>(dims(linspace(0, 1, { dim: 'z' })));
expectType<Is<['z', 'p', 'q']>>(dims(linspace(p, q, z)));
expectType<Is<['z', 'p']>>(dims(logspace(0, noisy, z).nominal));
expectType<Is<'s'>>(dimension(geomspace(hours, seconds, z)));
expectType<Is<typeof hours>>(typeOf(linspace(hours, seconds, z).start));
expectType<Is<['z', 'p', 'q']>>(dims(linspace(0, vector({ x: p, y: q }), z).x));
// @ts-expect-error: from a time to a length
linspace(hours, metres, z);
// @ts-expect-error: an exponent is a pure number
logspace(metres, 1, z);
// @ts-expect-error: the ends have that dim
linspace(0, p, { dim: 'p' });
// @ts-expect-error: 2-D and 3-D
linspace(vector({ x: p, y: p }), vector({ x: p, y: p, z: p }), z);

// Labelled inputs may be bin edges, whose labels the whole lacks.
const labelledEdges = array([0, 1, 2], { dims: ['x'], coords: { x: [5, 6, 7] } });
const binned = functionArray({ inputs: labelledEdges, outputs: array([1, 2], { dims: ['x'] }) });
// @ts-expect-error the coordinate may be absent
binned.coords.x.size;
binned.coords.x?.size;
