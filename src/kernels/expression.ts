import type { NumericStrided } from '../strided/layout.js';
import type { OperationName } from './operations.js';
import { type Program, runProgram, type Step } from './program.js';
import { isCombinable } from './tiles.js';

/** A formula over numbered inputs. A node may be an operand of several others. */
export type Expression =
  | { readonly input: number }
  | { readonly constant: number }
  | { readonly operation: OperationName; readonly operands: readonly Expression[] };

/**
 * Writes `expression` of `inputs`, which have the shape of `out`, into `out` in one pass. A shared
 * node is computed once. Where the arrays overlap, it is as if the inputs were read first.
 */
export function evaluate(
  expression: Expression,
  inputs: readonly NumericStrided[],
  out: NumericStrided,
): void {
  runProgram(compile(expression, inputs), out);
}

function compile(root: Expression, inputs: readonly NumericStrided[]): Program {
  const nodes = operandsFirst(root);
  const slotOf = new Map<Expression, number>();
  const lastUser = new Map<Expression, Expression>();
  const sources: (NumericStrided | number)[] = [];
  const sourceSlots = new Map<unknown, number>();
  for (const node of nodes) {
    if ('operation' in node) {
      for (const operand of node.operands) lastUser.set(operand, node);
    } else {
      const source = 'input' in node ? inputs[node.input] : node.constant;
      // A Map takes -0 for 0.
      const key = Object.is(source, -0) ? '-0' : source;
      if (!sourceSlots.has(key)) sourceSlots.set(key, sources.push(source) - 1);
      slotOf.set(node, sourceSlots.get(key)!);
    }
  }

  let slots = sources.length;
  const free: number[] = [];
  const steps: Step[] = [];
  for (const node of nodes) {
    if (!('operation' in node)) continue;
    const from = node.operands.map((operand) => slotOf.get(operand)!);
    for (const operand of new Set(node.operands)) {
      if ('operation' in operand && lastUser.get(operand) === node) free.push(slotOf.get(operand)!);
    }
    const to = free.pop() ?? slots++;
    slotOf.set(node, to);

    // A value that was made just now, and for this node alone, may need no pass of its own.
    const last = steps.at(-1);
    const side = last && from[0] !== from[1] ? from.indexOf(last.to) : -1;
    const isOwn = side >= 0 && lastUser.get(node.operands[side]) === node;
    const both = isOwn && combined(last!, node.operation, from[1 - side], sources);
    if (both) steps[steps.length - 1] = { ...both, to };
    else steps.push({ operation: node.operation, to, from });
  }
  return { sources, steps, result: slotOf.get(root)!, slots };
}

/** One step that does `first`, and then `next` of its result and the slot `other`, if any can. */
function combined(
  first: Step,
  next: OperationName,
  other: number,
  sources: Program['sources'],
): Step | undefined {
  if (first.shift !== undefined || !isCombinable(first.operation)) return undefined;
  const value = sources[other];
  if (next === 'add' && typeof value === 'number') return { ...first, shift: value };
  if (first.scale !== undefined) return undefined;
  if (next === 'mul' && typeof value === 'number') return { ...first, scale: value };
  if (next !== 'add' || first.operation !== 'mul') return undefined;
  return { ...first, operation: 'mulAdd', from: [...first.from, other] };
}

/** Each node once, after its operands. It doesn't recurse, so no depth overflows the stack. */
function operandsFirst(root: Expression): Set<Expression> {
  const done = new Set<Expression>();
  const path = [root];
  while (path.length > 0) {
    const node = path[path.length - 1];
    const next = 'operation' in node && node.operands.find((operand) => !done.has(operand));
    if (next) path.push(next);
    else done.add(path.pop()!);
  }
  return done;
}
