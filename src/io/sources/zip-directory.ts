// The list of entries at the end of a zip file.
import type { ByteSource } from '../source.js';

export const SIGNATURE = {
  local: 0x04034b50,
  central: 0x02014b50,
  end: 0x06054b50,
  end64: 0x06064b50,
  locator64: 0x07064b50,
} as const;

/** In a field of 32 bits, this says that the number is in a zip64 field. */
export const IN_ZIP64 = 0xffffffff;

export const STORED = 0;
export const DEFLATED = 8;

export interface ZipEntry {
  readonly key: string;
  readonly encrypted: boolean;
  readonly method: number;
  readonly crc: number;
  readonly size: number;
  readonly packedSize: number;
  /** Where its local header is. */
  readonly offset: number;
}

export const viewOf = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

const uint64 = (view: DataView, at: number): number => Number(view.getBigUint64(at, true));

const corrupt = (): Error => new Error("corrupt: the zip's directory is damaged");

async function findDirectory(source: ByteSource): Promise<[offset: number, length: number]> {
  // The last record has 22 bytes and a comment, and may follow a locator of 20.
  const length = Math.min(source.size, 20 + 22 + 0xffff);
  const tail = viewOf(await source.read(source.size - length, length));
  for (let at = length - 22; at >= 0; at--) {
    if (tail.getUint32(at, true) !== SIGNATURE.end) continue;
    if (at + 22 + tail.getUint16(at + 20, true) > length) continue;
    if (at >= 20 && tail.getUint32(at - 20, true) === SIGNATURE.locator64) {
      const end = viewOf(await source.read(uint64(tail, at - 12), 56));
      if (end.getUint32(0, true) !== SIGNATURE.end64) throw corrupt();
      return [uint64(end, 48), uint64(end, 40)];
    }
    if (tail.getUint16(at + 4, true) !== 0) throw new Error('the zip is split into several files');
    return [tail.getUint32(at + 16, true), tail.getUint32(at + 12, true)];
  }
  throw new Error('truncated: the zip has no directory at its end');
}

/** The numbers in the zip64 field among an entry's extra fields. */
function wideNumbers(extra: DataView): number[] {
  for (let at = 0; at + 4 <= extra.byteLength; at += 4 + extra.getUint16(at + 2, true)) {
    if (extra.getUint16(at, true) !== 1) continue;
    const length = Math.min(extra.getUint16(at + 2, true), extra.byteLength - at - 4) >> 3;
    return Array.from({ length }, (_, i) => uint64(extra, at + 4 + 8 * i));
  }
  return [];
}

/** The files of a zip. Of two with one name the later counts, as when Python rewrites a key. */
export async function readDirectory(source: ByteSource): Promise<Map<string, ZipEntry>> {
  const bytes = await source.read(...(await findDirectory(source)));
  const view = viewOf(bytes);
  const decoder = new TextDecoder();
  const entries = new Map<string, ZipEntry>();
  for (let at = 0; at < bytes.length;) {
    if (at + 46 > bytes.length || view.getUint32(at, true) !== SIGNATURE.central) throw corrupt();
    const nameEnd = at + 46 + view.getUint16(at + 28, true);
    const extraEnd = nameEnd + view.getUint16(at + 30, true);
    if (extraEnd > bytes.length) throw corrupt();
    const wide = wideNumbers(viewOf(bytes.subarray(nameEnd, extraEnd)));
    const [size, packedSize, offset] = [24, 20, 42].map((field) => {
      const number = view.getUint32(at + field, true);
      return number === IN_ZIP64 ? (wide.shift() ?? number) : number;
    });
    const name = decoder.decode(bytes.subarray(at + 46, nameEnd));
    // Some Windows tools write backslashes, and some Unix ones a leading dot.
    const key = name.replaceAll('\\', '/').replace(/^\.\//, '');
    const encrypted = (view.getUint16(at + 8, true) & 1) === 1;
    const method = view.getUint16(at + 10, true);
    const crc = view.getUint32(at + 16, true);
    if (key !== '' && !key.endsWith('/')) {
      entries.set(key, { key, encrypted, method, crc, size, packedSize, offset });
    }
    at = extraEnd + view.getUint16(at + 32, true);
  }
  return entries;
}
