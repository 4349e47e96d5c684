import { sizesOf } from '../array/named-array.js';
import { isRecord, mustBe, readEntries, readOptions } from '../errors/options.js';
import { attachCoords, readCoord } from '../labeled/assign-coords.js';
import { attrsFromJSON } from '../labeled/dict-json.js';
import { labeledFromDict, type VariableDict } from '../labeled/dict.js';
import { RECORD } from '../labeled/labeled.js';
import { readAttrs } from '../labeled/metadata.js';
import { type Named, shareFrame } from './combine.js';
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
  const writeAll = (parts: ReadonlyMap<string, Member>): Record<string, VariableDict> =>
    Object.fromEntries([...parts].map(([name, part]) => [name, write(part)]));
  return {
    coords: writeAll(frame.coords),
    attrs: attrs as DatasetDict['attrs'],
    dims: { ...sizesOf(frame) },
    data_vars: writeAll(members),
  };
}

export function contentsFromDict(dict: unknown): Contents {
  if (!isRecord(dict)) throw mustBe('The dict', "an object with 'data_vars'", dict);
  const given = readOptions(dict, ['coords', 'attrs', 'dims', 'data_vars', 'encoding']);
  const readAll = (key: string, parts: unknown): Named =>
    readEntries(key, parts).map(([name, part]) => [name, labeledFromDict(part)]);
  const variables = readAll('data_vars', given.data_vars);
  const labels = readAll('coords', given.coords ?? {});
  const bare = shareFrame([...variables, ...labels]);
  for (const [name, record] of labels) readCoord(bare.dims, name, { [RECORD]: record });
  // Only JSON gives every variable a dtype.
  const isJSON = Object.values(given.data_vars as object).every((part) => part?.dtype);
  return {
    frame: { ...bare, coords: attachCoords(bare, new Map(labels)) },
    members: new Map(variables),
    attrs: readAttrs((isJSON ? attrsFromJSON(given.attrs) : given.attrs) ?? undefined),
  };
}
