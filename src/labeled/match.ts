import { AlignmentError, DimError } from '../errors/errors.js';
import { readChoice } from '../errors/options.js';
import { show } from '../errors/show.js';
import { otherSize } from '../errors/sizes.js';
import { notNested, otherDims } from '../errors/wording.js';
import { firstDifference } from '../indexes/compare.js';
import { isComparable } from '../values/dtype.js';
import { A_BROADCAST_VIEW, broadcastTo, isSameExtent } from '../variable/broadcast.js';
import { valueAt } from '../variable/nested.js';
import { type Extent, sizeAlong, type Variable, viewOf } from '../variable/variable.js';
import { makeCoord } from './coords.js';
import { type Coord, type Coords, derive, type Frame, frameOf, type Labeled } from './labeled.js';
import { levelOf } from './levels.js';

/** Which dims operands may have: one's contain all the others', any, or the same set. */
export type BroadcastMode = 'nested' | 'outer' | 'exact';

const MODES = ['outer', 'exact', 'nested'] as const;

/** A user's `broadcast` option. */
export function readBroadcastMode(value: unknown): BroadcastMode {
  return readChoice('broadcast', value, MODES) ?? 'nested';
}

/** The frame of an elementwise result. Throws unless dims, sizes and labels fit together. */
export function matchFrames(operands: readonly Labeled[], mode: BroadcastMode): Frame {
  return uniteFrames(operands.map(frameOf), mode);
}

/** `matchFrames` for one or more frames that have no values. */
export function uniteFrames(frames: readonly Frame[], mode: BroadcastMode): Frame {
  const first = frames[0];
  if (frames.every((frame) => frame.coords === first.coords && isSameExtent(frame, first))) {
    return first;
  }
  const dims = uniteDims(frames, mode);
  const shape = dims.map((dim) => uniteSizes(frames, dim));
  return { dims, shape, coords: uniteCoords(frames, { dims, shape }) };
}

/** Read-only views over the union of the dims. Each gains the labels of the dims that it lacked. */
export function broadcastLabeled(records: readonly Labeled[]): Labeled[] {
  if (records.length === 0) return [];
  const union = matchFrames(records, 'outer');
  return records.map((record) => {
    const coords = new Map(uniteCoords([frameOf(record)], union));
    for (const dim of union.dims) {
      const labels = union.coords.get(dim);
      if (labels && !coords.has(dim)) coords.set(dim, labels);
    }
    const spread = broadcastTo(record.variable, union);
    return derive(record, viewOf(spread, union.dims, spread, A_BROADCAST_VIEW), coords);
  });
}

/** Throws unless two lists of labels agree. `advice` ends the message. */
export function checkSameLabels(
  dim: string,
  a: Variable,
  b: Variable,
  advice = 'use align to match them',
): void {
  const sameSize = a.shape[0] === b.shape[0];
  const at = sameSize ? firstDifference(a, b) : 0;
  if (at < 0) return;
  const [allowed, value] = [a, b].map((own) => (sameSize ? valueAt(own, at) : own.shape[0]));
  const [left, right] = [show(allowed), show(value)];
  const pair = left === right ? `${a.dtype} and ${b.dtype}` : `${left} and ${right}`;
  const how = sameSize ? `at position ${at}` : 'in number';
  const message = `The labels of ${show(dim)} differ ${how}: ${pair}; ${advice}`;
  throw new AlignmentError(message, { dim, value, allowed });
}

type HasDims = Pick<Extent, 'dims'>;

const contains = (wide: HasDims, narrow: HasDims): boolean =>
  narrow.dims.every((dim) => wide.dims.includes(dim));

function uniteDims(frames: readonly Frame[], mode: BroadcastMode): readonly string[] {
  if (mode === 'outer') return [...new Set(frames.flatMap((frame) => frame.dims))];
  let lead = frames[0];
  for (const frame of frames) {
    if (mode === 'exact') checkSameDims(lead, frame);
    else if (frame.dims.length > lead.dims.length) lead = frame;
  }
  const odd = frames.find((frame) => !contains(lead, frame));
  if (!odd) return lead.dims;
  const [left, right] = frames.indexOf(lead) < frames.indexOf(odd) ? [lead, odd] : [odd, lead];
  throw dimsError(notNested(left.dims, right.dims), left, right);
}

