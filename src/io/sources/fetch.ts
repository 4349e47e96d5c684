// One HTTP request, tried again when it fails.
import type { AbortOptions } from '../../lazy/backend.js';
import { FileError } from '../file-error.js';
import type { ByteRange } from '../source.js';
import { joinBytes } from './memory.js';

export interface HttpOptions {
  readonly headers?: Readonly<Record<string, string>> | undefined;
  /** Milliseconds before the second try. Each further wait is twice as long. */
  readonly retryDelay?: number | undefined;
  /** Milliseconds of silence after which a try has failed. */
  readonly timeout?: number | undefined;
}

export interface Answer {
  readonly bytes: Uint8Array;
  /** Whether the server sent the whole file, whatever was asked. */
  readonly whole: boolean;
  /** The size of the whole file, if the server tells. */
  readonly size: number | undefined;
  /** Changes when the file does. */
  readonly version: string | null;
}

const TRIES = 4;

// The server of a single-page app, such as Vite's, answers for an absent file with its home page
// if the request accepts everything, as it does by default.
const ACCEPTED = 'application/*, binary/*, text/*';

/** A URL without its query and its user, which may hold secrets. */
export const nameOfUrl = (url: URL): string =>
  url.protocol.startsWith('http') ? url.origin + url.pathname : `(${url.protocol} URL)`;

function rangeHeader(range: ByteRange): string {
  if ('suffixLength' in range) return `bytes=-${range.suffixLength}`;
  return `bytes=${range.offset}-${range.offset + range.length - 1}`;
}

/** The size of the file that a partial answer is from. Throws if it isn't the part asked for. */
function checkPart(response: Response, received: number, range?: ByteRange): number | undefined {
  if (!range) throw new Error('the server sent only a part');
  // A browser hides this header unless the server exposes it.
  const told = /^bytes (\d+)-\d+\/(\d+)$/.exec(response.headers.get('content-range') ?? '');
  if (!told) return undefined;
  const size = Number(told[2]);
  const offset = 'offset' in range ? range.offset : Math.max(0, size - range.suffixLength);
  const length = Math.min('length' in range ? range.length : size, size - offset);
  if (Number(told[1]) !== offset || received !== length) {
    throw new Error('the server sent other bytes than those asked for');
  }
  return size;
}

async function tryOnce(
  url: URL,
  range: ByteRange | 'size' | undefined,
  { headers, timeout = 30_000, signal }: HttpOptions & AbortOptions,
): Promise<Answer | undefined> {
  const controller = new AbortController();
  const stop = (): void => controller.abort(new Error(`no answer for ${timeout / 1000} s`));
  let timer = setTimeout(stop, timeout);
  signal?.addEventListener('abort', stop);
  try {
    const sent = new Headers(headers);
    if (!sent.has('accept')) sent.set('accept', ACCEPTED);
    if (typeof range === 'object') sent.set('range', rangeHeader(range));
    const response = await fetch(url, {
      method: range === 'size' ? 'HEAD' : 'GET',
      headers: sent,
      // Chromium would cut the range out of a compressed copy in its cache.
      cache: range ? 'no-store' : 'default',
      signal: controller.signal,
    });
    const { status } = response;
    const version = response.headers.get('etag');
    if (status !== 200 && status !== 206) {
      await response.body?.cancel();
      if (status === 404) return undefined;
      // The range starts past the end.
      if (status === 416 && range) {
        return { bytes: new Uint8Array(), whole: false, size: undefined, version: null };
      }
      throw new Error(`HTTP ${status} ${response.statusText}`.trim());
    }
    const pieces: Uint8Array[] = [];
    for (const reader = response.body?.getReader(); reader;) {
      clearTimeout(timer);
      timer = setTimeout(stop, timeout);
      const { done, value } = await reader.read();
      if (done) break;
      pieces.push(value);
    }
    const bytes = joinBytes(pieces);
    if (range === 'size') {
      const length = response.headers.get('content-length');
      return { bytes, whole: false, size: length === null ? undefined : Number(length), version };
    }
    const whole = status === 200;
    const size = whole ? bytes.length : checkPart(response, bytes.length, range);
    return { bytes, whole, size, version };
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', stop);
  }
}

function pause(milliseconds: number, signal: AbortSignal | undefined): Promise<void> {
  return new Promise((resolve) => {
    const wake = (): void => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', wake);
      resolve();
    };
    const timer = setTimeout(wake, milliseconds);
    signal?.addEventListener('abort', wake);
  });
}

/** A file, a range of it, or only its size. `undefined` means 404, and nothing else does. */
export async function fetchBytes(
  url: URL,
  range: ByteRange | 'size' | undefined,
  options: HttpOptions & AbortOptions,
): Promise<Answer | undefined> {
  const { signal, retryDelay = 100 } = options;
  if (url.username || url.password) {
    throw new FileError(nameOfUrl(url), "a URL can't hold a user or a password: use { headers }");
  }
  for (let tries = 1; ; tries++) {
    signal?.throwIfAborted();
    try {
      return await tryOnce(url, range, options);
    } catch (error) {
      signal?.throwIfAborted();
      if (tries === TRIES) {
        const { message, cause } = error as Error;
        const why = (cause instanceof Error && cause.message) || message;
        throw new FileError(nameOfUrl(url), `${why} (tried ${TRIES} times)`, { cause: error });
      }
    }
    await pause(retryDelay * 2 ** (tries - 1), signal);
  }
}
