// The bytes of one entry of a zip file.
import { show } from '../../errors/show.js';
import type { AbortOptions } from '../../lazy/backend.js';
import type { ByteSource } from '../source.js';
import { checkRange } from './bounds.js';
import { crc32 } from './crc32.js';
import { joinBytes } from './memory.js';
import { DEFLATED, SIGNATURE, STORED, viewOf, type ZipEntry } from './zip-directory.js';

/** Deflate can't shrink anything further than this. */
const BEST_RATIO = 1032;

const corrupt = ({ key }: ZipEntry, why: string, cause?: unknown): Error =>
  new Error(`corrupt: the entry ${show(key)} ${why}`, { cause });

/** Where the data of an entry starts. Throws if it can't be unpacked. */
export async function startOf(
  source: ByteSource,
  entry: ZipEntry,
  request?: AbortOptions,
): Promise<number> {
  const { key, method, size, packedSize } = entry;
  if (entry.encrypted) throw new Error(`the entry ${show(key)} is encrypted`);
  if (method !== STORED && method !== DEFLATED) {
    throw new Error(`the entry ${show(key)} has compression method ${method}, not deflate or none`);
  }
  if (method === STORED ? size !== packedSize : size > packedSize * BEST_RATIO) {
    throw corrupt(entry, `claims ${size} bytes, which ${packedSize} can't hold`);
  }
  const header = viewOf(await source.read(entry.offset, 30, request));
  if (header.getUint32(0, true) !== SIGNATURE.local) throw corrupt(entry, 'has no header');
  return entry.offset + 30 + header.getUint16(26, true) + header.getUint16(28, true);
}

/** A whole entry, checked against its checksum. */
export async function readEntry(
  source: ByteSource,
  entry: ZipEntry,
  request?: AbortOptions,
): Promise<Uint8Array> {
  const start = await startOf(source, entry, request);
  let bytes = await source.read(start, entry.packedSize, request);
  if (entry.method === DEFLATED) {
    checkRange(source.name, entry.size, 0, entry.size);
    const { inflateSync } = await import('./deflate.js');
    try {
      bytes = inflateSync(bytes, { out: new Uint8Array(entry.size) });
    } catch (error) {
      throw corrupt(entry, "can't be inflated", error);
    }
  }
  if (bytes.length !== entry.size || crc32(bytes) !== entry.crc) {
    throw corrupt(entry, 'does not match its checksum');
  }
  return bytes;
}

/** At least the first `length` bytes of a deflated entry, without the work of inflating it all. */
export async function inflateStart(
  source: ByteSource,
  entry: ZipEntry,
  length: number,
  request?: AbortOptions,
): Promise<Uint8Array> {
  const STEP = 4096;
  const start = await startOf(source, entry, request);
  const { Inflate } = await import('./deflate.js');
  const pieces: Uint8Array[] = [];
  let inflated = 0;
  const stream = new Inflate((piece) => {
    pieces.push(piece);
    inflated += piece.length;
  });
  for (let at = 0; inflated < length; at += STEP) {
    const left = entry.packedSize - at;
    if (left <= 0) throw corrupt(entry, 'ends early');
    const packed = await source.read(start + at, Math.min(STEP, left), request);
    try {
      stream.push(packed, left <= STEP);
    } catch (error) {
      throw corrupt(entry, "can't be inflated", error);
    }
  }
  return joinBytes(pieces);
}
