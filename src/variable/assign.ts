import { ReadOnlyError } from '../errors/errors.js';
import { copyInto } from '../strided/copy.js';
import { scatter } from '../strided/gather.js';
import { mayOverlap } from '../strided/overlap.js';
import { type DType, isComparable, isDateDType, kindOf } from '../values/dtype.js';
import { encode } from '../values/encode.js';
import { otherKind } from '../values/expect.js';
import { broadcastTo } from './broadcast.js';
import type { Indexers } from './indexer.js';
import { keyOf } from './key.js';
import { basicPart, picksOf } from './select.js';
import { copyVariable, emptyVariable, flatValues, type Variable } from './variable.js';

export function checkWritable({ readOnly }: Variable): void {
  if (readOnly === undefined) return;
  const message = `Can't write to ${readOnly}; copy() gives an array that can be written to`;
  throw new ReadOnlyError(message, { value: readOnly });
}

/** A 0-d variable that holds `value` as `dtype` stores it. */
export function storedScalar(value: unknown, dtype: DType): Variable {
  const scalar = emptyVariable(dtype, { dims: [], shape: [] });
  scalar.data[0] = encode(value, dtype);
  return scalar;
}

/**
 * Writes `values`, broadcast by name, to what the indexers select. It is as if `values` were read
 * first; at a repeated position the last write wins; and nothing is written if anything is wrong.
 */
export function assignVariable(target: Variable, indexers: Indexers, values: Variable): void {
  checkWritable(target);
  const key = keyOf(target, indexers);
  const view = basicPart(target, indexers, key);
  const stored = storedAs(values, target.dtype);
  if (key.kind === 'basic') return copyInto(view, broadcastTo(stored, key));
  const ready = stored.dtype === target.dtype && !mayOverlap(target, stored);
  const source = broadcastTo(ready ? stored : copyVariable(stored, target.dtype), key);
  scatter(view, picksOf(target, indexers, key), source);
}

/** Values that a plain copy puts into `dtype` unharmed, but for rounding to float32. */
export function storedAs(values: Variable, dtype: DType): Variable {
  if (values.dtype === dtype) return values;
  if (values.dtype === 'bool' && kindOf(dtype) === 'number') return values;
  const parses = values.dtype === 'string' && isDateDType(dtype);
  if (!parses && !isComparable(values.dtype, dtype)) {
    throw otherKind(dtype, values.dtype);
  }
  if (!parses && !dtype.includes('int')) return values;
  const converted = emptyVariable(dtype, values);
  const given = flatValues(values);
  const { data } = converted;
  for (let i = 0; i < given.length; i++) {
    data[i] = given[i];
    // What the storage changes is a date to parse, or a number that `encode` refuses.
    if (data[i] !== given[i]) data[i] = encode(given[i], dtype);
  }
  return converted;
}
