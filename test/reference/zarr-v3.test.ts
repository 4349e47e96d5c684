// Stores of version 3 that zarr-python wrote, against their metadata and their known values.
import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { folderStore } from '../../src/io/sources/index.js';
import { openZarr } from '../../src/io/zarr/read.js';
import { run, valuesOf } from '../io/zarr-stores.js';

const pathOf = (name) => fileURLToPath(new URL(`../../../shared/data/${name}`, import.meta.url));
const open = (name, group) => openZarr(folderStore(pathOf(name)), { group });
const count = (length, from = 0, step = 1) => Array.from({ length }, (_, i) => from + i * step);

describe('zarrita_v3.zarr', () => {
  const STORE = 'zarrita_v3.zarr';
  const names = readdirSync(pathOf(STORE)).filter((name) => /^\dd\./.test(name));
  const KNOWN = [
    [/b1$/, [1, 0, 1, 0]],
    [/u1$/, [255, 0, 255, 0]],
    [/\.f[24]/, [-1000.5, 0, 1000.5, 0]],
    [/f8$/, [1.5, 2.5, 3.5, 4.5]],
    [/^1d.chunked.filled/, [1, 2, 0, 0]],
    [/^2d.*filled/, count(16)],
    [/^1d.chunked.string/, ['a', 'bb', 'ccc', 'dddd']],
    [/^2d.chunked.string/, ['hello', 'world', 'foo', 'bar']],
    [/string.compressed/, ['compressed', 'string', 'test']],
    [/string.vlen/, ['hello', 'world', 'zarr', 'v3']],
    [/string.empty/, ['', 'test', '']],
    [/string.unicode/, ['hello', '世界', '🚀🎉', 'Ñoño']],
  ];

  test.each(names)('%s', async (name) => {
    const array = (await open(STORE, name)).variables.get('data');
    const { shape, data_type } = JSON.parse(
      readFileSync(pathOf(`${STORE}/${name}/zarr.json`), 'utf8'),
    );
    expect(array.values).toMatchObject({ shape, dtype: data_type.replace('float16', 'float32') });
    const counted = count(
      shape.reduce((a, b) => a * b),
      name.startsWith('3d') ? 0 : 1,
    );
    const expected = KNOWN.find(([pattern]) => pattern.test(name))?.[1] ?? counted;
    expect(await valuesOf(array)).toEqual(expected);
    const last = await array.values.readBasic(
      shape.map((size) => run(size - 1, 1)),
      {},
    );
    expect([...last]).toEqual(expected.slice(-1));
  });

  test('has its arrays and groups', async () => {
    const { variables, groups } = await open(STORE);
    expect([...variables.keys()]).toEqual(names.toSorted());
    expect(names.filter((name) => name.includes('sharded'))).toHaveLength(15);
    expect(groups).toEqual(['consolidated', 'my group with spaces']);
    expect((await open(STORE, 'my group with spaces')).variables.size).toBe(0);
    const unlisted = { ...folderStore(pathOf(STORE)), list: undefined };
    const inner = await openZarr(unlisted, { group: 'consolidated' });
    expect([...inner.variables.keys(), ...inner.groups]).toEqual([
      '1d.chunked.i2',
      '2d.contiguous.i2',
      'nested',
    ]);
  });
});

test('titiler_5d.zarr', async () => {
  const { dataset, time, universe, x, y, z } = Object.fromEntries(
    (await open('titiler_5d.zarr')).variables,
  );
  expect(dataset.dims).toEqual(['time', 'universe', 'z', 'y', 'x']);
  expect(dataset.values).toMatchObject({ shape: [2, 1, 1, 33, 35], dtype: 'int64' });
  expect((await valuesOf(dataset)).map(Number)).toEqual(count(2 * 33 * 35));
  expect([await valuesOf(time), time.attrs.units]).toEqual([
    [0n, 365n],
    'days since 2022-01-01 00:00:00',
  ]);
  expect(await valuesOf(universe)).toEqual(['somewhere']);
  expect((await valuesOf(x)).map(Number)).toEqual(count(35, -170, 10));
  expect((await valuesOf(y)).map(Number)).toEqual(count(33, -80, 5));
  // It has no chunk, and its fill value is a real label.
  expect([await valuesOf(z), z.attrs]).toEqual([[0n], {}]);
});
