// What a format reads and writes: variables as they are stored, before the CF conventions apply.
import type { Attrs } from '../labeled/labeled.js';
import type { Backend } from '../lazy/backend.js';
import type { Storage } from '../strided/storage.js';
import type { NumericDType } from '../values/dtype.js';

/** A `'bool'` and a `'char'` are one byte each. */
export type RawType = NumericDType | 'int64' | 'uint64' | 'bool' | 'char' | 'string';

export type RawData = Storage | BigInt64Array | BigUint64Array;

export interface RawVariable {
  readonly dims: readonly string[];
  /** Text, single numbers, lists of strings, and typed arrays, which keep their stored type. */
  readonly attrs: Attrs;
  /** The stored type of each attribute that is a single number, where the format has one. */
  readonly attrTypes?: ReadonlyMap<string, RawType> | undefined;
  readonly values: Backend<RawData, RawType>;
}

/** One group of a file. */
export interface RawFile {
  readonly variables: ReadonlyMap<string, RawVariable>;
  readonly attrs: Attrs;
  /** The names of the groups inside this one. */
  readonly groups?: readonly string[] | undefined;
  close?(): void | Promise<void>;
}
