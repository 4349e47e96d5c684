// The option `out`, which is an array of the same family as the result.
import { ValueError } from '../../errors/errors.js';
import { isRecord } from '../../errors/options.js';
import { type Frame, frameOf, type Labeled } from '../../labeled/labeled.js';
import { checkOut } from '../../labeled/output.js';
import { copyInto } from '../../strided/copy.js';
import type { Node, ScalarNode, UnitlessNode } from '../nodes.js';
import { type Conversion, conversion, type Unit } from '../units/unit.js';
import { changesValues, convertInto } from './convert.js';
import { checkSameInputs } from './equality.js';
import { frameOfNode, spreadOver, standIn } from './frame.js';
import {
  asArgument,
  describe,
  expectNode,
  inUnit,
  recordIn,
  scalarsOf,
  unitless,
  unitOf,
  valuesOf,
} from './nest.js';
import { jointSampling } from './samples.js';

function outOf(options: unknown): Node | undefined {
  return isRecord(options) && options.out !== undefined
    ? expectNode('out', options.out)
    : undefined;
}

function wrongFamily(allowed: string, out: Node): ValueError {
  const value = describe(out);
  return new ValueError(`out must be ${allowed}, like the result, not ${value}`, {
    value,
    allowed,
  });
}

const isOneRecord = (node: Node): boolean =>
  node.kind === 'array' || (node.kind === 'quantity' && node.value.kind === 'array');

/**
 * The result of `compute`, in `out` if the options have one. A result of one record is left to
 * `compute`, which writes it in place. Any other is made apart and then copied, since one member of
 * `out` may be an operand of the next, and since an error must leave all of them as they were.
 */
export function deliver(
  operands: readonly Node[],
  options: unknown,
  compute: (options: unknown) => Node,
): Node {
  const out = outOf(options);
  if (!out || operands.every(isOneRecord)) return compute(options);
  const result = compute({ ...(options as object), out: undefined });
  for (const write of planCopy(result, out)) write();
  return out;
}

/** A member in `unit`. `compute` gets options that the core can read. */
export function produceScalar(
  unit: Unit | undefined,
  options: unknown,
  compute: (options: unknown) => UnitlessNode,
): ScalarNode {
  const out = outOf(options) as ScalarNode | undefined;
  if (!out) return inUnit(compute(options), unit);
  if (!isOneRecord(out) || !unit !== !unitOf(out)) {
    throw wrongFamily(unit ? 'a quantity' : 'a named array', out);
  }
  const change = conversionTo(out, unit);
  const record = recordIn(out);
  compute({ ...(options as object), out: asArgument(record) });
  if (changesValues(change)) convertInto(record.variable, record.variable, change);
  return out;
}

function conversionTo(out: ScalarNode, unit: Unit | undefined): Conversion | undefined {
  return unit && out.kind === 'quantity' ? conversion(unit, out.unit) : undefined;
}

type Write = () => void;

/** Checks that `out` can hold all of `result`, and writes nothing yet. */
function planCopy(result: Node, out: Node): Write[] {
  for (const [made, given] of [
    [result, out],
    [valuesOf(result), valuesOf(out)],
  ]) {
    if (describe(made) !== describe(given)) throw wrongFamily(describe(made), given);
  }
  const whole = frameOfNode(result);
  const blank = standIn(frameOfNode(out));
  checkOut(
    whole,
    'float64',
    asArgument({ ...blank, variable: { ...blank.variable, readOnly: undefined } }),
  );
  if (result.kind === 'function' && out.kind === 'function') checkSameInputs(result, out);
  const targets = scalarsOf(valuesOf(out));
  return scalarsOf(valuesOf(result)).flatMap((member, k) => planMember(member, targets[k], whole));
}

function planMember(member: ScalarNode, out: ScalarNode, whole: Frame): Write[] {
  if (describe(member) !== describe(out)) throw wrongFamily(describe(member), out);
  const change = conversionTo(out, unitOf(member));
  const { dims } = recordIn(out).variable;
  const repeated = dims.filter((dim) => !recordIn(member).variable.dims.includes(dim));
  const plan = (made: Labeled, given: Labeled): Write => {
    const source = spreadOver(made, whole, repeated);
    const dtype = changesValues(change) ? 'float64' : source.variable.dtype;
    const target = checkOut(frameOf(source), dtype, asArgument(given));
    if (changesValues(change)) return () => convertInto(target, source.variable, change);
    return () => copyInto(target, source.variable);
  };
  const [from, to] = [unitless(member), unitless(out)];
  const nominal = plan(recordIn(from), recordIn(to));
  if (from.kind === 'array' || to.kind === 'array') return [nominal];
  jointSampling([from, { ...to, sources: from.sources }]);
  // The sources describe the values, so they are overwritten with them.
  return [
    nominal,
    plan(from.samples, to.samples),
    () => Object.assign(to, { sources: from.sources }),
  ];
}
