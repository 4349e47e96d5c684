// Fill values, between JSON and the storage of their type.
import { show } from '../../errors/show.js';
import { fromHalf, toHalf } from '../flat/half.js';
import { NOT_A_TIME } from '../raw.js';
import { allocateRaw, decodeElements, type Element, type Scalar } from './elements.js';
import { Float } from './json.js';
import { decodeFixed, viewOf } from './strings.js';

const fromBase64 = (text: string): Uint8Array =>
  Uint8Array.from(atob(text), (c) => c.charCodeAt(0));

export function zeroOf({ type }: Element): Scalar {
  return allocateRaw(type, [1])[0];
}

function readInteger(value: number | bigint, element: Element): Scalar | undefined {
  if (typeof value === 'number' && !Number.isInteger(value)) return undefined;
  const bits = 8 * element.size;
  const isUnsigned = element.type.startsWith('u') || element.type === 'char';
  const limit = 2n ** BigInt(isUnsigned ? bits : bits - 1);
  // The largest 64-bit integers round up when they pass through a number.
  const whole = bits === 64 && value === Number(limit) ? limit - 1n : BigInt(value);
  if (whole >= limit || whole < (isUnsigned ? 0n : -limit)) return undefined;
  return bits === 64 ? whole : Number(whole);
}

function readFloat(value: unknown, element: Element): Scalar | undefined {
  if (
    typeof value === 'string' &&
    new RegExp(`^0x[\\da-f]{${2 * element.size}}$`, 'i').test(value)
  ) {
    const bytes = Uint8Array.from(value.slice(2).match(/../g) ?? [], (pair) => parseInt(pair, 16));
    return decodeElements(bytes, element, true)[0];
  }
  const isSpecial = typeof value === 'string' && /^(NaN|[+-]?Infinity)$/.test(value);
  if (!isSpecial && typeof value !== 'number' && typeof value !== 'bigint') return undefined;
  const number = Number(value);
  if (element.size === 2) return fromHalf(toHalf(number));
  return element.size === 4 ? Math.fround(number) : number;
}

function readScalar(value: unknown, element: Element): Scalar | undefined {
  const { type, kind } = element;
  if (kind === 'f') return readFloat(value, element);
  if (kind === 'S' && typeof value === 'string') {
    const bytes = fromBase64(value);
    if (type === 'char') return bytes[0] ?? 0;
    return bytes.length ? decodeFixed(bytes, bytes.length, false)[0] : '';
  }
  // zarr-python 2 gives arrays of strings the fill value 0.
  if (type === 'string') return typeof value === 'string' ? value : value === 0 ? '' : undefined;
  if (value === 'NaT' && element.unit) return NOT_A_TIME;
  if (typeof value === 'boolean') return readInteger(Number(value), element);
  if (typeof value === 'number' || typeof value === 'bigint') return readInteger(value, element);
  return undefined;
}

/** `undefined` if there is none. */
export function readFill(value: unknown, element: Element): Scalar | undefined {
  if (value === null || value === undefined) return undefined;
  const fill = readScalar(value, element);
  if (fill === undefined) throw new Error(`the fill value ${show(value)} is no ${element.type}`);
  return fill;
}

export function formatFill(fill: Scalar, { type, kind }: Element): unknown {
  if (type === 'bool') return fill !== 0;
  if (type === 'char') return fill ? btoa(String.fromCharCode(Number(fill))) : '';
  if (kind !== 'f') return fill;
  return Number.isFinite(fill) ? new Float(Number(fill)) : String(fill);
}

/** A fill value as the attribute `_FillValue` holds it in memory. */
export function fillAttribute(fill: Scalar, { type }: Element): unknown {
  if (type === 'char') return fill ? String.fromCharCode(Number(fill)) : '';
  if (typeof fill !== 'bigint') return fill;
  if (Number.isSafeInteger(Number(fill))) return Number(fill);
  return allocateRaw(type, [1], fill);
}

/** In version 3, xarray stores the `_FillValue` of floats as a float64 in base64. */
export function readV3Attribute(value: unknown, element: Element): unknown {
  if (typeof value !== 'string' && typeof value !== 'bigint') return value;
  const isPacked = element.kind === 'f' && typeof value === 'string' && /^[\w+/]{11}=$/.test(value);
  const fill = readScalar(
    isPacked ? viewOf(fromBase64(value)).getFloat64(0, true) : value,
    element,
  );
  return fill === undefined ? value : fillAttribute(fill, element);
}

export function formatV3Attribute(fill: Scalar, element: Element): unknown {
  if (element.kind !== 'f') return formatFill(fill, element);
  return btoa(String.fromCharCode(...new Uint8Array(Float64Array.of(Number(fill)).buffer)));
}
