import { arrayOf, sizesOf } from '../array/named-array.js';
import { isRecord, mustBe, readEntries, readOptions } from '../errors/options.js';
import { assignCoords } from '../labeled/assign-coords.js';
import { attrsFromJSON } from '../labeled/dict-json.js';
import { labeledFromDict, type VariableDict } from '../labeled/dict.js';
import { mapToObject, mapValues } from '../labeled/maps.js';
import { readAttrs } from '../labeled/metadata.js';
import { shareFrame } from './combine.js';
import type { Contents, Member } from './contents.js';

/** A dataset in the layout of xarray's `Dataset.to_dict()`. */
export interface DatasetDict {
  coords: Record<string, VariableDict>;
  attrs: Record<string, unknown>;
  /** The size of each dim. */
  dims: Record<string, number>;
  data_vars: Record<string, VariableDict>;
}

export function contentsToDict(
  { frame, members }: Contents,
  attrs: unknown,
  write: (part: Member) => VariableDict,
): DatasetDict {
  return {
    coords: mapToObject(frame.coords, write),
    attrs: attrs as DatasetDict['attrs'],
    dims: { ...sizesOf(frame) },
    data_vars: mapToObject(members, write),
  };
}

export function contentsFromDict(dict: unknown): Contents {
  if (!isRecord(dict)) throw mustBe('The dict', "an object with 'data_vars'", dict);
  const given = readOptions(dict, ['coords', 'attrs', 'dims', 'data_vars', 'encoding']);
  const members = mapValues(readEntries('data_vars', given.data_vars), labeledFromDict);
  const labels = mapValues(readEntries('coords', given.coords ?? {}), labeledFromDict);
  const bare = shareFrame([...members, ...labels]);
  // Only JSON gives every variable a dtype.
  const isJSON = Object.values(given.data_vars as object).every((part) => part?.dtype);
  return {
    frame: { ...bare, coords: assignCoords(bare, mapToObject(labels, arrayOf)) },
    members,
    attrs: readAttrs((isJSON ? attrsFromJSON(given.attrs) : given.attrs) ?? undefined),
  };
}
