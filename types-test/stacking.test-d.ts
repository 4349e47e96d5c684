import { expectType } from 'tsd';
import {
  array,
  between,
  concat,
  type CoordOn,
  type LevelOn,
  type NamedArray,
  nearest,
} from 'dimwise';
import { coords, dims, type Is, t } from './support.js';

const s = t.stack({ cell: ['lon', 'lat'] });
const all = t.stack({ cell: ['lat', 'time', 'lon'] });
type Grid = { time: number; lat: number; lon: number };
declare const either: number | number[];
declare const name: string;
declare const plain: NamedArray<['time', 'cell']>;

expectType<Is<['time', 'cell']>>(dims(s));
expectType<
  Is<{ time: number; lon: LevelOn<['cell'], number, 0>; lat: LevelOn<['cell'], number, 1> }>
>(coords(s));
expectType<Is<['cell']>>(dims(s.coords.lat));
expectType<number[]>(s.coords.lat.toArray());
expectType<Is<('time' | 'lat' | 'lon' | 'a' | 'b')[]>>(dims(t.stack({ a: ['lat'], b: ['lon'] })));

expectType<Is<['time', 'lon']>>(dims(s.sel({ lat: 10 })));
expectType<Is<Grid>>(coords(s.sel({ lat: 10 })));
expectType<Is<{ time: number; lon: number }>>(coords(s.sel({ lat: 10 }, { drop: true })));
expectType<Is<['lat']>>(dims(s.sel({ time: 2020, lon: nearest(2) })));
expectType<Is<['time']>>(dims(s.sel({ lat: 10, lon: 1 })));
expectType<Is<['time', 'cell']>>(dims(s.sel({ lat: between(10, 20) })));
expectType<Is<['time', 'lon']>>(dims(s.sel({ lat: 10, lon: [1, 2] })));
expectType<Is<['cell']>>(dims(all.sel({ time: 2020 })));
expectType<Is<['lon']>>(dims(all.sel({ time: 2020 }).sel({ lat: 10 })));
expectType<Is<('time' | 'cell' | 'lat' | 'lon')[]>>(dims(s.sel({ lat: either })));
expectType<Is<('time' | 'cell' | 'lat' | 'lon')[]>>(dims(s.sel({ [name]: 1 })));

expectType<Is<['time', 'lon', 'lat']>>(dims(s.unstack('cell')));
expectType<Is<Grid>>(coords(s.unstack('cell')));
expectType<Is<['lon', 'lat']>>(
  dims(
    s
      .isel({ cell: [0, 1] })
      .mean('time')
      .unstack('cell'),
  ),
);
expectType<Is<['time', 'lon', 'lat']>>(dims(s.sub(s.mean('time')).where(s.gt(0)).unstack('cell')));
expectType<Is<['time', 'x', 'lat']>>(
  dims(s.rename({ lon: 'x', cell: 'p' }).transpose().unstack('p')),
);
expectType<Is<['lat', 'lon']>>(dims(all.sel({ time: 2020 }).unstack('cell')));
expectType<Is<['time', 'lon', 'lat']>>(dims(concat([s, s], 'cell').unstack('cell', { fill: 0 })));
expectType<Is<string[]>>(dims(plain.unstack('cell')));

const x = array([1, 2], { dims: ['x'], coords: { x: [0, 1], id: array([7, 8], { dims: ['x'] }) } });
expectType<Is<['id']>>(dims(x.swapDims({ x: 'id' })));
expectType<Is<{ id: number; x: CoordOn<['id'], number> }>>(coords(x.swapDims({ x: 'id' })));

const year = t.isel({ time: 0 });
expectType<Is<['time', 'lat', 'lon']>>(dims(concat([t, t.transpose()], 'lat')));
expectType<Is<['time', 'lat', 'lon']>>(dims(concat([t, year], 'time')));
expectType<Is<Grid>>(coords(concat([year, year], 'time')));
expectType<Is<['run', 'lat', 'lon']>>(
  dims(
    concat(
      [0, 1].map((time) => t.isel({ time })),
      'run',
    ),
  ),
);
expectType<Is<Grid & { run: number } extends infer C ? { [K in keyof C]: C[K] } : never>>(
  coords(concat([t, t], array([1, 2], { dims: ['run'] }))),
);
expectType<Is<string[]>>(dims(concat([t, t], name)));

// @ts-expect-error: no such dim
t.stack({ cell: ['lat', 'lonn'] });
// @ts-expect-error: a dim is given twice
t.stack({ cell: ['lat', 'lat'] });
// @ts-expect-error: the name is taken
t.stack({ time: ['lat', 'lon'] });
// @ts-expect-error: no such level
s.sel({ latt: 10 });
// @ts-expect-error: the labels are numbers
s.sel({ lat: 'north' });
// @ts-expect-error: a level has no positions
s.isel({ lat: 0 });
// @ts-expect-error: a level takes no named array
s.sel({ lat: x });
// @ts-expect-error: the dim is not stacked
s.unstack('time');
// @ts-expect-error: no such dim
s.unstack('cel');
// @ts-expect-error: no such coordinate
x.swapDims({ x: 'idd' });
// @ts-expect-error: no such dim
x.swapDims({ y: 'id' });
// @ts-expect-error: the other dims differ
concat([t, year], 'lat');
