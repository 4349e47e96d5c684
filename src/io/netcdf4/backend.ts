import { show } from '../../errors/show.js';
import type { Backend, BasicKey } from '../../lazy/backend.js';
import { sizeOf } from '../../strided/storage.js';
import { FileError } from '../file-error.js';
import { blocksOf } from '../flat/blocks.js';
import { arrayType, type RawData, type RawType } from '../raw.js';
import { attrNames, readAttr } from './attrs.js';
import { grown, hyperslab } from './blocks.js';
import type { Stored } from './dims.js';
import { take, unsupported } from './elements.js';
import { type Hdf5, withMemory } from './hdf5.js';

// HDF5's memory never shrinks, so a large read passes through it in pieces.
const PIECE_BYTES = 2 ** 24;
/** Deflate, shuffle, Fletcher-32, szip, n-bit and scale-offset are built in. */
const LAST_KNOWN_FILTER = 6;

const DEFAULT_FILLS: Record<RawType, number | bigint | string> = {
  int8: -127,
  uint8: 255,
  int16: -32767,
  uint16: 65535,
  int32: -2147483647,
  uint32: 4294967295,
  int64: -9223372036854775806n,
  uint64: 18446744073709551614n,
  float32: 9.969209968386869e36,
  float64: 9.969209968386869e36,
  bool: 0,
  char: 0,
  string: '',
};

function fillOf(file: Hdf5, path: string, type: RawType): unknown {
  const given = attrNames(file, path).includes('_FillValue') && readAttr(file, path, '_FillValue');
  if (!given || given.data.length === 0) return DEFAULT_FILLS[type];
  if (type === 'char') return String(given.data[0]).charCodeAt(0);
  return given.type === type ? given.data[0] : DEFAULT_FILLS[type];
}

/** Copies `piece` to the part `place` of `whole`. */
function paste(whole: RawData, shape: readonly number[], place: BasicKey, piece: RawData): void {
  let from = 0;
  const copy = (axis: number, offset: number): void => {
    const { start, count } = place[axis];
    const first = offset * shape[axis] + start;
    if (axis < shape.length - 1) for (let i = 0; i < count; i++) copy(axis + 1, first + i);
    else for (let i = 0; i < count; i++) whole[first + i] = piece[from++];
  };
  copy(0, 0);
}

/** Times and their bounds are often stored a record at a time, too little to be worth a request. */
function chunksOf(stored: readonly number[], shape: readonly number[]): number[] {
  return grown(stored, shape, sizeOf(stored) <= 2 ? 2 ** 12 : 0);
}

/** Keeps a variable of a type that no array can hold in the list, and refuses to read it. */
export function refusingBackend(
  file: Hdf5,
  { path, metadata }: Stored,
  shape: readonly number[],
): Backend<RawData, RawType> {
  const cause = `can't read ${show(path.slice(1))}: ${unsupported(metadata)}. { drop } leaves it out`;
  return {
    shape,
    dtype: 'float64',
    readBasic() {
      throw new FileError(file.name, cause);
    },
  };
}

/** `shape` may exceed what is stored along unlimited dims, where the rest is the fill value. */
export function backendOf(
  file: Hdf5,
  stored: Stored,
  dtype: RawType,
  shape: readonly number[],
): Backend<RawData, RawType> {
  const { path, metadata } = stored;
  const failure = `can't read ${show(path.slice(1))}`;

  const readSlab = (key: BasicKey): RawData =>
    file.call(failure, (h5, id) => {
      if (metadata.virtual_sources?.some((source) => source.file_name !== '.')) {
        throw new Error('its values lie in other files');
      }
      const count = sizeOf(key.map((run) => run.count));
      return withMemory(h5, count * metadata.size, (address) => {
        const status = h5.get_dataset_data(id, path, ...hyperslab(key), BigInt(address));
        if (status < 0) throw new Error('the file is corrupt');
        return take(h5, address, count, metadata, dtype);
      });
    });

  // An unknown filter matters only when a read fails: HDF5 may have skipped it as it wrote.
  function readStored(key: BasicKey): RawData {
    try {
      return readSlab(key);
    } catch (cause) {
      const filters = file.call(failure, (h5, id) => h5.get_dataset_filters(id, path));
      const filter = filters.find(({ id }) => id > LAST_KNOWN_FILTER);
      if (!filter) throw cause;
      const named = `${filter.id}${filter.name && ` (${filter.name.split(/[;:]/)[0]})`}`;
      throw new FileError(file.name, `${failure}: it needs the unknown HDF5 filter ${named}`, {
        cause,
      });
    }
  }

  return {
    shape,
    dtype,
    chunks: metadata.chunks ? chunksOf(metadata.chunks, shape) : undefined,
    readBasic(key, { signal }) {
      signal?.throwIfAborted();
      const counts = key.map((run) => run.count);
      const present = key.map(({ start, step, count }, axis) =>
        Math.max(Math.min(count, Math.ceil((stored.shape[axis] - start) / step)), 0),
      );
      const padded = sizeOf(present) < sizeOf(counts);
      const most = PIECE_BYTES / metadata.size;
      if (key.length === 0 || (!padded && sizeOf(counts) <= most)) return readStored(key);
      const whole = new (arrayType(dtype))(sizeOf(counts));
      if (padded) (whole as unknown[]).fill(fillOf(file, path, dtype));
      const unit = key.map(({ step }, axis) => Math.ceil((metadata.chunks?.[axis] ?? 1) / step));
      for (const place of blocksOf(present, grown(unit, present, most))) {
        const part = place.map(({ start, count }, axis) => {
          const { start: origin, step } = key[axis];
          return { start: origin + start * step, step, count };
        });
        paste(whole, counts, place, readStored(part));
      }
      return whole;
    },
  };
}
