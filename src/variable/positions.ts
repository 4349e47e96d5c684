import { PositionError } from '../errors/errors.js';
import { isWhole, mustBe } from '../errors/options.js';
import { show } from '../errors/show.js';
import { otherSize } from '../errors/sizes.js';
import { allocate } from '../strided/storage.js';

const LAST_LISTED = 2 ** 31 - 1;

export type Positions = Int32Array | Uint16Array | Uint8Array;

/** A position in a dim of `size`. A negative one counts from the end. */
export function readPosition(value: unknown, dim: string, size: number): number {
  if (!isWhole(value)) throw notWhole(value, dim);
  if (value >= -size && value < size) return value < 0 ? value + size : value + 0;
  const allowed = size > 0 ? `${-size} to ${size - 1}` : 'none';
  const range = size > 0 ? `its size is ${size}, so positions run from ${allowed}` : 'it is empty';
  const message = `The position ${value} is out of range on ${show(dim)}: ${range}`;
  throw new PositionError(message, { dim, value, allowed });
}

export function notWhole(value: unknown, dim: string): PositionError {
  const hint = Array.isArray(value) ? '; positions over several dims go in a named array' : '';
  const message = `A position on ${show(dim)} must be a whole number, not ${show(value)}${hint}`;
  return new PositionError(message, { dim, value, allowed: 'a whole number' });
}

/** A checked copy of a list of positions, none of them negative. */
export function readPositions(list: ArrayLike<unknown>, dim: string, size: number): Int32Array {
  return fillPositions(allocate(Int32Array, [list.length]), list, dim, size);
}

/** The same into `positions`, whose type must reach across the dim. */
export function fillPositions<P extends Positions>(
  positions: P,
  list: ArrayLike<unknown>,
  dim: string,
  size: number,
): P {
  const common = list instanceof Float64Array || list instanceof Int32Array;
  const start = common && size <= LAST_LISTED ? copyValid(positions, list, size) : 0;
  for (let i = start; i < list.length; i++) {
    const item = list[i];
    const position = readPosition(typeof item === 'bigint' ? Number(item) : item, dim, size);
    if (position > LAST_LISTED) {
      const message = `A list reaches no further than position ${LAST_LISTED} on ${show(dim)}, not ${position}; take a slice first`;
      throw new PositionError(message, { dim, value: item, allowed: LAST_LISTED });
    }
    positions[i] = position;
  }
  return positions;
}

/** Copies up to the first position that is not valid, and gives the count. */
function copyValid(target: Positions, source: Float64Array | Int32Array, size: number): number {
  const { length } = source;
  if (source instanceof Int32Array && areWithin(source, size)) {
    target.set(source);
    return length;
  }
  for (let i = 0; i < length; i++) {
    const value = source[i];
    const whole = value | 0;
    const position = whole + ((whole >> 31) & size);
    if (whole !== value || position < 0 || position >= size) return i;
    target[i] = position;
  }
  return length;
}

/** Whether all lie from 0 to `size - 1`: any other sets the sign bit of one of the two terms. */
function areWithin(positions: Int32Array, size: number): boolean {
  const { length } = positions;
  const last = (size - 1) | 0;
  let signs = 0;
  let i = 0;
  for (; i + 4 <= length; i += 4) {
    const a = positions[i];
    const b = positions[i + 1];
    const c = positions[i + 2];
    const d = positions[i + 3];
    signs |= a | b | c | d | (last - a) | (last - b) | (last - c) | (last - d);
  }
  for (; i < length; i++) signs |= positions[i] | (last - positions[i]);
  return signs >= 0;
}

/** Whether a list is meant as a mask. */
export function isMask(list: ArrayLike<unknown>): boolean {
  return typeof list[0] === 'boolean';
}

/** Where a list of booleans, or their storage, is true. */
export function maskPositions(mask: ArrayLike<unknown>, dim: string, size: number): Int32Array {
  if (mask.length !== size) throw otherSize(dim, size, mask.length, 'the mask');
  const stored = mask instanceof Uint8Array;
  let count = 0;
  for (let i = 0; i < size; i++) {
    const value = mask[i];
    if (!stored && typeof value !== 'boolean') {
      throw mustBe(
        `Each value in a mask of ${show(dim)}`,
        'true or false',
        value,
        dim,
        PositionError,
      );
    }
    count += +!!value;
  }
  const positions = new Int32Array(count);
  // Writing every time spares a branch that no processor can predict.
  for (let i = 0, found = 0; found < count; found += +!!mask[i++]) positions[found] = i;
  return positions;
}
