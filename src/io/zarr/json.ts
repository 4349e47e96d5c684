// JSON as Python writes it: with bare NaN and Infinity, and integers of any size.
import { isRecord } from '../../errors/options.js';
import { show } from '../../errors/show.js';

export type Document = Readonly<Record<string, unknown>>;

/** A number that must read back as a float, even when it is whole. */
export class Float {
  constructor(readonly value: number) {}
}

const TOKENS = /"[^"\\]*(?:\\.[^"\\]*)*"|NaN|-?Infinity|-?\d[\d.eE+-]*/g;
const BEYOND_JSON = /^(?:NaN|-?Infinity|-?\d{16,20})$/;

/** A fill value too large for a number comes back as a bigint. */
export function parseDocument(bytes: Uint8Array): Document {
  const text = new TextDecoder().decode(bytes);
  const mark = `number ${Math.random()}:`;
  const quoted = text.replace(TOKENS, (token) =>
    BEYOND_JSON.test(token) ? `"${mark}${token}"` : token,
  );
  const document: unknown = JSON.parse(quoted, function (this: object, key, value: unknown) {
    if (typeof value !== 'string' || !value.startsWith(mark)) return value;
    const token = value.slice(mark.length);
    const isFill = key === '_FillValue' || (key === 'fill_value' && 'zarr_format' in this);
    const isExact = isFill && /\d/.test(token);
    return isExact ? BigInt(token) : Number(token);
  });
  if (!isRecord(document)) throw new Error(`it holds ${show(document)}, not an object`);
  return document;
}

function format(value: unknown): string {
  if (value === null || value === undefined) return 'null';
  if (value instanceof Float) return format(value.value).replace(/^-?\d+$/, '$&.0');
  if (typeof value === 'number') {
    if (Object.is(value, -0)) return '-0.0';
    return Math.abs(value) > Number.MAX_SAFE_INTEGER ? value.toExponential() : String(value);
  }
  if (typeof value === 'bigint' || typeof value === 'boolean') return String(value);
  if (typeof value === 'string') return JSON.stringify(value);
  if (Array.isArray(value) || ArrayBuffer.isView(value)) {
    return `[${Array.from(value as ArrayLike<unknown>, format).join(', ')}]`;
  }
  if (isRecord(value)) {
    const keys = Object.keys(value).filter((key) => value[key] !== undefined);
    return `{${keys.map((key) => `${format(key)}: ${format(value[key])}`).join(', ')}}`;
  }
  const { toJSON } = value as { toJSON?: unknown };
  if (typeof toJSON === 'function') return format(toJSON.call(value));
  throw new Error(`JSON can't hold ${show(value)}`);
}

/** All ASCII, since zarr-python 2 reads nothing else. */
export function formatDocument(document: Document): Uint8Array {
  const text = format(document).replace(
    /[\u0080-\uffff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return new TextEncoder().encode(`${text}\n`);
}

/** The object at `name`, which may be absent. */
export function readObject(name: string, value: unknown): Document {
  if (value === undefined || value === null) return {};
  if (!isRecord(value)) throw new Error(`${name} must be an object, not ${show(value)}`);
  return value;
}

/** An extension point of version 3: a name alone, or a name and its configuration. */
export interface Named {
  readonly name: string;
  readonly configuration: Document;
}

export function readNamed(what: string, value: unknown): Named {
  const { name, configuration } =
    typeof value === 'string' ? { name: value, configuration: null } : readObject(what, value);
  if (typeof name !== 'string') throw new Error(`${what} has no name`);
  return { name, configuration: readObject(`the configuration of ${name}`, configuration) };
}
