import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

/** An empty folder that lasts as long as the test. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'dimwise-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export const counting = (length) => Uint8Array.from({ length }, (_, i) => i % 251);
export const utf8 = (text) => new TextEncoder().encode(text);
export const textOf = (bytes) => new TextDecoder().decode(bytes);

/** A server on loopback that lasts as long as the test. */
export async function serve(handle) {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(request);
    handle(request, response, requests.length);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const stop = () => {
    server.closeAllConnections();
    return new Promise((resolve) => server.close(resolve));
  };
  onTestFinished(stop);
  return { url: `http://127.0.0.1:${server.address().port}`, requests, stop };
}

/** Answers as a static file server does. Without `bytes`, that is 404. */
export function sendFile(request, response, bytes, { tellRange = true } = {}) {
  if (!bytes) return response.writeHead(404).end();
  const [, from, to] = /bytes=(\d*)-(\d*)/.exec(request.headers.range ?? '') ?? [];
  if (to === undefined) {
    return response.writeHead(200, { 'content-length': bytes.length }).end(bytes);
  }
  const start = from === '' ? Math.max(0, bytes.length - to) : +from;
  const last = from === '' ? bytes.length - 1 : Math.min(+to, bytes.length - 1);
  if (start > last) return response.writeHead(416).end();
  if (tellRange) response.setHeader('content-range', `bytes ${start}-${last}/${bytes.length}`);
  response.writeHead(206).end(bytes.subarray(start, last + 1));
}
