import { attrLines, coordLines, formatHeader, formatSizes } from '../../array/print.js';
import { formatGrid, printable } from '../../array/print-values.js';
import { reduceLabeled } from '../../labeled/reduce.js';
import { kindOf } from '../../values/dtype.js';
import {
  type FunctionNode,
  type Node,
  SAMPLE,
  type ScalarNode,
  type VectorNode,
} from '../nodes.js';
import { frameOfNode, sizeIn } from './frame.js';
import { recordIn, unitless } from './nest.js';

export const TITLES = {
  array: 'NamedArray',
  uncertain: 'Uncertain',
  quantity: 'Quantity',
  vector: 'Vector',
  function: 'FunctionArray',
} as const;

/** Any family as text: each member under its name, then the coordinates of the whole, once. */
export function formatNode(node: Node): string {
  const attrs =
    node.kind === 'vector' || node.kind === 'function' ? [] : attrLines(recordIn(node).attrs);
  return [...linesOf(node), ...coordLines(frameOfNode(node)), ...attrs].join('\n');
}

function linesOf(node: Node): string[] {
  if (node.kind !== 'vector' && node.kind !== 'function') {
    const { name, variable } = recordIn(node);
    return [
      formatHeader(TITLES[node.kind], name, variable) + formatKind(node),
      ...valueLines(node),
    ];
  }
  return [
    `<${TITLES[node.kind]} ${formatSizes(frameOfNode(node))}>`,
    ...titledMembers(node).flatMap(([title, member]) => {
      const [header, ...rest] = linesOf(member);
      return [`${title}: ${header}`, ...rest.map((line) => line && `  ${line}`)];
    }),
  ];
}

export function titledMembers(node: VectorNode | FunctionNode): [string, Node][] {
  if (node.kind === 'vector') return node.components.map((member, k) => ['xyz'[k], member]);
  const edges =
    node.edges.length > 0 ? ` (bin edges along ${printable(node.edges.join(', '))})` : '';
  return [
    [`inputs${edges}`, node.inputs],
    ['outputs', node.outputs],
  ];
}

/** What follows the dtype: ` [m], 1000 samples`. */
export function formatKind(node: ScalarNode): string {
  const unit = node.kind === 'quantity' ? ` [${printable(String(node.unit))}]` : '';
  const value = unitless(node);
  if (value.kind === 'array') return unit;
  const count = sizeIn(value.samples.variable, SAMPLE);
  return `${unit}, ${count} ${count === 1 ? 'sample' : 'samples'}`;
}

/** The nominal values, then the spread of any samples. */
export function valueLines(node: ScalarNode): string[] {
  const { variable } = recordIn(node);
  const lines = formatGrid(variable).split('\n');
  const value = unitless(node);
  if (value.kind === 'array' || kindOf(variable.dtype) !== 'number') return lines;
  const spread = reduceLabeled('std', value.samples, SAMPLE, undefined).variable;
  return [...lines, 'Spread:', ...formatGrid(spread).split('\n')];
}
