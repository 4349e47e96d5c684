import { type NamedArray } from 'dimwise';
import { normal, quantity } from 'dimwise/physics';
import { expectType } from 'tsd';
import {
  celsius,
  curve,
  dimension,
  family,
  metres,
  noisy,
  plane,
  track,
} from './physics-support.js';
import { type All, dims, grid, type Is, series, t, typeOf, values } from './support.js';

expectType<Is<All>>(dims(metres.cumsum('time')));
// @ts-expect-error a wrong name
metres.cumsum('tim');
// @ts-expect-error which dim?
metres.cumsum();
// @ts-expect-error degC has no total
celsius.cumsum('time');
expectType<Is<'1'>>(dimension(quantity(t, 'percent').cumprod('time')));
// @ts-expect-error each step would have another unit
metres.cumprod('time');
expectType<Is<'delta_degC'>>(dimension(celsius.diff('time')));
// @ts-expect-error a wrong name
metres.diff('tim');
expectType<Is<'degC'>>(dimension(celsius.shift({ time: 1 }, { fill: 0 })));
// @ts-expect-error a wrong name
metres.shift({ tim: 1 });
expectType<Is<All>>(dims(noisy.roll({ time: 1 })));
// @ts-expect-error a wrong name
noisy.roll({ tim: 1 });
expectType<Is<All>>(dims(metres.sortBy('lat')));
// @ts-expect-error a wrong name
metres.sortBy('latt');
// A component gains the dims of its whole.
expectType<Is<All>>(dims(plane.cumsum('lat').x));
expectType<Is<['time']>>(dims(curve.diff('lat').inputs));

expectType<Is<['lat', 'lon']>>(dims(metres.argmin('time')));
expectType<Is<'array'>>(family(metres.argmax('time')));
expectType<Is<'uncertain'>>(family(noisy.argmax('time')));
// @ts-expect-error a wrong name
metres.argmin('tim');
// @ts-expect-error a wrong name
metres.argmax('tim');
expectType<Is<Date>>(values(quantity(series, 'm').idxmin()));
expectType<Is<['x']>>(dims(quantity(grid, 'm').idxmax('y')));
// @ts-expect-error a wrong name
metres.idxmin('tim');
// @ts-expect-error a wrong name
metres.idxmax('tim');
// @ts-expect-error arithmetic on strings
normal(grid, 1).idxmax('y').add(1);

const months = quantity(series, 'degC').groupBy('day.month');
expectType<Is<['month']>>(dims(months.mean({ skipNaN: true })));
expectType<Is<'delta_degC'>>(dimension(months.std()));
expectType<Is<['quantile', 'month']>>(dims(months.quantile([0.5])));
expectType<Is<'array'>>(family(months.count()));
expectType<Is<['day']>>(dims(months.sub(months.mean())));
expectType<Is<'delta_degC'>>(dimension(months.sub(months.mean())));
// @ts-expect-error a wrong name
metres.groupBy('tim');
// @ts-expect-error a wrong name
months.mean('dayy');
// @ts-expect-error a wrong option
months.mean({ skipna: true });
// @ts-expect-error degC has no total
months.sum();
// @ts-expect-error the operand has no dim 'month'
months.sub(quantity(series, 'degC'));
// @ts-expect-error another dimension
months.sub(quantity(months.count(), 'm'));

expectType<Is<['time', 'lat_bins']>>(dims(metres.groupByBins('lat', 2).sum(['lat', 'lon'])));
// @ts-expect-error a wrong name
metres.groupByBins('latt', 2);
expectType<Is<['day']>>(dims(normal(series, 1).resample('day', 'month').mean()));
// @ts-expect-error the labels are no dates
metres.resample('time', 'month');
expectType<Is<'m2'>>(dimension(metres.coarsen({ lon: 2 }).var()));
// @ts-expect-error a wrong name
metres.coarsen({ lonn: 2 });
// @ts-expect-error a product of lengths
metres.coarsen({ lon: 2 }).prod();

const byYear = track.groupBy('time', { as: 'year' }).mean();
expectType<Is<['year', 'lat']>>(dims(byYear));
expectType<Is<NamedArray<['year']>>>(typeOf(byYear.inputs.value));
expectType<Is<'m'>>(dimension(byYear.outputs.y));
