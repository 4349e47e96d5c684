// Turns a key into byte ranges, for formats that store values uncompressed at fixed distances.
import type { OuterKey, AbortOptions } from '../../lazy/backend.js';
import { allocate } from '../../strided/storage.js';
import type { ByteSource } from '../source.js';

export type RangeReader = Pick<ByteSource, 'name' | 'path' | 'read'>;

/** Where an array lies in a file, in bytes. Its strides descend. */
export interface Placement {
  readonly offset: number;
  readonly itemSize: number;
  readonly strides: readonly number[];
}

/** One read, which holds the pieces that go side by side into the result from `to` on. */
interface Range {
  readonly start: number;
  readonly to: number;
  readonly pieceSize: number;
  /** Where each piece begins, counted from `start`. */
  readonly pieces: number[];
}

// Reading through a gap of up to this many bytes costs less than another request.
const GAP_ON_DISK = 2 ** 15;
const GAP_ELSEWHERE = 2 ** 18;
const LONGEST_RANGE = 2 ** 23;
const MOST_PIECES = 2 ** 18;
const READS_AT_ONCE = 6;

export function shapeOfKey(key: OuterKey): number[] {
  return key.map((part) => ('count' in part ? part.count : part.length));
}

function* planRanges(placement: Placement, key: OuterKey, gap: number): Generator<Range> {
  const { strides } = placement;
  const counts = shapeOfKey(key);
  const offsetAt = (axis: number, i: number): number => {
    const part = key[axis];
    return ('count' in part ? part.start + i * part.step : part[i]) * strides[axis];
  };
  let at = key.reduce((sum, _, axis) => sum + offsetAt(axis, 0), placement.offset);
  // The last axes form one piece for as long as their values lie side by side.
  let pieceSize = placement.itemSize;
  let last = key.length - 1;
  for (; last >= 0; last--) {
    const span = offsetAt(last, counts[last] - 1) - offsetAt(last, 0);
    if (span !== (counts[last] - 1) * pieceSize) break;
    pieceSize *= counts[last];
  }
  const counter = counts.map(() => 0);
  const lists = key.map((part) => ('count' in part ? undefined : part));
  const steps = key.map((part, axis) => ('count' in part ? part.step : 1) * strides[axis]);
  let range: Range | undefined;
  let end = 0;
  for (let to = 0; ; to += pieceSize) {
    if (range) {
      const isFull = at + pieceSize - range.start > LONGEST_RANGE;
      if (isFull || at - end > gap || range.pieces.length === MOST_PIECES) {
        yield range;
        range = undefined;
      }
    }
    if (pieceSize > LONGEST_RANGE) {
      for (let done = 0; done < pieceSize; done += LONGEST_RANGE) {
        const rest = Math.min(LONGEST_RANGE, pieceSize - done);
        yield { start: at + done, to: to + done, pieceSize: rest, pieces: [0] };
      }
    } else {
      range ??= { start: at, to, pieceSize, pieces: [] };
      range.pieces.push(at - range.start);
      end = at + pieceSize;
    }
    let axis = last;
    for (; axis >= 0; axis--) {
      const next = counter[axis] + 1 === counts[axis] ? 0 : counter[axis] + 1;
      const list = lists[axis];
      at += (list ? list[next] - list[counter[axis]] : next - counter[axis]) * steps[axis];
      counter[axis] = next;
      if (next > 0) break;
    }
    if (axis < 0) break;
  }
  if (range) yield range;
}

function copyPieces(target: Uint8Array, bytes: Uint8Array, range: Range): void {
  const { pieces, pieceSize } = range;
  let { to } = range;
  for (const from of pieces) {
    if (pieceSize > 32) target.set(bytes.subarray(from, from + pieceSize), to);
    else for (let i = 0; i < pieceSize; i++) target[to + i] = bytes[from + i];
    to += pieceSize;
  }
}

/** The bytes of the selected values, row-major, in a buffer of their own. */
export async function readSelected(
  source: RangeReader,
  placement: Placement,
  key: OuterKey,
  request: AbortOptions,
): Promise<Uint8Array> {
  const result: Uint8Array = allocate(Uint8Array, [...shapeOfKey(key), placement.itemSize]);
  if (result.length === 0) return result;
  const ranges = planRanges(placement, key, source.path ? GAP_ON_DISK : GAP_ELSEWHERE);
  // The readers share the generator, so a failure in one ends the others.
  const reader = async (): Promise<void> => {
    for (const range of ranges) {
      request.signal?.throwIfAborted();
      const length = range.pieces[range.pieces.length - 1] + range.pieceSize;
      copyPieces(result, await source.read(range.start, length, request), range);
    }
  };
  await Promise.all(Array.from({ length: READS_AT_ONCE }, reader));
  return result;
}
