import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import * as vite from 'vite';

export const inProject = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

const HOST = '127.0.0.1';
const TYPES = { '.html': 'text/html', '.js': 'text/javascript' };

const originOf = (server) => `http://${HOST}:${server.address().port}`;

/** Serves the files of a folder, by ranges if asked. `sent` lists the answers. */
export async function serveFolder(folder, headers = {}) {
  const sent = [];
  const server = createServer(async (request, response) => {
    const path = new URL(request.url, originOf(server)).pathname;
    const answer = (status, body, more = {}) => {
      sent.push({ path, status, bytes: request.method === 'GET' ? body.length : 0 });
      const type = TYPES[extname(path)] ?? 'application/octet-stream';
      const own = { 'content-type': type, 'content-length': body.length };
      response.writeHead(status, { ...headers, ...own, ...more }).end(body);
    };
    const file = await readFile(join(folder, path)).catch(() => undefined);
    if (!file) return answer(404, '');
    const range = /^bytes=(\d+)-(\d+)$/.exec(request.headers.range ?? '');
    if (!range) return answer(200, file);
    const start = Number(range[1]);
    const part = file.subarray(start, Number(range[2]) + 1);
    const told = `bytes ${start}-${start + part.length - 1}/${file.length}`;
    answer(206, part, { 'content-range': told });
  });
  await once(server.listen(0, HOST), 'listening');
  const close = () => {
    server.closeAllConnections();
    server.close();
  };
  return { origin: originOf(server), sent, close };
}

/**
 * Serves a Vite project as `vite` does (`'dev'`), or as `vite build` and `vite preview` do
 * (`'build'`). What Vite writes goes under `scratch`. `log` lists what it warns of, and `bundled`
 * the source files in a build.
 */
export async function serveWithVite(how, root, scratch) {
  const log = [];
  const note = (message) => void log.push(message);
  const config = {
    root,
    mode: how === 'dev' ? 'development' : 'production',
    cacheDir: join(scratch, 'node_modules/.vite'),
    customLogger: { ...vite.createLogger('silent'), warn: note, warnOnce: note, error: note },
    build: { outDir: join(scratch, 'built'), emptyOutDir: true, reportCompressedSize: false },
    server: { host: HOST, port: 0 },
    preview: { host: HOST, port: 0 },
  };
  const { output } = how === 'build' ? await vite.build(config) : { output: [] };
  const bundled = output.flatMap(({ moduleIds = [] }) => moduleIds);
  const server =
    how === 'build' ? await vite.preview(config) : await (await vite.createServer(config)).listen();
  return { origin: originOf(server.httpServer), log, bundled, close: () => server.close() };
}
