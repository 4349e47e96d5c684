import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { afterAll } from 'vitest';

export const inProject = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** A folder that is removed after the tests of the calling file. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'dimwise-reference-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Runs a script of scripts/reference once on all the paths, and gives a look-up of its answers. */
export async function askPython(script, paths, folder) {
  const output = join(folder, `${script}.json`);
  const python = process.env.PYTHON ?? '/usr/bin/python3';
  const source = inProject(`scripts/reference/${script}.py`);
  await promisify(execFile)(python, ['-B', source, output, ...paths]);
  const answers = JSON.parse(readFileSync(output, 'utf8'), (_, value) =>
    value?.$number ? Number(value.$number) : value,
  );
  return (path) => {
    if (answers[path].$error) throw new Error(`Python failed on ${path}: ${answers[path].$error}`);
    return answers[path];
  };
}
