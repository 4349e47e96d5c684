import { nameError, readName } from '../dims/names.js';
import { readEntries } from '../errors/options.js';
import { show } from '../errors/show.js';
import { coordTaken, givenTwice, nameTaken, noDim } from '../errors/wording.js';
import { type Variable, viewOf } from '../variable/variable.js';
import { withView } from './coords.js';
import type { Coord, Frame } from './labeled.js';
import { mapValues } from './maps.js';

/** New names by old ones. */
export type Renaming = ReadonlyMap<string, string>;

export interface RenamePlan {
  readonly frame: Frame;
  readonly names: Renaming;
}

/** A user's new names for some of those `allowed`. `unknown` words the refusal of any other. */
export function readRenaming(
  mapping: unknown,
  allowed: readonly string[],
  unknown: (name: string) => string,
): Renaming {
  return mapValues(readEntries('The new names', mapping), (name, old) => {
    if (!allowed.includes(old)) throw nameError(unknown(old), old, allowed);
    return readName(`The new name of ${show(old)}`, name);
  });
}

/** The names of the dims and of the coordinates, each once. */
export function namesIn({ dims, coords }: Frame): string[] {
  const names = [...dims];
  for (const name of coords.keys()) if (!dims.includes(name)) names.push(name);
  return names;
}

/** A view under the new names; `source` itself if none of them concerns it. */
export function renameVariable(source: Variable, names: Renaming): Variable {
  if (!source.dims.some((dim) => names.has(dim))) return source;
  const dims = source.dims.map((dim) => names.get(dim) ?? dim);
  return viewOf(source, dims, source);
}

/** Renames dims and coordinates, all at once, so that two can swap names. */
export function renameFrame(source: Frame, names: Renaming): Frame {
  const renamed = (name: string): string => names.get(name) ?? name;
  const own = namesIn(source);
  const name = own.map(renamed).find((one, at, all) => all.indexOf(one) < at);
  if (name !== undefined) {
    const holder = source.dims.includes(name) ? nameTaken(name, source.dims) : coordTaken(name);
    const message = own.includes(name) && !names.has(name) ? holder : givenTwice(name);
    throw nameError(message, name);
  }
  const coords = new Map<string, Coord>();
  for (const [old, coord] of source.coords) {
    coords.set(renamed(old), withView(coord, renameVariable(coord.variable, names)));
  }
  return { dims: source.dims.map(renamed), shape: source.shape, coords };
}

export function planRename(source: Frame, mapping: unknown): RenamePlan {
  const names = readRenaming(mapping, namesIn(source), (old) => noDim(old, source.dims));
  return { frame: renameFrame(source, names), names };
}
