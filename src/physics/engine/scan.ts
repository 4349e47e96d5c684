// Running totals, differences, shifts, and the places of extremes.
import { readEntries, readOption } from '../../errors/options.js';
import { planIsel } from '../../labeled/isel.js';
import {
  accumulateLabeled,
  argExtremeLabeled,
  diffLabeled,
  idxExtremeLabeled,
} from '../../labeled/scan.js';
import { rollLabeled, shiftLabeled } from '../../labeled/shift.js';
import { slice } from '../../variable/slice.js';
import type { Node } from '../nodes.js';
import { frameOfNode } from './frame.js';
import { averageInputs } from './inputs.js';
import { mapRecords } from './nest.js';
import { remake } from './remake.js';
import { brokenEdges, selectNode } from './select.js';

/** A whole with one dim need not name it, though its samples have two. */
function namedDim(node: Node, dim: unknown): unknown {
  const { dims } = frameOfNode(node);
  return dim === undefined && dims.length === 1 ? dims[0] : dim;
}

export function accumulateNode(
  name: 'cumsum' | 'cumprod',
  node: Node,
  given: unknown,
  options: unknown,
): Node {
  const dim = namedDim(node, given);
  return remake(node, {
    method: name === 'cumsum' ? name : { pure: name },
    options,
    compute: (record, options) => accumulateLabeled(name, record, dim, options),
  });
}

export function extremeNode(
  name: 'argmin' | 'argmax' | 'idxmin' | 'idxmax',
  node: Node,
  given: unknown,
  options: unknown,
): Node {
  const dim = namedDim(node, given);
  return remake(node, {
    method: 'count',
    options,
    compute: (record, options) =>
      name === 'idxmin' || name === 'idxmax'
        ? idxExtremeLabeled(name, record, dim, options)
        : argExtremeLabeled(name, record, dim, options),
    domain: (source, dims) => averageInputs(source, [dim as string], dims.includes(dim as string)),
  });
}

/** The inputs of a function array are cut as its labels are. */
export function diffNode(node: Node, dim: unknown, options: unknown): Node {
  return remake(node, {
    method: 'diff',
    compute: (record) => diffLabeled(record, dim, options),
    domain: (source) => {
      const { n = 1, label } = (options ?? {}) as { n?: number; label?: string };
      const left = label === 'lower' && n > 0 ? slice(0, -n) : slice(n, null);
      return selectNode(source, planIsel(frameOfNode(source), { [dim as string]: left }));
    },
  });
}

export function shiftNode(node: Node, shifts: unknown, options: unknown): Node {
  return remake(node, {
    method: 'shift',
    compute: (record) => shiftLabeled(record, shifts, options),
  });
}

/** The inputs of a function array move with its labels. */
export function rollNode(node: Node, shifts: unknown, options: unknown): Node {
  return remake(node, {
    method: 'shift',
    compute: (record) => rollLabeled(record, shifts, options),
    domain: (source) => {
      if (!readOption(options, 'rollCoords')) return source;
      const moves = readEntries('The shifts', shifts);
      const broken = moves.find(([dim]) => source.edges.includes(dim));
      if (broken) throw brokenEdges(broken[0]);
      const inputs = mapRecords(source.inputs, (record) => {
        const own = moves.filter(([dim]) => record.variable.dims.includes(dim));
        return rollLabeled(record, Object.fromEntries(own), options);
      });
      return { ...source, inputs };
    },
  });
}
