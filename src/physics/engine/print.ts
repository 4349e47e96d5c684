import { attrLines, coordLines, formatHeader, formatSizes } from '../../array/print.js';
import { formatGrid, printable } from '../../array/print-values.js';
import { reduceLabeled } from '../../labeled/reduce.js';
import { kindOf } from '../../values/dtype.js';
import { type Node, SAMPLE, type ScalarNode } from '../nodes.js';
import { frameOfNode, sizeIn } from './frame.js';
import { recordIn, unitless } from './nest.js';

const TITLES = {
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
  if (node.kind !== 'vector' && node.kind !== 'function') return scalarLines(node);
  const header = `<${TITLES[node.kind]} ${formatSizes(frameOfNode(node))}>`;
  if (node.kind === 'vector') {
    return [header, ...node.components.flatMap((member, k) => section('xyz'[k], member))];
  }
  const edges =
    node.edges.length > 0 ? ` (bin edges along ${printable(node.edges.join(', '))})` : '';
  return [header, ...section(`inputs${edges}`, node.inputs), ...section('outputs', node.outputs)];
}

function section(title: string, member: Node): string[] {
  const [header, ...rest] = linesOf(member);
  return [`${title}: ${header}`, ...rest.map((line) => line && `  ${line}`)];
}

function scalarLines(node: ScalarNode): string[] {
  const { name, variable } = recordIn(node);
  const unit = node.kind === 'quantity' ? ` [${printable(String(node.unit))}]` : '';
  const header = formatHeader(TITLES[node.kind], name, variable) + unit;
  const grid = formatGrid(variable).split('\n');
  const value = unitless(node);
  if (value.kind === 'array') return [header, ...grid];
  const count = sizeIn(value.samples.variable, SAMPLE);
  const lines = [`${header}, ${count} ${count === 1 ? 'sample' : 'samples'}`, ...grid];
  if (kindOf(variable.dtype) !== 'number') return lines;
  const spread = reduceLabeled('std', value.samples, SAMPLE, undefined).variable;
  return [...lines, 'Spread:', ...formatGrid(spread).split('\n')];
}
