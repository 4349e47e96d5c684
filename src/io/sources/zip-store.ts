import type { AbortOptions } from '../../lazy/backend.js';
import type { ByteRange, ByteSource, Store } from '../source.js';
import { clip, copyRange, partsOf, partsOfPrefix } from './bounds.js';
import { naming } from './failure.js';
import { readDirectory, STORED, type ZipEntry } from './zip-directory.js';
import { inflateStart, readEntry, startOf } from './zip-entry.js';

/** An entry up to this size is read whole even for a range, so that its checksum is checked. */
const SMALL = 2 ** 20;
/** A range that ends within this many bytes is taken for a header. */
const HEADER = 2 ** 16;
/** Entries that were unpacked for a range are kept, up to this many bytes besides the latest. */
const KEPT = 2 ** 26;

/** The names directly under each folder. */
function listFolders(zip: string, keys: Iterable<string>): Map<string, Set<string>> {
  const folders = new Map<string, Set<string>>();
  for (const key of keys) {
    let folder = '';
    for (const part of partsOf(zip, key)) {
      folders.set(folder, (folders.get(folder) ?? new Set<string>()).add(part));
      folder = folder === '' ? part : `${folder}/${part}`;
    }
  }
  return folders;
}

/** The entries of a zip file, read on demand. Closing it closes `source`. */
export async function zipStore(source: ByteSource): Promise<Store & Required<Pick<Store, 'list'>>> {
  const { name } = source;
  const entries = await naming(name, () => readDirectory(source));
  const folders = listFolders(name, entries.keys());
  const kept = new Map<ZipEntry, Promise<Uint8Array>>();
  let keptBytes = 0;
  let closed = false;

  const forget = (entry: ZipEntry): void => {
    if (kept.delete(entry)) keptBytes -= entry.size;
  };

  const unpacked = (entry: ZipEntry): Promise<Uint8Array> => {
    let bytes = kept.get(entry);
    if (bytes) return bytes;
    for (const oldest of kept.keys()) {
      if (keptBytes <= KEPT) break;
      forget(oldest);
    }
    // Several requests may share this read, so the signal of none of them stops it.
    bytes = readEntry(source, entry);
    bytes.catch(() => forget(entry));
    kept.set(entry, bytes);
    keptBytes += entry.size;
    return bytes;
  };

  const part = async (
    entry: ZipEntry,
    range: ByteRange,
    request?: AbortOptions,
  ): Promise<Uint8Array> => {
    const [offset, length] = clip(range, entry.size);
    if (entry.size > SMALL && !kept.has(entry)) {
      if (length === entry.size) return readEntry(source, entry, request);
      if (entry.method === STORED) {
        return source.read((await startOf(source, entry, request)) + offset, length, request);
      }
      if (offset + length <= HEADER) {
        const start = await inflateStart(source, entry, offset + length, request);
        return copyRange(start, offset, length);
      }
    }
    return copyRange(await unpacked(entry), offset, length);
  };

  const read = (key: string, range?: ByteRange, request?: AbortOptions): ReturnType<Store['get']> =>
    naming(
      name,
      () => {
        if (closed) throw new Error('it has been closed');
        const entry = entries.get(partsOf(name, key).join('/'));
        return entry && (range ? part(entry, range, request) : readEntry(source, entry, request));
      },
      request,
    );

  return {
    name,
    get: (key, request) => read(key, undefined, request),
    getRange: read,
    list: async (prefix) => [...(folders.get(partsOfPrefix(name, prefix).join('/')) ?? [])],
    close() {
      closed = true;
      kept.clear();
      return source.close();
    },
  };
}
