import { readChoice, readFlag, readOptions } from '../errors/options.js';
import { showList } from '../errors/show.js';
import { readStreamOptions } from '../lazy/tasks.js';
import type { CsvWriteOptions } from './csv/write.js';
import { checkApply, formatOfName, type SaveFormat } from './detect.js';
import { FileError } from './file-error.js';

/** An option that the format has no use for is an error. */
export interface WriteOptions extends CsvWriteOptions {
  /** The version of Zarr. The default is 2, which every xarray reads. */
  readonly version?: 2 | 3 | undefined;
  /** The size of a chunk along some dims, in Zarr and NetCDF. The rest are chosen for you. */
  readonly chunks?: Readonly<Record<string, number | undefined>> | undefined;
  /** Zarr takes each of these, and NetCDF and .npz take `'gzip'` or `'none'`. */
  readonly compression?: 'blosc' | 'zstd' | 'gzip' | 'none' | undefined;
}

/** The options of `save`. One that the format has no use for is an error. */
export interface SaveOptions extends WriteOptions {
  /** By default the extension tells: .zarr, .zip (Zarr too), .nc, .npy, .npz, .csv or .tsv. */
  readonly format?: SaveFormat | undefined;
  /** Replaces a file or a Zarr store that is there. No other folder is ever replaced. */
  readonly overwrite?: boolean | undefined;
}

/** The options of `toBytes`. One that the format has no use for is an error. */
export interface ToBytesOptions extends WriteOptions {
  /** `'zarr'` gives a zipped store. */
  readonly format: SaveFormat;
}

const ALWAYS = ['format', 'onProgress', 'signal', 'concurrency'];
const TABLE = ['delimiter', 'decimal', 'wide', 'bom'];

const BY_FORMAT: Readonly<Record<SaveFormat, readonly string[]>> = {
  zarr: ['version', 'chunks', 'compression'],
  netcdf4: ['chunks', 'compression'],
  npy: [],
  npz: ['compression'],
  csv: TABLE,
  tsv: TABLE,
};

/** The options of a write to the file `name`, with the format settled. Each format checks its own. */
export function readSaveOptions(
  given: unknown,
  name: string,
  extra: readonly string[] = [],
): SaveOptions & ToBytesOptions {
  const options = readOptions(given, [...ALWAYS, ...extra, ...BY_FORMAT.zarr, ...TABLE]);
  const { onProgress, signal, concurrency } = options;
  readStreamOptions({ onProgress, signal, concurrency });
  readFlag('overwrite', options.overwrite);
  const allowed = Object.keys(BY_FORMAT) as SaveFormat[];
  const format = readChoice('format', options.format, allowed) ?? formatOfName(name);
  if (format === undefined) {
    const cause = `the name does not tell the format. Pass { format }, one of ${showList(allowed)}`;
    throw new FileError(name, cause, { allowed });
  }
  checkApply(name, format, options, [...ALWAYS, ...extra, ...BY_FORMAT[format]]);
  if (format === 'npz') readChoice('compression', options.compression, ['gzip', 'none']);
  return { ...options, format };
}
