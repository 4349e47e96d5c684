import { isRecord, mustBe } from '../errors/options.js';
import { applyOperation } from '../kernels/elementwise.js';
import { evaluate } from '../kernels/expression.js';
import { type OperationName, OPERATIONS } from '../kernels/operations.js';
import { roundedTo } from '../kernels/rounding.js';
import { copyInto } from '../strided/copy.js';
import { type NumericStrided, rowMajor } from '../strided/layout.js';
import { type DType, isDateDType } from '../values/dtype.js';
import { broadcastTo } from '../variable/broadcast.js';
import { numeric } from '../variable/numeric.js';
import { copyVariable, flatValues, type Variable } from '../variable/variable.js';
import { bare, derive, frameOf, type Labeled, recordOf } from './labeled.js';
import { matchFrames } from './match.js';
import {
  dtypeOf,
  type Operand,
  operandAs,
  readElementwiseOptions,
  readOperand,
  sharedName,
  spread,
} from './operands.js';
import { produce } from './output.js';

const COMPARISONS: readonly OperationName[] = ['eq', 'ne', 'lt', 'le', 'gt', 'ge'];
const OPERATORS: readonly OperationName[] = ['add', 'sub', 'mul', 'div', 'pow', 'mod'];

// The kernels themselves act as if they read their inputs first, with no full-size temporary.
const NO_INPUTS: readonly Variable[] = [];

/** What an omitted operand stands for: an open bound of `clip`, and NaN in `where`. */
export function withDefaults(name: OperationName, given: readonly unknown[]): readonly unknown[] {
  if (name === 'clip') return [given[0], given[1] ?? -Infinity, given[2] ?? Infinity];
  if (name === 'where') return [given[0], given[1], given[2] === undefined ? NaN : given[2]];
  return given;
}

/**
 * One operation of the table on named arrays and single values. As in xarray, an operator or a
 * test drops the attributes and keeps only a shared name; any other keeps the first array's.
 */
export function operate(name: OperationName, given: readonly unknown[], options: unknown): Labeled {
  const { arity, result } = OPERATIONS[name];
  const { mode, out } = readElementwiseOptions(options);
  const values = withDefaults(name, given);
  const operands: Operand[] = [];
  const records: Labeled[] = [];
  for (let k = 0; k < arity; k++) {
    operands.push(readOperand(name, values[k]));
    const record = recordOf(values[k]);
    if (record) records.push(record);
  }
  if (records.length === 0) throw mustBe(`An operand of ${name}`, 'a named array', values[0]);

  const dtype = settleKinds(name, operands);
  const frame = matchFrames(records, mode);
  const variable = produce(frame, dtype, out, NO_INPUTS, (target) => {
    if (dtypeOf(operands[0]) === 'string') return writeStrings(name, operands, target);
    const inputs = operands.map((operand) => spread(operand, frame));
    applyOperation(name, inputs, target as NumericStrided);
  });
  if (result === 'number' && !OPERATORS.includes(name)) {
    return derive(records[0], variable, frame.coords);
  }
  return bare(variable, frame.coords, sharedName(records));
}

/** Rounds to `decimals` places, 0 by default. The options may stand in the place of `decimals`. */
export function roundLabeled(source: Labeled, decimals?: unknown, options?: unknown): Labeled {
  if (options === undefined && isRecord(decimals)) return roundLabeled(source, 0, decimals);
  const values = numeric(source.variable);
  const expression = roundedTo({ input: 0 }, decimals);
  const { out } = readElementwiseOptions(options);
  const variable = produce(frameOf(source), 'float64', out, NO_INPUTS, (target) =>
    evaluate(expression, [values], target as NumericStrided),
  );
  return derive(source, variable);
}

/**
 * Checks that the operation takes such values, and gives the dtype of its result. Operands that
 * meet dates are replaced with dates.
 */
function settleKinds(name: OperationName, operands: Operand[]): DType {
  const dtypes = operands.map(dtypeOf);
  const [own] = dtypes;
  if (COMPARISONS.includes(name)) {
    const common = dtypes.find(isDateDType) ?? own;
    if (common === 'string' || isDateDType(common) || dtypes[1] === 'string') {
      operands.forEach((operand, k) => (operands[k] = operandAs(common, operand)));
    }
    return 'bool';
  }
  if (name === 'where' && (own === 'string' || isDateDType(own))) {
    checkNumeric(operands[1]);
    if (own === 'string' && Number.isNaN(operands[2])) {
      throw mustBe('Among strings, the other value of where', 'a string', NaN);
    }
    operands[2] = operandAs(own, operands[2]);
    return own;
  }
  if (name === 'isNaN' && isDateDType(own)) return 'bool';
  if (name === 'fillNaN' && isDateDType(own)) {
    operands[1] = operandAs(own, operands[1]);
    return own;
  }
  operands.forEach(checkNumeric);
  if (name === 'where') return own === 'bool' && dtypes[2] === 'bool' ? 'bool' : 'float64';
  return OPERATIONS[name].result === 'boolean' ? 'bool' : 'float64';
}

function checkNumeric(operand: Operand): void {
  if (typeof operand !== 'number') numeric(operand);
}

/** `where`, or a comparison, whose values are strings. */
function writeStrings(name: OperationName, operands: readonly Operand[], target: Variable): void {
  const spreadOut = (k: number): Variable => broadcastTo(operands[k] as Variable, target);
  if (name === 'where') {
    const mask = typeof operands[1] === 'number' ? operands[1] : flatValues(spreadOut(1));
    const chosen = copyVariable(spreadOut(0));
    flatValues(spreadOut(2)).forEach((other, at) => {
      if ((typeof mask === 'number' ? mask : mask[at]) === 0) chosen.data[at] = other;
    });
    return copyInto(target, chosen);
  }
  const [left, right] = [flatValues(spreadOut(0)), flatValues(spreadOut(1))];
  const order = new Int8Array(left.length);
  for (let at = 0; at < order.length; at++) {
    order[at] = left[at] === right[at] ? 0 : left[at] < right[at] ? -1 : 1;
  }
  applyOperation(name, [rowMajor(order, target.shape), 0], target as NumericStrided);
}
