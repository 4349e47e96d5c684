// What format a file has: by its content where that tells, and otherwise by its name.
import { show } from '../errors/show.js';
import { FileError } from './file-error.js';
import type { ByteSource, Store } from './source.js';
import { ZARR_MARKERS } from './sources/atomic.js';
import { zipStore } from './sources/zip-store.js';

export const FORMATS = ['zarr', 'netcdf4', 'netcdf3', 'npy', 'npz', 'csv', 'tsv'] as const;

/** The formats that `open` reads. */
export type Format = (typeof FORMATS)[number];

/** The formats that `save` writes. */
export type SaveFormat = Exclude<Format, 'netcdf3'>;

/** An open file of a known format. */
export type Detected =
  | { readonly format: 'zarr' | 'npz'; readonly file: Store }
  | { readonly format: Exclude<Format, 'zarr' | 'npz'>; readonly file: ByteSource };

const EXTENSIONS: readonly (readonly [RegExp, SaveFormat])[] = [
  [/\.(zarr[/\\]*|zip)$/i, 'zarr'],
  [/\.(nc4?|netcdf)$/i, 'netcdf4'],
  [/\.npy$/i, 'npy'],
  [/\.npz$/i, 'npz'],
  [/\.csv$/i, 'csv'],
  [/\.(tsv|tab)$/i, 'tsv'],
];

export function formatOfName(name: string): SaveFormat | undefined {
  return EXTENSIONS.find(([pattern]) => pattern.test(name))?.[1];
}

/** Refuses an option that `format` has no use for, which would otherwise be ignored. */
export function checkApply(
  file: string,
  format: Format,
  options: object,
  allowed: readonly string[],
): void {
  for (const [key, value] of Object.entries(options)) {
    if (value === undefined || allowed.includes(key)) continue;
    const cause = `the option ${show(key)} does not apply to the format ${show(format)}`;
    throw new FileError(file, cause, { value: key, allowed });
  }
}

const HDF5 = '\x89HDF\r\n\x1a\n';

const SIGNATURES: readonly (readonly [string, Exclude<Format, 'zarr' | 'npz'> | 'zip'])[] = [
  [HDF5, 'netcdf4'],
  ['CDF\x01', 'netcdf3'],
  ['CDF\x02', 'netcdf3'],
  ['CDF\x05', 'netcdf3'],
  ['\x93NUMPY', 'npy'],
  ['PK\x03\x04', 'zip'],
  ['PK\x05\x06', 'zip'],
];

/** What people have in hand when they think that they have one of the formats. */
const LOOKALIKES: readonly (readonly [string, string])[] = [
  ['\x1f\x8b', 'compressed with gzip: unpack it first'],
  ['\x0e\x03\x13\x01', 'HDF4, which is not supported'],
  ['\xd0\xcf\x11\xe0', 'an Excel workbook: save it as CSV'],
  ['PAR1\x15', 'Parquet, which is not supported'],
  ['II*\0', 'a TIFF, which is not supported'],
  ['MM\0*', 'a TIFF, which is not supported'],
  ['version https://git-lfs', 'a Git LFS pointer, not the data: run git lfs pull'],
];

const textAt = async (source: ByteSource, offset: number, length: number): Promise<string> =>
  String.fromCharCode(...(await source.read(offset, Math.min(length, source.size - offset))));

/** HDF5 may start after a block of 512, 1024, ... bytes that holds anything. */
async function hasLateHdf5(source: ByteSource): Promise<boolean> {
  for (let offset = 512; offset < Math.min(source.size, 2 ** 16); offset *= 2) {
    if ((await textAt(source, offset, HDF5.length)) === HDF5) return true;
  }
  return false;
}

/** Text has no zero bytes, unless it is UTF-16. There, most of every second byte is zero. */
function isText(head: string): boolean {
  if (!head.includes('\0') || /^(\xff\xfe|\xfe\xff)/.test(head)) return true;
  return /^(([^\0]\0){4}|(\0[^\0]){4})/.test(head) && !head.includes('\0\0\0');
}

/** The entries under one folder of a store. */
function inside(store: Store, folder: string): Store {
  return {
    name: store.name,
    get: (key, request) => store.get(`${folder}/${key}`, request),
    getRange: (key, range, request) => store.getRange(`${folder}/${key}`, range, request),
    list: async (prefix) => (await store.list?.(`${folder}/${prefix}`)) ?? [],
    close: () => store.close(),
  };
}

const isZarr = (names: readonly string[]): boolean =>
  ZARR_MARKERS.some((marker) => names.includes(marker));

async function detectZip(source: ByteSource, given: Format | undefined): Promise<Detected> {
  const file = await zipStore(source);
  if (given === 'npz') return { format: given, file };
  const top = (await file.list('')).filter((name) => name !== '__MACOSX');
  if (isZarr(top)) return { format: 'zarr', file };
  // Zipping a folder by hand puts that folder at the top.
  if (top.length === 1 && isZarr(await file.list(top[0]))) {
    return { format: 'zarr', file: inside(file, top[0]) };
  }
  if (given) return { format: 'zarr', file };
  if (formatOfName(source.name) === 'npz' || top.some((name) => name.endsWith('.npy'))) {
    return { format: 'npz', file };
  }
  const cause = top.includes('xl')
    ? 'it is an Excel workbook: save it as CSV'
    : 'the zip holds neither a Zarr store nor .npy files';
  throw new FileError(source.name, cause);
}

/** The format of one file, unless it is `given`. */
export async function detect(file: ByteSource, given?: Format): Promise<Detected> {
  const refuse = (cause: string): FileError => new FileError(file.name, cause);
  if (file.size === 0) throw refuse('the file is empty');
  if (given === 'zarr' || given === 'npz') return detectZip(file, given);
  if (given) return { format: given, file };
  const head = await textAt(file, 0, 512);
  const format = SIGNATURES.find(([signature]) => head.startsWith(signature))?.[1];
  if (format) return format === 'zip' ? detectZip(file, undefined) : { format, file };
  if (await hasLateHdf5(file)) return { format: 'netcdf4', file };

  const lookalike = LOOKALIKES.find(([signature]) => head.startsWith(signature))?.[1];
  if (lookalike) throw refuse(`it is ${lookalike}`);
  if (head.startsWith('GRIB') && !isText(head)) throw refuse('it is GRIB, which is not supported');
  if (/^\s*<(!doctype html|html|\?xml)/i.test(head)) throw refuse('it is a web page, not data');
  if (/^\s*\{\s*"/.test(head)) throw refuse('it is JSON. For a Zarr store, open its folder');
  const named = formatOfName(file.name);
  if (named === 'csv' || named === 'tsv') return { format: named, file };
  if (named) throw refuse("truncated or corrupt: it doesn't start as a file of its extension does");
  if (isText(head)) return { format: 'csv', file };
  throw refuse('it is not Zarr, NetCDF, .npy, .npz or CSV');
}
