// These imports compile to `require`.
import { deepEqual, match, throws } from 'node:assert/strict';
import { test } from 'node:test';
import { array, DimError, periodic } from 'dimwise';
import { open, toBytes } from 'dimwise/io';
import { quantity } from 'dimwise/physics';
import { plot } from 'dimwise/plot';
import { checkIndex } from 'dimwise/testing';

test('require loads every entry point, and they share their classes', async () => {
  const length = array([1, 2], { dims: ['x'], name: 'length' });
  const file = await open(await toBytes(length, { format: 'npz' }));
  deepEqual((await file.get('length').load()).toArray(), [1, 2]);
  deepEqual(quantity(length, 'km').to('m').value.toArray(), [1000, 2000]);
  // @ts-expect-error No dim 'y'
  throws(() => quantity(length, 'km').mean('y'), DimError);
  match(String(plot(quantity(length, 'km'))), /length \[km\]/);
  checkIndex(periodic(360), { labels: [0, 90, 180, 270] });
});
