// NumPy's type codes, and how the bytes of each become values.
import { show } from '../../errors/show.js';
import { type Attrs, NO_ATTRS } from '../../labeled/labeled.js';
import { allocate } from '../../strided/storage.js';
import { FileError } from '../file-error.js';
import { fromHalf } from '../flat/half.js';
import { type FixedType, numbersIn, textIn } from '../flat/values.js';
import { CODES, type RawData, type RawType } from '../raw.js';
import { timeCoding } from './times.js';

export interface Element {
  readonly dtype: RawType;
  readonly itemSize: number;
  readonly attrs: Attrs;
  /** Takes over `bytes`, which hold `count` values. */
  decode(bytes: Uint8Array, count: number): RawData;
}

const REFUSALS: Readonly<Record<string, string>> = {
  O: 'it holds pickled Python objects, which are never loaded; save numbers or strings instead',
  c: "complex numbers can't be read; save the real and imaginary parts as two arrays",
  V: "structured arrays can't be read; save each field as an array",
};

/** Strings of one width, without the zeros that pad them. */
function stringsIn<Units extends Uint8Array | Uint32Array>(
  units: Units,
  count: number,
  toText: (units: Units) => string,
): string[] {
  const width = units.length / count;
  return allocate(Array<string>, [count]).map((_, i) => {
    let end = (i + 1) * width;
    while (end > i * width && units[end - 1] === 0) end--;
    return toText(units.subarray(i * width, end) as Units);
  });
}

function fromCodePoints(file: string, points: Uint32Array): string {
  let text = '';
  for (const point of points) {
    if (point > 0x10ffff)
      throw new FileError(file, `the text is corrupt: ${point} is no character`);
    text += String.fromCodePoint(point);
  }
  return text;
}

export function elementOf(file: string, descr: string): Element {
  const [, order, kind, digits, unit] = /^([<>|=]?)(\w)(\d*)(?:\[(\w+)\])?$/.exec(descr) ?? [];
  const size = Number(digits);
  const read = (bytes: Uint8Array, type: FixedType): RawData =>
    numbersIn(bytes, type, order === '>');
  const element = (dtype: RawType, decode: Element['decode'], itemSize = size): Element => ({
    dtype,
    decode,
    itemSize,
    attrs: NO_ATTRS,
  });
  const code = `${kind}${digits}`;
  if (code === 'M8' || code === 'm8') {
    const { attrs, convert } = timeCoding(file, kind === 'M', unit);
    return {
      ...element('int64', (bytes) => convert(read(bytes, 'int64') as BigInt64Array)),
      attrs,
    };
  }
  if (kind === 'S') return element('string', (bytes, count) => stringsIn(bytes, count, textIn));
  if (kind === 'U') {
    const toText = (points: Uint32Array): string => fromCodePoints(file, points);
    const decode: Element['decode'] = (bytes, count) =>
      stringsIn(read(bytes, 'uint32') as Uint32Array, count, toText);
    return element('string', decode, size * 4);
  }
  if (code === 'b1') return element('bool', (bytes) => bytes.map((byte) => (byte ? 1 : 0)));
  if (code === 'f2') {
    return element('float32', (bytes) =>
      new Float32Array(read(bytes, 'uint16') as Uint16Array).map(fromHalf),
    );
  }
  const type = (Object.keys(CODES) as RawType[]).find((one) => CODES[one] === code);
  if (type && type !== 'string') return element(type, (bytes) => read(bytes, type));
  throw new FileError(file, REFUSALS[kind] ?? `the NumPy type ${show(descr)} can't be read`);
}
