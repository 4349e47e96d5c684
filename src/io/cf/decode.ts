// From the variables of a file to a dataset, by the CF conventions.
import type { Contents, Member } from '../../dataset/contents.js';
import { inVariable } from '../../errors/dataset-wording.js';
import { DimwiseError } from '../../errors/errors.js';
import { show, showList } from '../../errors/show.js';
import { makeCoord } from '../../labeled/coords.js';
import type { Attrs, Coord } from '../../labeled/labeled.js';
import type { AbortOptions } from '../../lazy/backend.js';
import { type LazyVariable, lazyVariable, readLazy } from '../../lazy/lazy-variable.js';
import { sizeOf } from '../../strided/storage.js';
import { flatValues } from '../../variable/variable.js';
import { FileError } from '../file-error.js';
import type { RawFile, RawVariable } from '../raw.js';
import { characterDims } from './characters.js';
import type { Blame } from './codec.js';
import { type Decoded, decodeVariable, without } from './decode-variable.js';
import { GREGORIAN_START } from './time-units.js';

export interface DecodeOptions extends AbortOptions {
  readonly decodeTimes?: boolean | undefined;
  readonly maskAndScale?: boolean | undefined;
  /** The variables to leave out. One that the file lacks is ignored. */
  readonly drop?: string | readonly string[] | undefined;
}

/** The most values of one coordinate, which is read whole. */
const MOST_LABELS = 2 ** 27;

function blameOn(file: string, variable: string): Blame {
  return (step) => {
    try {
      return step();
    } catch (cause) {
      if (!(cause instanceof DimwiseError)) throw cause;
      throw new FileError(file, inVariable(cause.message, variable), { ...cause, cause });
    }
  };
}

/** The variables of cell bounds, each with the variable that it bounds. */
function parentsOf(variables: RawFile['variables']): Map<unknown, string> {
  const parents = new Map<unknown, string>();
  for (const [name, { attrs }] of variables) {
    parents.set(attrs.bounds, name).set(attrs.climatology, name);
  }
  return parents;
}

/** Bounds count time as their parent does, unless they say otherwise. */
function withTimeOf(parent: RawVariable | undefined, bounds: RawVariable): RawVariable {
  const { units, calendar } = parent?.attrs ?? {};
  if (typeof units !== 'string' || !/\ssince\s+[+-]?\d/i.test(units)) return bounds;
  return { ...bounds, attrs: { units, ...(calendar ? { calendar } : {}), ...bounds.attrs } };
}

function sizesOf(variables: ReadonlyMap<string, Decoded>, file: string): Map<string, number> {
  const sizes = new Map<string, number>();
  for (const [name, { dims, backend }] of variables) {
    dims.forEach((dim, axis) => {
      const refuse = (fault: string): FileError =>
        new FileError(file, `The variable ${show(name)} ${fault}. { drop } leaves it out`, { dim });
      const size = backend.shape[axis];
      if (dims.indexOf(dim) !== axis) throw refuse(`has the dim ${show(dim)} twice`);
      if (size !== (sizes.get(dim) ?? size)) {
        throw refuse(`has ${size} points along ${show(dim)}, and others have ${sizes.get(dim)}`);
      }
      sizes.set(dim, size);
    });
  }
  return sizes;
}

function checkIndex(dim: string, { dims, backend }: Decoded, file: string): void {
  const refuse = (fault: string): FileError =>
    new FileError(file, `The labels of ${show(dim)} ${fault}. { drop } leaves them out`, { dim });
  if (dims.length !== 1 || dims[0] !== dim) {
    throw refuse(`lie along [${showList(dims)}], not along that dim alone`);
  }
  const [size] = backend.shape;
  if (size > MOST_LABELS) throw refuse(`number ${size}, and the limit is ${MOST_LABELS}`);
}

// A `Date` would show a day before the Gregorian reform under another name.
const isJulian = (time: unknown): boolean => (time as number) < GREGORIAN_START;

async function readCoord(decoded: Decoded, attrs: Attrs, request: AbortOptions): Promise<Coord> {
  const labels = await readLazy(lazyVariable(decoded.backend, decoded.dims), request);
  const early = decoded.time?.calendar === 'standard' && flatValues(labels).some(isJulian);
  return makeCoord(early ? { ...labels, dtype: 'date[standard]' } : labels, attrs);
}

/** Where a variable counts from before the reform, its first and last values tell its dtype. */
async function reachesJulian({ time, backend }: Decoded, request: AbortOptions): Promise<boolean> {
  if (!time || !isJulian(time.epoch) || sizeOf(backend.shape) === 0) return false;
  for (const starts of [backend.shape.map(() => 0), backend.shape.map((size) => size - 1)]) {
    const key = starts.map((start) => ({ start, step: 1, count: 1 }));
    if (isJulian((await backend.readBasic(key, request))[0])) return true;
  }
  return false;
}

/** Reads the coordinates, and leaves the data variables where they are. Errors name the file. */
export async function decodeFile(
  file: RawFile,
  name: string,
  { decodeTimes = true, maskAndScale = true, drop = [], signal }: DecodeOptions = {},
): Promise<Contents<LazyVariable>> {
  const conventions = { decodeTimes, maskAndScale, characterDims: characterDims(file.variables) };
  const dropped = new Set([drop].flat());
  const parents = parentsOf(file.variables);
  const variables = new Map<string, Decoded>();
  for (const [key, stored] of file.variables) {
    if (dropped.has(key)) continue;
    const parent = decodeTimes ? file.variables.get(parents.get(key) as string) : undefined;
    const blame = blameOn(name, key);
    const decoded = blame(() => decodeVariable(withTimeOf(parent, stored), conventions, blame));
    variables.set(key, decoded);
  }
  const sizes = sizesOf(variables, name);

  const namedBy = ({ coordinates }: Attrs): string[] =>
    (typeof coordinates === 'string' ? coordinates.split(/\s+/) : [coordinates].flat()).filter(
      (key): key is string => file.variables.has(key as string),
    );
  const cleaned = (attrs: Attrs): Attrs =>
    without(attrs, namedBy(attrs).length > 0 ? ['coordinates'] : []);
  const named = new Set([file, ...variables.values()].flatMap(({ attrs }) => namedBy(attrs)));
  const labels = [...variables].filter(([key, decoded]) => {
    if (sizes.has(key)) checkIndex(key, decoded, name);
    // An auxiliary coordinate that is too large to read stays a data variable.
    return sizes.has(key) || (named.has(key) && sizeOf(decoded.backend.shape) <= MOST_LABELS);
  });
  const read = await Promise.all(
    labels.map(([, decoded]) => readCoord(decoded, cleaned(decoded.attrs), { signal })),
  );
  const coords = new Map(labels.map(([key], at) => [key, read[at]]));

  const members = new Map<string, Member<LazyVariable>>();
  for (const [key, decoded] of variables) {
    if (coords.has(key)) continue;
    const { backend, dims, attrs, time } = decoded;
    const parent = coords.get(parents.get(key) as string)?.variable;
    const early =
      time?.calendar === 'standard' &&
      (parent ? parent.dtype === 'date[standard]' : await reachesJulian(decoded, { signal }));
    const variable = lazyVariable(early ? { ...backend, dtype: 'date[standard]' } : backend, dims);
    members.set(key, { variable, attrs: cleaned(attrs) });
  }
  const frame = { dims: [...sizes.keys()], shape: [...sizes.values()], coords };
  return { frame, members, attrs: cleaned(file.attrs) };
}
