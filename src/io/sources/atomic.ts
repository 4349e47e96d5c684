// What is saved is built beside its target, and takes the target's name only once it is complete.
import type { Stats } from 'node:fs';
import type { AbortOptions } from '../../lazy/backend.js';
import type { ByteSink, StoreSink } from '../source.js';
import { partsOf } from './bounds.js';
import { codeOf, naming } from './failure.js';
import { LARGEST_CALL } from './file.js';
import { disk } from './node.js';
import { inTurn } from './turns.js';

export interface TargetOptions extends AbortOptions {
  readonly overwrite?: boolean | undefined;
}

const EXISTS = 'it already exists. Pass { overwrite: true } to replace it';

/** The files of which a Zarr store has one at its top. */
export const ZARR_MARKERS = ['zarr.json', '.zgroup', '.zarray'] as const;

export function temporaryBeside(path: string): string {
  const { paths } = disk(path);
  const start = paths.basename(path).slice(0, 40);
  return paths.join(paths.dirname(path), `.${start}.${crypto.randomUUID()}.partial`);
}

/** What is now at `path`, which must be something that may be replaced. */
function replaceable(path: string, folder: boolean, options: TargetOptions): Stats | undefined {
  const { fs, paths } = disk(path);
  const old = fs.lstatSync(path, { throwIfNoEntry: false });
  if (!old) return undefined;
  if (old.isDirectory()) {
    if (!folder) throw new Error('it is a folder, which a file never replaces');
    const isStore = ZARR_MARKERS.some((marker) => fs.existsSync(paths.join(path, marker)));
    if (!isStore && fs.readdirSync(path).length > 0) {
      throw new Error('it is a folder but not a Zarr store, so it is never replaced');
    }
  } else if (!old.isFile()) {
    throw new Error('it is a broken link, a pipe or a device, which is never replaced');
  }
  if (!options.overwrite) throw new Error(EXISTS);
  fs.accessSync(path, fs.constants.W_OK);
  return old;
}

function replace(
  name: string,
  folder: boolean,
  options: TargetOptions,
  build: (temporary: string) => Promise<void>,
): Promise<void> {
  const work = async (): Promise<void> => {
    const { fs, paths } = disk(name);
    // A link stays, and what it points to is replaced.
    const path = fs.existsSync(name) ? fs.realpathSync(name) : paths.resolve(name);
    if (!fs.existsSync(paths.dirname(path))) {
      throw new Error(`the folder ${paths.dirname(name)} does not exist`);
    }
    replaceable(path, folder, options);
    const temporary = temporaryBeside(path);
    const remove = (what: string): Promise<void> =>
      fs.promises.rm(what, { recursive: true, force: true });
    try {
      await build(temporary);
      options.signal?.throwIfAborted();
      // From here to the last rename nothing is awaited, so no other save can come between.
      const old = replaceable(path, folder, options);
      if (old?.isDirectory() === folder) fs.chmodSync(temporary, old.mode);
      if (old && folder) await remove(swapFolder(temporary, path));
      else if (folder || options.overwrite) fs.renameSync(temporary, path);
      else claimFile(temporary, path);
    } finally {
      await remove(temporary);
    }
  };
  return naming(name, work, options);
}

/** A folder can't be renamed over another, so the old one steps aside. Returns where it went. */
function swapFolder(temporary: string, path: string): string {
  const { fs } = disk(path);
  const aside = temporary.replace(/partial$/, 'old');
  fs.renameSync(path, aside);
  try {
    fs.renameSync(temporary, path);
  } catch (error) {
    fs.renameSync(aside, path);
    throw error;
  }
  return aside;
}

/** Unlike a rename, a link fails if another process has just taken the name. */
function claimFile(temporary: string, path: string): void {
  const { fs } = disk(path);
  try {
    fs.linkSync(temporary, path);
  } catch (error) {
    if (codeOf(error) === 'EEXIST') throw new Error(EXISTS, { cause: error });
    // Some file systems have no links.
    fs.renameSync(temporary, path);
  }
}

/** Makes the file `path`, whole or not at all, from what `write` puts at a temporary path. */
export function writeAtPath(
  path: string,
  options: TargetOptions,
  write: (temporary: string) => Promise<unknown>,
): Promise<void> {
  return replace(path, false, options, async (temporary) => {
    await write(temporary);
    const handle = await disk(path).fs.promises.open(temporary, 'r+');
    await handle.sync().finally(() => handle.close());
  });
}

/** Makes the file `path`, whole or not at all. */
export function writeFile(
  path: string,
  options: TargetOptions,
  write: (sink: ByteSink) => Promise<unknown>,
): Promise<void> {
  return writeAtPath(path, options, async (temporary) => {
    const handle = await disk(path).fs.promises.open(temporary, 'wx');
    const append = async (bytes: Uint8Array): Promise<void> => {
      for (let done = 0; done < bytes.length;) {
        const count = Math.min(bytes.length - done, LARGEST_CALL);
        done += (await handle.write(bytes, done, count)).bytesWritten;
      }
    };
    const turn = inTurn();
    try {
      await write({ write: (bytes) => turn(() => append(bytes)) });
    } finally {
      await handle.close();
    }
  });
}

/** Makes the folder `path`, whole or not at all. */
export function writeFolder(
  path: string,
  options: TargetOptions,
  write: (sink: StoreSink) => Promise<unknown>,
): Promise<void> {
  return replace(path, true, options, async (temporary) => {
    const { fs, paths } = disk(path);
    await fs.promises.mkdir(temporary);
    const running = new Set<Promise<void>>();
    let ended = false;
    const put = async (key: string, bytes: Uint8Array): Promise<void> => {
      if (ended) throw new Error('the save has ended');
      const file = paths.join(temporary, ...partsOf(path, key));
      await fs.promises.mkdir(paths.dirname(file), { recursive: true });
      await fs.promises.writeFile(file, bytes, { flag: 'wx' });
    };
    const set: StoreSink['set'] = (key, bytes) => {
      const putting = put(key, bytes);
      running.add(putting);
      return putting.finally(() => running.delete(putting));
    };
    try {
      await write({ set });
    } finally {
      // After a failure, a write that is still under way would bring the removed folder back.
      ended = true;
      await Promise.allSettled(running);
    }
  });
}
