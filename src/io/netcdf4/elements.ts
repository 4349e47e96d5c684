// HDF5's types as ours, and values on their way in and out of HDF5's memory.
import type { Metadata } from 'h5wasm';
import { fromHalf } from '../flat/half.js';
import { arrayType, type RawData, type RawType } from '../raw.js';
import { type Library, withMemory } from './hdf5.js';

const [INTEGER, FLOAT, STRING, ENUM] = [0, 1, 3, 8];
const POINTER_SIZE = 4;

type Description = Parameters<Library['create_attribute']>[4];

/** `undefined` for what no array of ours can hold, such as records and ragged rows. */
export function typeOf({ type, size, signed, vlen, enum_type }: Metadata): RawType | undefined {
  if (type === STRING) return size === 1 && !vlen ? 'char' : 'string';
  if (type === FLOAT) return size === 8 ? 'float64' : [2, 4].includes(size) ? 'float32' : undefined;
  if ((type !== INTEGER && type !== ENUM) || ![1, 2, 4, 8].includes(size)) return undefined;
  const members = Object.entries(enum_type?.members ?? {}).map((pair) => pair.join().toLowerCase());
  if (size === 1 && members.sort().join() === 'false,0,true,1') return 'bool';
  return `${signed ? '' : 'u'}int${size * 8}` as RawType;
}

const CLASS_NAMES: Readonly<Record<number, string>> = {
  4: 'bit field',
  5: 'opaque',
  6: 'compound',
  7: 'reference',
  9: 'ragged',
  10: 'array',
  11: 'complex',
};

/** Why `typeOf` has no answer. */
export function unsupported({ type, size }: Metadata): string {
  const name = CLASS_NAMES[type] ?? `${8 * size}-bit ${type === FLOAT ? 'float' : 'integer'}`;
  return `its ${name} type is not supported`;
}

/** How `type` is stored. The shape is BigInts, as the bindings take it. */
export function describe(type: RawType, shape: readonly number[]): Description {
  const vlen = type === 'string';
  const extent = shape.map(BigInt);
  return {
    type: vlen || type === 'char' ? STRING : type.startsWith('float') ? FLOAT : INTEGER,
    size: vlen ? POINTER_SIZE : Number(/\d+/.exec(type)?.[0] ?? 8) / 8,
    signed: !type.startsWith('u'),
    cset: vlen ? 1 : 0,
    vlen,
    littleEndian: true,
    total_size: shape.reduce((a, b) => a * b, 1),
    shape: extent,
    maxshape: extent,
  };
}

/** UTF-8 whatever the file claims, since NetCDF marks it as ASCII; failing that, Latin-1. */
export function textDecoder(): (bytes: Uint8Array) => string {
  const utf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  return (bytes) => {
    try {
      return utf8.decode(bytes);
    } catch {
      return new TextDecoder('latin1').decode(bytes);
    }
  };
}

/** Takes `count` values out of HDF5's memory. Strings of variable length are freed. */
export function take(
  library: Library,
  address: number,
  count: number,
  stored: Metadata,
  type: RawType,
): RawData {
  const heap = library.HEAPU8;
  const { size, vlen, strpad } = stored;
  if (type !== 'string') {
    const { buffer } = heap.slice(address, address + count * size);
    const isHalf = type === 'float32' && size === 2;
    if (isHalf) return new Float32Array(new Uint16Array(buffer)).map(fromHalf);
    return new (arrayType(type))(buffer);
  }
  const decode = textDecoder();
  const view = new DataView(heap.buffer);
  return Array.from({ length: count }, (_, i) => {
    const at = address + i * size;
    if (vlen) {
      const start = view.getUint32(at, true);
      if (start === 0) return '';
      const text = decode(heap.subarray(start, heap.indexOf(0, start)));
      library._free(start);
      return text;
    }
    const padding = strpad === 2 ? 32 : 0;
    let end = strpad === 0 ? heap.subarray(at, at + size).indexOf(0) : size;
    if (end < 0) end = size;
    while (end > 0 && heap[at + end - 1] === padding) end--;
    return decode(heap.subarray(at, at + end));
  });
}

/** Lends `work` a copy of `data` in HDF5's memory. */
export function withValues(library: Library, data: RawData, work: (at: bigint) => void): void {
  if (!Array.isArray(data)) {
    return withMemory(library, data.byteLength, (address) => {
      library.HEAPU8.set(new Uint8Array(data.buffer, data.byteOffset, data.byteLength), address);
      work(BigInt(address));
    });
  }
  if (data.some((text) => text.includes('\0'))) {
    throw new RangeError("NetCDF-4 can't hold the character U+0000 in a string");
  }
  const encoder = new TextEncoder();
  const table = data.length * POINTER_SIZE;
  const size = data.reduce((sum, text) => sum + 3 * text.length + 1, table);
  withMemory(library, size, (address) => {
    const heap = library.HEAPU8;
    const pointers = new Uint32Array(heap.buffer, address, data.length);
    let at = address + table;
    data.forEach((text, i) => {
      pointers[i] = at;
      at += encoder.encodeInto(text, heap.subarray(at, address + size)).written + 1;
    });
    work(BigInt(address));
  });
}
