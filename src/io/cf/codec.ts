import type { Backend, AbortOptions } from '../../lazy/backend.js';
import type { Storage } from '../../strided/storage.js';
import type { DType } from '../../values/dtype.js';
import type { RawData, RawType } from '../raw.js';

/** Between the values of a file and those that they stand for. */
export interface Codec {
  readonly dtype: DType;
  /** May reuse the memory of `stored`. */
  decode(stored: RawData): Storage;
  /** Leaves `values` as they are. */
  encode(values: Storage): RawData;
}

export type RawBackend = Backend<RawData, RawType>;

/** Runs a step of decoding or encoding, so that its errors name the file and the variable. */
export type Blame = <T>(step: () => T) => T;

export const unchanged = (dtype: DType): Codec => ({
  dtype,
  decode: (stored) => stored as Storage,
  encode: (values) => values,
});

/** A back end with the same methods as `raw`, which decodes what it reads and encodes the rest. */
export function decodedBackend(raw: RawBackend, codec: Codec, blame: Blame): Backend {
  const reader =
    <Key>(read: (key: Key, request: AbortOptions) => RawData | Promise<RawData>) =>
    async (key: Key, request: AbortOptions) => {
      const stored = await read.call(raw, key, request);
      return blame(() => codec.decode(stored));
    };
  const writer =
    <Key>(write: (key: Key, values: RawData, request: AbortOptions) => void | Promise<void>) =>
    async (key: Key, values: Storage, request: AbortOptions) => {
      const stored = blame(() => codec.encode(values));
      await write.call(raw, key, stored, request);
    };
  return {
    shape: raw.shape,
    dtype: codec.dtype,
    chunks: raw.chunks,
    readBasic: reader(raw.readBasic),
    ...(raw.readOuter && { readOuter: reader(raw.readOuter) }),
    ...(raw.readVectorized && { readVectorized: reader(raw.readVectorized) }),
    ...(raw.writeBasic && { writeBasic: writer(raw.writeBasic) }),
    ...(raw.writeOuter && { writeOuter: writer(raw.writeOuter) }),
    ...(raw.writeVectorized && { writeVectorized: writer(raw.writeVectorized) }),
  };
}
