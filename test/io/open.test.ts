import * as fs from 'node:fs';
import { join } from 'node:path';
import { gzipSync, unzipSync, zipSync } from 'fflate';
import { expect, onTestFinished, test, vi } from 'vitest';
import { array, ValueError } from '../../src/index.js';
import { open, save, toBytes } from '../../src/io/index.js';
import { scratch, sendFile, serve, utf8 } from './sources/fixtures.js';

const line = array([1, 2, 3, 4], { dims: ['x'] });
const zipped = () => toBytes(line, { format: 'zarr', chunks: { x: 2 } });

async function valuesOf(input, options?) {
  const ds = await open(input, options);
  return (
    await ds
      .get('data')
      .load()
      .finally(() => ds.close())
  ).toArray();
}

function onDisk(name, bytes) {
  const path = join(scratch(), name);
  fs.writeFileSync(path, bytes);
  return path;
}

/** Tells how many of the files that were opened from now on are still open. */
function watchHandles() {
  const spy = vi.spyOn(fs.promises, 'open');
  onTestFinished(() => spy.mockRestore());
  return () => spy.mock.settledResults.filter(({ value }) => value.fd >= 0).length;
}

test('content overrules the extension, and `close` lets go of the file', async () => {
  const path = onDisk('a.csv', await toBytes(line, { format: 'npy' }));
  const stillOpen = watchHandles();
  const ds = await open(path);
  expect([ds.names, stillOpen()]).toEqual([['data'], 1]);
  await ds.close();
  expect(stillOpen()).toBe(0);
});

test('a store that was zipped with its folder opens', async () => {
  const zip = zipSync({ 'a.zarr': unzipSync(await zipped()), __MACOSX: { x: utf8('') } });
  expect(await valuesOf(zip)).toEqual([1, 2, 3, 4]);
});

test('UTF-16 without a name is a table', async () => {
  expect(await valuesOf(Buffer.from('\ufeffdata\n1\n2\n', 'utf16le'))).toEqual([1, 2]);
});

test.each([
  ['a.nc', utf8(''), /empty/],
  ['a.nc', utf8('CD'), /truncated or corrupt/],
  ['a.nc', utf8('CDF\x01\0\0'), /truncated/],
  ['a.nc', utf8('version https://git-lfs'), /Git LFS/],
  ['a.nc', utf8('<!DOCTYPE html>'), /web page/],
  ['a.npz', utf8('PK\x03\x04 and no more'), /truncated/],
  ['a.csv.gz', gzipSync(utf8('a\n1')), /gzip/],
  ['a.xlsx', zipSync({ 'xl/workbook.xml': utf8('') }), /Excel/],
  ['a.zip', zipSync({ 'a.txt': utf8('') }), /neither/],
  ['zarr.json', utf8('{ "zarr_format": 3 }'), /open its folder/],
  ['a', new Uint8Array(2000), /not Zarr, NetCDF/],
])('%s is refused with its cause, and left closed (%#)', async (name, bytes, cause) => {
  const path = onDisk(name, bytes);
  const stillOpen = watchHandles();
  const error = await open(path).catch((error) => error);
  expect(error).toMatchObject({ name: 'FileError', file: path });
  expect(error.message).toMatch(cause);
  expect(stillOpen()).toBe(0);
});

test.each([
  [{ group: 'a' }, /'group' does not apply to the format 'npy'/],
  [{ mode: 'r+' }, /only a Zarr folder/],
  [{ dims: ['a', 'b'] }, /dim/],
  [{ format: 'netcdf3' }, /NetCDF/],
  [{ schema: { variables: { tas: { dims: ['x'], kind: 'number' } } } }, /tas/],
])('%j is refused for a file that it does not fit', async (options, cause) => {
  const path = onDisk('a.npy', await toBytes(line, { format: 'npy' }));
  const stillOpen = watchHandles();
  const error = await open(path, options).catch((error) => error);
  expect(error).toMatchObject({ name: 'FileError', file: path });
  expect(error.message).toMatch(cause);
  expect(stillOpen()).toBe(0);
});

test('a wrong argument or place is an error', async () => {
  for (const options of [{ grop: 'a' }, { mode: 'w' }, { drop: [1] }, { signal: 1 }, 'r']) {
    await expect(open('a.nc', options)).rejects.toThrow(ValueError);
  }
  await expect(open(7)).rejects.toThrow(/a path, a URL, a Blob or bytes/);
  await expect(open(join(scratch(), 'a.nc'))).rejects.toThrow(/a\.nc: no such file/);
  await expect(open(scratch())).rejects.toThrow(/Zarr/);
  await expect(open('s3://bucket/a.zarr')).rejects.toThrow(/s3: is not supported/);
  await expect(open(await zipped(), { signal: AbortSignal.abort('stop') })).rejects.toBe('stop');
});

test.each(['/a.zarr', '/a/', '/a'])('a store is found at the URL %s', async (path) => {
  const files = unzipSync(await zipped());
  const { url } = await serve((request, response) =>
    sendFile(request, response, files[request.url.replace(/^\/[^/]*\//, '')]),
  );
  expect(await valuesOf(url + path)).toEqual([1, 2, 3, 4]);
});

test('over HTTP a missing chunk is the fill value, and a failing one is an error', async () => {
  const files = unzipSync(await zipped());
  let status = 404;
  const { url } = await serve((request, response) => {
    if (request.url.endsWith('data/1')) response.writeHead(status).end();
    else sendFile(request, response, files[request.url.slice(1)]);
  });
  expect(await valuesOf(url)).toEqual([1, 2, NaN, NaN]);
  status = 500;
  await expect(valuesOf(url)).rejects.toThrow(/data\/1: HTTP 500/);
});

test('a file at a URL is told by its content', async () => {
  const bytes = await zipped();
  const { url } = await serve((request, response) =>
    sendFile(request, response, request.url === '/download' && bytes),
  );
  expect(await valuesOf(new URL(`${url}/download`))).toEqual([1, 2, 3, 4]);
  await expect(open(`${url}/other`)).rejects.toThrow(`${url}/other: HTTP 404`);
  await expect(save(line, `${url}/a.nc`)).rejects.toThrow(/only a path on disk/);
});
