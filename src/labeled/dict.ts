import { isRecord, mustBe, readChoice, readEntries } from '../errors/options.js';
import { show } from '../errors/show.js';
import { sizeOf } from '../strided/storage.js';
import type { DType } from '../values/dtype.js';
import { toNested } from '../variable/nested.js';
import { copyVariable } from '../variable/variable.js';
import { readDims } from './blueprint.js';
import { buildLabeled } from './build.js';
import {
  attrsFromJSON,
  attrsToJSON,
  mapLeaves,
  readDType,
  storedFromJSON,
  valueToJSON,
} from './dict-json.js';
import { type Coord, derive, type Labeled, RECORD } from './labeled.js';
import { mapToObject } from './maps.js';

/** The values of an array or of a coordinate, as plain data. */
export interface VariableDict {
  dims: string[];
  attrs: Record<string, unknown>;
  /** Nested lists, or the bare value if there are no dims. */
  data: unknown;
  /** How the values are stored. Present in JSON, and for an empty array. */
  dtype?: DType;
  /** Present for an empty array, whose nesting may not show it. */
  shape?: number[];
}

/** An array in the layout of xarray's `DataArray.to_dict()`. */
export interface ArrayDict extends VariableDict {
  coords: Record<string, VariableDict>;
  name: string | null;
}

type Part = Pick<Coord, 'variable' | 'attrs'>;

// xarray can add `encoding`, which is about the file that the values came from.
const KEYS = ['dims', 'attrs', 'data', 'coords', 'name', 'dtype', 'shape', 'encoding'];

export function partToDict({ variable, attrs }: Part): VariableDict {
  const { dims, shape, dtype } = variable;
  const dict = { dims: [...dims], attrs: { ...attrs }, data: toNested(variable) };
  return sizeOf(shape) > 0 ? dict : { ...dict, dtype, shape: [...shape] };
}

export function partToJSON(part: Part): VariableDict {
  const dict = partToDict(part);
  return {
    ...dict,
    attrs: attrsToJSON(dict.attrs) as VariableDict['attrs'],
    data: mapLeaves(dict.data, dict.dims.length, valueToJSON),
    dtype: part.variable.dtype,
  };
}

function dictOf(source: Labeled, write: (part: Part) => VariableDict): ArrayDict {
  return { ...write(source), coords: mapToObject(source.coords, write), name: source.name ?? null };
}

/** A copy of the values, the labels and the attributes as plain data. Indexes are left out. */
export function toDict(source: Labeled): ArrayDict {
  return dictOf(source, partToDict);
}

/**
 * Like `toDict`, with only what JSON can hold. NaN and missing dates are `null`; dates, infinities
 * and -0 are text, which `dtype` tells from real strings.
 */
export function toJSON(source: Labeled): ArrayDict {
  return dictOf(source, partToJSON);
}

/** Reads a result of `toDict` or `toJSON`, or of xarray's `to_dict`. `null` counts as NaN. */
export function labeledFromDict(dict: unknown): Labeled {
  return readPart('The dict', dict, (coords) =>
    mapToObject(readEntries('coords', coords), (coord, name) => ({
      [RECORD]: readPart(`The coordinate ${show(name)}`, coord, () => undefined),
    })),
  );
}

function readPart(what: string, dict: unknown, readCoords: (coords: unknown) => unknown): Labeled {
  if (!isRecord(dict) || dict.dims === undefined || dict.data === undefined) {
    throw mustBe(what, "an object with 'dims' and 'data'", dict);
  }
  for (const key of Object.keys(dict)) readChoice('A key of a dict', key, KEYS);
  const dims = readDims(typeof dict.dims === 'string' ? [dict.dims] : dict.dims);
  const dtype = readDType(dict.dtype);
  const data = mapLeaves(dict.data, dims.length, (leaf) => {
    if (leaf === undefined || Array.isArray(leaf)) return leaf;
    return dtype ? storedFromJSON(leaf, dtype) : (leaf ?? NaN);
  });
  const built = buildLabeled(data, {
    dims,
    shape: dict.shape,
    coords: readCoords(dict.coords ?? {}),
    name: dict.name ?? undefined,
    attrs: (dtype ? attrsFromJSON(dict.attrs) : dict.attrs) ?? undefined,
  });
  const { variable } = built;
  return dtype && dtype !== variable.dtype ? derive(built, copyVariable(variable, dtype)) : built;
}
