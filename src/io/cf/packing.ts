// What the attributes say of a variable's stored numbers: their sign, their gaps and their scale.
import { ValueError } from '../../errors/errors.js';
import { mustBe } from '../../errors/options.js';
import { isList } from '../../values/ingest.js';
import type { NumericDType } from '../../values/dtype.js';
import { arrayType, type RawData, type RawVariable } from '../raw.js';

export type NumberType = NumericDType | 'int64' | 'uint64';
export type Numbers = Exclude<RawData, string[]>;

export interface Packing {
  readonly stored: NumberType;
  /** The stored type, with the sign that `_Unsigned` gives it. */
  readonly type: NumberType;
  /** The numbers of `type` that mark a gap. The first is the one to write. */
  readonly fills: readonly (number | bigint)[];
  readonly scale: number;
  readonly offset: number;
  /** What holds the values once they are unpacked. */
  readonly dtype: NumericDType;
}

export const PACKING_ATTRS = [
  '_FillValue',
  'missing_value',
  'scale_factor',
  'add_offset',
  '_Unsigned',
];

export const isFloat = (type: NumberType): boolean => type.startsWith('float');
export const isWide = (type: string): type is 'int64' | 'uint64' => type.endsWith('int64');
const bitsOf = (type: NumberType): number => Number(type.replace(/\D+/, ''));

/** The same bytes, read as another type of the same width. */
export const viewAs = (data: Numbers, type: NumberType): Numbers =>
  new (arrayType(type))(data.buffer, data.byteOffset, data.length);

/** The numbers in an attribute. Some writers give them as text. */
function numbersIn(value: unknown): (number | bigint)[] {
  return (isList(value) ? Array.from<unknown>(value) : [value]).flatMap((item) => {
    if (typeof item === 'string' && item.trim()) item = Number(item);
    return typeof item === 'bigint' || (typeof item === 'number' && !Number.isNaN(item))
      ? [item]
      : [];
  });
}

/** The least whole number of a type, and the first one that is too large. */
function rangeOf(type: NumberType): [number, number] {
  const count = 2 ** bitsOf(type);
  return type[0] === 'u' ? [0, count] : [-count / 2, count / 2];
}

function fillAs(fill: number | bigint, stored: NumberType, type: NumberType): (number | bigint)[] {
  if (isFloat(type)) return [type === 'float32' ? Math.fround(Number(fill)) : Number(fill)];
  if (!Number.isInteger(Number(fill))) return [];
  // As a float64, the largest 64-bit integer is one too large.
  const whole = isWide(type) && fill === rangeOf(type)[1] ? BigInt(fill) - 1n : BigInt(fill);
  const fits = ([least, end]: number[]): boolean => whole >= least && whole < end;
  if (!fits(rangeOf(stored)) && !fits(rangeOf(type))) return [];
  const signed = BigInt[type[0] === 'u' ? 'asUintN' : 'asIntN'](bitsOf(type), whole);
  return [isWide(type) ? signed : Number(signed)];
}

function signedType(stored: NumberType, unsigned: unknown): NumberType {
  const flag = String(unsigned).toLowerCase();
  if (flag === 'true' && stored[0] === 'i') return `u${stored}` as NumberType;
  return flag === 'false' && stored[0] === 'u' ? (stored.slice(1) as NumberType) : stored;
}

export function readPacking({ attrs, attrTypes, values }: RawVariable): Packing {
  const stored = values.dtype as NumberType;
  const type = signedType(stored, attrs._Unsigned);
  const marks = [attrs._FillValue, attrs.missing_value].flatMap(numbersIn);
  const fills = [...new Set(marks.flatMap((fill) => fillAs(fill, stored, type)))];
  const factor = (name: string, otherwise: number): number => {
    if (attrs[name] === undefined) return otherwise;
    const found = numbersIn(attrs[name]).map(Number);
    if (found.length === 1 && Number.isFinite(found[0])) return found[0];
    throw mustBe(name, 'one finite number', attrs[name]);
  };
  const factors = ['scale_factor', 'add_offset'].filter((name) => attrs[name] !== undefined);
  const single = (name: string): boolean =>
    attrTypes?.get(name) === 'float32' || attrs[name] instanceof Float32Array;
  const narrow = type === 'float32' || bitsOf(type) <= 16;
  let dtype = isWide(type) ? 'float64' : type;
  if (factors.length > 0) dtype = narrow && factors.every(single) ? 'float32' : 'float64';
  else if (marks.length > 0) dtype = narrow ? 'float32' : 'float64';
  const [scale, offset] = [factor('scale_factor', 1), factor('add_offset', 0)];
  return { stored, type, fills, scale, offset, dtype };
}

/** Stores numbers that are packed already. NaN becomes `gap`; what the type can't hold throws. */
export function storeNumbers(
  { stored, type }: Packing,
  length: number,
  packedAt: (at: number) => number | bigint,
  gap: number | bigint | undefined,
): Numbers {
  const out = new (arrayType(type))(length);
  const [least, end] = rangeOf(type);
  const [float, wide] = [isFloat(type), isWide(type)];
  for (let at = 0; at < length; at++) {
    let value = packedAt(at);
    if (value !== value && gap !== undefined) value = gap;
    else if (!float && !(value >= least && value < end && Number.isInteger(Number(value)))) {
      const cause =
        value === value
          ? `A value would be stored as ${value}, which ${type} can't hold`
          : `A missing value can't be stored as ${type} without a _FillValue`;
      throw new ValueError(cause, { value });
    }
    out[at] = wide ? BigInt(value) : value;
  }
  return viewAs(out, stored);
}
