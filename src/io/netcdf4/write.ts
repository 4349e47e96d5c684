import { show } from '../../errors/show.js';
import type { StreamOptions } from '../../lazy/progress.js';
import { sizeOf } from '../../strided/storage.js';
import { readChunkSizes } from '../chunk-sizes.js';
import { FileError } from '../file-error.js';
import { blocksOf } from '../flat/blocks.js';
import type { RawFile } from '../raw.js';
import { grown, hyperslab } from './blocks.js';
import { define, type Defined } from './define.js';
import { describe, withValues } from './elements.js';
import { type Hdf5, openHdf5 } from './hdf5.js';
import { diskMedium, memoryMedium } from './medium.js';

export interface Netcdf4Options extends StreamOptions {
  /** Chunk sizes by dim. A variable with any of these dims is whole along its others. */
  readonly chunks?: Readonly<Record<string, number | undefined>> | undefined;
  /** `'gzip'`, or `'none'`, the default. */
  readonly compression?: string | undefined;
  /** What errors call the file. */
  readonly name?: string | undefined;
}

const BLOCK_BYTES = 2 ** 23;

// One block at a time: HDF5 writes on this thread, and the same input gives the same layout.
async function writeValues(
  file: Hdf5,
  variables: readonly Defined[],
  { signal, onProgress }: StreamOptions,
): Promise<void> {
  const blocks = variables.flatMap(({ path, chunks, values }) => {
    const block = grown(chunks, values.shape, BLOCK_BYTES / describe(values.dtype, []).size);
    return blocksOf(values.shape, block).map((key) => ({ path, values, key }));
  });
  for (const [at, { path, values, key }] of blocks.entries()) {
    signal?.throwIfAborted();
    const data = await values.readBasic(key, { signal });
    file.call(`can't write ${show(path.slice(1))}`, (h5, id) => {
      const count = sizeOf(key.map((run) => run.count));
      if (data.length !== count) throw new RangeError(`got ${data.length} values for ${count}`);
      withValues(h5, data, (address) => h5.set_dataset_data(id, path, ...hyperslab(key), address));
    });
    onProgress?.({ done: at + 1, total: blocks.length });
    // Lets timers and signal handlers run, which may abort.
    if (key.length > 0 && data.length > 2 ** 18) await new Promise((go) => setTimeout(go));
  }
  signal?.throwIfAborted();
}

/** Writes `contents` to `path`, block by block. Without a path, gives the bytes. */
export async function writeNetcdf4(
  contents: RawFile,
  path: string | undefined,
  options: Netcdf4Options = {},
): Promise<Uint8Array | undefined> {
  const { compression = 'none', name = path ?? '(bytes)' } = options;
  if (compression !== 'gzip' && compression !== 'none') {
    const cause = `the compression of NetCDF-4 is 'gzip' or 'none', not ${show(compression)}`;
    throw new FileError(name, cause, { value: compression, allowed: ['gzip', 'none'] });
  }
  const chunks = readChunkSizes(options.chunks, contents);
  const memory = memoryMedium(new Uint8Array(0));
  let bytes: Uint8Array | undefined;
  const medium =
    path === undefined
      ? { ...memory, close: () => void (bytes = memory.bytes()) }
      : diskMedium(name, path, 'w+');
  const file = await openHdf5(name, medium, 'w');
  try {
    const variables = define(file, contents, { chunks, deflate: compression === 'gzip' });
    await writeValues(file, variables, options);
  } catch (error) {
    try {
      file.close();
    } catch {
      // The first failure is the one to report.
    }
    throw error;
  }
  file.close();
  return bytes;
}
