import { type DimwiseError, ValueError } from './errors.js';
import { show, showList } from './show.js';
import { noOption } from './wording.js';

const NONE = Object.freeze({});

/** Whether a value is an object of keys, as opposed to a list or an instance of some class. */
export function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** An options argument, refused if it has a key outside `known`: a typo must not pass silently. */
export function readOptions<const Key extends string>(
  options: unknown,
  known: readonly Key[],
): { readonly [K in Key]?: unknown } {
  if (options === undefined) return NONE;
  if (!isRecord(options)) throw mustBe('Options', 'an object', options);
  for (const key of Object.keys(options)) {
    if (!known.includes(key as Key)) {
      throw new ValueError(noOption(key, known), { value: key, allowed: known });
    }
  }
  return options as { readonly [K in Key]?: unknown };
}

/** The error for a value that is not what `name` takes. */
export function mustBe(
  name: string,
  allowed: string,
  value: unknown,
  dim?: string,
  Kind: typeof DimwiseError = ValueError,
): DimwiseError {
  return new Kind(`${name} must be ${allowed}, not ${show(value)}`, { dim, value, allowed });
}

export function readFlag(name: string, value: unknown, fallback = false): boolean {
  if (value === undefined) return fallback;
  if (typeof value !== 'boolean') throw mustBe(name, 'true or false', value);
  return value;
}

/** A whole number of at least `least`. Without a `fallback` it is required. */
export function readCount(name: string, value: unknown, least: number, fallback?: number): number {
  const count = value === undefined ? fallback : value;
  if (!isWhole(count) || count < least) {
    throw mustBe(name, `a whole number of at least ${least}`, value);
  }
  return count;
}

export function readTolerance(name: string, value: unknown, fallback: number): number {
  if (value === undefined) return fallback;
  if (typeof value === 'number' && value >= 0) return value;
  throw mustBe(name, 'a number of at least 0', value);
}

/** A finite number. Without a `fallback` it is required. */
export function readFinite(name: string, value: unknown, fallback?: number): number {
  const number = value === undefined ? fallback : value;
  if (Number.isFinite(number)) return number as number;
  throw mustBe(name, 'a finite number', value);
}

export function readChoice<const Choice>(
  name: string,
  value: unknown,
  choices: readonly Choice[],
): Choice | undefined {
  if (value === undefined || choices.includes(value as Choice)) return value as Choice | undefined;
  throw mustBe(name, `one of ${showList(choices)}`, value);
}

/** The entries of an argument such as `{ lat: 0 }`, without those that are `undefined`. */
export function readEntries(name: string, value: unknown): [string, unknown][] {
  if (!isRecord(value)) throw mustBe(name, 'an object with names as its keys', value);
  const entries: [string, unknown][] = [];
  for (const key of Object.keys(value)) {
    if (value[key] !== undefined) entries.push([key, value[key]]);
  }
  return entries;
}

export function checkFunction(
  name: string,
  value: unknown,
): asserts value is (...given: unknown[]) => unknown {
  if (typeof value !== 'function') throw mustBe(name, 'a function', value);
}

export function isWhole(value: unknown): value is number {
  return Number.isInteger(value);
}

/** The value of `key`, which is the only option. */
export function readOption(options: unknown, key: string): unknown {
  return readOptions(options, [key])[key];
}
