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

/** A Python with zarr 3, which Debian's lacks. Without one, the tests that need it are skipped. */
const ZARR3_PYTHON = process.env.ZARR3_PYTHON;

/** The extension, the options of `save`, and the script that reads the result. */
export const SAVED_FORMS = [
  ['nc', {}, 'describe'],
  ['zarr', { version: 2 }, 'describe'],
  ['v3.zarr', { version: 3 }, 'zarr3'],
  ['v3.zip', { version: 3 }, 'zarr3'],
];

export const canRun = (script) => script !== 'zarr3' || Boolean(ZARR3_PYTHON);

/** Runs a script of scripts/reference once on all the paths, and gives a look-up of its answers. */
export async function askPython(script, paths, folder) {
  const output = join(folder, `${script}.json`);
  const python = script === 'zarr3' ? ZARR3_PYTHON : (process.env.PYTHON ?? '/usr/bin/python3');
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
