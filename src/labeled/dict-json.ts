// What JSON has no spelling for: NaN, infinities, -0 and dates, in values and in attributes.
import { ValueError } from '../errors/errors.js';
import { isRecord, readChoice } from '../errors/options.js';
import { CALENDARS } from '../values/calendar.js';
import { type DType, kindOf, NUMERIC_STORAGE, storageType } from '../values/dtype.js';
import { decode, dtypeOfValue, encode, isMissing } from '../values/encode.js';
import { ingest, isList } from '../values/ingest.js';
import { mapToObject } from './maps.js';

const SPELT_NUMBER = /^(NaN|-?Infinity|-0)$/;
/** The key of an object that stands for one attribute value. */
const TAG = '$dtype';

export function readDType(value: unknown): DType | undefined {
  const plain = [...Object.keys(NUMERIC_STORAGE), 'bool', 'string', 'date'];
  const dtypes = [...plain, ...CALENDARS.map((calendar) => `date[${calendar}]`)];
  return readChoice('dtype', value, dtypes as DType[]);
}

/** Nested lists with `change` applied to whatever lies `depth` deep, or is no list. */
export function mapLeaves(
  data: unknown,
  depth: number,
  change: (leaf: unknown) => unknown,
): unknown {
  if (depth === 0 || !isList(data)) return change(data);
  const mapped = [];
  for (let i = 0; i < data.length; i++) mapped.push(mapLeaves(data[i], depth - 1, change));
  return mapped;
}

/** A missing value is `null`. Dates, infinities and -0 are text. */
export function valueToJSON(value: unknown): unknown {
  if (isMissing(value)) return null;
  if (typeof value === 'object') return (value as Date).toISOString();
  if (Object.is(value, -0)) return '-0';
  return value === Infinity || value === -Infinity ? String(value) : value;
}

/** What `dtype` stores for a result of `valueToJSON`. */
export function storedFromJSON(json: unknown, dtype: DType): number | string {
  const spelt = typeof json === 'string' && kindOf(dtype) === 'number' && SPELT_NUMBER.test(json);
  return encode(spelt ? Number(json) : (json ?? NaN), dtype);
}

/** A copy of a list or a plain object with `change` applied to its values; anything else as it is. */
function mapChildren(value: unknown, change: (child: unknown) => unknown): unknown {
  if (Array.isArray(value)) return value.map(change);
  return isRecord(value) ? mapToObject(Object.entries(value), change) : value;
}

function checkAcyclic(value: unknown, parents: readonly unknown[]): unknown[] {
  if (parents.includes(value)) throw new ValueError('An attribute contains itself', { value });
  return [...parents, value];
}

/** Attributes in which each value that JSON would change is `{ $dtype, data }`. */
export function attrsToJSON(value: unknown, parents: readonly unknown[] = []): unknown {
  if (typeof value === 'bigint') return { [TAG]: 'bigint', data: String(value) };
  if (isList(value) && !Array.isArray(value)) {
    if (typeof value[0] === 'bigint') return attrsToJSON(Array.from(value));
    return { [TAG]: ingest(value).dtype, data: Array.from(value, valueToJSON) };
  }
  const dtype = dtypeOfValue(value);
  if (dtype) {
    const data = valueToJSON(value);
    return data === value ? value : { [TAG]: dtype, data };
  }
  const path = checkAcyclic(value, parents);
  const data = mapChildren(value, (child) => attrsToJSON(child, path));
  // An object that has the tag as a key of its own is wrapped, so that it isn't taken for a value.
  return isRecord(value) && TAG in value ? { [TAG]: 'object', data } : data;
}

/** The inverse of `attrsToJSON`. */
export function attrsFromJSON(json: unknown, parents: readonly unknown[] = []): unknown {
  const path = checkAcyclic(json, parents);
  const revive = (child: unknown): unknown => attrsFromJSON(child, path);
  if (!isRecord(json) || json[TAG] === undefined) return mapChildren(json, revive);
  const { [TAG]: tag, data } = json;
  if (tag === 'object') return mapChildren(data, revive);
  if (tag === 'bigint' && typeof data === 'string' && /^-?\d+$/.test(data)) return BigInt(data);
  const dtype = readDType(tag) as DType;
  if (!Array.isArray(data)) return decode(storedFromJSON(data, dtype), dtype);
  const list = new (storageType(dtype))(data.length);
  data.forEach((item, i) => (list[i] = storedFromJSON(item, dtype)));
  return list;
}
