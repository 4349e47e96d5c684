import { AlignmentError } from '../../errors/errors.js';
import { mustBe } from '../../errors/options.js';
import { allCloseLabeled, equalsLabeled, valuesAgree } from '../../labeled/equality.js';
import { type Labeled, NO_COORDS } from '../../labeled/labeled.js';
import { uniteFrames } from '../../labeled/match.js';
import { broadcastTo, isSameExtent } from '../../variable/broadcast.js';
import { type FunctionNode, type Node, SAMPLE, type ScalarNode } from '../nodes.js';
import { conversion, isConvertible } from '../units/unit.js';
import { changesValues, convertValues, unitOrOne } from './convert.js';
import { frameOfNode, sizeIn, standIn } from './frame.js';
import { asArgument, describe, scalarsOf, unitless } from './nest.js';
import { transposeNode } from './reshape.js';

/** `converted` tells that the values of `b` were changed to the unit of `a`. */
type Agree = (a: Labeled, b: Labeled, converted: boolean) => boolean;

/** The relative error that a conversion of units may bring. */
const ROUNDING = 1e-14;

/** Whether two nests have one structure, and members that agree in the units of `a`. */
function nestsAgree(a: Node, b: Node, agree: Agree): boolean {
  if (describe(a) !== describe(b)) return false;
  if (a.kind === 'function' && b.kind === 'function') {
    const parts = ['inputs', 'outputs'] as const;
    return sameEdges(a, b) && parts.every((part) => nestsAgree(a[part], b[part], agree));
  }
  const others = scalarsOf(b);
  return scalarsOf(a).every((member, k) => membersAgree(member, others[k], agree));
}

function sameEdges(a: FunctionNode, b: FunctionNode): boolean {
  return a.edges.length === b.edges.length && a.edges.every((dim) => b.edges.includes(dim));
}

function membersAgree(a: ScalarNode, b: ScalarNode, agree: Agree): boolean {
  const [to, from] = [unitOrOne(a), unitOrOne(b)];
  if (describe(a) !== describe(b) || !isConvertible(from, to)) return false;
  const change = conversion(from, to);
  const [x, y] = [unitless(a), convertValues(unitless(b), change)];
  const same = (left: Labeled, right: Labeled): boolean =>
    agree(left, right, changesValues(change));
  if (x.kind === 'array') return y.kind === 'array' && same(x.record, y.record);
  return (
    y.kind === 'uncertain' &&
    sizeIn(x.samples.variable, SAMPLE) === sizeIn(y.samples.variable, SAMPLE) &&
    same(x.nominal, y.nominal) &&
    same(x.samples, y.samples)
  );
}

function wholesAgree(a: Node, b: Node, agree: Agree): boolean {
  const frame = frameOfNode(a);
  if (!isSameExtent(frame, frameOfNode(b))) return false;
  return nestsAgree(transposeNode(a, frame.dims), transposeNode(b, frame.dims), agree);
}

/** Whether `b` is of the same family, with equal members and samples once it is in the units of `a`. */
export function equalsNode(a: Node, b: Node | undefined): boolean {
  return b !== undefined && wholesAgree(a, b, (x, y) => equalsLabeled(x, asArgument(y)));
}

/** Like `equalsNode`, within tolerances. `atol` is in the units of `a`. */
export function allCloseNode(a: Node, b: Node | undefined, options?: unknown): boolean {
  if (!b) throw mustBe('The operand of allClose', describe(a), b);
  const close: Agree = (x, y) => allCloseLabeled(x, asArgument(y), options);
  // Bad options throw even where the families or the dims settle the answer.
  const point = standIn({ dims: [], shape: [], coords: NO_COORDS });
  return close(point, point, false) && wholesAgree(a, b, close);
}

/** Throws unless the inputs have the same values, whatever their units and the order of dims. */
export function checkSameInputs(a: FunctionNode, b: FunctionNode): void {
  if (a.inputs === b.inputs && sameEdges(a, b)) return;
  const same: Agree = ({ variable: x }, { variable: y }, converted) => {
    if (x.dims.some((dim) => y.dims.includes(dim) && sizeIn(x, dim) !== sizeIn(y, dim)))
      return false;
    const both = uniteFrames(
      [x, y].map((extent) => ({ ...extent, coords: NO_COORDS })),
      'outer',
    );
    return valuesAgree(broadcastTo(x, both), broadcastTo(y, both), converted ? ROUNDING : 0, 0);
  };
  if (sameEdges(a, b) && nestsAgree(a.inputs, b.inputs, same)) return;
  const message =
    'The function arrays have different inputs; use interp to put one on the inputs of the other';
  throw new AlignmentError(message, { allowed: 'equal inputs' });
}
