import type { Including, NamedArray } from 'dimwise';
import {
  type AnyPhysical,
  type FunctionArray,
  parseUnit,
  quantity,
  type Quantity,
  type QuantityOver,
  type Vector,
} from 'dimwise/physics';
import { expectType } from 'tsd';
import {
  celsius,
  curve,
  dimension,
  family,
  metres,
  noisy,
  plane,
  seconds,
  space,
  track,
} from './physics-support.js';
import {
  type All,
  anything,
  dims,
  type Is,
  map,
  name,
  p,
  series,
  t,
  unknownValues,
  values,
} from './support.js';

// The dimension follows the operations.
expectType<Is<'m s-1'>>(dimension(quantity(t, 'km').div(quantity(t, 'h')).to('m/s')));
expectType<Is<'m s'>>(dimension(metres.mul(seconds)));
expectType<Is<'m'>>(dimension(metres.mul(t).add(quantity(1, 'km')).neg()));
expectType<Is<'m3'>>(dimension(metres.pow(3)));
expectType<Is<'m'>>(dimension(metres.pow(2).sqrt()));
expectType<Is<'m2'>>(dimension(metres.var('time')));
expectType<Is<'m'>>(dimension(metres.std('time')));
expectType<Is<'m2'>>(dimension(metres.dot(metres, 'time')));
expectType<Is<'m s'>>(dimension(metres.weighted(seconds).sum()));
expectType<Is<'m'>>(dimension(metres.weighted(seconds).mean()));
expectType<Is<'1'>>(dimension(quantity(t, 'deg').sin()));
expectType<Is<'delta_degC'>>(dimension(celsius.sub(celsius)));
expectType<Is<'m s-1'>>(dimension(track.div(seconds).outputs.x));
expectType<Is<'s'>>(dimension(track.to('km').inputs));
expectType<Is<'kg'>>(dimension(quantity(space, 'g').z));

// @ts-expect-error metres and seconds
metres.add(seconds);
// @ts-expect-error metres and a pure number
metres.gt(0);
// @ts-expect-error metres and seconds, deep in a nest
track.sub(seconds);
// @ts-expect-error a pure number and seconds
noisy.add(seconds);
// @ts-expect-error a bound in seconds
metres.clip(null, seconds);
// @ts-expect-error a filler in seconds
metres.where(t.gt(0), seconds);
// @ts-expect-error another dimension
metres.to('s');
// @ts-expect-error another dimension, deep in a nest
track.to('s');
// @ts-expect-error a misspelt unit
metres.to('metrs');
// @ts-expect-error a misspelt unit
quantity(t, 'kmm');
// @ts-expect-error no angle
metres.sin();
// @ts-expect-error no pure number
track.log();
// @ts-expect-error a temperature with an offset
celsius.mul(2);
// @ts-expect-error a temperature with an offset
celsius.sum();
// @ts-expect-error a second unit
quantity(metres, 'm');
// @ts-expect-error dates have no unit
quantity(series.coords.day, 's');
// @ts-expect-error 2-D and 3-D
plane.add(space);
// @ts-expect-error 3-D and 2-D, deep in a nest
space.mul(track);

// What only the run knows widens, and can be narrowed.
expectType<Is<string>>(dimension(quantity(t)));
expectType<Is<string>>(dimension(quantity(t, name)));
expectType<Is<string>>(dimension(quantity(t, parseUnit('m')).mul(seconds)));
expectType<Is<string>>(dimension(metres.pow(t.size)));
expectType<Is<'m s-1'>>(dimension(quantity(t).expectDimension('km/h')));
expectType<Is<'m'>>(dimension(quantity(t).to('km')));
expectType<Is<'m'>>(dimension(metres.to(name)));
expectType<Is<number>>(values(quantity(unknownValues)));
expectType<Is<'quantity' | 'uncertain' | 'vector' | 'function'>>(family(metres.mul(anything)));
// @ts-expect-error the dimension is known, and is another
metres.expectDimension('s');

// The result's family is the widest of the operands'.
expectType<Is<'uncertain'>>(family(noisy.mul(t)));
expectType<Is<'uncertain'>>(family(metres.mul(noisy).value));
expectType<Is<'quantity'>>(family(noisy.mul(seconds)));
expectType<Is<'vector'>>(family(metres.mul(plane)));
expectType<Is<'function'>>(family(plane.mul(curve)));
expectType<Is<'vector'>>(family(plane.mul(curve).outputs));
expectType<Is<'array'>>(family(metres.gt(metres)));
expectType<Is<'array'>>(family(metres.count()));
expectType<Is<boolean>>(values(noisy.gt(0)));
expectType<Is<['time', 'lat', 'lon']>>(dims(plane.mul(map).x));
expectType<Is<['p']>>(dims(seconds.mul(p)));

// An `out` has the family, the dims and the dimension of the result.
expectType<Is<All>>(dims(metres.add(metres, { out: metres })));
// @ts-expect-error another family
metres.add(metres, { out: t });
// @ts-expect-error another dimension
metres.mul(metres, { out: metres });

// Outputs that are no numbers can be selected and counted, but take no arithmetic.
declare const words: FunctionArray<NamedArray<['p']>, NamedArray<['p'], string>>;
expectType<Is<number>>(values(words.count()));
// @ts-expect-error strings
words.mul(2);
// @ts-expect-error strings
words.neg();
// @ts-expect-error strings
words.mean();
// @ts-expect-error strings
words.quantile(0.5);

// Annotations.
const fastest = (speed: QuantityOver<['time'], 'km/h'>) => speed.max('time').to('m/s');
fastest(metres.div(seconds).mean(['lat', 'lon']));
// @ts-expect-error a length
fastest(metres.mean(['lat', 'lon']));
// @ts-expect-error other dims
fastest(metres.div(seconds));

const anomaly = <U extends string>(x: Quantity<NamedArray<All>, U>) => x.sub(x.mean('time'));
expectType<Is<'m'>>(dimension(anomaly(metres)));

const centred = <D extends Including<'time'>>(x: QuantityOver<D, 'm'>) => x.mean('time').to('km');
expectType<Is<['lat', 'lon']>>(dims(centred(metres)));
expectType<Is<'m'>>(dimension(centred(metres)));

declare function draw(arrows: Vector<{ x: NamedArray; y: NamedArray }>): void;
draw(plane.mul(2));
// @ts-expect-error a 3-D vector
draw(space);

export const widest: [Quantity, Vector, FunctionArray, ...AnyPhysical[]] = [
  metres,
  plane.transpose(),
  track,
  noisy.gt(0),
  space,
  curve,
];

expectType<readonly ['time', 'lat']>(track.dims);
expectType<readonly [number, number]>(track.shape);
expectType<number>(track.sizes.lat);
expectType<number[]>(metres.coords.lat.toArray());
expectType<undefined>(plane.z);
