// From what the user names to an open file of a known format.
import { mustBe } from '../errors/options.js';
import type { AbortOptions } from '../lazy/backend.js';
import { detect, type Detected, type Format, formatOfName } from './detect.js';
import { FileError } from './file-error.js';
import type { ByteSource } from './source.js';
import { ZARR_MARKERS } from './sources/atomic.js';
import { naming } from './sources/failure.js';
import { type HttpOptions, nameOfUrl } from './sources/fetch.js';
import { fileSource } from './sources/file.js';
import { folderStore } from './sources/folder.js';
import { httpSource, httpStore } from './sources/http.js';
import { blobSource, bytesSource } from './sources/memory.js';
import { disk, hasDisk } from './sources/node.js';

/** A path, a URL, a `Blob` or `File`, or the bytes of a file. */
export type Input = string | URL | Blob | ArrayBuffer | Uint8Array;

interface Search extends HttpOptions, AbortOptions {
  readonly format: Format | undefined;
}

/** A path on disk, or a URL to fetch. In a browser, a path is relative to the page. */
function readPlace(place: string | URL): string | URL {
  if (place === '') throw mustBe('The path', 'the name of a file', place);
  const base = hasDisk() ? undefined : globalThis.location?.href;
  const isUrl = place instanceof URL || /^([a-z][a-z\d+.-]+:\/\/|blob:|data:)/i.test(place);
  if (!isUrl && base === undefined) return place;
  let url: URL;
  try {
    url = new URL(place, base);
  } catch (cause) {
    throw new FileError(String(place), 'it is not a valid URL', { cause });
  }
  if (url.protocol === 'file:') return disk(url.href).urls.fileURLToPath(url);
  if (/^(https?|blob|data):$/.test(url.protocol)) return url;
  throw new FileError(url.href, `${url.protocol} is not supported. Use the file's https: address`);
}

/** Where something is to be written. */
export function readPath(path: unknown): string {
  if (typeof path !== 'string' && !(path instanceof URL))
    throw mustBe('The path', 'a string', path);
  const place = readPlace(path);
  if (typeof place === 'string') return place;
  throw new FileError(nameOfUrl(place), 'only a path on disk can be written; toBytes needs none');
}

async function detectOrClose(source: ByteSource, format: Format | undefined): Promise<Detected> {
  try {
    return await naming(source.name, () => detect(source, format));
  } catch (error) {
    await source.close();
    throw error;
  }
}

async function onDisk(path: string, { format }: Search): Promise<Detected> {
  const stats = await disk(path).fs.promises.stat(path);
  if (!stats.isDirectory()) return detectOrClose(await fileSource(path), format);
  if (format && format !== 'zarr') throw new FileError(path, 'it is a folder, not a file');
  return { format: 'zarr', file: folderStore(path) };
}

/** A server doesn't say what is a folder, so a URL of no known kind that is no file may be one. */
async function onServer(url: URL, { format, signal, ...http }: Search): Promise<Detected> {
  const path = url.pathname;
  const store = httpStore(url, http);
  const asStore = { format: 'zarr', file: store } as const;
  const mayBeStore = url.protocol.startsWith('http') && (format ?? 'zarr') === 'zarr';
  if (mayBeStore && /(\.zarr|\/)$/i.test(path)) return asStore;
  try {
    return await detectOrClose(await httpSource(url, { ...http, signal }), format);
  } catch (error) {
    if (!mayBeStore || formatOfName(path)) throw error;
    const markers = [...ZARR_MARKERS, '.zmetadata'];
    const found = await Promise.allSettled(markers.map((key) => store.get(key, { signal })));
    if (found.some((one) => one.status === 'fulfilled' && isMetadata(one.value))) return asStore;
    throw error;
  }
}

// Some servers answer every path with one page.
const isMetadata = (bytes: Uint8Array | undefined): boolean =>
  new TextDecoder().decode(bytes).includes('"zarr_format"');

/** Whoever gets the result must close its `file`. After a failure nothing is open. */
export async function locate(input: unknown, search: Search): Promise<Detected> {
  if (input instanceof Blob) return detectOrClose(blobSource(input), search.format);
  if (input instanceof ArrayBuffer) input = new Uint8Array(input);
  if (ArrayBuffer.isView(input)) {
    const bytes = new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
    return detectOrClose(bytesSource(bytes), search.format);
  }
  if (typeof input !== 'string' && !(input instanceof URL)) {
    throw mustBe('What is opened', 'a path, a URL, a Blob or bytes', input);
  }
  const place = readPlace(input);
  return typeof place === 'string'
    ? naming(place, () => onDisk(place, search), search)
    : naming(nameOfUrl(place), () => onServer(place, search), search);
}
