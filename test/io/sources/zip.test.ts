import { unzipSync, zipSync } from 'fflate';
import { expect, test, vi } from 'vitest';
import { FileError } from '../../../src/io/file-error.js';
import { crc32 } from '../../../src/io/sources/crc32.js';
import { bytesSink, bytesSource, zipSink, zipStore } from '../../../src/io/sources/index.js';
import { counting, textOf, utf8 } from './fixtures.js';

const openZip = (bytes) => zipStore(bytesSource(bytes, 'a.zip'));

test('the checksum has its standard check value, with and without Node', () => {
  expect(crc32(utf8('123456789'))).toBe(0xcbf43926);
  const hidden = vi.spyOn(process, 'getBuiltinModule').mockReturnValue({});
  const plain = crc32(utf8('123456789'));
  hidden.mockRestore();
  expect(plain).toBe(0xcbf43926);
});

test.each([false, true])('another reader reads what is written (deflate: %s)', async (deflate) => {
  const files = { 'é/0': counting(3000), empty: counting(0), b: utf8('b') };
  const sink = bytesSink();
  const zip = zipSink(sink, { deflate });
  await Promise.all(Object.entries(files).map(([key, bytes]) => zip.set(key, bytes)));
  await zip.finish();
  expect(unzipSync(sink.bytes())).toEqual(files);
  const store = await openZip(sink.bytes());
  for (const [key, bytes] of Object.entries(files)) expect(await store.get(key)).toEqual(bytes);
});

test('reads zip64 as Python writes it', async () => {
  const store = await openZip(
    Buffer.from(
      'UEsDBC0AAAAAAFo5lV1X7nGS//////////8BABQAYQEAEAAFAAAAAAAAAAUAAAAAAAAAZmlyc3RQSwMELQAAAAgAWjmVXWkRH7b//////////wEAFABiAQAQAAYAAAAAAAAACAAAAAAAAAArTk3Oz0sBAFBLAQItAy0AAAAAAFo5lV1X7nGS//////////8BABQAAAAAAAAAAACAAQAAAABhAQAQAAUAAAAAAAAABQAAAAAAAABQSwECLQMtAAAACABaOZVdaREftv//////////AQAcAAAAAAAAAAAAgAH/////YgEAGAAGAAAAAAAAAAgAAAAAAAAAOAAAAAAAAABQSwYGLAAAAAAAAAAtAC0AAAAAAAAAAAACAAAAAAAAAAIAAAAAAAAAjgAAAAAAAABzAAAAAAAAAFBLBgcAAAAAAQEAAAAAAAABAAAAUEsFBgAAAAACAAIAjgAAAHMAAAAAAA==',
      'base64',
    ),
  );
  expect(textOf(await store.get('a'))).toBe('first');
  expect(textOf(await store.get('b'))).toBe('second');
});

test('a name that leads outside is neither read nor written', async () => {
  await expect(openZip(zipSync({ '../a': counting(1) }))).rejects.toThrow(/stay inside/);
  await expect(zipSink(bytesSink()).set('../a', counting(1))).rejects.toThrow(/stay inside/);
});

test('the start of a large deflated entry is read without the rest', async () => {
  const source = bytesSource(zipSync({ a: counting(4_000_000) }, { level: 1 }));
  const store = await zipStore(source);
  const read = vi.spyOn(source, 'read');
  expect(await store.getRange('a', { offset: 0, length: 128 })).toEqual(counting(128));
  expect(read.mock.calls.map(([, length]) => length)).toEqual([30, 4096]);
});

test.each([0, 6])('damage at any byte never gives other values (level %i)', async (level) => {
  const data = utf8('abc'.repeat(20));
  const zip = zipSync({ a: data }, { level });
  let refused = 0;
  for (let at = 0; at < zip.length; at++) {
    await expect(openZip(zip.slice(0, at))).rejects.toThrow(/a\.zip: truncated/);
    for (const flip of [1, 0x80, 0xff]) {
      const got = await openZip(zip.with(at, zip[at] ^ flip))
        .then((store) => store.get('a'))
        .catch((error) => error);
      if (got instanceof FileError) refused++;
      else if (got !== undefined) expect(got).toEqual(data);
    }
  }
  expect(refused).toBeGreaterThan(100);
});

test('more entries than a plain zip can count are written as zip64', async () => {
  const sink = bytesSink();
  const zip = zipSink(sink);
  for (let i = 0; i < 65_540; i++) await zip.set(`${i}`, Uint8Array.of(i));
  await zip.finish();
  const last = unzipSync(sink.bytes(), { filter: ({ name }) => name === '65539' });
  expect(last).toEqual({ 65539: Uint8Array.of(3) });
});
