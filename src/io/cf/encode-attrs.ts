// Which attributes each format can hold.
import { ValueError } from '../../errors/errors.js';
import { show } from '../../errors/show.js';
import type { Attrs } from '../../labeled/labeled.js';
import { isList } from '../../values/ingest.js';

export type Format = 'zarr' | 'netcdf4' | 'npy';

const RESERVED = {
  zarr: /^_ARRAY_DIMENSIONS$/,
  netcdf4:
    /^(CLASS|NAME|DIMENSION_(LIST|LABELS)|REFERENCE_LIST|_Netcdf4(Dimid|Coordinates)|_nc3_strict|_NCProperties)$/,
};

const HOLDS = {
  zarr: 'Zarr holds strings, numbers, booleans, null, and lists and plain objects of them',
  netcdf4: 'NetCDF holds a string, a number, a list of strings or a list of numbers',
};

const isText = (value: unknown): boolean => typeof value === 'string' && !value.includes('\0');
const isNumber = (value: unknown): boolean => typeof value === 'number';

/** The value as NetCDF holds it, or `undefined` if it can't. */
function forNetcdf(value: unknown): unknown {
  if (isText(value) || isNumber(value)) return value;
  if (!Array.isArray(value)) return isList(value) ? value : undefined;
  const items = Array.from(value);
  if (items.every(isNumber)) return Float64Array.from(items);
  return items.every(isText) ? items : undefined;
}

/** The value as JSON holds it, or `undefined` if it can't. */
function forJson(value: unknown, within: readonly unknown[] = []): unknown {
  if (typeof value === 'bigint') return BigInt(Number(value)) === value ? Number(value) : undefined;
  if (value === null || ['string', 'number', 'boolean'].includes(typeof value)) return value;
  if (typeof value !== 'object' || within.includes(value)) return undefined;
  const inner = (item: unknown): unknown => forJson(item, [...within, value]);
  if (isList(value)) {
    const items = Array.from<unknown, unknown>(value, inner);
    return items.includes(undefined) ? undefined : items;
  }
  if (![Object.prototype, null].includes(Object.getPrototypeOf(value))) return undefined;
  const entries = Object.entries(value).map(([key, item]) => [key, inner(item)]);
  return entries.some(([, item]) => item === undefined) ? undefined : Object.fromEntries(entries);
}

/** The attributes to store. NumPy's files have none. */
export function encodeAttrs(attrs: Attrs, format: Format): Attrs {
  if (format === 'npy') return {};
  const given = Object.entries(attrs).filter(([, value]) => value !== undefined);
  const stored = given.map(([name, value]) => {
    if (RESERVED[format].test(name)) {
      throw new ValueError(`The format keeps the attribute ${show(name)} for itself`, { value });
    }
    const held = format === 'zarr' ? forJson(value) : forNetcdf(value);
    if (held !== undefined) return [name, held];
    const message = `The attribute ${show(name)} can't be saved: ${HOLDS[format]}, not ${show(value)}`;
    throw new ValueError(message, { value, allowed: HOLDS[format] });
  });
  return Object.fromEntries(stored);
}

/** Adds attributes that tell how values are stored. The user's own are never replaced. */
export function withEncoding(attrs: Attrs, encoding: Attrs): Attrs {
  for (const [name, needed] of Object.entries(encoding)) {
    if (attrs[name] === undefined || attrs[name] === needed) continue;
    const message = `The attribute ${show(name)} is needed to store the values, as ${show(needed)}: remove or rename it`;
    throw new ValueError(message, { value: attrs[name], allowed: needed });
  }
  return { ...attrs, ...encoding };
}
