import { describe, expect, test } from 'vitest';
import * as zarrita from 'zarrita';
import { openZarr } from '../../src/io/zarr/read.js';
import { writeZarr } from '../../src/io/zarr/write.js';
import { memoryStore, run, valuesOf } from './zarr-stores.js';

/** A variable along `x`, or a single value. */
const variable = (dtype, data, attrs = {}, dims = ['x']) => ({
  dims,
  attrs,
  values: {
    dtype,
    shape: dims.map(() => data.length),
    readBasic: ([{ start, count } = run(0, 1)]) => data.slice(start, start + count),
  },
});

const fileOf = (variables, attrs = {}) => ({
  variables: new Map(Object.entries(variables)),
  attrs,
});

async function written(file, options) {
  const store = memoryStore();
  await writeZarr(file, store, options);
  return store;
}

describe.each([2, 3])('version %i', (version) => {
  const sample = fileOf(
    {
      température: variable('float32', Float32Array.of(0, NaN, -0), {
        _FillValue: NaN,
        a: [1, NaN],
      }),
      packed: variable('int16', Int16Array.of(-9, -9, 4), { _FillValue: -9 }),
      wide: variable('int64', BigInt64Array.of(0n, 0n, 2n ** 62n + 1n)),
      ['__proto__']: variable('string', ['', 'Montréal', '\ufeff🚀']),
      flag: variable('bool', Uint8Array.of(1, 0, 1)),
      letter: variable('char', Uint8Array.of(97, 0, 98)),
      single: variable('uint8', Uint8Array.of(7), {}, []),
    },
    { title: 'é "NaN"', top: Infinity, nested: { yes: true } },
  );

  test.each(['blosc', 'zstd', 'gzip', 'none'])(
    '%s reads back without a listing',
    async (compression) => {
      const store = await written(sample, { version, compression, chunks: { x: 2 } });
      const file = await openZarr({ ...store, list: undefined });
      expect(file.attrs).toEqual(sample.attrs);
      expect([...file.variables.keys()]).toEqual([...sample.variables.keys()]);
      for (const [name, given] of sample.variables) {
        const read = file.variables.get(name);
        expect([read.dims, read.attrs, read.values.dtype]).toEqual([
          given.dims,
          given.attrs,
          given.values.dtype,
        ]);
        expect(await valuesOf(read)).toEqual(await valuesOf(given));
      }
    },
  );

  test('zarrita reads it', async () => {
    const store = await written(sample, { version, chunks: { x: 2 } });
    const root = zarrita.root({ get: (path) => store.get(path.slice(1)) });
    for (const name of ['packed', 'wide', 'flag']) {
      const { data } = await zarrita.get(await zarrita.open(root.resolve(name)));
      expect([...data].map(Number)).toEqual(
        (await valuesOf(sample.variables.get(name))).map(Number),
      );
    }
  });

  test('chunks of fill and variables of metadata only are not stored', async () => {
    const file = fileOf({
      a: variable('float64', Float64Array.of(NaN, 0)),
      later: variable('float64', Float64Array.of(1, 2)),
      empty: variable('float64', new Float64Array(0), {}, ['none']),
    });
    const steps = [];
    const store = await written(file, {
      version,
      chunks: { x: 1 },
      metadataOnly: ['later'],
      onProgress: (step) => steps.push(step),
    });
    expect([...store.files.keys()].filter((key) => /\d$/.test(key))).toEqual([
      version === 2 ? 'a/1' : 'a/c/1',
    ]);
    expect(steps).toEqual([
      { done: 1, total: 2 },
      { done: 2, total: 2 },
    ]);
    const { variables } = await openZarr(store);
    expect(await valuesOf(variables.get('later'))).toEqual([NaN, NaN]);
    expect(variables.get('empty').values.shape).toEqual([0]);
  });
});

test('the metadata is what Python expects', async () => {
  const attrs = { _FillValue: -9999, scale_factor: 1, big: 1e20, gap: NaN, name: 'é' };
  const file = fileOf({
    a: {
      ...variable('float32', Float32Array.of(1), attrs),
      attrTypes: new Map([['scale_factor', 'float64']]),
    },
    b: variable('int32', Int32Array.of(0)),
  });
  const store = await written(file);
  expect(store.text('a/.zattrs')).toBe(
    '{"scale_factor": 1.0, "big": 1e+20, "gap": NaN, "name": "\\u00e9", "_ARRAY_DIMENSIONS": ["x"]}\n',
  );
  expect(JSON.parse(store.text('b/.zarray'))).toMatchObject({
    fill_value: null,
    compressor: { id: 'blosc' },
  });
  expect(store.files.has('b/0')).toBe(true);
  expect((await written(file, { version: 3 })).text('a/zarr.json')).toContain(
    '"_FillValue": "AAAAAICHw8A="',
  );
});

test.each([
  [undefined, {}, [1, 361, 1440]],
  [[1, 100, 100], {}, [1, 200, 1440]],
  [undefined, { time: 1000 }, [1000, 1, 480]],
])('source chunks %j and the option %j give chunks of %j', async (chunks, given, expected) => {
  const shape = chunks ? [1000, 400, 1440] : [1000, 721, 1440];
  const a = { dims: ['time', 'y', 'x'], attrs: {}, values: { dtype: 'float64', shape, chunks } };
  const store = await written(fileOf({ a }), { chunks: given, metadataOnly: ['a'] });
  expect(JSON.parse(store.text('a/.zarray')).chunks).toEqual(expected);
});

test('only a few chunks are held at once, and an abort leaves no metadata', async () => {
  const controller = new AbortController();
  const store = memoryStore();
  const a = variable('int8', new Int8Array(100));
  const held = [];
  a.values.readBasic = () => {
    held.push(held.length + 1 - store.files.size);
    if (held.length === 20) controller.abort();
    return Int8Array.of(1);
  };
  const options = { chunks: { x: 1 }, concurrency: 3, signal: controller.signal };
  await expect(writeZarr(fileOf({ a }), store, options)).rejects.toThrow('aborted');
  expect([held.length, Math.max(...held), store.files.has('.zgroup')]).toEqual([20, 3, false]);
});

const one = variable('int8', Int8Array.of(1));
test.each([
  ...['..', 'a/b', '.zattrs', ''].map((name) => [
    'a name that a folder can have',
    { one, [name]: one },
    {},
  ]),
  ["JSON can't hold", { one: { ...one, attrs: { map: new Map() } } }, {}],
  ["chunks names 'y', which is no dim", { one }, { chunks: { y: 1 } }],
  ['at least 1, not 0', { one }, { chunks: { x: 0 } }],
  ['version must be one of 2, 3', { one }, { version: 4 }],
])('nothing is written on: %s', async (message, variables, options) => {
  const store = memoryStore();
  await expect(writeZarr(fileOf(variables), store, options)).rejects.toThrow(message);
  expect(store.files.size).toBe(0);
});
