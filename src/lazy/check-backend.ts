import { ShapeError, ValueError } from '../errors/errors.js';
import { mustBe, readChoice, readCount } from '../errors/options.js';
import { show } from '../errors/show.js';
import { sizeOf, type Storage } from '../strided/storage.js';
import { CALENDARS } from '../values/calendar.js';
import { type DType, storageType } from '../values/dtype.js';
import type { Backend } from './backend.js';

const NUMBERS = ['float64', 'float32', 'int32', 'uint32', 'int16', 'uint16', 'int8', 'uint8'];
const OPTIONAL = [
  'readOuter',
  'readVectorized',
  'writeBasic',
  'writeOuter',
  'writeVectorized',
] as const;

function checkSizes(name: string, sizes: unknown, least: number): void {
  if (!Array.isArray(sizes)) throw mustBe(`The back end's ${name}`, 'a list of sizes', sizes);
  for (const size of sizes) readCount(`A size in the back end's ${name}`, size, least);
}

/** Checks a user's own back end, as far as that is possible without reading. */
export function readBackend(value: unknown): Backend {
  const backend = value as Backend | undefined;
  if (typeof backend?.readBasic !== 'function') {
    throw mustBe('A back end', 'an object with a shape, a dtype and a readBasic method', value);
  }
  for (const name of OPTIONAL) {
    if (backend[name] !== undefined && typeof backend[name] !== 'function') {
      throw mustBe(`The back end's ${name}`, 'a function', backend[name]);
    }
  }
  const { shape, chunks, dtype } = backend;
  const dates = CALENDARS.map((calendar) => `date[${calendar}]`);
  readChoice("The back end's dtype", dtype ?? null, [
    ...NUMBERS,
    'bool',
    'string',
    'date',
    ...dates,
  ]);
  checkSizes('shape', shape, 0);
  if (chunks === undefined) return backend;
  checkSizes('chunks', chunks, 1);
  if (chunks.length === shape.length) return backend;
  const message = `The back end's chunks [${chunks.join(', ')}] must have one size for each axis of its shape [${shape.join(', ')}]`;
  throw new ShapeError(message, { value: chunks, allowed: shape.length });
}

/** Unlike `instanceof`, it knows the typed arrays of other realms. */
function className(value: unknown): string | undefined {
  if (Array.isArray(value)) return 'Array';
  return ArrayBuffer.isView(value) ? (value as Uint8Array)[Symbol.toStringTag] : undefined;
}

/** What a back end returned for a block, once it is known to be of the right type and size. */
export function readReturned(returned: unknown, dtype: DType, shape: readonly number[]): Storage {
  const [allowed, given] = [storageType(dtype).name, className(returned)];
  if (given !== allowed) {
    const message = `A back end of ${dtype} must return its values in a flat ${allowed}, but it returned ${given ?? show(returned)}`;
    throw new ValueError(message, { value: returned, allowed });
  }
  const data = returned as Storage;
  const size = sizeOf(shape);
  if (data.length !== size) {
    const message = `The back end was asked for ${size} values, but it returned ${data.length}`;
    throw new ShapeError(message, { value: data.length, allowed: size });
  }
  if (dtype !== 'string' && dtype !== 'bool') return data;
  for (const value of data) {
    if (dtype === 'string' ? typeof value === 'string' : value === 0 || value === 1) continue;
    throw mustBe(
      `A value from a back end of ${dtype}`,
      dtype === 'bool' ? '0 or 1' : 'a string',
      value,
    );
  }
  return data;
}
