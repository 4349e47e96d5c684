// The values of one .npy file, on its own or inside an archive.
import type { OuterKey, AbortOptions } from '../../lazy/backend.js';
import { copyInto } from '../../strided/copy.js';
import { rowMajor, rowMajorStrides } from '../../strided/layout.js';
import { allocateLike, sizeOf, type Storage } from '../../strided/storage.js';
import { FileError } from '../file-error.js';
import { type RangeReader, readSelected, shapeOfKey } from '../flat/ranges.js';
import type { RawData, RawVariable } from '../raw.js';
import { elementOf } from './dtypes.js';
import { readHeader } from './header.js';

export interface NpyArray {
  readonly attrs: RawVariable['attrs'];
  readonly values: RawVariable['values'] & Required<Pick<RawVariable['values'], 'readOuter'>>;
  /** The size that the file must have. */
  readonly end: number;
}

const MOST_EMPTY_STRINGS = 2 ** 24;

function reordered(data: Storage, shape: readonly number[], words = 1): Storage {
  const strides = rowMajorStrides(shape.toReversed()).reverse();
  const whole = [...shape, words];
  const result = allocateLike(data, whole);
  const source = { data, shape: whole, strides: [...strides.map((s) => s * words), 1], offset: 0 };
  copyInto(rowMajor(result, whole), source);
  return result;
}

function fromColumnMajor(data: RawData, shape: readonly number[]): RawData {
  if (!(data instanceof BigInt64Array || data instanceof BigUint64Array)) {
    return reordered(data, shape);
  }
  const { buffer } = reordered(new Int32Array(data.buffer), shape, 2) as Int32Array;
  return data instanceof BigInt64Array ? new BigInt64Array(buffer) : new BigUint64Array(buffer);
}

export async function readArray(source: RangeReader): Promise<NpyArray> {
  const { descr, isFortran, shape, offset } = await readHeader(source);
  const { dtype, itemSize, attrs, decode } = elementOf(source.name, descr);
  const bytes = sizeOf([...shape, itemSize].filter((size) => size > 0));
  // Strings of no width take no room, so the size of the file sets them no limit.
  if (bytes > (itemSize === 0 ? MOST_EMPTY_STRINGS : Number.MAX_SAFE_INTEGER)) {
    throw new FileError(source.name, `the header claims an absurd shape, [${shape.join(', ')}]`);
  }
  const isReversed = isFortran && shape.length > 1;
  const strides = rowMajorStrides(isReversed ? shape.toReversed() : shape);
  const placement = { offset, itemSize, strides: strides.map((stride) => stride * itemSize) };
  const read = async (key: OuterKey, request: AbortOptions): Promise<RawData> => {
    const counts = shapeOfKey(key);
    const stored = isReversed ? key.toReversed() : key;
    const data = decode(await readSelected(source, placement, stored, request), sizeOf(counts));
    return isReversed ? fromColumnMajor(data, counts) : data;
  };
  const values = { shape, dtype, readBasic: read, readOuter: read };
  return { attrs, values, end: offset + sizeOf(shape) * itemSize };
}
