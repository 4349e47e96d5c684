import { ShapeError } from '../errors/errors.js';

export type NumericStorage =
  | Float64Array
  | Float32Array
  | Int32Array
  | Uint32Array
  | Int16Array
  | Uint16Array
  | Int8Array
  | Uint8Array
  | Uint8ClampedArray;

/** The flat buffer under an array. Booleans lie in a `Uint8Array`, dates in a `Float64Array`. */
export type Storage = NumericStorage | string[];

export function sizeOf(shape: readonly number[]): number {
  let size = 1;
  for (let axis = 0; axis < shape.length; axis++) size *= shape[axis];
  return size;
}

// A longer list of strings exhausts V8's heap, which ends the process instead of throwing.
const MOST_STRINGS = 2 ** 26;

/** A zeroed buffer for `shape`; `Array` gives one of empty strings. */
export function allocate<S extends Storage>(
  type: new (length: number) => S,
  shape: readonly number[],
): S {
  const size = sizeOf(shape);
  try {
    if ((type as unknown) !== Array) return new type(size);
    if (size > MOST_STRINGS) throw new RangeError(`At most ${MOST_STRINGS} strings fit`);
    return new Array<string>(size).fill('') as S;
  } catch (cause) {
    const message = `The shape [${shape.join(', ')}] is too large to allocate: ${size} values`;
    throw new ShapeError(message, { value: shape, cause });
  }
}

/** A zeroed buffer of the same type as `data`. */
export function allocateLike<S extends Storage>(data: S, shape: readonly number[]): S {
  // Node's Buffer is a Uint8Array whose own constructor is deprecated.
  const type = data instanceof Uint8Array ? Uint8Array : data.constructor;
  return allocate(type as new (length: number) => S, shape);
}
