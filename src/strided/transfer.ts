import { moveFourRows, moversFor } from './movers.js';
import { allocateLike, type NumericStorage, type Storage } from './storage.js';

// From this length a built-in `set` or `fill` repays the cost of calling it.
const LONG_RUN = 64;
const SHORT_ROW = 12;
const FEW_CONVERSIONS = 8;

let scratches: Map<string | undefined, NumericStorage> | undefined;

/**
 * Copies `rows` rows of `count` elements, converting between numeric types. The two sides must
 * not overlap, and a block that needs converting should be no larger than a tile.
 */
export function transfer(
  target: Storage,
  to: number,
  toRow: number,
  toStep: number,
  source: Storage,
  from: number,
  fromRow: number,
  fromStep: number,
  rows: number,
  count: number,
): void {
  if (toRow === count * toStep && fromRow === count * fromStep) {
    count *= rows;
    rows = 1;
  }
  if (count >= LONG_RUN && toStep === 1 && (fromStep === 1 || fromStep === 0) && isTyped(source)) {
    for (; rows > 0; rows--, to += toRow, from += fromRow) {
      if (fromStep === 0) (target as NumericStorage).fill(source[from], to, to + count);
      else (target as NumericStorage).set(source.subarray(from, from + count), to);
    }
  } else if (typeOf(target) === typeOf(source)) {
    const { strided } = moversFor(source);
    to = whole(to);
    toRow = whole(toRow);
    toStep = whole(toStep);
    from = whole(from);
    fromRow = whole(fromRow);
    fromStep = whole(fromStep);
    rows = whole(rows);
    count = whole(count);
    if (count < SHORT_ROW && rows > count) {
      for (; count > 0; count--, to += toStep, from += fromStep) {
        strided(target, to, toRow, source, from, fromRow, rows);
      }
    } else {
      if (
        toStep === 1 &&
        Math.abs(fromRow) < Math.abs(fromStep) &&
        source instanceof Float64Array
      ) {
        const even = count - (count % 2);
        for (; rows > 3; rows -= 4, to += 4 * toRow, from += 4 * fromRow) {
          moveFourRows(target as Float64Array, to, toRow, source, from, fromRow, fromStep, even);
          if (even < count)
            strided(target, to + even, toRow, source, from + even * fromStep, fromRow, 4);
        }
      }
      // Memory is fetched ahead only while it is read in one direction.
      if (fromStep < 0 && fromRow > 0) {
        to += toStep * (count - 1);
        from += fromStep * (count - 1);
        toStep = 0 - toStep;
        fromStep = 0 - fromStep;
      }
      for (; rows > 0; rows--, to += toRow, from += fromRow) {
        strided(target, to, toStep, source, from, fromStep, count);
      }
    }
  } else if (rows * count <= FEW_CONVERSIONS) {
    for (; rows > 0; rows--, to += toRow, from += fromRow) {
      for (let i = 0; i < count; i++) target[to + i * toStep] = source[from + i * fromStep];
    }
  } else {
    // Only gapless runs convert quickly, so a side that has gaps goes through a scratch array.
    const size = rows * count;
    if (rows > 1 || fromStep !== 1) {
      const packed = scratchLike(source, size);
      transfer(packed, 0, count, 1, source, from, fromRow, fromStep, rows, count);
      source = packed;
      from = 0;
    }
    const run = (source as NumericStorage).subarray(from, from + size);
    if (toStep === 1 && (rows === 1 || toRow === count)) {
      return (target as NumericStorage).set(run, to);
    }
    const converted = scratchLike(target, size);
    converted.set(run);
    transfer(target, to, toRow, toStep, converted, 0, count, 1, rows, count);
  }
}

/**
 * The likely place, from 0 to 7, of a float64 in its cache line. Copying between equal places is a
 * quarter faster. Addresses are hidden, but a large buffer usually starts 16 bytes into a page.
 */
export function placeInLine(data: NumericStorage, at: number): number {
  return data.BYTES_PER_ELEMENT === 8 ? (data.byteOffset / 8 + at + 2) & 7 : 0;
}

/**
 * The same integer, held as one. A loop that has once met an integer held as a double, or -0,
 * counts in floating point ever after, at half the speed. Unlike `| 0`, this keeps large values.
 */
function whole(value: number): number {
  return Math.trunc(value + 0);
}

function isTyped(data: Storage): data is NumericStorage {
  return !Array.isArray(data);
}

/** Unlike the constructor, this is the same for subclasses and across realms. */
function typeOf(data: Storage): string | undefined {
  return (data as NumericStorage)[Symbol.toStringTag];
}

function scratchLike(data: Storage, size: number): NumericStorage {
  scratches ??= new Map();
  let scratch = scratches.get(typeOf(data));
  if (!scratch || scratch.length < size) {
    scratch = allocateLike(data as NumericStorage, [size]);
    scratches.set(typeOf(data), scratch);
  }
  return scratch;
}
