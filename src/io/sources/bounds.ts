// What may be asked of a source or a store.
import { show } from '../../errors/show.js';
import { FileError } from '../file-error.js';
import type { ByteRange } from '../source.js';

/** The most bytes in one read: the largest typed array of Node 20. */
const LARGEST_READ = 2 ** 32;

export function checkRange(file: string, size: number, offset: number, length: number): void {
  if (![offset, length].every((count) => Number.isInteger(count) && count >= 0)) {
    throw new FileError(file, `corrupt: it points to ${length} bytes at ${offset}`);
  }
  if (offset + length > size) {
    throw new FileError(file, `truncated: it has ${size} bytes, but needs ${offset + length}`);
  }
  if (length > LARGEST_READ) {
    throw new FileError(file, `${length} bytes can't be read in one piece: the limit is 4 GiB`);
  }
}

/** The offset and length of a range in a value of `size` bytes. As in HTTP, it stops at the end. */
export function clip(range: ByteRange, size: number): [offset: number, length: number] {
  if ('suffixLength' in range) {
    const length = Math.min(range.suffixLength, size);
    return [size - length, length];
  }
  const offset = Math.min(range.offset, size);
  return [offset, Math.min(range.length, size - offset)];
}

/** A copy, also of a Node `Buffer`, whose `slice` is a view. */
export function copyRange(bytes: Uint8Array, offset: number, length: number): Uint8Array {
  return new Uint8Array(bytes.subarray(offset, offset + length));
}

/** The names in a key, which must stay inside the store on every system. */
export function partsOf(store: string, key: string): string[] {
  const leaves = key.split(/[/\\]/).some((part) => ['', '.', '..'].includes(part));
  if (leaves || key.includes('\0')) {
    throw new FileError(store, `the name ${show(key)} does not stay inside the store`, {
      value: key,
    });
  }
  return key.split('/');
}

/** The names in a prefix, which may be empty or end in a slash. */
export function partsOfPrefix(store: string, prefix: string): string[] {
  return prefix === '' ? [] : partsOf(store, prefix.replace(/\/$/, ''));
}
