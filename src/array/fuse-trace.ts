import { ValueError } from '../errors/errors.js';
import { checkFunction, mustBe } from '../errors/options.js';
import { evaluate, type Expression } from '../kernels/expression.js';
import { type OperationName, OPERATIONS } from '../kernels/operations.js';
import { roundedTo } from '../kernels/rounding.js';
import { withDefaults } from '../labeled/arithmetic.js';
import { bare, type Labeled, readArray } from '../labeled/labeled.js';
import { matchFrames } from '../labeled/match.js';
import { readElementwiseOptions, sharedName } from '../labeled/operands.js';
import { produce } from '../labeled/output.js';
import type { NumericStrided } from '../strided/layout.js';
import { broadcastTo } from '../variable/broadcast.js';
import { numeric } from '../variable/numeric.js';
import { defineMethods } from './methods.js';

/** What the methods of a `Term` take. Booleans count as 0 and 1. */
export type TermOperand = Term<number | boolean> | number | boolean;

type Table = typeof OPERATIONS;
type ResultOf<Name extends OperationName> = Table[Name]['result'] extends 'boolean'
  ? Term<boolean>
  : Term<number>;

type TableMethods = {
  readonly [
    Name in Exclude<OperationName, 'clip' | 'round' | 'where'>
  ]: Table[Name]['arity'] extends 1 ? () => ResultOf<Name> : (other: TermOperand) => ResultOf<Name>;
};

/**
 * What the function of `fuse` gets in place of each array. It has the elementwise methods of an
 * array, which compute nothing: they record a formula, to be run in one pass.
 */
export interface Term<out V extends number | boolean = number> extends TableMethods {
  /** Only for the compiler: the type of the values. */
  readonly '~value'?: V;
  /** Limits the values to a range. `null` is an open bound. */
  clip(low: TermOperand | null, high?: TermOperand | null): Term<number>;
  /** Rounds to `decimals` places, halves to even. */
  round(decimals?: number): Term<number>;
  /** These values where `mask` is true, and elsewhere `other`, which is NaN by default. */
  where<Own extends number | boolean, Other extends TermOperand | undefined = undefined>(
    this: Term<Own>,
    mask: Term<boolean> | boolean,
    other?: Other,
  ): Term<Chosen<Own, Other>>;
}

type Chosen<Own, Other> = Own extends boolean
  ? Other extends boolean | Term<boolean>
    ? boolean
    : Other extends number | undefined | Term<number>
      ? number
      : number | boolean
  : number;

class Trace {
  constructor(
    readonly expression: Expression,
    readonly isBoolean: boolean,
    /** The arrays that the expression's inputs stand for. */
    readonly arrays: readonly Labeled[],
  ) {}

  [Symbol.toPrimitive](): never {
    throw new ValueError('A term of fuse has no value yet; use its methods, such as add and gt');
  }
}

/** Gives traces the methods of the table. It waits for first use, to keep importing cheap. */
function installMethods(): void {
  if ('add' in Trace.prototype) return;
  defineMethods(Trace.prototype, Object.keys(OPERATIONS) as OperationName[], (name) => {
    return function (...given) {
      return record(name, this, given);
    };
  });
}

function record(name: OperationName, receiver: Trace, given: readonly unknown[]): Trace {
  const { arity, result } = OPERATIONS[name];
  const { arrays } = receiver;
  const extra = given[name === 'round' ? 1 : arity - 1];
  if (extra !== undefined) {
    const message = `Inside fuse, ${name} takes no further argument; give options to fuse itself`;
    throw new ValueError(message, { value: extra });
  }
  if (name === 'round') return new Trace(roundedTo(receiver.expression, given[0]), false, arrays);

  const values = withDefaults(name, [receiver, ...given]);
  const traces = Array.from({ length: arity }, (_, k) => traceOf(name, values[k], arrays));
  const operands = traces.map((trace) => trace.expression);
  const isBoolean =
    name === 'where' ? traces[0].isBoolean && traces[2].isBoolean : result === 'boolean';
  return new Trace({ operation: name, operands }, isBoolean, arrays);
}

function traceOf(name: string, value: unknown, arrays: readonly Labeled[]): Trace {
  if (value instanceof Trace && value.arrays === arrays) return value;
  if (typeof value === 'number' || typeof value === 'boolean') {
    return new Trace({ constant: Number(value) }, typeof value === 'boolean', arrays);
  }
  const allowed = 'a number, a boolean, or a term of the arrays listed in this call';
  throw mustBe(`Inside fuse, an operand of ${name}`, allowed, value);
}

/** Calls `fn` once with a term for each array, and runs the formula that it returns in one pass. */
export function fuseLabeled(arrays: unknown, fn: unknown, options: unknown): Labeled {
  if (!Array.isArray(arrays) || arrays.length === 0) {
    throw mustBe('The first argument of fuse', 'a list of one or more named arrays', arrays);
  }
  const records = Array.from(arrays, (value) => readArray('Each array of fuse', value));
  checkFunction('The second argument of fuse', fn);
  const { mode, out } = readElementwiseOptions(options);
  const frame = matchFrames(records, mode);
  const inputs = records.map(({ variable }) => broadcastTo(numeric(variable), frame));

  installMethods();
  const terms = inputs.map(({ dtype }, input) => new Trace({ input }, dtype === 'bool', records));
  const formula: unknown = fn(...terms);
  if (!(formula instanceof Trace) || formula.arrays !== records) {
    throw mustBe('The result of the function of fuse', 'a term made from its arguments', formula);
  }
  // `evaluate` itself acts as if it read the inputs first.
  const variable = produce(frame, formula.isBoolean ? 'bool' : 'float64', out, [], (target) =>
    evaluate(formula.expression, inputs, target as NumericStrided),
  );
  return bare(variable, frame.coords, sharedName(records));
}
