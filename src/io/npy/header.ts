// The header of a .npy file: a magic string, a version, a length and a Python dict as text.
import { FileError } from '../file-error.js';
import type { RangeReader } from '../flat/ranges.js';
import { textIn } from '../flat/values.js';

export interface NpyHeader {
  /** NumPy's code of the type, such as `'<f8'`. */
  readonly descr: string;
  readonly isFortran: boolean;
  readonly shape: readonly number[];
  /** Where the values begin. */
  readonly offset: number;
}

const MAGIC = '\x93NUMPY';
const LONGEST_HEADER = 2 ** 20;
const MOST_DIMS = 64;
const ENTRY = /^\s*(['"])(\w+)\1\s*:\s*('[^']*'|"[^"]*"|True|False|\([^()]*\)|\[)\s*,?/;

function parseDict(file: string, text: string): Omit<NpyHeader, 'offset'> {
  const corrupt = (cause: string): FileError =>
    new FileError(file, `the .npy header is corrupt: ${cause}`);
  const dict = text.trim();
  if (!dict.startsWith('{') || !dict.endsWith('}')) throw corrupt('it is not a dict');
  const entries = new Map<string, string>();
  for (let rest = dict.slice(1, -1).trimEnd(); rest !== '';) {
    const match = ENTRY.exec(rest);
    if (!match || entries.has(match[2])) throw corrupt('an entry is malformed');
    if (match[2] === 'descr' && match[3] === '[') {
      throw new FileError(file, "structured arrays can't be read; save each field as an array");
    }
    entries.set(match[2], match[3]);
    rest = rest.slice(match[0].length);
  }
  const field = (key: string, pattern: RegExp): string => {
    const match = pattern.exec(entries.get(key) ?? '');
    if (!match) throw corrupt(`'${key}' is missing or malformed`);
    return match[1];
  };
  const sizes = field('shape', /^\((.*)\)$/s)
    .split(',')
    .map((size) => size.trim());
  if (sizes.at(-1) === '') sizes.pop();
  if (sizes.length > MOST_DIMS) throw corrupt(`it claims ${sizes.length} dims`);
  // Python 2 wrote an L after a long integer.
  if (!sizes.every((size) => /^\d+L?$/.test(size))) throw corrupt('a size is not a whole number');
  return {
    descr: field('descr', /^['"]([ -~]{1,40})['"]$/),
    isFortran: field('fortran_order', /^(True|False)$/) === 'True',
    shape: sizes.map((size) => Number.parseInt(size, 10)),
  };
}

export async function readHeader(source: RangeReader): Promise<NpyHeader> {
  const start = await source.read(0, 12);
  if (String.fromCharCode(...start.subarray(0, 6)) !== MAGIC) {
    throw new FileError(source.name, "not a .npy file: it doesn't begin with NumPy's magic string");
  }
  const version = start[6];
  if (version < 1 || version > 3) {
    throw new FileError(source.name, `.npy version ${version} is unknown; 1 to 3 can be read`);
  }
  const view = new DataView(start.buffer, start.byteOffset);
  const [at, length] =
    version === 1 ? [10, view.getUint16(8, true)] : [12, view.getUint32(8, true)];
  if (length > LONGEST_HEADER) {
    const cause = `the .npy header claims ${length} bytes, and the limit is ${LONGEST_HEADER}`;
    throw new FileError(source.name, cause);
  }
  return { ...parseDict(source.name, textIn(await source.read(at, length))), offset: at + length };
}

/** A version 1 header for row-major values, padded to 64 bytes as NumPy pads it. */
export function encodeHeader(descr: string, shape: readonly number[]): Uint8Array {
  const sizes = shape.length === 1 ? `${shape[0]},` : shape.join(', ');
  const dict = `{'descr': '${descr}', 'fortran_order': False, 'shape': (${sizes}), }`;
  const length = Math.ceil((dict.length + 11) / 64) * 64 - 10;
  const prefix = MAGIC + String.fromCharCode(1, 0, length & 255, length >> 8);
  return Uint8Array.from(`${prefix}${dict.padEnd(length - 1)}\n`, (one) => one.charCodeAt(0));
}
