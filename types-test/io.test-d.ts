import { expectType } from 'tsd';
import { array, dataset } from 'dimwise';
import { create, type LazyDataset, open, save, toBytes } from 'dimwise/io';
import { normal, quantity, vector } from 'dimwise/physics';

const line = array([1, 2], { dims: ['x'] });

export async function opening() {
  expectType<LazyDataset>(await open('a.nc', { group: 'daily' }));
  const ds = await open('a.nc', { schema: { variables: { v: { dims: ['x'], kind: 'number' } } } });
  expectType<readonly ['x']>(ds.get('v').dims);
  // @ts-expect-error: the schema has no such variable
  ds.get('w');
  // @ts-expect-error: no such option
  await open('a.nc', { grop: 'daily' });

  for (const data of [line, dataset({ line }), ds, ds.get('v')]) await save(data, 'a.zarr');
  await save(quantity(line, 'm').mul(2), 'a.zarr');
  // @ts-expect-error: a file has no place for samples
  await save(quantity(normal(line, 1), 'm'), 'a.zarr');
  // @ts-expect-error: components are saved as the variables of a dataset
  await save(vector({ x: line, y: line }), 'a.zarr');
  // @ts-expect-error: weights are on the way to an array
  await save(line.weighted(line), 'a.zarr');
  // @ts-expect-error: a list is not an array with dims
  await save([1, 2], 'a.zarr');
  // @ts-expect-error: bytes have no extension to tell the format
  await toBytes(line, {});
}

export async function creating() {
  const numbers = await create('a.zarr', { dims: ['y', 'x'], shape: [2, 3], chunks: { y: 1 } });
  expectType<number[][]>((await numbers.load()).toArray());
  const flags = await create('a.zarr', { dims: ['x'], shape: [2], dtype: 'bool' });
  expectType<boolean[]>((await flags.load()).toArray());
  // @ts-expect-error: no such dim
  numbers.isel({ z: 0 });
}