/** Throws unless `given` has the dims of `wanted`, in any order. */
export function checkSameDims(wanted: HasDims, given: HasDims): void {
  if (contains(wanted, given) && contains(given, wanted)) return;
  throw dimsError(otherDims(wanted.dims, given.dims), wanted, given);
}

/** An error about two sets of dims, which blames the first dim that only one of them has. */
function dimsError(message: string, wanted: HasDims, given: HasDims): DimError {
  const dim =
    given.dims.find((name) => !wanted.dims.includes(name)) ??
    wanted.dims.find((name) => !given.dims.includes(name));
  return new DimError(message, { dim, value: given.dims, allowed: wanted.dims });
}

function uniteSizes(frames: readonly Frame[], dim: string): number {
  let size: number | undefined;
  for (const frame of frames) {
    const axis = frame.dims.indexOf(dim);
    if (axis < 0) continue;
    const value = frame.shape[axis];
    if (value === 1 && !frame.coords.has(dim)) continue;
    if (size !== undefined && value !== size) {
      throw otherSize(
        dim,
        size,
        value,
        'another; use align, or select the same points',
        'one operand',
      );
    }
    size = value;
  }
  return size ?? 1;
}

/** As in xarray, labels of a dim must agree, and any other coordinate is dropped if in conflict. */
function uniteCoords(frames: readonly Frame[], extent: Extent): Coords {
  const united = new Map<string, Coord>();
  let conflicts: string[] | undefined;
  for (const frame of frames) {
    for (const [name, own] of frame.coords) {
      const held = united.get(name);
      if (held === own) continue;
      if (!extent.dims.includes(name)) {
        if (held && levelOf(held) && levelOf(own)) {
          checkSameLabels(name, held.variable, own.variable, 'unstack, then align');
        }
        const coord = stretched(own, extent);
        const agreed = held ? agreement(held, coord) : coord;
        if (agreed) united.set(name, agreed);
        else (conflicts ??= []).push(name);
      } else if (frame.dims.includes(name)) {
        if (held) checkSameLabels(name, held.variable, own.variable);
        united.set(name, held ? withIndexOf(held, own) : own);
      }
    }
  }
  conflicts?.forEach((name) => united.delete(name));
  return united;
}

function withIndexOf(coord: Coord, { index }: Coord): Coord {
  return coord.index || !index ? coord : makeCoord(coord.variable, coord.attrs, index);
}

/** A coordinate along a dim of size 1 stretches with that dim. */
function stretched(coord: Coord, extent: Extent): Coord {
  const { variable, attrs } = coord;
  if (!variable.shape.includes(1)) return coord;
  const shape = variable.dims.map((dim) => sizeAlong(extent, dim));
  const spread = broadcastTo(variable, { dims: variable.dims, shape });
  return spread === variable ? coord : makeCoord(spread, attrs);
}

/** The wider of two coordinates, if the other has the same values when spread over its dims. */
function agreement(a: Coord, b: Coord): Coord | undefined {
  const [wide, narrow] = b.variable.dims.length > a.variable.dims.length ? [b, a] : [a, b];
  const { variable } = wide;
  const agrees =
    contains(variable, narrow.variable) &&
    isComparable(variable.dtype, narrow.variable.dtype) &&
    firstDifference(variable, broadcastTo(narrow.variable, variable)) < 0;
  if (!agrees) return undefined;
  return isSameExtent(variable, narrow.variable) ? withIndexOf(wide, narrow) : wide;
}

/** Compares the labels of `dim`, if both have some. */
export function checkSharedLabels(dim: string, a: Coords, b: Coords, advice?: string): void {
  const own = a.get(dim);
  const given = b.get(dim);
  if (own && given) checkSameLabels(dim, own.variable, given.variable, advice);
}
