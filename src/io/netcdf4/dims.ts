// NetCDF's variables and dims, worked out from HDF5's datasets and dimension scales.
import type { Metadata } from 'h5wasm';
import { show } from '../../errors/show.js';
import { attrNames, readAttr } from './attrs.js';
import type { Hdf5 } from './hdf5.js';

/** Starts the name of a variable that is named like a dim, but isn't its coordinate. */
export const NON_COORD = '_nc4_non_coord_';
/** Starts the name of a scale that only stands for a dim. */
export const DIM_ONLY = 'This is a netCDF dimension but not a netCDF variable.';

export interface Stored {
  readonly path: string;
  readonly metadata: Metadata;
  readonly shape: readonly number[];
  readonly role: 'data' | 'coordinate' | 'dim';
  readonly dimId: number | undefined;
  readonly dimIds: readonly number[] | undefined;
  readonly hasScales: boolean;
}

export interface Dim {
  readonly name: string;
  readonly size: number;
}

export const childOf = (group: string, name: string): string =>
  `${group === '/' ? '' : group}/${name}`;
export const nameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1);
const parentOf = (path: string): string => path.slice(0, path.lastIndexOf('/')) || '/';

function memoized<T>(compute: (key: string) => T): (key: string) => T {
  const known = new Map<string, T>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as T;
  };
}

function inspect(file: Hdf5, path: string): Stored {
  const metadata = file.call(`can't read ${show(path)}`, (h5, id) =>
    h5.get_dataset_metadata(id, path),
  );
  const names = attrNames(file, path);
  const attr = (name: string): unknown[] | undefined =>
    names.includes(name) ? [...readAttr(file, path, name).data] : undefined;
  const shape = metadata.shape ?? [0];
  const isScale = shape.length > 0 && attr('CLASS')?.[0] === 'DIMENSION_SCALE';
  const isDim = isScale && String(attr('NAME')?.[0]).startsWith(DIM_ONLY);
  return {
    path,
    metadata,
    shape,
    role: isDim ? 'dim' : isScale ? 'coordinate' : 'data',
    dimId: isScale ? attr('_Netcdf4Dimid')?.map(Number)[0] : undefined,
    dimIds: attr('_Netcdf4Coordinates')?.map(Number),
    hasScales: names.includes('DIMENSION_LIST'),
  };
}

/** The paths of the datasets or groups in `group`. Links to other files are left out. */
export function membersOf(
  file: Hdf5,
  group: string,
  kind: 'DATASET' | 'GROUP',
  deep = false,
): string[] {
  return file.call(`can't read the group ${show(group)}`, (h5, id) =>
    h5
      .get_names(id, group, deep)
      .map((name) => childOf(group, name))
      .filter((path) => !h5.get_external_link(id, path).filename)
      .filter((path) => h5.get_type(id, path) === h5[`H5G_${kind}`]),
  );
}

/** The variables of a group, each with its dims. */
export function variablesOf(file: Hdf5, group: string): [Stored, Dim[]][] {
  const storedAt = memoized((path) => inspect(file, path));
  const datasetsIn = memoized((path) => membersOf(file, path, 'DATASET').map(storedAt));
  const datasetsUnder = memoized((path) => membersOf(file, path, 'DATASET', true).map(storedAt));

  function scaleWithId(from: string, dimId: number): string | undefined {
    const found = datasetsIn(from).find((stored) => stored.dimId === dimId)?.path;
    return found ?? (from === '/' ? undefined : scaleWithId(parentOf(from), dimId));
  }

  const scalesOf = memoized((path) => {
    const { shape, role, dimIds, hasScales } = storedAt(path);
    return shape.map((_, axis): string | undefined => {
      if (role !== 'data' && axis === 0) return path;
      const byId = dimIds?.length === shape.length && scaleWithId(parentOf(path), dimIds[axis]);
      if (byId) return byId;
      if (!hasScales) return undefined;
      const failure = `can't read the dims of ${show(path)}`;
      return file.call(failure, (h5, id) => h5.get_attached_scales(id, path, axis))[0] || undefined;
    });
  });

  const isUnlimited = (scale: string): boolean =>
    (storedAt(scale).metadata.maxshape?.[0] ?? 0) > 2 ** 63;

  // An unlimited dim is as long as the longest variable on it, in any group that can see it.
  const lengthOf = memoized((scale) => {
    if (!isUnlimited(scale)) return storedAt(scale).shape[0];
    let length = 0;
    for (const { path, shape, role } of datasetsUnder(parentOf(scale))) {
      if (role === 'dim') continue;
      scalesOf(path).forEach((other, axis) => {
        if (other === scale) length = Math.max(length, shape[axis]);
      });
    }
    return length;
  });

  const madeUp: Dim[] = [];
  function dimsOf({ path, shape }: Stored): Dim[] {
    const dims: Dim[] = [];
    scalesOf(path).forEach((scale, axis) => {
      const size = shape[axis];
      if (scale && (lengthOf(scale) === size || (isUnlimited(scale) && lengthOf(scale) > size))) {
        dims.push({ name: nameOf(scale), size: lengthOf(scale) });
        return;
      }
      let dim = madeUp.find((other) => other.size === size && !dims.includes(other));
      if (!dim) madeUp.push((dim = { name: `phony_dim_${madeUp.length}`, size }));
      dims.push(dim);
    });
    return dims;
  }

  return datasetsIn(group)
    .filter(({ role }) => role !== 'dim')
    .map((stored) => [stored, dimsOf(stored)]);
}
