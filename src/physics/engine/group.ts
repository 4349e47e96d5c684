// Groups and blocks, which are planned on the frame of the whole.
import type { Dims } from '../../dims/names.js';
import type { OperationName } from '../../kernels/operations.js';
import type { ReductionName } from '../../kernels/reduce.js';
import { type Blocks, reduceBlocks } from '../../labeled/coarsen.js';
import { expandGroups, type Groups } from '../../labeled/groups.js';
import { derive, type Labeled } from '../../labeled/labeled.js';
import type { Levels } from '../../labeled/quantile.js';
import { reduceLabeled, type StatisticName } from '../../labeled/reduce.js';
import type { FunctionNode, Node } from '../nodes.js';
import { frameOfNode, inOrder, spreadOver } from './frame.js';
import { centreInputs } from './inputs.js';
import { mapRecords } from './nest.js';
import { operateNodes } from './operate.js';
import { type Method, remake, valuesOverWhole } from './remake.js';
import { transposeNode } from './reshape.js';

function methodOf(name: StatisticName): Method {
  if (name === 'prod') return { pure: name };
  return name === 'percentile' ? 'quantile' : name;
}

export function reduceGroupsNode(
  name: StatisticName,
  node: Node,
  groups: Groups,
  dims: unknown,
  options: unknown,
  levels: Levels | undefined,
): Node {
  return remake(node, {
    method: methodOf(name),
    options,
    compute: (record, options) => reduceLabeled(name, record, dims, options, { groups, levels }),
    domain: (source, order) => {
      const gone = [(dims ?? groups.dim) as string | Dims].flat();
      const { keepDims } = (options ?? {}) as { keepDims?: boolean };
      return meanInputs(source, gone, order, (centres, own) => {
        const extras = own.includes(groups.dim) ? { groups } : {};
        return reduceLabeled('mean', centres, own, { keepDims }, extras);
      });
    },
  });
}

export function reduceBlocksNode(
  name: ReductionName,
  node: Node,
  blocks: Blocks,
  options: unknown,
): Node {
  const gone = blocks.cuts.map(({ dim }) => dim);
  return remake(node, {
    method: methodOf(name),
    options,
    compute: (record, options) => reduceBlocks(name, record, blocks, options),
    domain: (source, order) =>
      meanInputs(source, gone, order, (centres) =>
        derive(centres, reduceBlocks('mean', centres, blocks, { skipNaN: true }).variable),
      ),
  });
}

/** Each input is averaged with the sizes of the whole, and takes the `order` of the result. */
function meanInputs(
  source: FunctionNode,
  gone: Dims,
  order: Dims,
  mean: (centres: Labeled, own: Dims) => Labeled,
): FunctionNode {
  const whole = frameOfNode(source);
  const centred = centreInputs(source, gone, (centres, own) =>
    mean(derive(centres, spreadOver(centres, whole, own).variable), own),
  );
  return { ...centred, inputs: transposeNode(centred.inputs, order) };
}

/** The operation between each point of `node` and the value that `other` has for its group. */
export function operateOnGroupsNode(
  name: OperationName,
  node: Node,
  groups: Groups,
  other: Node,
  options: unknown,
): Node {
  const order = frameOfNode(other).dims.map((dim) => (dim === groups.name ? groups.dim : dim));
  const expanded = mapRecords(valuesOverWhole(other), (record) => expandGroups(record, groups));
  // The group of each point replaces the coordinate that was grouped by.
  const source =
    groups.name === groups.dim
      ? node
      : mapRecords(node, (record) => {
          const kept = [...record.coords].filter(([key]) => key !== groups.name);
          return derive(record, record.variable, new Map(kept));
        });
  return operateNodes(name, [source, inOrder(expanded, order)], options);
}
