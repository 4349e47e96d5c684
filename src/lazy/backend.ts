import type { Storage } from '../strided/storage.js';
import type { DType } from '../values/dtype.js';
import type { Run } from '../variable/slice.js';

/** One run for each axis. Each is in range and not empty, and its step is at least 1. */
export type BasicKey = readonly Run[];

/** For each axis a run, or positions that ascend and don't repeat. They select independently. */
export type OuterKey = readonly (Run | Int32Array)[];

/** The points to visit: one list of positions for each axis, all of one length. */
export type VectorizedKey = readonly Int32Array[];

/** The options of work that can be stopped. */
export interface AbortOptions {
  /** Stops the work, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal | undefined;
}

type Eventually<T> = T | Promise<T>;

/**
 * Where the values of a lazy array lie. It knows no names. Only `readBasic` is required: a request
 * is split into what the back end can serve and a remainder that is done in memory.
 *
 * Values are flat and row-major, in the storage of `dtype`: booleans are 0 and 1, and dates are
 * milliseconds. What a read returns belongs to the caller.
 */
export interface Backend<Data = Storage, Type = DType> {
  readonly shape: readonly number[];
  readonly dtype: Type;
  /** The shape of the blocks in which the values are stored, if they are. Reads follow them. */
  readonly chunks?: readonly number[] | undefined;
  /** The values of a box of evenly spaced positions. */
  readBasic(key: BasicKey, request: AbortOptions): Eventually<Data>;
  /** The values at every combination of the positions. */
  readOuter?(key: OuterKey, request: AbortOptions): Eventually<Data>;
  /** One value for each point. */
  readVectorized?(key: VectorizedKey, request: AbortOptions): Eventually<Data>;
  /** Stores what `readBasic` would give. */
  writeBasic?(key: BasicKey, values: Data, request: AbortOptions): Eventually<void>;
  /** Stores what `readOuter` would give. */
  writeOuter?(key: OuterKey, values: Data, request: AbortOptions): Eventually<void>;
  /** Stores what `readVectorized` would give. */
  writeVectorized?(key: VectorizedKey, values: Data, request: AbortOptions): Eventually<void>;
}
