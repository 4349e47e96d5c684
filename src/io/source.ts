import type { AbortOptions } from '../lazy/backend.js';

/** One file, read by ranges. */
export interface ByteSource {
  /** What errors call it. */
  readonly name: string;
  readonly size: number;
  /** Set for a file on disk. */
  readonly path?: string | undefined;
  /** Exactly these bytes. A range past the end throws a `FileError` that says "truncated". */
  read(offset: number, length: number, request?: AbortOptions): Promise<Uint8Array>;
  close(): Promise<void>;
}

/** Part of a stored value: `length` bytes from `offset`, or the last `suffixLength`. */
export type ByteRange = { offset: number; length: number } | { suffixLength: number };

/** Files by key: a folder, a zip or a URL. Keys are like `'tas/c/0/0'`, and can't lead outside. */
export interface Store {
  readonly name: string;
  /** `undefined` only if there is no such key. Any other failure throws. */
  get(key: string, request?: AbortOptions): Promise<Uint8Array | undefined>;
  getRange(key: string, range: ByteRange, request?: AbortOptions): Promise<Uint8Array | undefined>;
  /** The names directly under a prefix, which is `''` for the top. HTTP can't list. */
  list?(prefix: string): Promise<string[]>;
  /** Replaces one value, whole or not at all. Only a folder can. */
  set?(key: string, bytes: Uint8Array): Promise<void>;
  close(): Promise<void>;
}

/** A file that is being written from start to end. */
export interface ByteSink {
  write(bytes: Uint8Array): Promise<void>;
}

/** A store that is being written. Each key is set once. */
export interface StoreSink {
  set(key: string, bytes: Uint8Array): Promise<void>;
}
