import { deflateSync, gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { FileError } from '../../src/io/file-error.js';
import { openZarr } from '../../src/io/zarr/read.js';
import { BYTES, memoryStore, rootArray, run, sharded, v2, v3, valuesOf } from './zarr-stores.js';

const hex = (text) => Uint8Array.from(Buffer.from(text, 'hex'));
const GROUP = { zarr_format: 3, node_type: 'group' };
const NAT = -(2n ** 63n);

describe('values', () => {
  test.each([
    ['>i2', '0001fffe', [1, -2]],
    ['<f2', '003c00c10100007c007e', [1, -2.5, 2 ** -24, Infinity, NaN]],
    ['>f8', '3ff8000000000000', [1.5]],
    ['<u8', 'ffffffffffffffff', [2n ** 64n - 1n]],
    ['|b1', '0001', [0, 1]],
    ['|S1', '6100', [97, 0]],
    ['|S3', '616200c3a978', ['ab', 'éx']],
    ['<U2', '80f60100610000000001000000000000', ['🚀a', 'Ā']],
    ['>U1', '000000e9', ['é']],
  ])('%s is decoded, and encoded to the same bytes', async (dtype, bytes, expected) => {
    const store = memoryStore({ '.zarray': v2(dtype, [expected.length]), 0: hex(bytes) });
    const array = await rootArray(store);
    expect(await valuesOf(array)).toEqual(expected);
    const key = [run(0, expected.length)];
    const data = await array.values.readBasic(key, {});
    store.files.delete('0');
    await array.values.writeBasic(key, data, {});
    expect(store.files.get('0')).toEqual(hex(bytes));
  });

  const scaled = { id: 'fixedscaleoffset', scale: 2, offset: 10, dtype: '<f8', astype: '|u1' };
  test.each([
    ['Fortran order', v2('|u1', [2, 3], { order: 'F' }), hex('010402050306')],
    ['zlib', v2('|u1', [2, 3], { compressor: { id: 'zlib' } }), deflateSync(hex('010203040506'))],
    ['gzip', v2('|u1', [2, 3], { compressor: { id: 'gzip' } }), gzipSync(hex('010203040506'))],
    [
      'delta',
      v2('<i4', [2, 3], { filters: [{ id: 'delta', dtype: '<i4', astype: '|i1' }] }),
      hex('010101010101'),
    ],
    [
      'shuffle',
      v2('<i2', [2, 3], { filters: [{ id: 'shuffle', elementsize: 2 }] }),
      hex('010203040506000000000000'),
    ],
    ['a scale', v2('<f8', [2, 3], { filters: [{ ...scaled, offset: 1 }] }), hex('00020406080a')],
  ])('%s', async (_, metadata, chunk) => {
    const array = await rootArray(memoryStore({ '.zarray': metadata, '0.0': chunk }));
    expect(await valuesOf(array)).toEqual([1, 2, 3, 4, 5, 6]);
  });

  test('a transposition that is not its own inverse', async () => {
    // np.arange(12).reshape(2, 3, 2).transpose(1, 2, 0)
    const chunk = Uint8Array.of(0, 6, 1, 7, 2, 8, 3, 9, 4, 10, 5, 11);
    const codecs = [{ name: 'transpose', configuration: { order: [1, 2, 0] } }, BYTES];
    const store = memoryStore({
      'zarr.json': v3('uint8', [2, 3, 2], { codecs }),
      'c/0/0/0': chunk,
    });
    expect(await valuesOf(await rootArray(store))).toEqual([...Array(12).keys()]);
  });

  test.each([
    ['ns', 'nanoseconds', 2n],
    ['15m', 'minutes', 30n],
    ['M', 'days', 59n],
  ])('datetime64[%s] has the units of CF', async (unit, name, count) => {
    const metadata = v2(`<M8[${unit}]`, [2], { fill_value: 0 });
    const array = await rootArray(
      memoryStore({ '.zarray': metadata, 0: BigInt64Array.of(2n, NAT) }),
    );
    expect(await valuesOf(array)).toEqual([count, NAT]);
    expect(array.attrs).toEqual({
      units: `${name} since 1970-01-01`,
      calendar: 'proleptic_gregorian',
      _FillValue: BigInt64Array.of(NAT),
    });
  });
});

describe('fill values', () => {
  test('fill a missing chunk, and are an attribute only in version 2', async () => {
    const old = await rootArray(memoryStore({ '.zarray': v2('<i2', [2], { fill_value: -9 }) }));
    const recent = await rootArray(
      memoryStore({ 'zarr.json': v3('int16', [2], { fill_value: -9 }) }),
    );
    expect([await valuesOf(old), old.attrs]).toEqual([[-9, -9], { _FillValue: -9 }]);
    expect([await valuesOf(recent), recent.attrs]).toEqual([[-9, -9], {}]);
  });

  test('may be hexadecimal, and base64 in the attribute', async () => {
    const more = { fill_value: '0x3fc00000', attributes: { _FillValue: 'AAAAAICHw8A=' } };
    const array = await rootArray(memoryStore({ 'zarr.json': v3('float32', [1], more) }));
    expect([await valuesOf(array), array.attrs]).toEqual([[1.5], { _FillValue: -9999 }]);
  });

  test('keep all 64 bits', async () => {
    const text = JSON.stringify(v2('<i8', [1], { fill_value: 7 })).replace(
      '7',
      '-9223372036854775806',
    );
    const array = await rootArray(memoryStore({ '.zarray': text }));
    expect(await valuesOf(array)).toEqual([NAT + 2n]);
    expect(array.attrs._FillValue).toEqual(BigInt64Array.of(NAT + 2n));
  });
});

describe('groups', () => {
  const documents = {
    '.zgroup': { zarr_format: 2 },
    'a #1/.zarray': v2('<f4', [2]),
    'a #1/.zattrs': { _ARRAY_DIMENSIONS: ['x'], units: 'K' },
    'inner/.zgroup': { zarr_format: 2 },
    'inner/b/.zarray': v2('<f4', []),
  };
  const inline = {
    'a #1': v3('float32', [2], { dimension_names: ['x'], attributes: { units: 'K' } }),
    inner: GROUP,
    'inner/b': v3('float32', []),
    '..': v3('float32', []),
  };
  const unlisted = (entries) => ({ ...memoryStore(entries), list: undefined });

  test.each([
    ['a listing', memoryStore({ ...documents, 'notes.txt': '' })],
    ['.zmetadata', unlisted({ '.zmetadata': { metadata: documents } })],
    [
      'zarr.json',
      unlisted({ 'zarr.json': { ...GROUP, consolidated_metadata: { metadata: inline } } }),
    ],
  ])('are found by %s, without reading a chunk', async (_, store) => {
    const { variables, groups } = await openZarr(store);
    expect([[...variables.keys()], groups]).toEqual([['a #1'], ['inner']]);
    expect(variables.get('a #1')).toMatchObject({ dims: ['x'], attrs: { units: 'K' } });
    expect([...(await openZarr(store, { group: '/inner' })).variables.keys()]).toEqual(['b']);
    expect(store.reads.filter((key) => !/(zarr\.json|\.z[a-z]+)$/.test(key))).toEqual([]);
    await expect(openZarr(store, { group: 'outer' })).rejects.toThrow(
      "test.zarr: there is no group 'outer'. Groups at the top: 'inner'",
    );
  });

  test('need consolidated metadata where the store has no listing', async () => {
    await expect(openZarr(unlisted(documents))).rejects.toThrow('no consolidated metadata');
  });

  test('name unnamed dims apart where their sizes differ', async () => {
    const store = memoryStore({
      'zarr.json': GROUP,
      'a/zarr.json': v3('int8', [2, 3]),
      'b/zarr.json': v3('int8', [5, 3]),
      'c/zarr.json': v3('int8', [5, 1], { dimension_names: [null, 'y'] }),
    });
    const dims = [...(await openZarr(store)).variables.values()].map((array) => array.dims.join());
    expect(dims).toEqual(['dim_0,dim_1', 'dim_0_5,dim_1', 'dim_0_5,y']);
  });

  test("read Python's bare NaN, but not inside text", async () => {
    const attrs = '{"a": NaN, "b": [-Infinity, 1e3], "c": "\\" NaN", "__proto__": 1}';
    const file = await openZarr(memoryStore({ '.zgroup': {}, '.zattrs': attrs }));
    expect(Object.entries(file.attrs)).toEqual([
      ['a', NaN],
      ['b', [-Infinity, 1000]],
      ['c', '" NaN'],
      ['__proto__', 1],
    ]);
  });
});

describe('faults', () => {
  const compressed = (id) => v2('<i4', [2], { compressor: { id } });
  const strings = v2('|O', [1], { filters: [{ id: 'vlen-utf8' }] });
  const shards = v3('uint8', [2], { codecs: sharded([1]) });
  const unchecked = v3('uint8', [1], { codecs: sharded([1], { index_codecs: [BYTES] }) });
  test.each([
    ['not a Zarr store', {}],
    ['.zarray is corrupt', { '.zarray': '{"shape": [' }],
    ['not of Zarr 3', { 'zarr.json': { zarr_format: 4 } }],
    ["the codec 'bz2' is unknown", { '.zarray': compressed('bz2') }],
    [
      "the codec 'pickle' is unknown",
      { '.zarray': v2('|O', [1], { filters: [{ id: 'pickle' }] }) },
    ],
    ["the data type '<c8' is not supported", { '.zarray': v2('<c8', [1]) }],
    ['the shape must be whole numbers', { '.zarray': v2('<i4', [-1]) }],
    ['the limit is 2^53 values', { '.zarray': v2('<i4', [1e9, 1e9]) }],
    ['the limit is 1 GiB', { '.zarray': v2('<i4', [1e6, 1e6]) }],
    ['at least 1, not [0]', { '.zarray': v2('<i4', [4], { chunks: [0] }) }],
    ['the fill value 300 is no uint8', { '.zarray': v2('|u1', [1], { fill_value: 300 }) }],
    ['names of its 1 dims', { 'zarr.json': v3('int8', [1], { dimension_names: ['x', 'y'] }) }],
    ["don't divide shards", { 'zarr.json': v3('int8', [4], { codecs: sharded([3]) }) }],
    ['the chunk 0 is corrupt: it has 3 bytes, not 8', { '.zarray': v2('<i4', [2]), 0: 'abc' }],
    ['is not blosc', { '.zarray': compressed('blosc'), 0: 'this is a page, not a chunk' }],
    ['not valid zstd', { '.zarray': compressed('zstd'), 0: hex('28b52ffd2008ffffffffff') }],
    ['not valid lz4', { '.zarray': compressed('lz4'), 0: hex('08000000ffffff') }],
    ['not valid gzip', { '.zarray': compressed('gzip'), 0: gzipSync('12345678').subarray(0, 20) }],
    [
      'more than the size of a chunk',
      { '.zarray': compressed('gzip'), 0: gzipSync(new Uint8Array(1e6)) },
    ],
    ['more than the size of a chunk', { '.zarray': compressed('lz4'), 0: hex('ffffff7f00') }],
    [
      'is not blosc',
      {
        '.zarray': { ...strings, compressor: { id: 'blosc' } },
        0: hex('020121017e35003e7e350000180000001400000000000000'),
      },
    ],
    ['its strings are truncated', { '.zarray': strings, 0: hex('01000000ffffff7f61') }],
    ['its checksum is wrong', { 'zarr.json': shards, 'c/0': new Uint8Array(38).fill(1) }],
    ['its index is truncated', { 'zarr.json': shards, 'c/0': 'abc' }],
    ['points past the end', { 'zarr.json': unchecked, 'c/0': BigUint64Array.of(99n, 1n) }],
  ])('%s', async (cause, entries) => {
    const error = await rootArray(memoryStore(entries))
      .then(valuesOf)
      .catch((thrown) => thrown);
    expect(error).toBeInstanceOf(FileError);
    expect(error.message).toMatch(/^test\.zarr: /);
    expect(error.message).toContain(cause);
  });

  test('a store that fails gives its error, never the fill value', async () => {
    const store = memoryStore({ '.zarray': v2('<i4', [2]) });
    const array = await rootArray(store);
    const failure = new Error('500');
    store.get = () => Promise.reject(failure);
    await expect(valuesOf(array)).rejects.toBe(failure);
  });
});
