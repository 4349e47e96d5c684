// Stores in memory, and metadata written by hand from the two specifications.
import { openZarr } from '../../src/io/zarr/read.js';

export function memoryStore(entries = {}) {
  const encode = (value) =>
    ArrayBuffer.isView(value)
      ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
      : new TextEncoder().encode(typeof value === 'string' ? value : JSON.stringify(value));
  const files = new Map(Object.entries(entries).map(([key, value]) => [key, encode(value)]));
  const reads = [];
  return {
    name: 'test.zarr',
    files,
    reads,
    text: (key) => new TextDecoder().decode(files.get(key)),
    async get(key) {
      reads.push(key);
      return files.get(key);
    },
    async getRange(key, range) {
      reads.push(`${key} in part`);
      return 'offset' in range
        ? files.get(key)?.subarray(range.offset, range.offset + range.length)
        : files.get(key)?.subarray(-range.suffixLength);
    },
    async list(prefix) {
      const start = prefix && `${prefix}/`;
      const keys = [...files.keys()].filter((key) => key.startsWith(start));
      return [...new Set(keys.map((key) => key.slice(start.length).split('/')[0]))];
    },
    async set(key, bytes) {
      await new Promise((resolve) => setImmediate(resolve));
      files.set(key, bytes.slice());
    },
    async close() {},
  };
}

export const v2 = (dtype, shape, more = {}) => ({
  zarr_format: 2,
  dtype,
  shape,
  chunks: shape,
  order: 'C',
  fill_value: null,
  filters: null,
  compressor: null,
  ...more,
});

export const BYTES = { name: 'bytes', configuration: { endian: 'little' } };

export const v3 = (data_type, shape, { chunks = shape, ...more } = {}) => ({
  zarr_format: 3,
  node_type: 'array',
  data_type,
  shape,
  chunk_grid: { name: 'regular', configuration: { chunk_shape: chunks } },
  chunk_key_encoding: { name: 'default' },
  fill_value: 0,
  codecs: [BYTES],
  ...more,
});

export const sharded = (chunk_shape, more = {}) => [
  {
    name: 'sharding_indexed',
    configuration: {
      chunk_shape,
      codecs: [BYTES],
      index_codecs: [BYTES, { name: 'crc32c' }],
      ...more,
    },
  },
];

export const run = (start, count, step = 1) => ({ start, count, step });

export async function valuesOf({ values }) {
  return [
    ...(await values.readBasic(
      values.shape.map((size) => run(0, size)),
      {},
    )),
  ];
}

/** The variable of a store whose root is an array. */
export const rootArray = async (store) => (await openZarr(store)).variables.get('data');
