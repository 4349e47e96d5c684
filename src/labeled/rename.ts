import { readName } from '../dims/names.js';
import { DimError } from '../errors/errors.js';
import { readEntries } from '../errors/options.js';
import { show } from '../errors/show.js';
import { coordTaken, givenTwice, nameTaken, noDim } from '../errors/wording.js';
import { type Variable, viewOf } from '../variable/variable.js';
import { makeCoord } from './coords.js';
import { type Coord, derive, type Frame, frameOf, type Labeled } from './labeled.js';

/** New names by old ones. */
export type Renaming = ReadonlyMap<string, string>;

export interface RenamePlan {
  readonly frame: Frame;
  readonly names: Renaming;
}

function readRenaming({ dims, coords }: Frame, mapping: unknown): Renaming {
  const others = [...coords.keys()].filter((name) => !dims.includes(name));
  const allowed = [...dims, ...others];
  const names = new Map<string, string>();
  for (const [old, name] of readEntries('The new names', mapping)) {
    if (!allowed.includes(old)) {
      throw new DimError(noDim(old, dims), { dim: old, value: old, allowed });
    }
    names.set(old, readName(`The new name of ${show(old)}`, name));
  }
  const taken = new Set(allowed.filter((name) => !names.has(name)));
  for (const name of names.values()) {
    if (taken.has(name)) {
      const holder = dims.includes(name) ? nameTaken(name, dims) : coordTaken(name);
      const message = allowed.includes(name) && !names.has(name) ? holder : givenTwice(name);
      throw new DimError(message, { dim: name, value: name });
    }
    taken.add(name);
  }
  return names;
}

/** A view under the new names; `source` itself if none of them concerns it. */
export function renameVariable(source: Variable, names: Renaming): Variable {
  if (!source.dims.some((dim) => names.has(dim))) return source;
  const dims = source.dims.map((dim) => names.get(dim) ?? dim);
  return viewOf(source, dims, source);
}

/** Plans renaming dims and coordinates, all at once, so that two can swap names. */
export function planRename(source: Frame, mapping: unknown): RenamePlan {
  const names = readRenaming(source, mapping);
  const coords = new Map<string, Coord>();
  for (const [name, coord] of source.coords) {
    const variable = renameVariable(coord.variable, names);
    const same = variable === coord.variable;
    coords.set(
      names.get(name) ?? name,
      same ? coord : makeCoord(variable, coord.attrs, coord.index),
    );
  }
  const dims = source.dims.map((dim) => names.get(dim) ?? dim);
  return { frame: { dims, shape: source.shape, coords }, names };
}

export function renameLabeled(source: Labeled, mapping: unknown): Labeled {
  const { frame, names } = planRename(frameOf(source), mapping);
  return derive(source, renameVariable(source.variable, names), frame.coords);
}
