import { ShapeError, ValueError } from '../../errors/errors.js';
import { derive, type Labeled } from '../../labeled/labeled.js';
import { transposeVariable } from '../../labeled/transpose.js';
import { broadcastTo } from '../../variable/broadcast.js';
import { type Node, SAMPLE, type Sources, type UnitlessNode } from '../nodes.js';
import { sizeIn } from './frame.js';
import { arrayNode, recordIn, scalarsOf, unitless } from './nest.js';

export interface Sampling {
  readonly count: number;
  readonly sources: Sources;
}

/**
 * What the uncertain members of some nodes have together, if there are any. Throws if their counts
 * differ, or if two sources have one seed.
 */
export function jointSampling(nodes: readonly Node[]): Sampling | undefined {
  let joint: Sampling | undefined;
  for (const node of nodes) {
    for (const member of scalarsOf(node)) {
      const value = unitless(member);
      if (value.kind !== 'uncertain') continue;
      const own = { count: sizeIn(value.samples.variable, SAMPLE), sources: value.sources };
      joint = joint ? joined(joint, own) : own;
    }
  }
  return joint;
}

function joined(a: Sampling, b: Sampling): Sampling {
  if (a.count !== b.count) {
    const message = `One uncertain array has ${a.count} samples and another ${b.count}; make them with the same number of samples`;
    throw new ShapeError(message, { value: b.count, allowed: a.count });
  }
  if (a.sources === b.sources) return a;
  const sources = new Map(a.sources);
  for (const [seed, source] of b.sources) {
    if ((sources.get(seed) ?? source) !== source) {
      const message = `Two sources were made with the seed ${seed}, so their samples are not independent; give each its own seed, or use one source twice to correlate them`;
      throw new ValueError(message, { value: seed, allowed: 'a seed for each source' });
    }
    sources.set(seed, source);
  }
  return { count: a.count, sources };
}

/**
 * Runs `compute` on the nominal values, and then on the samples if any operand has them. All the
 * records then have the dim `SAMPLE`, which `compute` must keep. Since the nominal values go first,
 * no error names that dim.
 */
export function acrossSamples(
  operands: readonly UnitlessNode[],
  compute: (records: Labeled[]) => Labeled,
): UnitlessNode {
  const sampling = jointSampling(operands);
  const nominal = compute(operands.map(recordIn));
  if (!sampling) return arrayNode(nominal);
  const { variable } = compute(operands.map((operand) => samplesOf(operand, sampling.count)));
  const samples = derive(nominal, transposeVariable(variable, [...nominal.variable.dims, SAMPLE]));
  return { kind: 'uncertain', nominal, samples, sources: sampling.sources };
}

/** A certain value is the same in every sample. */
function samplesOf(node: UnitlessNode, count: number): Labeled {
  if (node.kind === 'uncertain') return node.samples;
  const { variable } = node.record;
  const extent = { dims: [...variable.dims, SAMPLE], shape: [...variable.shape, count] };
  return derive(node.record, broadcastTo(variable, extent));
}
