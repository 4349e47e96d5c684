import { show } from '../../errors/show.js';
import type { AbortOptions } from '../../lazy/backend.js';
import { without } from '../cf/decode-variable.js';
import { PACKING_ATTRS } from '../cf/packing.js';
import { FileError } from '../file-error.js';
import type { RawFile, RawVariable } from '../raw.js';
import type { ByteSource } from '../source.js';
import { readAttrs } from './attrs.js';
import { backendOf, refusingBackend } from './backend.js';
import { childOf, membersOf, nameOf, NON_COORD, variablesOf } from './dims.js';
import { typeOf } from './elements.js';
import { type Hdf5, openHdf5 } from './hdf5.js';
import { diskMedium, type Medium, memoryMedium } from './medium.js';

const LARGEST_IN_MEMORY = 2 ** 31 - 1;

async function mediumOf(source: ByteSource, request: AbortOptions): Promise<Medium> {
  const { name, path, size } = source;
  if (path !== undefined) return diskMedium(name, path, 'r');
  if (size > LARGEST_IN_MEMORY) {
    const cause = `a NetCDF-4 file that isn't on disk is read whole, up to 2 GiB, and this has ${size} bytes`;
    throw new FileError(name, cause);
  }
  return memoryMedium(await source.read(0, size, request));
}

function findGroup(file: Hdf5, group: string): string {
  let path = '/';
  for (const name of group.split('/').filter(Boolean)) {
    const allowed = membersOf(file, path, 'GROUP').map(nameOf);
    if (!allowed.includes(name)) {
      const cause = `there is no group ${show(group)}; the groups in ${show(path)} are ${show(allowed)}`;
      throw new FileError(file.name, cause, { value: group, allowed });
    }
    path = childOf(path, name);
  }
  return path;
}

function readGroup(file: Hdf5, path: string): RawFile {
  const variables = new Map<string, RawVariable>();
  for (const [stored, dims] of variablesOf(file, path)) {
    const type = typeOf(stored.metadata);
    const name = nameOf(stored.path);
    const shape = dims.map((dim) => dim.size);
    const { attrs, attrTypes } = readAttrs(file, stored.path);
    variables.set(name.startsWith(NON_COORD) ? name.slice(NON_COORD.length) : name, {
      dims: dims.map((dim) => dim.name),
      attrs: type ? attrs : without(attrs, PACKING_ATTRS),
      attrTypes,
      values: type ? backendOf(file, stored, type, shape) : refusingBackend(file, stored, shape),
    });
  }
  const groups = membersOf(file, path, 'GROUP').map(nameOf);
  return { variables, attrs: readAttrs(file, path).attrs, groups };
}

/**
 * Opens one group of a NetCDF-4 or HDF5 file; closing it closes `source`. A file on disk is read by
 * slices, and any other whole.
 */
export async function openNetcdf4(
  source: ByteSource,
  { group = '', signal }: { readonly group?: string | undefined } & AbortOptions = {},
): Promise<RawFile> {
  const file = await openHdf5(source.name, await mediumOf(source, { signal }), 'r');
  async function close(): Promise<void> {
    try {
      file.close();
    } finally {
      await source.close();
    }
  }
  try {
    return { ...readGroup(file, findGroup(file, group)), close };
  } catch (error) {
    file.close();
    throw error;
  }
}
