import { readName } from '../../dims/names.js';
import { DimError } from '../../errors/errors.js';
import { isRecord, mustBe } from '../../errors/options.js';
import { show } from '../../errors/show.js';
import { givenTwice } from '../../errors/wording.js';
import { NO_ATTRS } from '../../labeled/labeled.js';
import type { OuterKey, AbortOptions } from '../../lazy/backend.js';
import { FileError } from '../file-error.js';
import type { RangeReader } from '../flat/ranges.js';
import type { RawData, RawFile, RawVariable } from '../raw.js';
import type { ByteSource, Store } from '../source.js';
import { type NpyArray, readArray } from './array.js';

export interface NpyOptions {
  /**
   * A list of names. In an .npz it names the dims of each member of that rank, and a 1-D member
   * that bears one of the names labels that dim; or give an object with a list for each member.
   */
  readonly dims?: unknown;
  /** Members of an .npz that need not be readable. */
  readonly drop?: readonly string[] | undefined;
}

const CHEAPLY_REACHED = 2 ** 16;

function readDims(given: unknown): string[] {
  if (!Array.isArray(given)) throw mustBe('dims', 'a list of names', given);
  const dims = given.map((dim) => readName('A dim', dim));
  const repeated = dims.find((dim, axis) => dims.indexOf(dim) < axis);
  if (repeated === undefined) return dims;
  throw new DimError(givenTwice(repeated), { dim: repeated, value: repeated });
}

function named(file: string, array: NpyArray, given: unknown, prefix = ''): RawVariable {
  const { attrs, values } = array;
  const { shape } = values;
  const dims = given === undefined ? shape.map((_, i) => `${prefix}dim_${i}`) : readDims(given);
  if (dims.length !== shape.length) {
    const cause = `the dims ${show(dims)} don't fit the shape ${show(shape)}`;
    throw new FileError(file, cause, { value: dims });
  }
  return { dims, attrs, values };
}

/** Reads the header of a .npy file, whose array becomes the variable `data`. */
export async function openNpy(source: ByteSource, { dims }: NpyOptions = {}): Promise<RawFile> {
  const array = await readArray(source);
  if (array.end > source.size) {
    const claim = `the shape ${show(array.values.shape)} needs ${array.end} bytes`;
    const cause = `the file is truncated or corrupt: ${claim}, but it has ${source.size}`;
    throw new FileError(source.name, cause);
  }
  const variables = new Map([['data', named(source.name, array, dims)]]);
  return { variables, attrs: NO_ATTRS, close: () => source.close() };
}

function memberOf(store: Store, key: string): RangeReader {
  const name = `${store.name}/${key}`;
  return {
    name,
    async read(offset, length, request) {
      const bytes = await store.getRange(key, { offset, length }, request);
      if (bytes?.length === length) return bytes;
      const cause = `the file is truncated or corrupt: it ends before byte ${offset + length}`;
      throw new FileError(name, cause);
    },
  };
}

/**
 * A false shape is refused before anything of its size is allocated. To reach the end of a large
 * member may take inflating it all, so that waits for the first read.
 */
async function readMember(member: RangeReader): Promise<NpyArray> {
  const array = await readArray(member);
  await member.read(Math.min(array.end, CHEAPLY_REACHED) - 1, 1);
  let isWhole = array.end <= CHEAPLY_REACHED;
  const read = async (key: OuterKey, request: AbortOptions): Promise<RawData> => {
    if (!isWhole) await member.read(array.end - 1, 1, request);
    isWhole = true;
    return array.values.readOuter(key, request);
  };
  return { ...array, values: { ...array.values, readBasic: read, readOuter: read } };
}

/** The dims that the option gives to each member that it speaks of. */
function dimsByMember(
  file: string,
  arrays: ReadonlyMap<string, NpyArray>,
  given: unknown,
): Map<string, unknown> {
  if (given === undefined) return new Map();
  if (isRecord(given)) {
    const value = Object.keys(given).find((name) => !arrays.has(name));
    if (value === undefined) return new Map(Object.entries(given));
    const allowed = [...arrays.keys()];
    const cause = `no member ${show(value)}; the members are ${show(allowed)}`;
    throw new FileError(file, cause, { value, allowed });
  }
  const dims = readDims(given);
  const found = new Map<string, unknown>();
  for (const [name, { values }] of arrays) {
    if (values.shape.length === 1 && dims.includes(name)) found.set(name, [name]);
    else if (values.shape.length === dims.length) found.set(name, dims);
  }
  if (found.size > 0) return found;
  throw new FileError(file, `the dims ${show(dims)} fit no member`, { value: dims });
}

function checkSizes(file: string, variables: ReadonlyMap<string, RawVariable>): void {
  const seen = new Map<string, { size: number; name: string }>();
  for (const [name, { dims, values }] of variables) {
    for (const [axis, dim] of dims.entries()) {
      const size = values.shape[axis];
      const first = seen.get(dim) ?? { size, name };
      seen.set(dim, first);
      if (first.size === size) continue;
      const sizes = `${first.size} in ${show(first.name)} and ${size} in ${show(name)}`;
      throw new FileError(file, `the dim ${show(dim)} has the size ${sizes}`, { dim });
    }
  }
}

async function arrayKeys(store: Store, prefix: string): Promise<string[]> {
  const keys: string[] = [];
  for (const name of (await store.list?.(prefix)) ?? []) {
    const key = prefix === '' ? name : `${prefix}/${name}`;
    if (key.endsWith('.npy')) keys.push(key);
    // The folder is where macOS puts the metadata of the files that it zips.
    else if (key !== '__MACOSX') keys.push(...(await arrayKeys(store, key)));
  }
  return keys;
}

/** Reads the headers in an .npz. Unless `dims` names them, the dims of `x` are `x_dim_0`, ... */
export async function openNpz(store: Store, { dims, drop }: NpyOptions = {}): Promise<RawFile> {
  const arrays = new Map<string, NpyArray>();
  for (const key of await arrayKeys(store, '')) {
    const name = key.slice(0, -'.npy'.length);
    try {
      arrays.set(name, await readMember(memberOf(store, key)));
    } catch (error) {
      if (!drop?.includes(name)) throw error;
    }
  }
  const given = dimsByMember(store.name, arrays, dims);
  const variables = new Map<string, RawVariable>();
  for (const [name, array] of arrays) {
    variables.set(name, named(`${store.name}/${name}.npy`, array, given.get(name), `${name}_`));
  }
  checkSizes(store.name, variables);
  return { variables, attrs: NO_ATTRS, close: () => store.close() };
}
