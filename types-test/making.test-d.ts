import {
  arange,
  array,
  type CoordOn,
  fromDict,
  fromFunction,
  full,
  linspace,
  ones,
  randomNormal,
  zeros,
} from 'dimwise';
import { expectType } from 'tsd';
import {
  type All,
  coords,
  dims,
  grid,
  type Is,
  map,
  p,
  series,
  t,
  typeOf,
  values,
  wide,
} from './support.js';

expectType<Is<All>>(dims(t));
expectType<Is<number>>(values(t));
expectType<Is<{ time: number; lat: number; lon: number }>>(coords(t));
expectType<Is<{ x: number; y: 'a' | 'b' }>>(coords(grid));
expectType<Is<{ day: Date }>>(coords(series));
expectType<Is<[]>>(dims(array(3, { dims: [] })));
expectType<Is<string>>(values(array([['a']], { dims: ['i', 'j'] })));
expectType<Is<boolean>>(values(array([true], { dims: ['i'] })));
expectType<Is<Date>>(values(array([new Date()], { dims: ['i'] })));
expectType<Is<number>>(values(array(new BigInt64Array(1), { dims: ['i'] })));
expectType<Is<{ height: number; id: CoordOn<['p'], number> }>>(
  coords(array([1, 2], { dims: ['p'], coords: { height: 2, id: p } })),
);
expectType<Is<['i', 'j']>>(dims(zeros({ dims: ['i', 'j'], shape: [1, 2] })));
expectType<Is<['i']>>(dims(ones({ dims: ['i'], shape: { i: 2 } })));
expectType<Is<string>>(values(full('a', { dims: ['i'], shape: [2] })));
expectType<Is<boolean>>(
  values(fromFunction(({ i, j }) => i > j, { dims: ['i', 'j'], shape: [1, 2] })),
);
expectType<Is<['i']>>(dims(randomNormal({ dims: ['i'], shape: [2], seed: 1 })));
expectType<Is<['z']>>(dims(linspace(0, 1, { dim: 'z' })));
expectType<Is<number>>(typeOf(arange(0, 3, { dim: 'z' }).num));
expectType<Is<string[]>>(dims(fromDict({})));
expectType<Is<['a', 'b']>>(dims(fromDict({}).expectDims(['a', 'b'])));
expectType<Is<number>>(values(fromDict({}).expectValues('number')));

expectType<Is<readonly ['time', 'lat', 'lon']>>(typeOf(t.dims));
expectType<Is<readonly [number, number, number]>>(typeOf(t.shape));
expectType<Is<number>>(typeOf(t.sizes.lat));
expectType<Is<number[][][]>>(typeOf(t.toArray()));
expectType<Is<number>>(typeOf(t.mean().toArray()));
expectType<Is<('a' | 'b')[]>>(typeOf(grid.coords.y.toArray()));
expectType<Is<[]>>(dims(t.isel({ time: 0 }).coords.time));
expectType<Is<['lat']>>(dims(map.coords.lat));

if (wide.hasDims(['a', 'b'])) expectType<Is<['b']>>(dims(wide.mean('a')));

// @ts-expect-error nested too deep
array([[1]], { dims: ['a'] });
// @ts-expect-error not nested deep enough
array([[1]], { dims: ['a', 'b', 'c'] });
// @ts-expect-error flat, and nothing gives the sizes
array([1], { dims: ['a', 'b'] });
// @ts-expect-error a name twice
array([[1]], { dims: ['a', 'a'] });
// @ts-expect-error labels for no dim
array([1], { dims: ['a'], coords: { b: [1] } });
// @ts-expect-error a dim's labels lie along it
array([1], { dims: ['a'], coords: { a: 1 } });
// @ts-expect-error no array holds null
array([null], { dims: ['a'] });
// @ts-expect-error the size of no dim
zeros({ dims: ['a'], shape: { b: 1 } });
// @ts-expect-error an unknown coordinate
t.coords.height;
// @ts-expect-error an unlabelled dim
p.coords.p;
// @ts-expect-error a misspelt dim
t.sizes.latt;
// @ts-expect-error can never hold
t.expectDims(['time', 'lat']);
