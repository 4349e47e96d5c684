// From a dataset to the variables of a file, by the CF conventions.
import type { Contents } from '../../dataset/contents.js';
import { inVariable } from '../../errors/dataset-wording.js';
import { DimError, DimwiseError } from '../../errors/errors.js';
import { show } from '../../errors/show.js';
import type { Attrs } from '../../labeled/labeled.js';
import { type LazyVariable, lazyVariable, memoryBackend } from '../../lazy/lazy-variable.js';
import { flatValues } from '../../variable/variable.js';
import type { RawFile, RawVariable } from '../raw.js';
import { encodeAttrs, type Format, withEncoding } from './encode-attrs.js';
import { encodeVariable } from './encode-variable.js';

function naming(name: string, encode: () => RawVariable): RawVariable {
  try {
    return encode();
  } catch (error) {
    if (error instanceof DimwiseError) error.message = inVariable(error.message, name);
    throw error;
  }
}

function withCoordinates(attrs: Attrs, names: readonly string[]): Attrs {
  const value = names.find((name) => /\s/.test(name));
  if (value !== undefined) {
    const message = `The coordinate ${show(value)} can't be saved: files list such names with spaces between them, so rename it`;
    throw new DimError(message, { dim: value, value });
  }
  return names.length > 0 ? withEncoding(attrs, { coordinates: names.join(' ') }) : attrs;
}

/**
 * The coordinates, then the data variables. Nothing is read until the result is. For `'npy'`,
 * attributes only mark the coordinates, and the dates, which are NumPy's `datetime64[ms]` as int64.
 */
export function encodeFile(
  { frame, members, attrs }: Contents<LazyVariable>,
  format: Format,
): RawFile {
  const variables = new Map<string, RawVariable>();
  // Bounds must have the unit of their parent, so neither takes one from its own values.
  const inStep = new Set(
    [...frame.coords].flatMap(([name, { attrs }]) => {
      const bounds = (attrs.bounds ?? attrs.climatology) as string;
      return members.has(bounds) || frame.coords.has(bounds) ? [name, bounds] : [];
    }),
  );
  for (const [name, { variable: labels, attrs }] of frame.coords) {
    const variable = lazyVariable(memoryBackend(labels), labels.dims);
    const known = inStep.has(name) ? undefined : flatValues(labels);
    variables.set(
      name,
      naming(name, () => encodeVariable({ variable, attrs }, format, known)),
    );
  }
  const auxiliary = [...frame.coords].filter(([name]) => !frame.dims.includes(name));
  const unlisted = new Set(auxiliary.map(([name]) => name));
  for (const [name, member] of members) {
    const { dims } = member.variable;
    const own = auxiliary
      .filter(([, coord]) => coord.variable.dims.every((dim) => dims.includes(dim)))
      .map(([key]) => key);
    const listed = format !== 'npy' && member.attrs.coordinates === undefined ? own : [];
    for (const key of listed) unlisted.delete(key);
    const encode = (): RawVariable =>
      encodeVariable({ ...member, attrs: withCoordinates(member.attrs, listed) }, format);
    variables.set(name, naming(name, encode));
  }
  if (format === 'npy') return { variables, attrs: { coordinates: [...unlisted].join(' ') } };
  return { variables, attrs: withCoordinates(encodeAttrs(attrs, format), [...unlisted]) };
}
