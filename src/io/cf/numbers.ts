import { ValueError } from '../../errors/errors.js';
import type { NumericStorage } from '../../strided/storage.js';
import { storageType } from '../../values/dtype.js';
import { type Codec, unchanged } from './codec.js';
import { isFloat, isWide, type Numbers, type Packing, storeNumbers, viewAs } from './packing.js';

/** Whether a 64-bit integer marks a gap. A fill that was read from JSON has lost its last digits. */
export function isWideFill(value: bigint, fills: Packing['fills']): boolean {
  return fills.some((fill) => Number(fill) === Number(value));
}

function narrowed(data: BigInt64Array | BigUint64Array, fills: Packing['fills']): Float64Array {
  const out = new Float64Array(data.length);
  for (let at = 0; at < data.length; at++) {
    const value = data[at];
    out[at] = isWideFill(value, fills) ? NaN : Number(value);
    if (Math.abs(out[at]) > Number.MAX_SAFE_INTEGER && BigInt(out[at]) !== value) {
      const cause = `The integer ${value} has no exact float64, and would change`;
      throw new ValueError(`${cause}. { drop } leaves a variable out`, { value });
    }
  }
  return out;
}

function masked(data: NumericStorage, { type, dtype, fills }: Packing): NumericStorage {
  const out = type === dtype ? data : (new (storageType(dtype))(data.length) as NumericStorage);
  if (out !== data) out.set(data);
  // Each fill is exact in `dtype`, and so is each value.
  for (const fill of fills) {
    for (let at = 0; at < out.length; at++) if (out[at] === fill) out[at] = NaN;
  }
  return out;
}

export function unpack(stored: Numbers, packing: Packing): NumericStorage {
  const { type, fills, scale, offset } = packing;
  const data = viewAs(stored, type);
  const out = isWide(type)
    ? narrowed(data as BigInt64Array, fills)
    : masked(data as NumericStorage, packing);
  // Two passes round twice in float32, as NumPy does.
  if (scale !== 1) for (let at = 0; at < out.length; at++) out[at] *= scale;
  if (offset !== 0) for (let at = 0; at < out.length; at++) out[at] += offset;
  return out;
}

/** The stored number for a value. Only a scale makes it right to round. */
export function pack(value: number, { type, scale, offset }: Packing): number {
  if (scale === 1 && offset === 0) return value;
  const packed = (value - offset) / scale;
  if (isFloat(type)) return packed;
  const nearest = Math.round(packed);
  return nearest - packed === 0.5 && nearest % 2 !== 0 ? nearest - 1 : nearest;
}

export function numberCodec(packing: Packing): Codec {
  const { stored, dtype, fills, scale, offset } = packing;
  if (stored === dtype && fills.length === 0 && scale === 1 && offset === 0) {
    return unchanged(dtype);
  }
  return {
    dtype,
    decode: (data) => unpack(data as Numbers, packing),
    encode: (values) =>
      storeNumbers(packing, values.length, (at) => pack(values[at] as number, packing), fills[0]),
  };
}
