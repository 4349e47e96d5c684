// What every reduction, and `dot`, does to a nest.
import type { Dims } from '../../dims/names.js';
import { operate } from '../../labeled/arithmetic.js';
import { iselLabeled } from '../../labeled/isel.js';
import { coordsWithout } from '../../labeled/coords.js';
import { derive, type Frame, type Labeled } from '../../labeled/labeled.js';
import { reduceLabeled } from '../../labeled/reduce.js';
import { isDateDType } from '../../values/dtype.js';
import { slice } from '../../variable/slice.js';
import type { Node, ScalarNode } from '../nodes.js';
import { byComponent, sharedFunction } from './combine.js';
import { inOrder, spreadOver } from './frame.js';
import { asArgument, mapRecords } from './nest.js';
import { deliver } from './output.js';

export interface Collapse {
  /** The frame of the operands together. */
  readonly whole: Frame;
  /** The dims that go, or that stay with size 1. */
  readonly gone: Dims;
  /** The dims of the result. */
  readonly order: Dims;
}

/**
 * Runs `compute` on each component, spread over the dims that go. A function array stays one: its
 * inputs are averaged over those dims.
 */
export function collapse(
  operands: readonly Node[],
  { whole, gone, order }: Collapse,
  options: unknown,
  compute: (members: ScalarNode[], options: unknown) => ScalarNode,
): Node {
  const domain = sharedFunction(operands);
  const spread = (member: ScalarNode): ScalarNode =>
    mapRecords(member, (record) => spreadOver(record, whole, gone));
  return deliver(operands, options, (options) => {
    const values = byComponent(operands, (members) => compute(members.map(spread), options));
    const outputs = inOrder(values, order);
    if (!domain) return outputs;
    const keepDims = (options as { keepDims?: boolean } | undefined)?.keepDims ?? false;
    const inputs = mapRecords(domain.inputs, (record) =>
      centreOf(record, gone, domain.edges, keepDims),
    );
    const edges = domain.edges.filter((dim) => !gone.includes(dim));
    return { kind: 'function', inputs, outputs, edges, order };
  });
}

/** The mean of inputs, which may be dates, over those of `gone` that they have. */
function centreOf(inputs: Labeled, gone: Dims, edges: Dims, keepDims: boolean): Labeled {
  const { dims, dtype } = inputs.variable;
  const own = gone.filter((dim) => dims.includes(dim));
  if (own.length === 0) return inputs;
  const isDate = isDateDType(dtype);
  const numbers = isDate ? { ...inputs.variable, dtype: 'float64' as const } : inputs.variable;
  const centres = own
    .filter((dim) => edges.includes(dim))
    .reduce(midpoints, derive(inputs, numbers, coordsWithout(inputs.coords, own)));
  const { variable, coords } = reduceLabeled('mean', centres, own, { keepDims });
  if (!isDate) return derive(inputs, variable, coords);
  const instants = operate('round', [asArgument(derive(centres, variable, coords))], undefined);
  return derive(inputs, { ...instants.variable, dtype }, coords);
}

function midpoints(edges: Labeled, dim: string): Labeled {
  const sides = [slice(0, -1), slice(1, undefined)].map((side) =>
    iselLabeled(edges, { [dim]: side }),
  );
  const sums = operate('add', sides.map(asArgument), undefined);
  return operate('div', [asArgument(sums), 2], undefined);
}
