// Arithmetic on the parts of vectors and matrices. The parts of one whole may have different dims,
// so they always meet in an outer product; the user's `broadcast` option is for the wholes.
import { ShapeError } from '../../errors/errors.js';
import { readOptions } from '../../errors/options.js';
import { mixedAxes } from '../../errors/uncertain-vectors.js';
import type { OperationName } from '../../kernels/operations.js';
import { derive, type Frame, type Labeled } from '../../labeled/labeled.js';
import { readBroadcastMode, uniteFrames } from '../../labeled/match.js';
import { broadcastTo } from '../../variable/broadcast.js';
import type { Extent } from '../../variable/variable.js';
import { convertNode, frameOfNode, jointSampling, operateNodes, OUTER } from '../engine/index.js';
import { arrayNode, inUnit, unitless, unitOf } from '../engine/nest.js';
import { type Node, SAMPLE, type ScalarNode } from '../nodes.js';
import { checkUnits, readScalar } from '../uncertain/scalars.js';
import type { Unit } from '../units/unit.js';

export type Parts = readonly ScalarNode[];

export const compute = (name: OperationName, ...operands: Parts): ScalarNode =>
  operateNodes(name, [...operands], OUTER) as ScalarNode;

export const sumOfProducts = (a: Parts, b: Parts): ScalarNode =>
  a.map((part, k) => compute('mul', part, b[k])).reduce((sum, term) => compute('add', sum, term));

/** The determinant of the rows `[a, b]` and `[c, d]`. */
export const minor = (a: ScalarNode, b: ScalarNode, c: ScalarNode, d: ScalarNode): ScalarNode =>
  compute('sub', compute('mul', a, d), compute('mul', b, c));

export const frameOfParts = (parts: Parts): Frame => uniteFrames(parts.map(frameOfNode), 'outer');

/** The frame of a result of two wholes, under a user's options. */
export function frameOfBoth(a: Node, b: Node, options: unknown): Frame {
  const mode = readBroadcastMode(readOptions(options, ['broadcast']).broadcast);
  return uniteFrames([frameOfNode(a), frameOfNode(b)], mode);
}

export function checkSameAxes(own: number, other: number): void {
  if (own !== other) throw new ShapeError(mixedAxes(own, other), { value: other, allowed: own });
}

const haveOneDimension = (a: Unit, b: Unit): boolean => a.dimension === b.dimension;

/** A user's parts, each under its name, in the unit of the first. */
export function readParts(named: readonly (readonly [string, unknown])[]): Parts {
  const given = named.map(([name, part]) => readScalar(name, part));
  const unit = unitOf(given[0]);
  given.forEach((part, k) =>
    checkUnits([named[0][0], unit], [named[k][0], unitOf(part)], haveOneDimension),
  );
  frameOfParts(given);
  jointSampling(given);
  return unit ? given.map((part) => convertNode(part, unit)) : given;
}

/**
 * Views in which every part has the dims and coordinates of `frame`, and samples if any has. So one
 * type describes all the parts of a result, whichever operands each depends on.
 */
export function conform(parts: Parts, frame: Frame): Parts {
  const sampling = jointSampling(parts);
  const over = (record: Labeled, extent: Extent): Labeled =>
    derive(record, broadcastTo(record.variable, extent), frame.coords);
  return parts.map((part) => {
    const value = unitless(part);
    const [nominal, samples] =
      value.kind === 'array' ? [value.record, value.record] : [value.nominal, value.samples];
    if (!sampling) return inUnit(arrayNode(over(nominal, frame)), unitOf(part));
    const extent = { dims: [...frame.dims, SAMPLE], shape: [...frame.shape, sampling.count] };
    return inUnit(
      {
        kind: 'uncertain',
        nominal: over(nominal, frame),
        samples: over(samples, extent),
        sources: value.kind === 'array' ? new Map() : value.sources,
      },
      unitOf(part),
    );
  });
}
