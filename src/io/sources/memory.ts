import type { ByteSink, ByteSource } from '../source.js';
import { checkRange, copyRange } from './bounds.js';
import { naming } from './failure.js';

/** A source that checks each range before `read` sees it, and names the file in each failure. */
export function checkedSource(source: ByteSource): ByteSource {
  const { name, size } = source;
  let closing: Promise<void> | undefined;
  return {
    ...source,
    read: (offset, length, request) =>
      naming(
        name,
        () => {
          if (closing) throw new Error('it has been closed');
          checkRange(name, size, offset, length);
          return length === 0 ? new Uint8Array() : source.read(offset, length, request);
        },
        request,
      ),
    close: () => (closing ??= source.close()),
  };
}

export function bytesSource(bytes: Uint8Array, name = '(bytes)'): ByteSource {
  return checkedSource({
    name,
    size: bytes.length,
    read: async (offset, length) => copyRange(bytes, offset, length),
    close: async () => {},
  });
}

export function blobSource(blob: Blob, name = (blob as File).name || '(blob)'): ByteSource {
  return checkedSource({
    name,
    size: blob.size,
    read: async (offset, length) =>
      new Uint8Array(await blob.slice(offset, offset + length).arrayBuffer()),
    close: async () => {},
  });
}

export function joinBytes(pieces: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(pieces.reduce((size, piece) => size + piece.length, 0));
  let offset = 0;
  for (const piece of pieces) {
    bytes.set(piece, offset);
    offset += piece.length;
  }
  return bytes;
}

/** Collects what is written. */
export function bytesSink(): ByteSink & { bytes(): Uint8Array<ArrayBuffer> } {
  const pieces: Uint8Array[] = [];
  return {
    write: async (bytes) => void pieces.push(new Uint8Array(bytes)),
    bytes: () => joinBytes(pieces),
  };
}
