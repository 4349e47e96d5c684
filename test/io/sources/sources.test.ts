import { mkdirSync, readdirSync, rmSync, symlinkSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { FileError } from '../../../src/io/file-error.js';
import * as io from '../../../src/io/sources/index.js';
import { counting, scratch, sendFile, serve } from './fixtures.js';

function onDisk(bytes) {
  const path = join(scratch(), 'a.bin');
  writeFileSync(path, bytes);
  return path;
}

const overHttp = (handle) => async (bytes) =>
  io.httpSource(
    `${(await serve((request, response) => handle(request, response, bytes))).url}/a.bin`,
  );

describe.each(
  Object.entries({
    Buffer: (bytes) => io.bytesSource(Buffer.from(bytes), 'a.bin'),
    Blob: (bytes) => io.blobSource(new File([bytes], 'a.bin')),
    file: (bytes) => io.fileSource(onDisk(bytes)),
    HTTP: overHttp(sendFile),
    'HTTP without ranges': overHttp((_, response, bytes) => response.end(bytes)),
    'HTTP with hidden headers': overHttp((...given) => sendFile(...given, { tellRange: false })),
  }),
)('a source over %s', (_, make) => {
  test('gives copies of exactly the bytes asked for', async () => {
    const bytes = counting(100_000);
    const source = await make(bytes);
    expect(source.size).toBe(100_000);
    (await source.read(0, 9)).fill(7);
    for (const [offset, length] of [
      [0, 9],
      [65_530, 12],
      [99_999, 1],
      [100_000, 0],
    ]) {
      expect(await source.read(offset, length)).toEqual(bytes.slice(offset, offset + length));
    }
    await source.close();
  });

  test('refuses a bad range, an aborted read and a read after close', async () => {
    const source = await make(counting(10));
    await expect(source.read(8, 3)).rejects.toThrow(/a\.bin: truncated/);
    await expect(source.read(0, 2 ** 60)).rejects.toThrow(/truncated/);
    await expect(source.read(-1, 3)).rejects.toThrow(FileError);
    await expect(source.read(0, 1, { signal: AbortSignal.abort('stop') })).rejects.toBe('stop');
    await source.close();
    await source.close();
    await expect(source.read(0, 1)).rejects.toThrow(/closed/);
  });

  test('may be empty', async () => {
    const source = await make(counting(0));
    expect(source.size).toBe(0);
    await source.close();
  });
});

test('a file that is missing, a folder, or cut while open is an error', async () => {
  const path = onDisk(counting(10));
  await expect(io.fileSource(`${path}x`)).rejects.toThrow(/a\.binx: no such file/);
  await expect(io.fileSource(scratch())).rejects.toThrow(/is a folder/);
  const source = await io.fileSource(path);
  truncateSync(path, 4);
  await expect(source.read(0, 10)).rejects.toThrow(/truncated/);
  await source.close();
});

const KEY = 'température #1/50%?';
const zipped = (level) => (bytes) =>
  io.zipStore(io.bytesSource(zipSync({ [KEY]: bytes }, { level })));
const served = (ranges) => async (bytes) => {
  const { url } = await serve((request, response) => {
    if (!ranges) delete request.headers.range;
    sendFile(request, response, decodeURIComponent(request.url) === `/s/${KEY}` && bytes);
  });
  return io.httpStore(`${url}/s/`);
};

describe.each(
  Object.entries({
    async folder(bytes) {
      const store = io.folderStore(scratch());
      await store.set(KEY, bytes);
      return store;
    },
    zip: zipped(0),
    'deflated zip': zipped(1),
    HTTP: served(true),
    'HTTP without ranges': served(false),
  }),
)('a store over %s', (_, make) => {
  test.each([100, 1_100_000])('reads ranges of %i bytes', async (size) => {
    const bytes = counting(size);
    const store = await make(bytes);
    const range = (offset, length) => store.getRange(KEY, { offset, length });
    expect(await range(3, 5)).toEqual(bytes.slice(3, 8));
    expect(await range(3, 0)).toHaveLength(0);
    expect(await range(size - 2, 5)).toEqual(bytes.slice(-2));
    expect(await range(size + 2, 5)).toHaveLength(0);
    expect(await store.getRange(KEY, { suffixLength: 4 })).toEqual(bytes.slice(-4));
    expect(Buffer.compare(await store.get(KEY), bytes)).toBe(0);
    expect(await store.get('other/0')).toBeUndefined();
    expect(await store.getRange('other', { suffixLength: 4 })).toBeUndefined();
    if (store.list) {
      expect(await store.list('')).toEqual(['température #1']);
      expect(await store.list('température #1/')).toEqual(['50%?']);
      expect(await store.list('other')).toEqual([]);
    }
    await store.close();
    await expect(store.get(KEY)).rejects.toThrow(/closed/);
  });

  test('refuses a name that leads outside', async () => {
    const store = await make(counting(1));
    for (const key of ['../a', 'a/../../b', '/a', '..\\a', 'a\0']) {
      await expect(store.get(key)).rejects.toThrow(/does not stay inside/);
    }
  });
});

test('a link can lead within a folder, but not out of it or to nothing', async () => {
  const outside = scratch();
  const root = join(outside, 'store');
  mkdirSync(root);
  writeFileSync(join(outside, 'other'), 'x');
  const store = io.folderStore(root);
  await store.set('a', counting(2));
  symlinkSync(join(root, 'a'), join(root, 'in'));
  symlinkSync(outside, join(root, 'out'));
  symlinkSync(join(root, 'gone'), join(root, 'broken'));
  expect(await store.get('in')).toEqual(counting(2));
  await expect(store.get('out/other')).rejects.toThrow(/leads outside/);
  await expect(store.set('out/new/0', counting(1))).rejects.toThrow(/leads outside/);
  await expect(store.get('broken')).rejects.toThrow(/broken link/);
  expect(readdirSync(outside)).toEqual(['other', 'store']);
});

test('a folder that is removed while open is an error, not a store of missing chunks', async () => {
  const root = scratch();
  const store = io.folderStore(root);
  rmSync(root, { recursive: true });
  await expect(store.get('a/0')).rejects.toThrow(/removed or replaced/);
});
