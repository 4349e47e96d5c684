import { show } from '../../errors/show.js';
import type { Attrs } from '../../labeled/labeled.js';
import type { BasicKey, AbortOptions } from '../../lazy/backend.js';
import { timeCoding } from '../npy/times.js';
import type { RawFile, RawVariable } from '../raw.js';
import type { Store } from '../source.js';
import { arrayBackend } from './backend.js';
import { blaming } from './blame.js';
import { fillAttribute, readV3Attribute } from './fill.js';
import { Hierarchy, type Node } from './hierarchy.js';
import type { Document } from './json.js';
import { type ArrayMetadata, readV2Array, readV3Array } from './metadata.js';

export interface OpenZarrOptions extends AbortOptions {
  /** The path of a group, or of one array. The default is the root. */
  readonly group?: string | undefined;
  /** Arrays that need not be readable. */
  readonly drop?: readonly string[] | undefined;
}

interface Described extends Omit<RawVariable, 'dims'> {
  /** `null` for an axis that has no name. */
  readonly dims: readonly (string | null)[];
}

function readDims(names: unknown, rank: number): (string | null)[] {
  if (names === undefined || names === null) return new Array<null>(rank).fill(null);
  const isName = (name: unknown): boolean => typeof name === 'string' || name === null;
  if (!Array.isArray(names) || names.length !== rank || !names.every(isName)) {
    throw new Error(`${show(names)} can't be the names of its ${rank} dims`);
  }
  return names as (string | null)[];
}

function readAttrs({ version, attrs: stored }: Node, { element, fill }: ArrayMetadata): Attrs {
  const attrs: Record<string, unknown> = { ...stored };
  delete attrs._ARRAY_DIMENSIONS;
  if (version === 2 && fill !== undefined) attrs._FillValue = fillAttribute(fill, element);
  if (version === 3 && '_FillValue' in attrs) {
    attrs._FillValue = readV3Attribute(attrs._FillValue, element);
  }
  return attrs;
}

/** NumPy's dates and durations, as counts with the attributes of CF. */
function withTimes(store: Store, variable: Described, isDate: boolean, unit: string): Described {
  const { attrs, convert } = timeCoding(store.name, isDate, unit);
  const timed = { ...variable, attrs: { ...variable.attrs, ...attrs } };
  if (convert(BigInt64Array.of(1n))[0] === 1n) return timed;
  // Weeks, months and multiples become counts of another unit, which can't be written back.
  const { shape, dtype, chunks } = variable.values;
  const readBasic = async (key: BasicKey, request: AbortOptions): Promise<BigInt64Array> =>
    convert((await variable.values.readBasic(key, request)) as BigInt64Array);
  return { ...timed, values: { shape, dtype, chunks, readBasic } };
}

function describe(store: Store, node: Node, document: Document): Described {
  const array = node.version === 2 ? readV2Array(document) : readV3Array(document);
  const { kind, unit } = array.element;
  const variable = {
    dims: readDims(document.dimension_names ?? node.attrs._ARRAY_DIMENSIONS, array.shape.length),
    attrs: readAttrs(node, array),
    values: arrayBackend(store, node.prefix, array),
  };
  return unit ? withTimes(store, variable, kind === 'M', unit) : variable;
}

/** Calls an axis without a name `dim_0`, or `dim_0_5` if it has 5 values and `dim_0` hasn't. */
function nameDims(arrays: ReadonlyMap<string, Described>): Map<string, RawVariable> {
  const sizes = new Map<string | null, number>();
  for (const { dims, values } of arrays.values()) {
    dims.forEach((dim, axis) => sizes.set(dim, values.shape[axis]));
  }
  const variables = new Map<string, RawVariable>();
  for (const [name, array] of arrays) {
    const dims = array.dims.map((given, axis) => {
      if (given !== null) return given;
      const size = array.values.shape[axis];
      let dim = `dim_${axis}`;
      while ((sizes.get(dim) ?? size) !== size || array.dims.includes(dim)) dim += `_${size}`;
      sizes.set(dim, size);
      return dim;
    });
    variables.set(name, { ...array, dims });
  }
  return variables;
}

/**
 * Opens one group of a Zarr store of version 2 or 3, reading only its metadata. An array in place
 * of the group is the variable `data`. Closing the result closes the store.
 */
export async function openZarr(store: Store, options: OpenZarrOptions = {}): Promise<RawFile> {
  const hierarchy = new Hierarchy(store, { signal: options.signal });
  const top = await hierarchy.find(options.group ?? '');
  const nodes: [string, Node][] = top.array ? [['data', top]] : await hierarchy.children(top);
  const arrays = new Map<string, Described>();
  const groups: string[] = [];
  for (const [name, node] of nodes) {
    const { array } = node;
    if (array) {
      const part = `can't read the array ${show(name)}`;
      try {
        arrays.set(name, await blaming(store.name, part, () => describe(store, node, array)));
      } catch (error) {
        if (!options.drop?.includes(name)) throw error;
      }
    } else groups.push(name);
  }
  const attrs = top.array ? {} : top.attrs;
  return { variables: nameDims(arrays), attrs, groups, close: () => store.close() };
}
