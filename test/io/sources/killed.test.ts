import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratch } from './fixtures.js';

const ATOMIC = new URL('../../../src/io/sources/atomic.ts', import.meta.url);

test('a process that is killed while saving leaves the old file and the old store whole', () => {
  const [file, store] = ['a.nc', 'a.zarr'].map((name) => join(scratch(), name));
  mkdirSync(store);
  const old = [file, join(store, 'zarr.json')];
  for (const path of old) writeFileSync(path, 'old');
  const script = `
    const [atomic, file, store] = process.argv.slice(1);
    const { writeFile, writeFolder } = await import(atomic);
    await writeFile(file, { overwrite: true }, async (sink) => {
      await sink.write(Buffer.from('new'));
      await writeFolder(store, { overwrite: true }, async (sink) => {
        await sink.set('zarr.json', Buffer.from('new'));
        process.kill(process.pid, 'SIGKILL');
      });
    });`;
  const flags = ['--import', 'tsx', '--input-type=module', '-e', script];
  expect(spawnSync(process.execPath, [...flags, ATOMIC.href, file, store]).signal).toBe('SIGKILL');
  expect(old.map((path) => readFileSync(path, 'utf8'))).toEqual(['old', 'old']);
});
