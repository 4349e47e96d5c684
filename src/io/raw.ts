// What a format reads and writes: variables as they are stored, before the CF conventions apply.
import type { Attrs } from '../labeled/labeled.js';
import type { Backend } from '../lazy/backend.js';
import type { Storage } from '../strided/storage.js';
import { type NumericDType, storageType } from '../values/dtype.js';

/** A `'bool'` and a `'char'` are one byte each. */
export type RawType = NumericDType | 'int64' | 'uint64' | 'bool' | 'char' | 'string';

export type RawData = Storage | BigInt64Array | BigUint64Array;

/** NumPy's code for each type, without the byte order. */
export const CODES: Readonly<Record<RawType, string>> = {
  float64: 'f8',
  float32: 'f4',
  int64: 'i8',
  uint64: 'u8',
  int32: 'i4',
  uint32: 'u4',
  int16: 'i2',
  uint16: 'u2',
  int8: 'i1',
  uint8: 'u1',
  bool: 'b1',
  char: 'S1',
  string: 'O',
};

/** The code with the byte order in which it is written: `'<f8'`, `'|u1'`. */
export function writtenCode(type: RawType): string {
  return `${/[248]$/.test(CODES[type]) ? '<' : '|'}${CODES[type]}`;
}

interface RawArrayType<Data> {
  new (from: number | ArrayBufferLike, byteOffset?: number, length?: number): Data;
}

/** The class of the arrays that hold `type`. */
export function arrayType<Type extends RawType>(
  type: Type,
): RawArrayType<Type extends 'string' ? string[] : Exclude<RawData, string[]>>;
export function arrayType(type: RawType): unknown {
  if (type === 'int64') return BigInt64Array;
  if (type === 'uint64') return BigUint64Array;
  return storageType(type === 'char' ? 'uint8' : type);
}

/** The count that stands for a missing time, as in NumPy. */
export const NOT_A_TIME = -(2n ** 63n);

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
