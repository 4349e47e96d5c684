import { show } from '../../errors/show.js';
import type { AbortOptions } from '../../lazy/backend.js';
import type { ByteRange, Store } from '../source.js';
import { temporaryBeside } from './atomic.js';
import { clip, partsOf, partsOfPrefix } from './bounds.js';
import { asFileError, isMissing, naming } from './failure.js';
import { fileSource } from './file.js';
import { disk } from './node.js';

const WHOLE = { offset: 0, length: Infinity };

/** The files in a folder. A link that leads out of it is refused. */
export function folderStore(name: string): Required<Store> {
  const { fs, paths } = disk(name);
  const identify = (path: string): string => {
    const stats = fs.statSync(path, { bigint: true, throwIfNoEntry: false });
    return `${stats?.dev} ${stats?.ino}`;
  };
  let root: string;
  try {
    root = fs.realpathSync.native(name);
  } catch (error) {
    throw asFileError(name, error);
  }
  const identity = identify(root);
  let closed = false;

  /** Where a key really is, if it exists. */
  const locate = (parts: readonly string[]): string | undefined => {
    if (closed) throw new Error('it has been closed');
    // Otherwise each chunk would be read as the fill value, or with another store's metadata.
    if (identify(root) !== identity) throw new Error('it was removed or replaced while open');
    const path = paths.join(root, ...parts);
    let real: string;
    try {
      real = fs.realpathSync.native(path);
    } catch (error) {
      if (!isMissing(error)) throw error;
      if (parts.length > 0 && isLink(path)) {
        throw new Error(`${show(parts.join('/'))} is a broken link`, { cause: error });
      }
      return undefined;
    }
    if (real === root || real.startsWith(paths.join(root, paths.sep))) return real;
    throw new Error(`${show(parts.join('/'))} is a link that leads outside the store`);
  };

  const isLink = (path: string): boolean => {
    try {
      return fs.lstatSync(path).isSymbolicLink();
    } catch {
      return false;
    }
  };

  const getRange: Store['getRange'] = (key: string, range: ByteRange, request?: AbortOptions) =>
    naming(
      name,
      async () => {
        const path = locate(partsOf(name, key));
        if (path === undefined) return undefined;
        const file = await fileSource(path, paths.join(name, key));
        return file.read(...clip(range, file.size), request).finally(file.close);
      },
      request,
    );

  return {
    name,
    getRange,
    get: (key, request) => getRange(key, WHOLE, request),
    list: (prefix) =>
      naming(name, async () => {
        const path = locate(partsOfPrefix(name, prefix));
        if (path === undefined || !fs.statSync(path).isDirectory()) return [];
        return (await fs.promises.readdir(path)).sort();
      }),
    set: (key, bytes) =>
      naming(name, async () => {
        const parts = partsOf(name, key);
        for (let depth = 0; depth < parts.length; depth++) {
          const folder = parts.slice(0, depth);
          if (!locate(folder)) fs.mkdirSync(paths.join(root, ...folder), { recursive: true });
        }
        const path = paths.join(root, ...parts);
        const temporary = temporaryBeside(path);
        try {
          await fs.promises.writeFile(temporary, bytes, { flag: 'wx' });
          await fs.promises.rename(temporary, path);
        } catch (error) {
          await fs.promises.rm(temporary, { force: true });
          throw error;
        }
      }),
    close: async () => void (closed = true),
  };
}
