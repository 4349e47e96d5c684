import { ValueError } from '../../errors/errors.js';
import { mustBe } from '../../errors/options.js';
import { show } from '../../errors/show.js';
import type { ReductionName } from '../../kernels/reduce.js';
import type { Frame } from '../../labeled/labeled.js';
import { uniteFrames } from '../../labeled/match.js';
import { type QuantileKind, readLevels, withLevels } from '../../labeled/quantile.js';
import { planReduction, readReduceOptions, reduceLabeled } from '../../labeled/reduce.js';
import { checkWeights, type WeightedName } from '../../labeled/weighted.js';
import { sizeOf } from '../../strided/storage.js';
import type { Node, ScalarNode } from '../nodes.js';
import { reducedUnit } from '../units/rules.js';
import { parseUnit, type Unit } from '../units/unit.js';
import { type Collapse, collapse } from './collapse.js';
import { convertNode } from './convert.js';
import { productOf } from './dot.js';
import { frameOfNode, sizeIn, spreadOver, standIn } from './frame.js';
import { asArgument, describe, mapRecords, recordIn, unitless, unitOf } from './nest.js';
import { produceScalar } from './output.js';
import { acrossSamples, jointSampling } from './samples.js';

function planCollapse(
  name: string,
  whole: Frame,
  dims: unknown,
  options: unknown,
): Collapse & { frame: Frame } {
  const { axes, frame } = planReduction(whole, dims, readReduceOptions(name, options).keepDims);
  return { whole, gone: axes.map((axis) => whole.dims[axis]), order: frame.dims, frame };
}

function unitAfter(
  name: ReductionName,
  member: ScalarNode,
  { whole, gone }: Collapse,
): Unit | undefined {
  const unit = unitOf(member);
  return unit && reducedUnit(name, unit, sizeOf(gone.map((dim) => sizeIn(whole, dim))));
}

export function reduceNode(
  name: ReductionName,
  node: Node,
  dims?: unknown,
  options?: unknown,
): Node {
  const plan = planCollapse(name, frameOfNode(node), dims, options);
  return collapse([node], plan, options, ([member], options) => {
    const value =
      name === 'prod' && readReduceOptions(name, options).skipNaN ? asPure(member) : member;
    return produceScalar(unitAfter(name, value, plan), options, (options) =>
      acrossSamples([unitless(value)], ([record]) =>
        reduceLabeled(name, record, plan.gone, options),
      ),
    );
  });
}

/** Where factors are skipped, each cell of a product would have another power of the unit. */
function asPure(member: ScalarNode): ScalarNode {
  const [unit, one] = [unitOf(member), parseUnit('1')];
  if (!unit) return member;
  if (unit.dimension === one.dimension) return convertNode(member, one);
  const value = String(unit);
  const message = `prod with skipNaN takes pure numbers, not ${show(value)}, since the unit would depend on how many are skipped`;
  throw new ValueError(message, { value, allowed: 'pure numbers' });
}

export function quantileNode(
  kind: QuantileKind,
  node: Node,
  q: unknown,
  dims?: unknown,
  options?: unknown,
): Node {
  const levels = readLevels(kind, q);
  const plan = planCollapse(kind, frameOfNode(node), dims, options);
  const order = withLevels(plan.whole, plan.frame, levels).dims;
  return collapse([node], { ...plan, order }, options, ([member], options) =>
    produceScalar(unitOf(member), options, (options) =>
      acrossSamples([unitless(member)], ([record]) =>
        reduceLabeled(kind, record, plan.gone, options, { levels }),
      ),
    ),
  );
}

/** `weights`, once they are known to fit `node` and to hold no NaN. */
export function checkNodeWeights(node: Node, weights: Node | undefined): ScalarNode {
  if (!weights) throw mustBe('The weights', 'a named array', weights);
  if (weights.kind === 'vector' || weights.kind === 'function') {
    const [allowed, value] = ['a named array, a quantity or an uncertain array', describe(weights)];
    throw new ValueError(`The weights must be ${allowed}, not ${value}`, { value, allowed });
  }
  checkWeights(standIn(frameOfNode(node)), asArgument(recordIn(weights)));
  jointSampling([node, weights]);
  return weights;
}

/** The unit of the weights multiplies a sum, and cancels in the others. */
export function weightedNode(
  name: WeightedName,
  node: Node,
  given: Node | undefined,
  dims?: unknown,
  options?: unknown,
): Node {
  const weights = checkNodeWeights(node, given);
  const frame = frameOfNode(weights);
  const plan = planCollapse(name, uniteFrames([frameOfNode(node), frame], 'nested'), dims, options);
  return collapse([node], plan, options, ([member], options) => {
    const spread = mapRecords(member, (record) => spreadOver(record, plan.whole, frame.dims));
    const own = unitAfter(name, member, plan);
    // The product also refuses weights on a scale with an offset.
    const { factors, unit } = productOf(name === 'sum' ? spread : unitless(spread), weights);
    const values = name === 'sum' ? factors : [unitless(spread), unitless(weights)];
    return produceScalar(name === 'sum' ? unit : own, options, (options) =>
      acrossSamples(values, ([record, by]) =>
        reduceLabeled(name, record, plan.gone, options, { weights: by }),
      ),
    );
  });
}
