import { zlibSync } from 'fflate';
import { crc32 } from '../io/sources/crc32.js';

export interface Bitmap {
  readonly width: number;
  readonly height: number;
  /** Entries of the palette, row by row from the top. */
  readonly pixels: Uint32Array;
  /** Red, green, blue and alpha, from 0 to 255. */
  readonly palette: readonly (readonly number[])[];
}

const SIGNATURE = [137, 80, 78, 71, 13, 10, 26, 10];
const INDEXED = 3;
const RGBA = 6;
const FILTER_UP = 2;

const bigEndian = (value: number): number[] => [24, 16, 8, 0].map((bits) => (value >>> bits) & 255);

function chunk(type: string, data: ArrayLike<number>): Uint8Array {
  const bytes = new Uint8Array(data.length + 12);
  bytes.set(bigEndian(data.length));
  bytes.set(new TextEncoder().encode(type), 4);
  bytes.set(data, 8);
  bytes.set(bigEndian(crc32(bytes.subarray(4, -4))), data.length + 8);
  return bytes;
}

/** Each row after its filter's byte. One that repeats the row above is left as zeros. */
function scanlines({ width, height, pixels, palette }: Bitmap, isIndexed: boolean): Uint8Array {
  const stride = 1 + width * (isIndexed ? 1 : 4);
  const bytes = new Uint8Array(stride * height);
  for (let j = 0; j < height; j++) {
    const row = pixels.subarray(j * width, (j + 1) * width);
    const start = j * stride;
    if (j > 0 && row.every((entry, i) => entry === pixels[(j - 1) * width + i])) {
      bytes[start] = FILTER_UP;
    } else if (isIndexed) bytes.set(row, start + 1);
    else row.forEach((entry, i) => bytes.set(palette[entry], start + 1 + 4 * i));
  }
  return bytes;
}

function binaryText(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += 4096) {
    text += String.fromCharCode(...bytes.subarray(at, at + 4096));
  }
  return text;
}

/** A PNG file, as a `data:` URL. */
export function pngAddress(bitmap: Bitmap): string {
  const { width, height, palette } = bitmap;
  const isIndexed = palette.length <= 256;
  const colors = palette.flatMap((channels) => channels.slice(0, 3));
  const alphas = palette.map((channels) => channels[3]);
  const header = [
    ...bigEndian(width),
    ...bigEndian(height),
    8,
    isIndexed ? INDEXED : RGBA,
    0,
    0,
    0,
  ];
  const parts = [
    Uint8Array.from(SIGNATURE),
    chunk('IHDR', header),
    ...(isIndexed ? [chunk('PLTE', colors), chunk('tRNS', alphas)] : []),
    chunk('IDAT', zlibSync(scanlines(bitmap, isIndexed))),
    chunk('IEND', []),
  ];
  return `data:image/png;base64,${btoa(parts.map(binaryText).join(''))}`;
}
