import { show } from '../../errors/show.js';
import type { Attrs } from '../../labeled/labeled.js';
import { FileError } from '../file-error.js';
import { arrayType, type RawData, type RawType, type RawVariable } from '../raw.js';
import { describe, take, typeOf, unsupported, withValues } from './elements.js';
import { type Hdf5, withMemory } from './hdf5.js';

/** The bookkeeping of HDF5's dimension scales and of NetCDF. */
const HIDDEN =
  /^(CLASS|NAME|DIMENSION_LIST|REFERENCE_LIST|_Netcdf4(Dimid|Coordinates)|_NCProperties|_nc3_strict)$/;

const NUMBER_TYPES = 'float64 float32 int32 uint32 int16 uint16 int8 uint8 int64 uint64';

export const attrNames = (file: Hdf5, path: string): string[] =>
  file.call(`can't read the attributes of ${show(path)}`, (h5, id) =>
    h5.get_attribute_names(id, path),
  );

/** One of a type that we can't hold is a note that says so. */
export function readAttr(file: Hdf5, path: string, name: string): { type: RawType; data: RawData } {
  return file.call(`can't read the attribute ${show(name)} of ${show(path)}`, (h5, id) => {
    const stored = h5.get_attribute_metadata(id, path, name);
    const found = typeOf(stored);
    if (!found) return { type: 'string', data: [`(not read: ${unsupported(stored)})`] };
    const type = found === 'char' ? 'string' : found;
    const count = stored.total_size;
    if (count === 0) return { type, data: found === 'char' ? [''] : new (arrayType(type))(0) };
    return withMemory(h5, count * stored.size, (address) => {
      if (h5.get_attribute_data(id, path, name, BigInt(address)) < 0) throw new Error('corrupt');
      return { type, data: take(h5, address, count, stored, type) };
    });
  });
}

export function readAttrs(file: Hdf5, path: string): Pick<RawVariable, 'attrs' | 'attrTypes'> {
  const entries: [string, unknown][] = [];
  const attrTypes = new Map<string, RawType>();
  for (const name of attrNames(file, path)) {
    if (HIDDEN.test(name)) continue;
    const { type, data } = readAttr(file, path, name);
    const [first] = data;
    // A 64-bit integer that a number would round stays in its array.
    const inexact = typeof first === 'bigint' && !Number.isSafeInteger(Number(first));
    if (data.length !== 1 || inexact) entries.push([name, data]);
    else if (type === 'string') entries.push([name, first]);
    else if (type === 'bool') entries.push([name, first !== 0]);
    else {
      entries.push([name, Number(first)]);
      attrTypes.set(name, type);
    }
  }
  return { attrs: Object.fromEntries(entries), attrTypes };
}

function typed(value: unknown, wanted: RawType | undefined): [RawType, RawData] {
  const own = (NUMBER_TYPES.split(' ') as RawType[]).find((t) => value instanceof arrayType(t));
  if (own) return [own, value as RawData];
  const list: unknown[] = Array.isArray(value) ? value : [value];
  if (list.every((item) => typeof item === 'string')) return ['string', list];
  if (!list.every((item) => ['number', 'bigint', 'boolean'].includes(typeof item))) {
    throw new TypeError(`it must be text or numbers, not ${show(value)}`);
  }
  const usual =
    typeof list[0] === 'boolean' ? 'int8' : typeof list[0] === 'bigint' ? 'int64' : 'float64';
  const type = wanted && wanted !== 'string' ? wanted : usual;
  const data = new (arrayType(type))(list.length);
  list.forEach((item, i) => {
    data[i] = type.endsWith('int64') ? BigInt(item as number) : Number(item);
  });
  return [type, data];
}

/** Text is stored as characters, unless `type` is `'string'`. */
export function writeAttr(
  file: Hdf5,
  path: string,
  name: string,
  value: unknown,
  type?: RawType,
): void {
  file.call(`can't write the attribute ${show(name)} of ${show(path)}`, (h5, id) => {
    if (typeof value === 'string' && type !== 'string') {
      const bytes = new TextEncoder().encode(value || '\0');
      const stored = { ...describe('char', []), size: bytes.length };
      return withValues(h5, bytes, (at) => h5.create_attribute(id, path, name, at, stored));
    }
    const [storedType, data] = typed(value, type);
    const stored = describe(storedType, name === '_Netcdf4Dimid' ? [] : [data.length]);
    withValues(h5, data, (at) => h5.create_attribute(id, path, name, at, stored));
  });
}

export function writeAttrs(
  file: Hdf5,
  path: string,
  attrs: Attrs,
  types?: ReadonlyMap<string, RawType>,
): void {
  for (const [name, value] of Object.entries(attrs)) {
    if (name === '_NCProperties') continue;
    if (name === '' || HIDDEN.test(name)) {
      throw new FileError(file.name, `NetCDF-4 allows no attribute named ${show(name)}: rename it`);
    }
    writeAttr(file, path, name, value, types?.get(name));
  }
}
