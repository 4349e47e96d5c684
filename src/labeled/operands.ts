import { mustBe, readOptions } from '../errors/options.js';
import type { NumericStrided } from '../strided/layout.js';
import { type DType, isComparable, isDateDType } from '../values/dtype.js';
import { dtypeOfValue, isMissing } from '../values/encode.js';
import { otherKind } from '../values/expect.js';
import { storedAs, storedScalar } from '../variable/assign.js';
import { broadcastTo } from '../variable/broadcast.js';
import type { Extent, Variable } from '../variable/variable.js';
import { type Labeled, recordOf } from './labeled.js';
import { type BroadcastMode, readBroadcastMode } from './match.js';

/** The values of an operand. A scalar of another kind than number is a 0-d variable. */
export type Operand = Variable | number;

const OPTIONS = ['broadcast', 'out'] as const;

export function readElementwiseOptions(options: unknown): { mode: BroadcastMode; out: unknown } {
  const { broadcast, out } = readOptions(options, OPTIONS);
  return { mode: readBroadcastMode(broadcast), out };
}

/** A user's operand of the operation `name`. */
export function readOperand(name: string, value: unknown): Operand {
  if (typeof value === 'number') return value;
  const record = recordOf(value);
  if (record) return record.variable;
  const dtype = dtypeOfValue(value);
  if (!dtype) throw mustBe(`An operand of ${name}`, 'a named array or a single value', value);
  return storedScalar(value, dtype);
}

export function dtypeOf(operand: Operand): DType {
  return typeof operand === 'number' ? 'float64' : operand.dtype;
}

/**
 * `operand` as it is stored among strings or dates of `dtype`. Among dates, strings are read as
 * ISO dates, and NaN and an Invalid Date are missing.
 */
export function operandAs(dtype: DType, operand: Operand): Operand {
  const given = dtypeOf(operand);
  if (isComparable(given, dtype)) return operand;
  if (isDateDType(dtype)) {
    if (typeof operand === 'number') {
      if (isMissing(operand)) return operand;
    } else if (given === 'string') {
      return storedAs(operand, dtype);
    } else if (given === 'date' && operand.dims.length === 0) {
      if (isMissing(operand.data[operand.offset])) return NaN;
    }
  }
  throw otherKind(dtype, given);
}

/** An operand that is stored as numbers, as the kernels take it. */
export function spread(operand: Operand, extent: Extent): NumericStrided | number {
  if (typeof operand === 'number') return operand;
  if (operand.dims.length === 0) return operand.data[operand.offset] as number;
  return broadcastTo(operand, extent) as NumericStrided;
}

/** The name that all the arrays have, if there is one. */
export function sharedName(records: readonly Labeled[]): string | undefined {
  const { name } = records[0];
  return records.every((record) => record.name === name) ? name : undefined;
}
