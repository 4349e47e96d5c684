// The plain record behind a dataset. Nothing here reads values, so they may be stored anywhere.
import { nameError } from '../dims/names.js';
import { inVariable, nameShared, noName, noVariable } from '../errors/dataset-wording.js';
import { DimError, DimwiseError } from '../errors/errors.js';
import { mustBe } from '../errors/options.js';
import { coordsWithin, withView } from '../labeled/coords.js';
import type { Attrs, Coords, Frame } from '../labeled/labeled.js';
import { mapValues } from '../labeled/maps.js';
import { namesIn, readRenaming, renameFrame, type Renaming } from '../labeled/rename.js';
import { readOrder, transposeVariable } from '../labeled/transpose.js';
import type { DType } from '../values/dtype.js';
import { type Extent, sizeAlong, type Variable } from '../variable/variable.js';

/** What is known of a variable without its values. */
export interface Outline extends Extent {
  readonly dtype: DType;
}

/** One variable, stored as an `S`. Its coordinates are the dataset's. */
export interface Member<S = Variable> {
  readonly variable: S;
  readonly attrs: Attrs;
}

/** A variable with its name and its coordinates. In memory, that is a `Labeled`. */
export interface Taken<S> extends Member<S> {
  readonly name: string;
  readonly coords: Coords;
}

export interface Contents<S = Variable> {
  readonly frame: Frame;
  readonly members: ReadonlyMap<string, Member<S>>;
  readonly attrs: Attrs;
}

/** The key under which a dataset holds its record. */
export const CONTENTS: unique symbol = Symbol('contents');

/** A variable with every coordinate that fits its dims. */
export function take<S extends Extent>({ frame, members }: Contents<S>, name: unknown): Taken<S> {
  const member = members.get(name as string);
  if (!member) {
    const allowed = [...members.keys()];
    throw new DimError(noVariable(name, allowed), { value: name, allowed });
  }
  return {
    ...member,
    name: name as string,
    coords: coordsWithin(frame.coords, member.variable.dims),
  };
}

/** What `change` makes of each variable, by name. An error names the variable at fault. */
export function mapTaken<S extends Extent, R>(
  source: Contents<S>,
  change: (taken: Taken<S>) => R,
): Map<string, R> {
  return mapValues(source.members, (_, name) => {
    try {
      return change(take(source, name));
    } catch (error) {
      if (error instanceof DimwiseError) error.message = inVariable(error.message, name);
      throw error;
    }
  });
}

/** `frame` around what `change` makes of each variable. */
export function mapMembers<S extends Extent, R>(
  source: Contents<S>,
  frame: Frame,
  change: (taken: Taken<S>) => Member<R>,
): Contents<R> {
  return { frame, members: mapTaken(source, change), attrs: source.attrs };
}

/** `mapMembers` for a change that keeps each variable's attributes. */
export function mapVariables<S extends Extent>(
  source: Contents<S>,
  frame: Frame,
  change: (variable: S) => S,
): Contents<S> {
  return mapMembers(source, frame, ({ variable, attrs }) => ({
    variable: change(variable),
    attrs,
  }));
}

export function sharedName(name: string): DimError {
  return nameError(nameShared(name), name);
}

/** The variables of one name or a list of names, each of which must exist. */
export function readNames(source: Contents<Extent>, names: unknown): string[] {
  return [names].flat().map((name) => take(source, name).name);
}

/** Only these variables, and the dims and coordinates that they have. */
export function keepMembers<S extends Extent>(
  source: Contents<S>,
  names: readonly string[],
): Contents<S> {
  const kept = names.map((name) => take(source, name));
  const { dims, shape, coords } = source.frame;
  const used = (_: unknown, axis: number): boolean =>
    kept.some(({ variable }) => variable.dims.includes(dims[axis]));
  const frame = {
    dims: dims.filter(used),
    shape: shape.filter(used),
    coords: new Map([...coords].filter(([name]) => kept.some((one) => one.coords.has(name)))),
  };
  return { frame, members: new Map(kept.map((one) => [one.name, one])), attrs: source.attrs };
}

/** Renames variables, dims and coordinates, all at once. */
export function renameContents<S extends Extent>(
  source: Contents<S>,
  mapping: unknown,
  rename: (variable: S, names: Renaming) => S,
): Contents<S> {
  const allowed = [...source.members.keys(), ...namesIn(source.frame)];
  const names = readRenaming(mapping, allowed, (old) => noName(old, allowed));
  const frame = renameFrame(source.frame, names);
  const members = new Map<string, Member<S>>();
  for (const [old, { variable, attrs }] of source.members) {
    const name = names.get(old) ?? old;
    if (members.has(name)) throw sharedName(name);
    members.set(name, { variable: rename(variable, names), attrs });
  }
  return { frame, members, attrs: source.attrs };
}

/** Each variable and coordinate follows `order` in the dims that it has. */
export function transposeContents<S extends Extent>(
  source: Contents<S>,
  order: unknown,
  transpose: (variable: S, dims: readonly string[]) => S,
): Contents<S> {
  const old = source.frame;
  const dims = readOrder(old.dims, order);
  const names = order as readonly unknown[] | undefined;
  // Each variable counts its dims in its own way.
  if (names?.some((name) => typeof name === 'number')) throw mustBe('The order', 'names', order);
  const orderOf = (own: Extent): string[] =>
    readOrder(
      own.dims,
      names?.filter((name) => name === '...' || own.dims.includes(name as string)),
    );
  const coords = mapValues(old.coords, (coord) =>
    withView(coord, transposeVariable(coord.variable, orderOf(coord.variable))),
  );
  const shape = dims.map((dim) => sizeAlong(old, dim));
  return mapVariables(source, { dims, shape, coords }, (own) => transpose(own, orderOf(own)));
}
