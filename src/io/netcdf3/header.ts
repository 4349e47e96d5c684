// The header of the classic (CDF-1), 64-bit offset (CDF-2) and 64-bit data (CDF-5) formats.
import { show } from '../../errors/show.js';
import type { Attrs } from '../../labeled/labeled.js';
import { FileError } from '../file-error.js';
import { type FixedType, numbersIn, textIn, widthOf } from '../flat/values.js';
import type { RawType } from '../raw.js';
import type { ByteSource } from '../source.js';
import { Cursor, NeedsMore } from './cursor.js';

export interface Attributes {
  readonly attrs: Attrs;
  readonly attrTypes: ReadonlyMap<string, RawType>;
}

export interface Declared extends Attributes {
  readonly dims: readonly string[];
  /** A first size of 0 marks a record variable. */
  readonly shape: readonly number[];
  readonly dtype: FixedType;
  readonly offset: number;
}

export interface Header {
  /** `undefined` in a streamed file, whose size tells the count. */
  readonly records: number | undefined;
  readonly attrs: Attrs;
  readonly variables: ReadonlyMap<string, Declared>;
  readonly length: number;
}

const FIRST_READ = 2 ** 14;
const MOST_DIMS = 1024;
const TAGS = new Map<string, number>([
  ['dim', 10],
  ['variable', 11],
  ['attribute', 12],
]);
// In the order of their codes, from 1.
const TYPES: readonly FixedType[] = [
  'int8',
  'char',
  'int16',
  'int32',
  'float32',
  'float64',
  'uint8',
  'uint16',
  'uint32',
  'int64',
  'uint64',
];

function readList<T>(cursor: Cursor, kind: string, read: () => T): Map<string, T> {
  const tag = cursor.unsigned(4);
  const count = cursor.unsigned();
  if (tag !== TAGS.get(kind) && (tag !== 0 || count !== 0)) {
    throw cursor.corrupt(`a list of ${kind}s has the tag ${tag}`);
  }
  cursor.expect(count * 12);
  const items = new Map<string, T>();
  while (items.size < count) {
    const name = cursor.name();
    if (items.has(name)) throw cursor.corrupt(`the ${kind} ${show(name)} is declared twice`);
    items.set(name, read());
  }
  return items;
}

function readType(cursor: Cursor): FixedType {
  const code = cursor.unsigned(4);
  if (code < 1 || code > TYPES.length) throw cursor.corrupt(`no type has the code ${code}`);
  return TYPES[code - 1];
}

function readAttribute(cursor: Cursor): { value: unknown; type?: RawType } {
  const type = readType(cursor);
  const bytes = cursor.take(cursor.unsigned() * widthOf(type));
  if (type === 'char') return { value: textIn(bytes).replaceAll('\0', '') };
  const values = numbersIn(bytes, type, true);
  if (values.length !== 1) return { value: values };
  const value = Number(values[0]);
  const isExact = typeof values[0] === 'number' || Number.isSafeInteger(value);
  return isExact ? { value, type } : { value: values };
}

function readAttributes(cursor: Cursor): Attributes {
  const all = [...readList(cursor, 'attribute', () => readAttribute(cursor))];
  return {
    attrs: Object.fromEntries(all.map(([name, { value }]) => [name, value])),
    attrTypes: new Map(all.flatMap(([name, { type }]) => (type ? [[name, type]] : []))),
  };
}

function readVariable(cursor: Cursor, all: [string, number][], offsetWidth: number): Declared {
  const rank = cursor.unsigned();
  if (rank > MOST_DIMS) throw cursor.corrupt(`a variable claims ${rank} dims`);
  const own = Array.from({ length: rank }, (_, axis) => {
    const id = cursor.unsigned();
    if (id >= all.length) throw cursor.corrupt(`a variable has dim ${id} of ${all.length}`);
    const [dim, size] = all[id];
    if (size === 0 && axis > 0) throw cursor.corrupt(`the record dim ${show(dim)} is not first`);
    if (!Number.isSafeInteger(size)) throw cursor.corrupt(`${show(dim)} claims a size of ${size}`);
    return all[id];
  });
  const attributes = readAttributes(cursor);
  const dtype = readType(cursor);
  // The stored size overflows above 4 GB, and the shape tells the same.
  cursor.unsigned();
  return {
    ...attributes,
    dims: own.map(([dim]) => dim),
    shape: own.map(([, size]) => size),
    dtype,
    offset: cursor.unsigned(offsetWidth),
  };
}

function parseHeader(source: ByteSource, bytes: Uint8Array): Header {
  const cursor = new Cursor(source, bytes);
  const magic = cursor.take(4);
  const version = magic[3];
  if (textIn(magic.subarray(0, 3)) !== 'CDF') {
    throw new FileError(source.name, "not a NetCDF-3 file: it doesn't begin with 'CDF'");
  }
  if (![1, 2, 5].includes(version)) throw cursor.corrupt(`version ${version} is not 1, 2 or 5`);
  if (version === 5) cursor.countWidth = 8;
  const records = cursor.unsigned();
  const dims = [...readList(cursor, 'dim', () => cursor.unsigned())];
  const { attrs } = readAttributes(cursor);
  const offsetWidth = version === 1 ? 4 : 8;
  const variables = readList(cursor, 'variable', () => readVariable(cursor, dims, offsetWidth));
  const isStreamed = records === 256 ** cursor.countWidth - 1;
  return { records: isStreamed ? undefined : records, attrs, variables, length: cursor.at };
}

/** A header doesn't state its length, so ever longer beginnings of the file are tried. */
export async function readHeader(source: ByteSource): Promise<Header> {
  for (let length = FIRST_READ; ;) {
    const bytes = await source.read(0, Math.min(length, source.size));
    try {
      return parseHeader(source, bytes);
    } catch (thrown) {
      if (!(thrown instanceof NeedsMore)) throw thrown;
      length = Math.max(length * 4, thrown.length + FIRST_READ);
    }
  }
}
