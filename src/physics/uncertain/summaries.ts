// What can be read from the samples, wherever in the nest they are.
import type { Dims } from '../../dims/names.js';
import { mustBe, readOptions } from '../../errors/options.js';
import { derive, type Labeled, NO_ATTRS } from '../../labeled/labeled.js';
import { readLevels } from '../../labeled/quantile.js';
import { readReduceOptions, reduceLabeled } from '../../labeled/reduce.js';
import { renameVariable } from '../../labeled/rename.js';
import { numeric } from '../../variable/numeric.js';
import { copyVariable, emptyVariable } from '../../variable/variable.js';
import { inOrder } from '../engine/frame.js';
import { arrayNode, frameOfNode, mapValues, nominalOf, unitless } from '../engine/index.js';
import { type Node, SAMPLE, type ScalarNode } from '../nodes.js';
import { differenceUnit, type Unit } from '../units/unit.js';

interface Summary {
  ofSamples(samples: Labeled): Labeled;
  /** For values without samples, such as the exact component of an uncertain vector. */
  ofExact(record: Labeled): Labeled;
  unit?(unit: Unit): Unit;
}

function summarizeScalar(node: ScalarNode, summary: Summary): ScalarNode {
  const value = unitless(node);
  const record =
    value.kind === 'array' ? summary.ofExact(value.record) : summary.ofSamples(value.samples);
  const plain = arrayNode(record);
  if (node.kind !== 'quantity') return plain;
  return { ...node, value: plain, unit: summary.unit?.(node.unit) ?? node.unit };
}

/** A function's outputs are summarized over its nominal inputs. */
function summarize(node: Node, summary: Summary): Node {
  return nominalOf(mapValues(node, (member) => summarizeScalar(member, summary)));
}

function withoutCoord(record: Labeled, name: string): Labeled {
  if (!record.coords.has(name)) return record;
  const coords = new Map(record.coords);
  coords.delete(name);
  return derive(record, record.variable, coords);
}

/** Twin of the type `SampleDim`. */
function sampleDim(dims: Dims, name = 'sample'): string {
  return dims.includes(name) ? sampleDim(dims, `_${name}`) : name;
}

/** Moves `dim` to the end of each whole, since a later member may bring dims after it. */
function withLast<N extends Node>(node: N, dim: string): N {
  const whole = inOrder(
    node,
    frameOfNode(node).dims.filter((name) => name !== dim),
  );
  return whole.kind === 'function' ? { ...whole, outputs: withLast(whole.outputs, dim) } : whole;
}

/** Views of the samples along an ordinary dim. A coordinate of that name gives way. */
export function distributionOf(node: Node): Node {
  const dim = sampleDim(frameOfNode(node).dims);
  const names = new Map([[SAMPLE, dim]]);
  const open = (record: Labeled): Labeled =>
    withoutCoord(derive(record, renameVariable(record.variable, names)), dim);
  return withLast(summarize(node, { ofSamples: open, ofExact: open }), dim);
}

/** The standard deviation of the samples. */
export function spreadOf(node: Node, options: unknown): Node {
  const given = readOptions(options, ['ddof', 'skipNaN']);
  readReduceOptions('std', given);
  return summarize(node, {
    ofSamples: (samples) => reduceLabeled('std', samples, SAMPLE, given),
    ofExact: (record) => ({
      ...record,
      variable: emptyVariable('float64', record.variable),
      attrs: NO_ATTRS,
    }),
    unit: differenceUnit,
  });
}

/** The lower and the upper end of the central interval that holds the share `level` of the samples. */
export function intervalOf(node: Node, level: unknown, options: unknown): [Node, Node] {
  if (typeof level !== 'number' || !(level > 0 && level <= 1)) {
    throw mustBe('The level', 'a number above 0 and at most 1, such as 0.95', level);
  }
  const given = readOptions(options, ['skipNaN']);
  readReduceOptions('quantile', given);
  const end = (q: number): Node =>
    summarize(node, {
      ofSamples: (samples) => ({
        ...reduceLabeled('quantile', samples, SAMPLE, given, { levels: readLevels('quantile', q) }),
        coords: samples.coords,
      }),
      ofExact: (record) => derive(record, copyVariable(numeric(record.variable), 'float64')),
    });
  return [end((1 - level) / 2), end((1 + level) / 2)];
}
