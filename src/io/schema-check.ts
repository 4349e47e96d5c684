import { type Contents, keepMembers, type Outline } from '../dataset/contents.js';
import { mustBe, readChoice, readEntries, readOptions } from '../errors/options.js';
import { show } from '../errors/show.js';
import { kindNameOf } from '../values/expect.js';
import { flatValues, type Variable } from '../variable/variable.js';
import { FileError } from './file-error.js';
import type { CoordSchema } from './schema.js';

const KINDS = ['number', 'boolean', 'string', 'date', 'calendarDate'] as const;
const MOST_DIFFERENCES = 5;

function readStrings(name: string, value: unknown): string[] {
  if (Array.isArray(value) && value.every((one) => typeof one === 'string')) return value;
  throw mustBe(name, 'a list of strings', value);
}

function readSection(section: 'variables' | 'coords', given: unknown): Map<string, CoordSchema> {
  const entries = new Map<string, CoordSchema>();
  for (const [name, entry] of readEntries(`The schema's ${section}`, given)) {
    const own = readOptions(entry, ['dims', 'kind', ...(section === 'coords' ? ['labels'] : [])]);
    const of = `of ${show(name)} in the schema`;
    const kind = readChoice(`The kind ${of}`, own.kind ?? null, KINDS)!;
    if (own.labels !== undefined && kind !== 'string') {
      throw mustBe(`With labels, the kind ${of}`, "'string'", kind);
    }
    const labels =
      own.labels === undefined ? undefined : readStrings(`The labels ${of}`, own.labels);
    entries.set(name, { dims: readStrings(`The dims ${of}`, own.dims), kind, labels });
  }
  return entries;
}

/** The distinct labels of a coordinate of strings. */
export function labelsOf(variable: Variable): Set<string> {
  return new Set(flatValues(variable) as string[]);
}

function* compare(name: string, { dims, dtype }: Outline, wanted: CoordSchema): Generator<string> {
  if (dims.length !== wanted.dims.length || dims.some((dim, axis) => dim !== wanted.dims[axis])) {
    yield `${show(name)} has the dims ${show(dims)}, not ${show(wanted.dims)}`;
  }
  const kind = kindNameOf(dtype);
  if (kind !== wanted.kind) yield `${show(name)} holds ${kind}s, not ${wanted.kind}s`;
}

function* compareLabels(name: string, found: Set<string>, wanted: Set<string>): Generator<string> {
  const lacking = [...wanted].filter((label) => !found.has(label));
  if (lacking.length > 0) yield `${show(name)} lacks the labels ${show(lacking)}`;
  const further = [...found].filter((label) => !wanted.has(label));
  if (further.length > 0) yield `${show(name)} also has the labels ${show(further)}`;
}

function* compareVariables(
  { members }: Contents<Outline>,
  wanted: ReadonlyMap<string, CoordSchema>,
): Generator<string> {
  for (const [name, entry] of wanted) {
    const member = members.get(name);
    if (member) yield* compare(name, member.variable, entry);
    else yield `there is no variable ${show(name)} among ${show([...members.keys()])}`;
  }
}

function* compareCoords(
  whole: Contents<Outline>,
  kept: Contents<Outline>,
  wanted: ReadonlyMap<string, CoordSchema>,
): Generator<string> {
  const { coords } = whole.frame;
  for (const [name, entry] of wanted) {
    const variable = coords.get(name)?.variable;
    if (variable) yield* compare(name, variable, entry);
    else yield `there is no coordinate ${show(name)} among ${show([...coords.keys()])}`;
    if (entry.labels && variable?.dtype === 'string') {
      yield* compareLabels(name, labelsOf(variable), new Set(entry.labels));
    }
  }
  for (const name of kept.frame.coords.keys()) {
    if (!wanted.has(name)) yield `the coordinate ${show(name)} is not in the schema`;
  }
}

/**
 * The variables that `schema` lists, with their dims and coordinates, so that the result holds
 * just what its type says. Throws a `FileError` that tells how the file differs.
 */
export function applySchema<S extends Outline>(
  contents: Contents<S>,
  schema: unknown,
  fileName: string,
  hint = '',
): Contents<S> {
  const { variables, coords } = readOptions(schema, ['variables', 'coords']);
  const wanted = readSection('variables', variables);
  const present = [...wanted.keys()].filter((name) => contents.members.has(name));
  const kept = keepMembers(contents, present);
  const differences = [
    ...compareVariables(contents, wanted),
    ...(coords === undefined ? [] : compareCoords(contents, kept, readSection('coords', coords))),
  ];
  if (differences.length === 0) return kept;
  const told = differences.slice(0, MOST_DIFFERENCES);
  if (told.length < differences.length) told.push(`and ${differences.length - told.length} more`);
  const cause = `it doesn't match the schema: ${told.join('; ')}${hint}`;
  throw new FileError(fileName, cause, { value: differences });
}
