import type { Contents } from '../dataset/contents.js';
import { type LazyDataset, lazyDatasetOf } from '../dataset/lazy-dataset.js';
import type { LazyVariable } from '../lazy/lazy-variable.js';
import { decodeFile } from './cf/decode.js';
import type { CsvOptions } from './csv/options.js';
import type { Detected } from './detect.js';
import { type Input, locate } from './locate.js';
import { checkFit, type OpenOptions, readOpenOptions } from './open-options.js';
import type { RawFile } from './raw.js';
import { applySchema, type FromSchema, type Schema } from './schema.js';
import { naming } from './sources/failure.js';

const NAMES_NO_DIMS = ['npy', 'npz', 'csv', 'tsv'];
const PASS_DIMS = '. A schema only checks dims; pass { dims } to name them';

/** Each format's code, and the library under it, is loaded here on first use. */
async function readFormat(
  { format, file }: Detected,
  options: OpenOptions,
): Promise<RawFile | Contents<LazyVariable>> {
  const { group, dims, mode, signal } = options;
  const drop = [options.drop ?? []].flat();
  switch (format) {
    case 'zarr': {
      const store = { ...file };
      if (mode !== 'r+') delete store.set;
      return (await import('./zarr/read.js')).openZarr(store, { group, drop, signal });
    }
    case 'netcdf4':
      return (await import('./netcdf4/read.js')).openNetcdf4(file, { group, signal });
    case 'netcdf3':
      return (await import('./netcdf3/read.js')).openNetcdf3(file);
    case 'npy':
      return (await import('./npy/read.js')).openNpy(file, { dims });
    case 'npz':
      return (await import('./npy/read.js')).openNpz(file, { dims, drop });
    case 'csv':
    case 'tsv': {
      const { delimiter = options.format === 'tsv' ? '\t' : undefined } = options;
      const { openCsv } = await import('./csv/read.js');
      return openCsv(file, { ...(options as CsvOptions), delimiter });
    }
  }
}

/**
 * Opens a Zarr store, or a NetCDF, .npy, .npz, CSV or TSV file. Only metadata and labels are read,
 * except of a table, which is read whole. With a `schema`, the file is checked against it and the
 * result is fully typed. `close` the result when you are done with it.
 *
 * A file that can't be read rejects with a `FileError` that names it, and leaves nothing open.
 *
 * @example
 * const ds = await open('tas.nc');
 * const tas = ds.get('tas').expectDims(['time', 'lat', 'lon']);
 * const first = await tas.isel({ time: 0 }).load();
 * await ds.close();
 */
export function open<const S extends Schema>(
  input: Input,
  options: OpenOptions & { readonly schema: S },
): Promise<LazyDataset<FromSchema<S>>>;
export function open(input: Input, options?: OpenOptions): Promise<LazyDataset>;
export async function open(input: unknown, given?: unknown): Promise<unknown> {
  const options = readOpenOptions(given);
  const { format, headers, signal, schema } = options;
  const found = await locate(input, { format, headers, signal });
  const { name } = found.file;
  let raw: RawFile | undefined;
  const close = async (): Promise<void> => {
    try {
      await raw?.close?.();
    } finally {
      await found.file.close();
    }
  };
  const read = async (): Promise<LazyDataset> => {
    let contents = await readFormat(found, options);
    if ('variables' in contents) contents = await decodeFile((raw = contents), name, options);
    const hint = !options.dims && NAMES_NO_DIMS.includes(found.format) ? PASS_DIMS : '';
    if (schema !== undefined) contents = applySchema(contents, schema, name, hint);
    signal?.throwIfAborted();
    return lazyDatasetOf(contents, { name, close, groups: raw?.groups });
  };
  try {
    checkFit(found, options);
    return await naming(name, read, { signal });
  } catch (error) {
    // The first failure is the one to tell.
    await close().catch(() => {});
    throw error;
  }
}
