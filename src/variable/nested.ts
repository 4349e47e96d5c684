import { ShapeError, ValueError } from '../errors/errors.js';
import { show } from '../errors/show.js';
import { wrongValueKind } from '../errors/wording.js';
import type { Layout } from '../strided/layout.js';
import { type NumericStorage, sizeOf } from '../strided/storage.js';
import { kindOf, type Value } from '../values/dtype.js';
import { decode } from '../values/encode.js';
import { copyVariable, type Variable } from './variable.js';

// Lists with many more entries exhaust V8's heap, which ends the process instead of throwing.
const MOST_ENTRIES = 2 ** 26;

/** Where the value at a row-major position is stored. */
export function offsetAt({ shape, strides, offset }: Layout, position: number): number {
  let at = offset;
  for (let axis = shape.length - 1, rest = position; axis >= 0; axis--) {
    at += (rest % shape[axis]) * strides[axis];
    rest = Math.floor(rest / shape[axis]);
  }
  return at;
}

/** The value at a position in row-major order. */
export function valueAt(variable: Variable, position: number): Value {
  return decode(variable.data[offsetAt(variable, position)], variable.dtype);
}

/** The only value of a variable of size 1. */
export function itemOf(variable: Variable): Value {
  const { dims, shape } = variable;
  const axis = shape.findIndex((size) => size !== 1);
  if (axis < 0) return valueAt(variable, 0);
  const message = `item() needs exactly one value, but the dim ${show(dims[axis])} has size ${shape[axis]}`;
  throw new ShapeError(message, { dim: dims[axis], value: shape[axis], allowed: 1 });
}

/** The values as nested lists, or the bare value if there are no dims. */
export function toNested({ data, dtype, shape, strides, offset }: Variable): unknown {
  if (shape.length === 0) return decode(data[offset], dtype);
  if (shape.some((_, axis) => sizeOf(shape.slice(0, axis + 1)) > MOST_ENTRIES)) {
    const message = `The shape ${show(shape)} is too large for nested lists; use toFloat64Array`;
    throw new ShapeError(message, { value: shape, allowed: MOST_ENTRIES });
  }
  const numbers = kindOf(dtype) === 'number';
  const listAt = (axis: number, start: number): unknown[] => {
    const [count, stride] = [shape[axis], strides[axis]];
    const innermost = axis === shape.length - 1;
    if (innermost && numbers) return numberList(data as NumericStorage, start, stride, count);
    const list = [];
    for (let i = 0, at = start; i < count; i++, at += stride) {
      list.push(innermost ? decode(data[at], dtype) : listAt(axis + 1, at));
    }
    return list;
  };
  return listAt(0, offset);
}

// A list that is made here only ever holds numbers, so the engine need not box them.
function numberList(data: NumericStorage, start: number, stride: number, count: number): number[] {
  const list = new Array<number>(count);
  for (let i = 0; i < count; i++) list[i] = data[start + i * stride];
  return list;
}

/** A flat, row-major copy. Booleans are 0 and 1, and dates are milliseconds since 1970. */
export function toFloat64(variable: Variable): Float64Array {
  if (variable.dtype === 'string') {
    throw new ValueError(wrongValueKind('number', 'string'), { allowed: 'number' });
  }
  return copyVariable(variable, 'float64').data as Float64Array;
}
