// Lays out the dims, variables and attributes of a new file, with no values yet.
import { show } from '../../errors/show.js';
import { FileError } from '../file-error.js';
import { arrayType, type RawFile, type RawType, type RawVariable } from '../raw.js';
import { writeAttr, writeAttrs } from './attrs.js';
import { grown } from './blocks.js';
import { DIM_ONLY, NON_COORD } from './dims.js';
import { describe, withValues } from './elements.js';
import type { Hdf5 } from './hdf5.js';

export interface Layout {
  readonly chunks: ReadonlyMap<string, number>;
  readonly deflate: boolean;
}

export interface Defined {
  readonly path: string;
  readonly chunks: readonly number[];
  readonly values: RawVariable['values'];
}

const CHUNK_BYTES = 2 ** 20;
const UNLIMITED = 2n ** 64n - 1n;
const [DEFLATE, DEFLATE_LEVEL] = [1, 4];

function checkName(file: Hdf5, name: string): void {
  if (name === '' || name === '.' || name.includes('/') || name.includes('\0')) {
    const cause = `NetCDF-4 can't hold the name ${show(name)}: a name isn't empty or '.', and has no '/' or U+0000`;
    throw new FileError(file.name, cause, { value: name });
  }
}

function chunksFor({ dims, values }: RawVariable, asked: Layout['chunks']): number[] {
  const { shape, dtype, chunks } = values;
  if (dims.some((dim) => asked.has(dim))) {
    return shape.map((size, axis) => Math.max(Math.min(asked.get(dims[axis]) ?? size, size), 1));
  }
  return grown(chunks ?? shape.map(() => 1), shape, CHUNK_BYTES / describe(dtype, []).size);
}

function create(
  file: Hdf5,
  path: string,
  type: RawType,
  shape: readonly number[],
  chunks: readonly number[],
  deflate: boolean,
): void {
  // The bindings write every value as they create a dataset, so it starts empty and then grows.
  const stored = {
    ...describe(
      type,
      shape.map(() => 0),
    ),
    // To NetCDF, a dim of length 0 is unlimited.
    maxshape: shape.map((size) => (size === 0 ? UNLIMITED : BigInt(size))),
    chunks: shape.length > 0 ? chunks.map(BigInt) : null,
    compression: deflate && type !== 'string' ? DEFLATE : 0,
    compression_opts: [DEFLATE_LEVEL],
    track_order: true,
  };
  file.call(`can't write ${show(path.slice(1))}`, (h5, id) => {
    const blank = type === 'string' ? [''] : new (arrayType(type))(1);
    withValues(h5, blank, (at) => h5.create_dataset(id, path, at, stored));
    if (shape.length > 0) h5.resize_dataset(id, path, shape.map(BigInt));
  });
}

export function define(file: Hdf5, { variables, attrs }: RawFile, layout: Layout): Defined[] {
  const sizes = new Map<string, number>();
  for (const { dims, values } of variables.values()) {
    dims.forEach((dim, axis) => sizes.set(dim, values.shape[axis]));
  }
  for (const name of [...sizes.keys(), ...variables.keys()]) checkName(file, name);
  const isCoordinate = (name: string): boolean => {
    const dims = variables.get(name)?.dims;
    return dims?.length === 1 && dims[0] === name;
  };
  const pathOf = (name: string): string =>
    `/${sizes.has(name) && !isCoordinate(name) ? NON_COORD : ''}${name}`;

  writeAttrs(file, '/', attrs);
  const defined = [...variables].map(([name, variable]) => {
    const { values } = variable;
    const [path, chunks] = [pathOf(name), chunksFor(variable, layout.chunks)];
    create(file, path, values.dtype, values.shape, chunks, layout.deflate);
    const types = new Map(variable.attrTypes).set('_FillValue', values.dtype);
    // NetCDF has no booleans. This is how xarray marks the bytes that stand for them.
    const marks = values.dtype === 'bool' ? { dtype: 'bool' } : {};
    writeAttrs(file, path, { ...variable.attrs, ...marks }, types);
    return { path, chunks, values };
  });

  [...sizes].forEach(([dim, size], dimId) => {
    if (!isCoordinate(dim)) create(file, `/${dim}`, 'float32', [size], [1], false);
    const label = isCoordinate(dim) ? dim : DIM_ONLY + String(size).padStart(10);
    file.call(`can't write the dim ${show(dim)}`, (h5, id) => h5.set_scale(id, `/${dim}`, label));
    writeAttr(file, `/${dim}`, '_Netcdf4Dimid', dimId, 'int32');
  });
  const order = [...sizes.keys()];
  for (const [name, { dims }] of variables) {
    if (dims.length === 0 || isCoordinate(name)) continue;
    file.call(`can't write the dims of ${show(name)}`, (h5, id) =>
      dims.forEach((dim, axis) => h5.attach_scale(id, pathOf(name), `/${dim}`, axis)),
    );
    const dimIds = Int32Array.from(dims, (dim) => order.indexOf(dim));
    writeAttr(file, pathOf(name), '_Netcdf4Coordinates', dimIds);
  }
  return defined;
}
