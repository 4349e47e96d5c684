// The stored files of one array. Each holds encoded chunks in numbered slots: one, unless a shard.
import type { AbortOptions } from '../../lazy/backend.js';
import { runTasks } from '../../lazy/tasks.js';
import { sizeOf } from '../../strided/storage.js';
import type { Store } from '../source.js';
import { blaming } from './blame.js';
import {
  checkLength,
  decodeIndex,
  type Encoded,
  joinShard,
  rangeOf,
  type Sharding,
  splitShard,
} from './shards.js';
import { inTurnAt } from './turns.js';

const MOST_CACHED_BYTES = 2 ** 24;

export class ChunkFiles {
  /** The indexes of shards, kept only where the store can't be written. */
  private readonly indexes = new Map<string, BigUint64Array>();

  constructor(
    private readonly store: Store,
    private readonly prefix: string,
    private readonly sharding: Sharding | undefined,
  ) {}

  /** Runs decoding or encoding whose failure is the fault of the file at `key`. */
  blame<T>(key: string, fault: string, work: () => T | Promise<T>): Promise<T> {
    const part = `the ${this.sharding ? 'shard' : 'chunk'} ${this.prefix}${key} ${fault}`;
    return blaming(this.store.name, part, work);
  }

  async read(key: string, slots: readonly number[], request: AbortOptions): Promise<Encoded[]> {
    const { sharding, store } = this;
    if (!sharding || slots.length === sizeOf(sharding.grid)) {
      const chunks = await this.readAll(key, request);
      return slots.map((slot) => chunks[slot]);
    }
    const read = (): Promise<Encoded[]> => this.readRanges(sharding, key, slots, request);
    // A write between the reads of the index and of a chunk would move the chunk.
    return store.set ? inTurnAt(key, read) : read();
  }

  /** `change` edits the list of chunks, which starts empty if `isReplaced`. */
  update(
    key: string,
    isReplaced: boolean,
    request: AbortOptions,
    change: (chunks: Encoded[]) => Promise<void>,
  ): Promise<void> {
    // Turns go by the key alone, since one array can be open under several names.
    return inTurnAt(key, async () => {
      const chunks = isReplaced ? [] : await this.readAll(key, request);
      await change(chunks);
      const bytes = this.sharding ? await joinShard(this.sharding, chunks) : chunks[0];
      request.signal?.throwIfAborted();
      if (bytes) await this.store.set?.(this.prefix + key, bytes);
    });
  }

  private async readAll(key: string, request: AbortOptions): Promise<Encoded[]> {
    const { sharding } = this;
    const bytes = await this.store.get(this.prefix + key, request);
    if (!bytes || !sharding) return [bytes];
    return this.blame(key, 'is corrupt', () => splitShard(sharding, bytes));
  }

  private async readIndex(
    sharding: Sharding,
    key: string,
    request: AbortOptions,
  ): Promise<BigUint64Array | undefined> {
    const known = this.indexes.get(key);
    if (known) return known;
    const bytes = await this.store.getRange(this.prefix + key, sharding.indexRange, request);
    if (!bytes) return undefined;
    const index = await this.blame(key, 'is corrupt', () => decodeIndex(sharding, bytes));
    if (this.indexes.size * (bytes.length + 256) > MOST_CACHED_BYTES) this.indexes.clear();
    if (!this.store.set) this.indexes.set(key, index.slice());
    return index;
  }

  private async readRanges(
    sharding: Sharding,
    key: string,
    slots: readonly number[],
    request: AbortOptions,
  ): Promise<Encoded[]> {
    const chunks: Encoded[] = [];
    const index = await this.readIndex(sharding, key, request);
    if (!index) return chunks;
    const readOne = async (i: number, part: AbortOptions): Promise<void> => {
      const range = await this.blame(key, 'is corrupt', () => rangeOf(index, slots[i]));
      if (!range) return;
      const bytes = await this.store.getRange(this.prefix + key, range, part);
      chunks[i] = await this.blame(key, 'is corrupt', () => checkLength(bytes, range.length));
    };
    await runTasks(slots.length, readOne, { signal: request.signal });
    return chunks;
  }
}
