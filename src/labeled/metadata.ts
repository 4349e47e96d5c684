import { isRecord, mustBe } from '../errors/options.js';
import { type Attrs, type Labeled, NO_ATTRS } from './labeled.js';

export function readArrayName(name: unknown): string | undefined {
  if (name === undefined || typeof name === 'string') return name;
  throw mustBe('name', 'a string', name);
}

/** A frozen, shallow copy. */
export function readAttrs(attrs: unknown): Attrs {
  if (attrs === undefined) return NO_ATTRS;
  if (!isRecord(attrs)) throw mustBe('attrs', 'an object', attrs);
  return Object.freeze({ ...attrs });
}

/** The same values under another name, or under none for `undefined`. */
export function withName(source: Labeled, name: unknown): Labeled {
  return { ...source, name: readArrayName(name) };
}

/** The same values with `attrs` in the place of their own. */
export function withAttrs(source: Labeled, attrs: unknown): Labeled {
  return { ...source, attrs: readAttrs(attrs) };
}
