// A shard holds a grid of encoded chunks, and an index of the offset and length of each.
import { sizeOf } from '../../strided/storage.js';
import type { ByteRange } from '../source.js';
import { joinBytes } from '../sources/memory.js';
import { type Chain, chainOf, MOST_CHUNK_BYTES } from './codecs.js';
import { elementOfV3 } from './elements.js';
import type { Named } from './json.js';

/** The bytes of a chunk, or `undefined` for one that is not stored. */
export type Encoded = Uint8Array | undefined;

export interface Sharding {
  /** The chunks of a shard along each axis. */
  readonly grid: readonly number[];
  readonly indexRange: ByteRange;
  readonly indexLength: number;
  readonly indexChain: Chain;
}

const ABSENT = 2n ** 64n - 1n;
const MOST_CHUNKS = 2 ** 24;

export function shardingOf(
  shard: readonly number[],
  chunks: readonly number[],
  codecs: readonly Named[],
  isIndexFirst: boolean,
): Sharding {
  const grid = shard.map((size, axis) => size / chunks[axis]);
  if (!grid.every(Number.isInteger)) {
    throw new Error(
      `chunks of [${chunks.join(', ')}] don't divide shards of [${shard.join(', ')}]`,
    );
  }
  if (sizeOf(grid) > MOST_CHUNKS) {
    throw new Error(`a shard of ${sizeOf(grid)} chunks is too large: the limit is ${MOST_CHUNKS}`);
  }
  const length = 16 * sizeOf(grid) + 4 * codecs.filter(({ name }) => name === 'crc32c').length;
  return {
    grid,
    indexLength: length,
    indexRange: isIndexFirst ? { offset: 0, length } : { suffixLength: length },
    indexChain: chainOf(codecs, elementOfV3('uint64'), [...grid, 2]),
  };
}

export async function decodeIndex(sharding: Sharding, bytes: Uint8Array): Promise<BigUint64Array> {
  if (bytes.length !== sharding.indexLength) throw new Error('its index is truncated');
  return (await sharding.indexChain.decode(bytes)) as BigUint64Array;
}

export function rangeOf(
  index: BigUint64Array,
  slot: number,
): { offset: number; length: number } | undefined {
  if (index[2 * slot] === ABSENT && index[2 * slot + 1] === ABSENT) return undefined;
  const [offset, length] = [Number(index[2 * slot]), Number(index[2 * slot + 1])];
  if (length === 0 || length > MOST_CHUNK_BYTES || !Number.isSafeInteger(offset + length)) {
    throw new Error(`its index claims ${length} bytes at ${offset}`);
  }
  return { offset, length };
}

export function checkLength(bytes: Encoded, length: number): Uint8Array {
  if (bytes?.length !== length) throw new Error('it is truncated: its index points past the end');
  return bytes;
}

export async function splitShard(sharding: Sharding, shard: Uint8Array): Promise<Encoded[]> {
  const { grid, indexRange, indexLength } = sharding;
  const stored =
    'offset' in indexRange ? shard.subarray(0, indexLength) : shard.subarray(-indexLength);
  const index = await decodeIndex(sharding, stored);
  return Array.from({ length: sizeOf(grid) }, (_, slot) => {
    const range = rangeOf(index, slot);
    return (
      range && checkLength(shard.subarray(range.offset, range.offset + range.length), range.length)
    );
  });
}

export async function joinShard(
  sharding: Sharding,
  chunks: readonly Encoded[],
): Promise<Uint8Array> {
  const isIndexFirst = 'offset' in sharding.indexRange;
  const index = new BigUint64Array(2 * sizeOf(sharding.grid)).fill(ABSENT);
  const parts: Uint8Array[] = [];
  let offset = isIndexFirst ? sharding.indexLength : 0;
  chunks.forEach((chunk, slot) => {
    if (!chunk) return;
    index.set([BigInt(offset), BigInt(chunk.length)], 2 * slot);
    parts.push(chunk);
    offset += chunk.length;
  });
  const encoded = await sharding.indexChain.encode(index);
  return joinBytes(isIndexFirst ? [encoded, ...parts] : [...parts, encoded]);
}
