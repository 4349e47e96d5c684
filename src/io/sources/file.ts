import type { ByteSource } from '../source.js';
import { naming } from './failure.js';
import { checkedSource } from './memory.js';
import { disk } from './node.js';

/** Node refuses to move 2 GiB in one call. */
export const LARGEST_CALL = 2 ** 30;

/** A file on disk. It stays open until `close`. */
export function fileSource(path: string, name = path): Promise<ByteSource> {
  return naming(name, async () => {
    const { fs, paths } = disk(path);
    // Opening a pipe would otherwise wait for a writer.
    const handle = await fs.promises.open(path, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);
    try {
      const stats = await handle.stat();
      if (stats.isDirectory()) throw new Error('it is a folder, not a file');
      if (!stats.isFile())
        throw new Error("it is a pipe or a device, which can't be read by ranges");
      const read = async (offset: number, length: number): Promise<Uint8Array> => {
        const bytes = new Uint8Array(length);
        for (let done = 0; done < length;) {
          const count = Math.min(length - done, LARGEST_CALL);
          const { bytesRead } = await handle.read(bytes, done, count, offset + done);
          if (bytesRead === 0) throw new Error('truncated since it was opened');
          done += bytesRead;
        }
        return bytes;
      };
      const close = (): Promise<void> => handle.close();
      return checkedSource({ name, size: stats.size, path: paths.resolve(path), read, close });
    } catch (error) {
      await handle.close();
      throw error;
    }
  });
}
