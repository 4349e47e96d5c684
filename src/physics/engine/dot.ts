import { axesOf } from '../../dims/names.js';
import { mustBe, readOptions } from '../../errors/options.js';
import { dotLabeled } from '../../labeled/dot.js';
import { uniteFrames } from '../../labeled/match.js';
import { planReduction } from '../../labeled/reduce.js';
import type { Node, ScalarNode, UnitlessNode } from '../nodes.js';
import { planUnits } from '../units/rules.js';
import type { Unit } from '../units/unit.js';
import { collapse } from './collapse.js';
import { convertValues } from './convert.js';
import { frameOfNode } from './frame.js';
import { asArgument, unitless, unitOf } from './nest.js';
import { produceScalar } from './output.js';
import { acrossSamples } from './samples.js';

/** The unit of a product, and the numbers whose product is in that unit. */
export function productOf(...members: [ScalarNode, ScalarNode]): {
  factors: UnitlessNode[];
  unit: Unit | undefined;
} {
  const units = members.map(unitOf);
  if (!units.some(Boolean)) return { factors: members.map(unitless), unit: undefined };
  const { conversions, unit } = planUnits('mul', units);
  return {
    factors: members.map((member, k) => convertValues(unitless(member), conversions[k])),
    unit,
  };
}

/** The sum of products over `dims`, which both wholes have. Vectors act by component. */
export function dotNode(a: Node, b: Node | undefined, dims: unknown, options?: unknown): Node {
  if (!b) throw mustBe('The operand of dot', 'a named array', b);
  if (dims === undefined) throw mustBe('The dims to contract', 'a name or a list of names', dims);
  readOptions(options, ['out']);
  const frames = [a, b].map(frameOfNode);
  for (const frame of frames) axesOf(frame.dims, dims);
  const whole = uniteFrames(frames, 'outer');
  const { axes, frame } = planReduction(whole, dims, false);
  const gone = axes.map((axis) => whole.dims[axis]);
  return collapse([a, b], { whole, gone, order: frame.dims }, options, ([left, right], options) => {
    const { factors, unit } = productOf(left, right);
    return produceScalar(unit, options, (options) =>
      acrossSamples(factors, ([x, y]) => dotLabeled(x, asArgument(y), gone, options)),
    );
  });
}
