// Version 3 against zarr-python 3: the layouts that we write, and the stores that it wrote.
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { array, dataset, slice } from '../../src/index.js';
import { create, open, save } from '../../src/io/index.js';
import { expectDataset, expectValues } from './compare.js';
import { askPython, canRun, inProject, scratchFolder } from './python.js';

const folder = scratchFolder();
const at = (name) => join(folder, `${name}.zarr`);
const sample = (name) => inProject(`../shared/data/${name}`);

const COMPRESSIONS = ['blosc', 'zstd', 'gzip', 'none'];
const DTYPES = ['float64', 'float32', 'int32', 'uint8'];
const grid = { dims: ['y', 'x'], shape: [50, 31] };
const counts = Array.from({ length: 50 * 31 }, (_, i) => i);
const fields = dataset({
  wave: array(
    counts.map((i) => (i % 7 ? Math.sin(i) : NaN)),
    grid,
  ),
  short: array(Int16Array.from(counts), grid),
  even: array(
    counts.map((i) => i % 2 === 0),
    grid,
  ),
  word: array(
    counts.map((i) => 'é'.repeat(i % 4)),
    grid,
  ),
  when: array(
    counts.map((i) => new Date(i % 9 ? i * 3_600_001 : NaN)),
    grid,
  ),
});

describe.runIf(canRun('zarr3'))('zarr-python 3', () => {
  let theirs;
  beforeAll(async () => {
    for (const compression of COMPRESSIONS) {
      await save(fields, at(compression), { version: 3, compression, chunks: { y: 16, x: 20 } });
    }
    for (const dtype of DTYPES) {
      const layout = { dims: ['y', 'x'], shape: [3, 5], chunks: { y: 2, x: 2 } };
      const out = await create(at(dtype), { ...layout, dtype, version: 3 });
      await out.isel({ y: 0, x: slice(1, 4) }).write(array([1, 2, 3], { dims: ['x'] }));
      const again = await open(at(dtype), { mode: 'r+' });
      await again
        .get('data')
        .isel({ y: [2, 1], x: 0 })
        .write(array([4, 5], { dims: ['y'] }));
      await again.close();
    }
    const attrs = { _FillValue: '?', missing_value: '-' };
    await save(array(['a', '?', '-'], { dims: ['x'], attrs }), at('marked'), { version: 3 });
    const stores = ['titiler_5d.zarr', 'zarrita_v3.zarr'].map(sample);
    theirs = await askPython(
      'zarr3',
      [...[...COMPRESSIONS, ...DTYPES, 'marked'].map(at), ...stores],
      folder,
    );
  });

  test.each(COMPRESSIONS)('reads ragged chunks with the compression %s', async (name) => {
    const found = theirs(at(name));
    await expectDataset(fields, found);
    const layout = { chunks: [16, 20], codecs: name === 'none' ? [] : [name] };
    expect(Object.values(found.layouts)).toEqual(fields.names.map(() => layout));
  });

  test.each(DTYPES)('reads regions of %s, and the gaps between them', (dtype) => {
    const _ = dtype.startsWith('float') ? NaN : 0;
    const rows = [
      [_, 1, 2, 3, _],
      [5, _, _, _, _],
      [4, _, _, _, _],
    ];
    const { data } = theirs(at(dtype)).variables;
    expect(data.dtype).toBe(dtype);
    expectValues(array(rows, { dims: ['y', 'x'] }), data, dtype);
  });

  test('masks the strings that are marked as missing', () => {
    expect(theirs(at('marked')).variables.data.values).toEqual(['a', '', '']);
  });

  test('agrees on titiler_5d.zarr', async () => {
    const path = sample('titiler_5d.zarr');
    await expectDataset(await open(path), theirs(path));
  });

  test('agrees on each array of zarrita_v3.zarr', async () => {
    const path = sample('zarrita_v3.zarr');
    const ours = await open(path);
    expect(ours.names.toSorted()).toEqual(Object.keys(theirs(path)).sort());
    for (const name of ours.names) {
      const { dtype } = theirs(path)[name];
      expect(ours.get(name).dtype, name).toBe(dtype.replace('float16', 'float32'));
      expectValues(await ours.get(name).load(), theirs(path)[name], name);
    }
  });
});
