// The data types of both versions, and how a list of each lies in bytes.
import { show } from '../../errors/show.js';
import { allocate } from '../../strided/storage.js';
import { fromHalf, toHalf } from '../flat/half.js';
import { arrayType, CODES, type RawData, type RawType } from '../raw.js';
import { readNamed } from './json.js';
import { decodeFixed, encodeFixed } from './strings.js';

export type Scalar = number | bigint | string;

export interface Element {
  readonly type: RawType;
  /** NumPy's letter for the kind: one of `b i u f S U O M m`. */
  readonly kind: string;
  /** In bytes. 0 for strings of variable length. */
  readonly size: number;
  /** What a date or a duration counts, as NumPy writes it: `ns`, `15m`. */
  readonly unit?: string;
}

function elementOfCode(code: string): Element | undefined {
  const kind = code[0];
  const size = Number(code.slice(1));
  const type = (Object.keys(CODES) as RawType[]).find((name) => CODES[name] === code);
  if (type) return { type, kind, size };
  if (code === 'f2') return { type: 'float32', kind, size };
  if (/^[SU][1-9]\d*$/.test(code)) {
    return { type: 'string', kind, size: kind === 'U' ? 4 * size : size };
  }
  const unit = /^[Mm]8\[(\w+)\]$/.exec(code)?.[1];
  return unit ? { type: 'int64', kind, size: 8, unit } : undefined;
}

/** From a dtype of version 2, such as `'<f4'`. */
export function elementOfV2(dtype: unknown): Element {
  const element =
    typeof dtype === 'string' && /^[<>|]/.test(dtype) && elementOfCode(dtype.slice(1));
  if (!element) throw new Error(`the data type ${show(dtype)} is not supported`);
  return element;
}

export function elementOfV3(dataType: unknown): Element {
  const { name, configuration } = readNamed('data_type', dataType);
  const length = Number(configuration.length_bytes);
  const unit = `${Number(configuration.scale_factor ?? 1)}${String(configuration.unit)}`;
  const codes = new Map([
    ...Object.entries(CODES),
    ['float16', 'f2'],
    ['fixed_length_utf32', `U${length / 4}`],
    ['null_terminated_bytes', `S${length}`],
    ['numpy.datetime64', `M8[${unit.replace('μ', 'u')}]`],
    ['numpy.timedelta64', `m8[${unit.replace('μ', 'u')}]`],
  ]);
  const element = elementOfCode(codes.get(name) ?? '');
  if (!element) throw new Error(`the data type ${show(name)} is not supported`);
  return element;
}

/** Zeros or empty strings, unless there is a `fill`. */
export function allocateRaw(type: RawType, shape: readonly number[], fill?: Scalar): RawData {
  const data: RawData = allocate(arrayType(type) as Float64ArrayConstructor, shape);
  if (fill !== undefined) (data as unknown as Scalar[]).fill(fill);
  return data;
}

function swapped(bytes: Uint8Array, { kind, size }: Element): Uint8Array {
  const width = kind === 'U' ? 4 : kind === 'S' ? 1 : size;
  const result = new Uint8Array(bytes.length);
  for (let start = 0; start < bytes.length; start += width) {
    for (let i = 0; i < width; i++) result[start + i] = bytes[start + width - 1 - i];
  }
  return result;
}

/** The result may share memory with `stored`. */
export function decodeElements(stored: Uint8Array, element: Element, isBig: boolean): RawData {
  const { type, kind, size } = element;
  let bytes = isBig ? swapped(stored, element) : stored;
  if (bytes.byteOffset % 8 !== 0) bytes = new Uint8Array(bytes);
  if (type === 'string') return decodeFixed(bytes, size, kind === 'U');
  if (type === 'bool') return Uint8Array.from(bytes, (byte) => (byte ? 1 : 0));
  const place = [bytes.buffer as ArrayBuffer, bytes.byteOffset, bytes.length / size] as const;
  if (kind === 'f' && size === 2) return Float32Array.from(new Uint16Array(...place), fromHalf);
  return new (arrayType(type))(...place);
}

export function encodeElements(data: RawData, element: Element, isBig: boolean): Uint8Array {
  const { kind, size } = element;
  let view: ArrayBufferView;
  if (Array.isArray(data)) view = encodeFixed(data, size, kind === 'U');
  else if (kind === 'f' && size === 2) view = Uint16Array.from(data as Float32Array, toHalf);
  else view = data;
  const bytes = new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
  return isBig ? swapped(bytes, element) : bytes;
}
