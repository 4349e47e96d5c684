import type { AbortOptions } from '../../lazy/backend.js';
import { FileError } from '../file-error.js';
import type { ByteRange, ByteSource, Store } from '../source.js';
import { clip, copyRange, partsOf } from './bounds.js';
import { type Answer, fetchBytes, type HttpOptions, nameOfUrl } from './fetch.js';
import { bytesSource, checkedSource } from './memory.js';
import { hasDisk } from './node.js';

/** The first request brings this much, which holds most headers. */
const HEAD = 2 ** 16;

/** A file on a server, read by ranges. From a server that ignores them it is fetched once, whole. */
export async function httpSource(
  address: string | URL,
  options: HttpOptions & AbortOptions = {},
): Promise<ByteSource> {
  const url = new URL(address);
  const name = nameOfUrl(url);
  const found = (answer: Answer | undefined): Answer => {
    if (!answer) throw new FileError(name, 'HTTP 404 Not Found');
    return answer;
  };
  const head = found(await fetchBytes(url, { offset: 0, length: HEAD }, options));
  if (head.whole || head.bytes.length < HEAD) return bytesSource(head.bytes, name);
  const size = head.size ?? found(await fetchBytes(url, 'size', options)).size;
  if (size === undefined) {
    return bytesSource(found(await fetchBytes(url, undefined, options)).bytes, name);
  }
  let known = head.bytes;
  const read: ByteSource['read'] = async (offset, length, request) => {
    if (offset + length <= known.length) return copyRange(known, offset, length);
    const signal = request?.signal;
    const answer = found(await fetchBytes(url, { offset, length }, { ...options, signal }));
    const replaced = answer.version && head.version && answer.version !== head.version;
    if (replaced || (answer.size ?? size) !== size) {
      throw new Error('it changed on the server while open');
    }
    if (answer.whole) return copyRange((known = answer.bytes), offset, length);
    if (answer.bytes.length === length) return answer.bytes;
    throw new Error(`truncated: the server sent ${answer.bytes.length} of ${length} bytes`);
  };
  return checkedSource({ name, size, read, close: async () => {} });
}

/**
 * A browser asks for the end of a file by its offset. A range that counts from the end needs a
 * CORS preflight, and Vite's servers take it for the start.
 */
async function fetchRange(
  url: URL,
  range: ByteRange,
  options: HttpOptions & AbortOptions,
): Promise<Answer | undefined> {
  if ('offset' in range || hasDisk()) return fetchBytes(url, range, options);
  const head = await fetchBytes(url, 'size', options);
  if (!head) return undefined;
  if (!head.size) return fetchBytes(url, undefined, options);
  const [offset, length] = clip(range, head.size);
  return fetchBytes(url, { offset, length }, options);
}

/** The files under a URL. Its query, such as a signature, goes with each request. */
export function httpStore(address: string | URL, options: HttpOptions = {}): Store {
  const base = new URL(address);
  const name = nameOfUrl(base);
  let closed = false;
  const urlOf = (key: string): URL => {
    if (closed) throw new FileError(name, 'it has been closed');
    const url = new URL(base);
    const path = partsOf(name, key).map(encodeURIComponent).join('/');
    url.pathname = `${base.pathname.replace(/\/$/, '')}/${path}`;
    return url;
  };
  return {
    name,
    get: async (key, request) =>
      (await fetchBytes(urlOf(key), undefined, { ...options, signal: request?.signal }))?.bytes,
    async getRange(key, range, request) {
      // HTTP has no way to ask for an empty range.
      const empty = ('length' in range ? range.length : range.suffixLength) === 0;
      const asked = empty ? { offset: 0, length: 1 } : range;
      const answer = await fetchRange(urlOf(key), asked, { ...options, signal: request?.signal });
      if (!answer?.whole && !empty) return answer?.bytes;
      return answer && copyRange(answer.bytes, ...clip(range, answer.bytes.length));
    },
    close: async () => void (closed = true),
  };
}
