import * as fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { writeFile, writeFolder } from '../../../src/io/sources/index.js';
import { scratch, utf8 } from './fixtures.js';

const overwrite = true;
const saveFile = (path, text, options = {}, after?) =>
  writeFile(path, options, (sink) => sink.write(utf8(text)).then(after));
const saveFolder = (path, text, options = {}, after?) =>
  writeFolder(path, options, (sink) => sink.set('zarr.json', utf8(text)).then(after));

describe.each([
  ['file', saveFile, (path) => fs.readFileSync(path, 'utf8')],
  ['folder', saveFolder, (path) => fs.readFileSync(join(path, 'zarr.json'), 'utf8')],
])('a %s', (_, save, read) => {
  async function saved() {
    const folder = scratch();
    await save(join(folder, 'a'), 'old');
    return { folder, path: join(folder, 'a') };
  }

  test('is replaced only with overwrite, and keeps its permissions', async () => {
    const { folder, path } = await saved();
    fs.chmodSync(path, 0o700);
    await expect(save(path, 'new')).rejects.toThrow(`${path}: it already exists`);
    expect(read(path)).toBe('old');
    await save(path, 'new', { overwrite });
    expect(read(path)).toBe('new');
    expect(fs.statSync(path).mode & 0o777).toBe(0o700);
    expect(fs.readdirSync(folder)).toEqual(['a']);
  });

  test('is whole during a save, and after one that fails or is aborted', async () => {
    const { folder, path } = await saved();
    const fail = () => Promise.reject(new Error(`saw ${read(path)}`));
    await expect(save(path, 'new', { overwrite }, fail)).rejects.toThrow(`${path}: saw old`);
    const controller = new AbortController();
    const options = { overwrite, signal: controller.signal };
    await expect(save(path, 'new', options, () => controller.abort('stop'))).rejects.toBe('stop');
    expect(read(path)).toBe('old');
    expect(fs.readdirSync(folder)).toEqual(['a']);
  });

  test('that appears during a save is kept', async () => {
    const path = join(scratch(), 'a');
    await expect(save(path, 'slow', {}, () => save(path, 'quick'))).rejects.toThrow(/exists/);
    expect(read(path)).toBe('quick');
  });

  test('never replaces a folder that is not a store', async () => {
    const folder = scratch();
    fs.writeFileSync(join(folder, 'thesis.txt'), 'x');
    await expect(save(folder, 'new', { overwrite })).rejects.toThrow(/never replace/);
    expect(fs.readdirSync(folder)).toEqual(['thesis.txt']);
  });

  test('is replaced through a link', async () => {
    const { folder, path } = await saved();
    fs.symlinkSync(path, join(folder, 'link'));
    await save(join(folder, 'link'), 'new', { overwrite });
    expect(read(path)).toBe('new');
  });

  test('needs its parent to exist', async () => {
    await expect(save(join(scratch(), 'no', 'a'), '')).rejects.toThrow(/no does not exist/);
  });
});

test('a key that leads outside fails the save, and leaves nothing', async () => {
  const folder = scratch();
  const saving = writeFolder(join(folder, 'a'), {}, (sink) =>
    Promise.all(['b/c/0', '../x'].map((key) => sink.set(key, utf8('')))),
  );
  await expect(saving).rejects.toThrow(/stay inside/);
  expect(fs.readdirSync(folder)).toEqual([]);
});
