import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as zarrita from 'zarrita';
import { memoryStore, rootArray, run, sharded, v2, v3, valuesOf } from './zarr-stores.js';

const SHAPE = [7, 40];
const LAYOUTS = [
  ['chunks', { '.zarray': v2('<i4', SHAPE, { chunks: [3, 18], fill_value: 0 }) }],
  [
    'Fortran chunks',
    {
      '.zarray': v2('>i4', SHAPE, {
        chunks: [2, 7],
        order: 'F',
        fill_value: 0,
        dimension_separator: '/',
      }),
    },
  ],
  ['shards', { 'zarr.json': v3('int32', SHAPE, { chunks: [4, 18], codecs: sharded([2, 6]) }) }],
  [
    'shards that start with their index',
    {
      'zarr.json': v3('int32', SHAPE, {
        chunks: [6, 40],
        codecs: sharded([3, 20], { index_location: 'start' }),
      }),
    },
  ],
];

const positionsIn = (size) =>
  fc.oneof(
    fc.uniqueArray(fc.nat(size - 1), { minLength: 1 }).map((list) => Int32Array.from(list).sort()),
    fc
      .tuple(fc.nat(size - 1), fc.constantFrom(1, 1, 2, 19))
      .map(([start, step]) => run(start, Math.ceil((size - start) / step), step)),
  );
const listed = (part) =>
  part instanceof Int32Array
    ? [...part]
    : Array.from({ length: part.count }, (_, i) => part.start + i * part.step);
const offsetsOf = ([rows, columns]) =>
  listed(rows).flatMap((row) => listed(columns).map((column) => row * SHAPE[1] + column));

test.each(LAYOUTS)(
  'writes and reads of %s agree with a plain list, and with zarrita',
  async (_, entries) => {
    const key = fc.tuple(...SHAPE.map(positionsIn));
    const property = fc.asyncProperty(
      fc.array(key, { maxLength: 3 }),
      key,
      async (writes, read) => {
        const store = memoryStore(entries);
        const { values } = await rootArray(store);
        const model = new Int32Array(280);
        let next = 1;
        for (const write of writes) {
          await values.writeOuter(
            write,
            Int32Array.from(offsetsOf(write), (at) => (model[at] = next++)),
            {},
          );
        }
        expect([...(await values.readOuter(read, {}))]).toEqual(
          offsetsOf(read).map((at) => model[at]),
        );
        const theirs = await zarrita.open({
          get: (path) => store.get(path.slice(1)),
          getRange: (path, range) => store.getRange(path.slice(1), range),
        });
        const { data, stride } = await zarrita.get(theirs);
        expect(
          model.map((_, at) => data[Math.floor(at / 40) * stride[0] + (at % 40) * stride[1]]),
        ).toEqual(model);
      },
    );
    await fc.assert(property, { seed: 5, numRuns: 20 });
  },
);

test.each(LAYOUTS)('concurrent writes to %s through two handles all land', async (_, entries) => {
  const store = memoryStore(entries);
  const handles = [await rootArray(store), await rootArray(store)];
  const writes = Array.from({ length: 40 }, (_, column) =>
    handles[column % 2].values.writeBasic(
      [run(0, 7), run(column, 1)],
      new Int32Array(7).fill(column),
      {},
    ),
  );
  await Promise.all(writes);
  expect(await valuesOf(handles[0])).toEqual(Array.from({ length: 280 }, (_, at) => at % 40));
});

test('only the chunks that are needed are read, and a whole chunk is written unread', async () => {
  const store = memoryStore(LAYOUTS[0][1]);
  const { values } = await rootArray(store);
  store.reads.length = 0;
  await values.writeBasic([run(6, 1), run(18, 22)], new Int32Array(22), {});
  await values.readOuter([Int32Array.of(0, 1, 6), run(1, 2, 37)], {});
  expect(store.reads).toEqual(['0.0', '0.2', '2.0', '2.2']);
});

test('a shard that is only read has its index fetched once, and its chunks by range', async () => {
  const store = memoryStore(LAYOUTS[2][1]);
  await (await rootArray(store)).values.writeBasic([run(0, 1), run(5, 2)], Int32Array.of(8, 9), {});
  const { values } = await rootArray({ ...store, set: undefined });
  store.reads.length = 0;
  expect(await values.readBasic([run(0, 1), run(5, 1)], {})).toEqual(Int32Array.of(8));
  expect(await values.readBasic([run(0, 1), run(6, 1)], {})).toEqual(Int32Array.of(9));
  expect(store.reads).toEqual(Array(3).fill('c/0/0 in part'));
  expect([values.chunks, values.writeBasic]).toEqual([[2, 6], undefined]);
});

test('a string that is too long changes nothing', async () => {
  const array = await rootArray(memoryStore({ '.zarray': v2('<U2', [2], { chunks: [1] }) }));
  await expect(array.values.writeBasic([run(0, 2)], ['ok', 'long'], {})).rejects.toThrow(
    "'long' is longer than the 2 characters",
  );
  expect(await valuesOf(array)).toEqual(['', '']);
});

test('float16 rounds to the nearest, and a tie to even', async () => {
  const array = await rootArray(memoryStore({ '.zarray': v2('<f2', [5]) }));
  await array.values.writeBasic([run(0, 5)], Float32Array.of(2049, 2051, 2047.9, 65519, 65520), {});
  expect(await valuesOf(array)).toEqual([2048, 2052, 2048, 65504, Infinity]);
});
