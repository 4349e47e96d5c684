import { describe, expect, test } from 'vitest';
import { httpSource, httpStore } from '../../../src/io/sources/index.js';
import { counting, sendFile, serve } from './fixtures.js';

const QUICK = { retryDelay: 1 };

describe.each([
  ['a 500', (response) => response.writeHead(500).end(), /HTTP 500/],
  ['a 403', (response) => response.writeHead(403).end(), /HTTP 403/],
  ['a 204', (response) => response.writeHead(204).end(), /HTTP 204/],
  ['a dropped connection', (response) => response.destroy(), /tried 4 times/],
  [
    'half a body',
    (response) =>
      response.writeHead(200, { 'content-length': 9 }).write('ab', () => response.destroy()),
    /tried 4 times/,
  ],
])('%s', (_, fail, message) => {
  test('is tried again', async () => {
    const { url } = await serve((request, response, count) =>
      count < 3 ? fail(response) : sendFile(request, response, counting(5)),
    );
    expect(await httpStore(url, QUICK).get('a')).toEqual(counting(5));
  });

  test('ends in an error, never in a missing key', async () => {
    const { url, requests } = await serve((_, response) => fail(response));
    const error = await httpStore(url, QUICK)
      .get('a')
      .catch((error) => error);
    expect(error).toMatchObject({ name: 'FileError', file: `${url}/a` });
    expect(error.message).toMatch(message);
    expect(requests).toHaveLength(4);
  });
});

test('a server that has stopped, or is silent, is an error', async () => {
  const { url, stop } = await serve(() => {});
  await expect(httpStore(url, { ...QUICK, timeout: 10 }).get('a')).rejects.toThrow(/no answer/);
  await stop();
  await expect(httpStore(url, QUICK).get('a')).rejects.toThrow(/ECONNREFUSED/);
});

test('an abort ends a request with its reason', async () => {
  const controller = new AbortController();
  const { url, requests } = await serve(() => controller.abort('stop'));
  await expect(httpStore(url).get('a', { signal: controller.signal })).rejects.toBe('stop');
  expect(requests).toHaveLength(1);
});

test('the query and the headers are sent, and stay out of errors', async () => {
  const { url, requests } = await serve((request, response) => sendFile(request, response));
  await httpStore(`${url}/s?token=1`, { headers: { 'x-key': '2' } }).get('a/0');
  expect(requests).toMatchObject([{ url: '/s/a/0?token=1', headers: { 'x-key': '2' } }]);
  await expect(httpSource(`${url}/a.nc?token=1`)).rejects.toThrow(`${url}/a.nc: HTTP 404`);
});

test('a source asks only for what it reads, and notices a changed file', async () => {
  let bytes = counting(200_000);
  const { url, requests } = await serve((request, response) => sendFile(request, response, bytes));
  const source = await httpSource(url);
  await source.read(10, 10);
  await source.read(150_000, 10);
  expect(requests.map(({ headers }) => headers.range)).toEqual([
    'bytes=0-65535',
    'bytes=150000-150009',
  ]);
  bytes = counting(200_001);
  await expect(source.read(150_000, 10)).rejects.toThrow(/changed on the server/);
});

test('other bytes than those asked for are refused', async () => {
  const { url } = await serve((_, response) =>
    response.writeHead(206, { 'content-range': 'bytes 0-1/9' }).end('ab'),
  );
  const reading = httpStore(url, QUICK).getRange('a', { offset: 4, length: 2 });
  await expect(reading).rejects.toThrow(/other bytes/);
});
