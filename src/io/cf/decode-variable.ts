import type { Attrs } from '../../labeled/labeled.js';
import type { Backend } from '../../lazy/backend.js';
import type { DateDType } from '../../values/dtype.js';
import type { RawVariable } from '../raw.js';
import { stringBackend } from './characters.js';
import { type Blame, type Codec, decodedBackend, unchanged } from './codec.js';
import { numberCodec } from './numbers.js';
import { PACKING_ATTRS, readPacking } from './packing.js';
import { readTimeUnits, type TimeUnits } from './time-units.js';
import { timeCodec } from './times.js';

export interface Conventions {
  readonly decodeTimes: boolean;
  readonly maskAndScale: boolean;
  readonly characterDims: ReadonlySet<string>;
}

export interface Decoded {
  readonly dims: readonly string[];
  /** Without those that told how the values are stored. */
  readonly attrs: Attrs;
  readonly backend: Backend;
  readonly time?: TimeUnits | undefined;
}

export function without(attrs: Attrs, names: readonly string[]): Attrs {
  const kept = Object.entries(attrs).filter(([name]) => !names.includes(name));
  return Object.freeze(Object.fromEntries(kept));
}

const BOOLEANS: Codec = {
  dtype: 'bool',
  decode: (stored) => Uint8Array.from(stored as Int8Array, (byte) => (byte ? 1 : 0)),
  encode: (values) => Int8Array.from(values as Uint8Array),
};

/** A missing string is an empty one. */
function textCodec(fills: readonly unknown[]): Codec {
  const decode: Codec['decode'] = (stored) =>
    (stored as string[]).map((text) => (fills.includes(text) ? '' : text));
  return { ...unchanged('string'), decode };
}

function dateType({ calendar }: TimeUnits): DateDType {
  return calendar === 'standard' || calendar === 'proleptic_gregorian'
    ? 'date'
    : `date[${calendar}]`;
}

/** One variable under the conventions. Nothing is read. */
export function decodeVariable(raw: RawVariable, conventions: Conventions, blame: Blame): Decoded {
  const { decodeTimes, maskAndScale, characterDims } = conventions;
  const { dims, attrs, values } = raw;
  const applied = maskAndScale ? attrs : without(attrs, PACKING_ATTRS);
  const decoded = (codec: Codec, used: string[], source = values): Decoded => ({
    dims: dims.slice(0, source.shape.length),
    attrs: without(attrs, maskAndScale ? [...used, ...PACKING_ATTRS] : used),
    backend: decodedBackend(source, codec, blame),
  });
  if (values.dtype === 'char' || values.dtype === 'string') {
    const joined = characterDims.has(dims[dims.length - 1]);
    const source = values.dtype === 'char' ? stringBackend(raw, joined, blame) : values;
    const fills = [applied._FillValue, applied.missing_value].flat();
    return decoded(textCodec(fills), ['_Encoding'], source);
  }
  if (values.dtype === 'bool') return decoded(unchanged('bool'), []);
  if (values.dtype === 'int8' && attrs.dtype === 'bool') return decoded(BOOLEANS, ['dtype']);
  const packing = readPacking({ ...raw, attrs: applied });
  const time = decodeTimes ? readTimeUnits(attrs) : undefined;
  if (!time) return decoded(numberCodec(packing), []);
  return { ...decoded(timeCodec(packing, time, dateType(time)), ['units', 'calendar']), time };
}
