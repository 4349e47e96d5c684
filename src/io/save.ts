import type { Contents } from '../dataset/contents.js';
import type { LazyVariable } from '../lazy/lazy-variable.js';
import { encodeFile } from './cf/encode.js';
import { readPath } from './locate.js';
import { readSaveOptions, type SaveOptions, type ToBytesOptions } from './save-options.js';
import { contentsOf, type Savable } from './saved.js';
import type { ByteSink, StoreSink } from './source.js';
import { writeAtPath, writeFile, writeFolder } from './sources/atomic.js';
import { naming } from './sources/failure.js';
import { bytesSink } from './sources/memory.js';
import { zipSink } from './sources/zip-sink.js';

type Saved = Contents<LazyVariable>;
type Settings = ToBytesOptions & { readonly name: string };

async function toStore(saved: Saved, sink: StoreSink, settings: Settings): Promise<void> {
  if (settings.format === 'npz') {
    return (await import('./npy/write.js')).writeNpz(encodeFile(saved, 'npy'), sink, settings);
  }
  return (await import('./zarr/write.js')).writeZarr(encodeFile(saved, 'zarr'), sink, settings);
}

/** HDF5 writes back and forth, so it needs a path. Without one it works in memory. */
async function toNetcdf(
  saved: Saved,
  path: string | undefined,
  settings: Settings,
): Promise<Uint8Array | undefined> {
  const { writeNetcdf4 } = await import('./netcdf4/write.js');
  return writeNetcdf4(encodeFile(saved, 'netcdf4'), path, settings);
}

async function toSink(saved: Saved, sink: ByteSink, settings: Settings): Promise<void> {
  const { format, name, compression } = settings;
  switch (format) {
    case 'zarr':
    case 'npz': {
      const zip = zipSink(sink, { name, deflate: format === 'npz' && compression === 'gzip' });
      await toStore(saved, zip, settings);
      return zip.finish();
    }
    case 'netcdf4':
      return sink.write((await toNetcdf(saved, undefined, settings))!);
    case 'npy':
      return (await import('./npy/write.js')).writeNpy(encodeFile(saved, 'npy'), sink, settings);
    case 'csv':
    case 'tsv': {
      const { delimiter = format === 'tsv' ? '\t' : undefined } = settings;
      return (await import('./csv/write.js')).writeCsv(saved, sink, { ...settings, delimiter });
    }
  }
}

/**
 * Writes an array or a dataset in the format of the path's extension. A lazy one is streamed, so it
 * may be larger than memory. An array is saved under its name, or else as `data`, and the unit
 * of a quantity as the attribute `units`.
 *
 * Nothing is replaced without `{ overwrite: true }`, and the path changes only once the new file is
 * complete. A failure rejects with a `FileError`.
 *
 * @example
 * await save(t, 'temperature.zarr', { chunks: { time: 1 }, overwrite: true });
 */
export async function save(
  data: Savable,
  path: string | URL,
  options?: SaveOptions,
): Promise<void> {
  const saved = contentsOf(data);
  const name = readPath(path);
  const settings = { ...readSaveOptions(options, name, ['overwrite']), name };
  if (settings.format === 'netcdf4') {
    return writeAtPath(name, settings, (temporary) => toNetcdf(saved, temporary, settings));
  }
  if (settings.format === 'zarr' && !/\.zip$/i.test(name)) {
    return writeFolder(name, settings, (sink) => toStore(saved, sink, settings));
  }
  return writeFile(name, settings, (sink) => toSink(saved, sink, settings));
}

/**
 * The bytes of the file that `save` would write, for a download or an upload. It needs no disk.
 *
 * @example
 * const blob = new Blob([await toBytes(t, { format: 'netcdf4' })]);
 */
export async function toBytes(
  data: Savable,
  options: ToBytesOptions,
): Promise<Uint8Array<ArrayBuffer>> {
  const saved = contentsOf(data);
  const name = '(bytes)';
  const settings = { ...readSaveOptions(options, name), name };
  const sink = bytesSink();
  await naming(name, () => toSink(saved, sink, settings), settings);
  return sink.bytes();
}
