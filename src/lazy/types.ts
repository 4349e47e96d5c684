import type { Deferred } from '../dims/checked.js';
import type { IsExact } from '../dims/exact.js';
import type { Dims } from '../dims/names.js';
import type { AssignedCoords, CoordData } from '../array/types/given-coords.js';
import type { DimsGiven } from '../array/types/making.js';
import type { Option } from '../array/types/options.js';
import type { Storage } from '../strided/storage.js';
import type { CalendarDate } from '../values/calendar-date.js';
import type { DType, NumericDType, Value } from '../values/dtype.js';
import type { LazyArray } from './lazy-array.js';

/** `LazyArray`, for aliases to end in: this way, hovers don't show the alias's name. */
export type LazyOf<D extends Dims, T extends Value, C> = [LazyArray<D, T, C>][0];

/** The type of the values that a dtype stores. */
export type ValueOfDType<Type> = Type extends NumericDType
  ? number
  : Type extends 'bool'
    ? boolean
    : Type extends 'string'
      ? string
      : Type extends 'date'
        ? Date
        : CalendarDate;

/** The flat buffer in which a back end gives and takes the values of a dtype. */
export type StorageOf<Type extends DType> = DType extends Type
  ? Storage
  : Type extends keyof Buffers
    ? Buffers[Type]
    : Float64Array;

export interface Buffers {
  float32: Float32Array;
  int32: Int32Array;
  uint32: Uint32Array;
  int16: Int16Array;
  uint16: Uint16Array;
  int8: Int8Array;
  uint8: Uint8Array;
  bool: Uint8Array;
  string: string[];
}

/** The lazy array made from the options `O`. */
export type MadeLazy<O, T extends Value> = LazyOf<
  DimsGiven<O>,
  T,
  AssignedCoords<DimsGiven<O>, {}, Option<O, 'coords', Record<string, CoordData>>>
>;

export type AnyChunks = { readonly [dim: string]: readonly number[] };

/** The size of each block along each dim. */
export type Chunks<D extends Dims> = Deferred<
  D extends unknown
    ? IsExact<D> extends true
      ? { readonly [K in D[number]]: readonly number[] }
      : AnyChunks
    : never,
  AnyChunks
>;
