import { ShapeError } from '../../errors/errors.js';
import { isRecord, mustBe } from '../../errors/options.js';
import { show } from '../../errors/show.js';
import { evaluate, type Expression } from '../../kernels/expression.js';
import { type OperationName, OPERATIONS } from '../../kernels/operations.js';
import { operate, roundLabeled, withDefaults } from '../../labeled/arithmetic.js';
import { derive, type Frame, type Labeled, NO_COORDS, recordOf } from '../../labeled/labeled.js';
import { type BroadcastMode, matchFrames, uniteFrames } from '../../labeled/match.js';
import { readElementwiseOptions, readOperand, spread } from '../../labeled/operands.js';
import { produce } from '../../labeled/output.js';
import type { NumericStrided } from '../../strided/layout.js';
import { numeric } from '../../variable/numeric.js';
import { emptyVariable } from '../../variable/variable.js';
import type { FunctionNode, Node, ScalarNode, ValueNode } from '../nodes.js';
import { planUnits } from '../units/rules.js';
import type { Conversion } from '../units/unit.js';
import { byComponent, sharedFunction } from './combine.js';
import { changesValues, converted, withoutUnitsAttr } from './convert.js';
import { frameOfNode, inOrder, sizeIn } from './frame.js';
import { asArgument, type Like, mapValues, recordIn, unitless, unitOf } from './nest.js';
import { deliver, produceScalar } from './output.js';
import { acrossSamples } from './samples.js';

export type Operand = Node | number | boolean | null | undefined;

const KINDS: readonly unknown[] = ['array', 'uncertain', 'quantity', 'vector', 'function'];

const isNode = (value: unknown): value is Node => isRecord(value) && KINDS.includes(value.kind);

/** The options under which the members of one whole meet, whatever their dims. */
export const OUTER = { broadcast: 'outer' } as const;

/** One operation of the core's table. The second operand of `round` is its decimals. */
export function operateNodes(
  name: OperationName,
  given: readonly Operand[],
  options?: unknown,
): Node {
  if (name === 'round' && isNode(given[0])) return roundNode(given[0], given[1], options);
  const operands = Array.from({ length: OPERATIONS[name].arity }, (_, k) => given[k]);
  const nodes = operands.filter(isNode);
  if (nodes.length === 0) throw mustBe(`An operand of ${name}`, 'a named array', given[0]);
  const { mode } = readElementwiseOptions(options);
  const frame = uniteFrames(nodes.map(frameOfNode), mode);
  const domain = sharedFunction(nodes);
  if (domain) checkBinsKept(domain, frame);
  return deliver(nodes, options, (options) => {
    const values = byComponent(nodes, (members) => {
      const broadcast = modeAmong(members, mode);
      const own = broadcast === mode ? options : { broadcast };
      return operateMembers(name, operands, members, own);
    });
    const ordered: ValueNode = inOrder(values, frame.dims);
    return domain ? { ...domain, outputs: ordered, order: frame.dims } : ordered;
  });
}

/** The wholes have passed `mode`, but their members may have any of their dims. */
function modeAmong(members: readonly ScalarNode[], mode: BroadcastMode): BroadcastMode {
  const lists = members.map((member) => recordIn(member).variable.dims);
  const count = new Set(lists.flat()).size;
  const isWidest = ({ length }: readonly string[]): boolean => length === count;
  if (mode === 'outer' || !lists.some(isWidest)) return 'outer';
  return lists.every(isWidest) ? mode : 'nested';
}

/** A dim of size 1 stretches, but one bin can't become several. */
function checkBinsKept(domain: FunctionNode, result: Frame): void {
  for (const dim of domain.edges) {
    const [allowed, value] = [sizeIn(frameOfNode(domain), dim), sizeIn(result, dim)];
    if (value === allowed) continue;
    const message = `The dim ${show(dim)} has ${allowed} bin, which can't stretch to ${value}`;
    throw new ShapeError(message, { dim, value, allowed });
  }
}

/** `operands` with `items` in the places of its nodes. */
function inPlaceOfNodes<T>(
  operands: readonly Operand[],
  items: readonly T[],
): (T | Exclude<Operand, Node>)[] {
  let next = 0;
  return operands.map((operand) => (isNode(operand) ? items[next++] : operand));
}

function operateMembers(
  name: OperationName,
  operands: readonly Operand[],
  members: readonly ScalarNode[],
  options: unknown,
): ScalarNode {
  const own = unitOf(members[0]);
  const filled = withDefaults(name, operands);
  const units = inPlaceOfNodes(operands, members).map((operand, k) => {
    if (isNode(operand)) return unitOf(operand);
    // A bound or a filler that is left out suits any unit.
    if (!Object.is(operand, filled[k])) return own;
    // Text must not be blamed on its unit.
    const value = readOperand(name, operand);
    if (own && typeof value !== 'number') numeric(value);
    return undefined;
  });
  const exponent = name === 'pow' && typeof operands[1] === 'number' ? operands[1] : undefined;
  const { conversions, unit } = units.some(Boolean)
    ? planUnits(name, units, exponent)
    : { conversions: [], unit: undefined };
  return produceScalar(unit, options, (options) => {
    const value = acrossSamples(members.map(unitless), (records) => {
      const values = inPlaceOfNodes(operands, records.map(asArgument));
      return conversions.some(changesValues)
        ? operateConverted(name, values, conversions, options)
        : operate(name, values, options);
    });
    return unit === own ? value : withoutUnitsAttr(value);
  });
}

/** The core's `operate`, with each operand converted as it is read. */
function operateConverted(
  name: OperationName,
  given: readonly unknown[],
  conversions: readonly (Conversion | undefined)[],
  options: unknown,
): Labeled {
  const { mode, out } = readElementwiseOptions(options);
  const values = withDefaults(name, given);
  // On single points the core checks the kinds of values, and settles dtype, name and attributes.
  const model = operate(name, values.map(asPoint), undefined);
  const frame = matchFrames(
    values.flatMap((value) => recordOf(value) ?? []),
    mode,
  );
  const inputs: NumericStrided[] = [];
  const operands = values.map((value, k): Expression => {
    const source = spread(readOperand(name, value), frame);
    const read =
      typeof source === 'number' ? { constant: source } : { input: inputs.push(source) - 1 };
    return converted(read, conversions[k]);
  });
  const variable = produce(frame, model.variable.dtype, out, [], (target) =>
    evaluate({ operation: name, operands }, inputs, target as NumericStrided),
  );
  return derive(model, variable, frame.coords);
}

function asPoint(value: unknown): unknown {
  const record = recordOf(value);
  if (!record) return value;
  const point = emptyVariable(record.variable.dtype, { dims: [], shape: [] });
  return asArgument(derive(record, point, NO_COORDS));
}

/** Rounds in the unit that the values have. The options may stand in the place of `decimals`. */
export function roundNode<N extends Node>(node: N, decimals?: unknown, options?: unknown): Like<N> {
  if (options === undefined && isRecord(decimals)) return roundNode(node, 0, decimals);
  return deliver([node], options, (options) =>
    mapValues(node, (member) =>
      produceScalar(unitOf(member), options, (options) =>
        acrossSamples([unitless(member)], ([record]) => roundLabeled(record, decimals, options)),
      ),
    ),
  ) as Like<N>;
}
