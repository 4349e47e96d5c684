import { ShapeError } from '../errors/errors.js';
import { mustBe } from '../errors/options.js';
import { show } from '../errors/show.js';
import { allocate, type NumericStorage, type Storage } from '../strided/storage.js';
import { collector } from './collect.js';
import { type DType, storageType } from './dtype.js';
import { dtypeOfValue } from './encode.js';

/** Stored values in row-major order. */
export interface Ingested {
  data: Storage;
  dtype: DType;
  shape: number[];
}

// Only a list that contains itself gets this deep.
const DEEPEST = 64;

/** An array or a typed array. */
export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
}

/** The dtype of a typed array that can be wrapped as it is. */
function dtypeOfStorage(data: unknown): DType | undefined {
  if (!ArrayBuffer.isView(data)) return undefined;
  // Unlike instanceof, the tag also knows the typed arrays of other realms.
  const tag = (data as NumericStorage)[Symbol.toStringTag];
  if (tag === 'Float64Array') return 'float64';
  return /^(Float32|(Ui|I)nt\d+)/.exec(tag)?.[0].toLowerCase() as DType | undefined;
}

/**
 * Stores a bare value, a typed array (with no copy, unless it holds 64-bit integers), or nested
 * lists of one kind of value. Ragged nesting throws a `ShapeError`, and anything else that doesn't
 * fit a `ValueError`; both give the place.
 */
export function ingest(data: unknown): Ingested {
  const wrapped = dtypeOfStorage(data);
  if (wrapped) return { data: data as Storage, dtype: wrapped, shape: [(data as Storage).length] };

  const shape: number[] = [];
  let first = data;
  for (; isList(first); first = first[0]) {
    if (shape.push(first.length) > DEEPEST) {
      throw new ShapeError(`The data is nested more than ${DEEPEST} deep`, { allowed: DEEPEST });
    }
  }
  const dtype = dtypeOfValue(first) ?? 'float64';
  const stored = allocate(storageType(dtype), shape);
  const path: number[] = [];
  let filled = 0;

  const subject = (depth: number): string =>
    depth ? `The data at [${path.slice(0, depth).join('][')}]` : 'The data';

  function ragged(value: unknown, depth: number): ShapeError {
    const listOf = (length: number): string => `a list of length ${length}`;
    const found = isList(value) ? listOf(value.length) : show(value);
    const allowed = depth < shape.length ? listOf(shape[depth]) : 'a single value';
    const message = `${subject(depth)} is ${found}, not ${allowed}: the nesting is ragged`;
    return new ShapeError(message, { value, allowed });
  }

  const values = collector(subject);
  // Plain numbers are copied past the collector, so it can't wait for the first value.
  values.dtype = dtype;

  function convert(value: unknown): number | string {
    const depth = shape.length;
    if (typeof value === 'object' && isList(value)) throw ragged(value, depth);
    if (typeof value !== 'bigint') return values.stored(value, depth);
    const number = Number(value);
    if (Number.isFinite(number) && BigInt(number) === value) return values.stored(number, depth);
    throw mustBe(subject(depth), 'an integer that a float64 holds exactly', value);
  }

  function visit(list: unknown, depth: number): void {
    if (list === null || list === undefined) throw mustBe(subject(depth), 'a list', list);
    if (!isList(list) || list.length !== shape[depth]) throw ragged(list, depth);
    if (depth < shape.length - 1) {
      for (let i = 0; i < list.length; i++) visit(list[(path[depth] = i)], depth + 1);
      return;
    }
    const start = filled;
    filled += list.length;
    if (dtype === 'float64' && dtypeOfStorage(list)) {
      (stored as Float64Array).set(list as NumericStorage, start);
      return;
    }
    const plain = dtype === 'float64' ? copyNumbers(list, stored as Float64Array, start) : 0;
    for (let i = plain; i < list.length; i++) stored[start + i] = convert(list[(path[depth] = i)]);
  }

  if (shape.length) visit(data, 0);
  else stored[0] = convert(data);
  return { data: stored, dtype: values.dtype, shape };
}

/** Copies up to the first item that is not a number, and gives the count. */
function copyNumbers(list: ArrayLike<unknown>, target: Float64Array, start: number): number {
  for (let i = 0; i < list.length; i++) {
    const item = list[i];
    if (typeof item !== 'number') return i;
    target[start + i] = item;
  }
  return list.length;
}
