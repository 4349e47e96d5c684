// Stored bytes as numbers and text. Like WebAssembly, this takes the machine to be little-endian.
import { arrayType, type RawData, type RawType } from '../raw.js';

export type FixedType = Exclude<RawType, 'string'>;
export type FixedData = Exclude<RawData, string[]>;

export function widthOf(type: FixedType): number {
  return new (arrayType(type))(0).BYTES_PER_ELEMENT;
}

const reversed = (word: number): number =>
  (word << 24) | ((word & 0xff00) << 8) | ((word >>> 8) & 0xff00) | (word >>> 24);

function swapBytes(buffer: ArrayBufferLike, width: number): void {
  if (width === 2) {
    const halves = new Uint16Array(buffer);
    for (let i = 0; i < halves.length; i++) halves[i] = (halves[i] << 8) | (halves[i] >>> 8);
  } else if (width === 4) {
    const words = new Int32Array(buffer);
    for (let i = 0; i < words.length; i++) words[i] = reversed(words[i]);
  } else if (width === 8) {
    const words = new Int32Array(buffer);
    for (let i = 0; i < words.length; i += 2) {
      const first = words[i];
      words[i] = reversed(words[i + 1]);
      words[i + 1] = reversed(first);
    }
  }
}

/** Takes over `bytes`, which must be the whole of their buffer. */
export function numbersIn(bytes: Uint8Array, type: FixedType, isBigEndian: boolean): FixedData {
  if (isBigEndian) swapBytes(bytes.buffer, widthOf(type));
  return new (arrayType(type))(bytes.buffer);
}

/** UTF-8, or Latin-1 where it can't be that. */
export function textIn(bytes: Uint8Array): string {
  if (bytes.some((byte) => byte > 127)) {
    try {
      return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
    } catch {
      // Every byte is a character of Latin-1.
    }
  }
  let text = '';
  for (const byte of bytes) text += String.fromCharCode(byte);
  return text;
}
