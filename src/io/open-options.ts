import { isRecord, mustBe, readChoice, readFlag, readOptions } from '../errors/options.js';
import { readStreamOptions } from '../lazy/tasks.js';
import { CSV_OPTIONS, type CsvOptions } from './csv/options.js';
import { checkApply, type Detected, type Format, FORMATS } from './detect.js';
import { FileError } from './file-error.js';
import type { Schema } from './schema.js';

/** An option that the file's format has no use for is an error. */
export interface OpenOptions extends Omit<CsvOptions, 'dims'> {
  /** What the file must hold. The result is typed by it. */
  readonly schema?: Schema | undefined;
  /** Needed only where neither the content nor the name tells. */
  readonly format?: Format | undefined;
  /** The path of a group in a Zarr store or a NetCDF-4 file, such as `'model/daily'`. */
  readonly group?: string | undefined;
  /** With `'r+'`, the values in a Zarr folder can be written. */
  readonly mode?: 'r' | 'r+' | undefined;
  /**
   * The names of the dims of a .npy; of an .npz, for all members or by member; or the columns of a
   * table that label dims.
   */
  readonly dims?: readonly string[] | Readonly<Record<string, readonly string[]>> | undefined;
  /** With `false`, times stay the numbers that are stored. */
  readonly decodeTimes?: boolean | undefined;
  /** With `false`, fill values and packed numbers stay as they are stored. */
  readonly maskAndScale?: boolean | undefined;
  /** The variables and coordinates to leave out. */
  readonly drop?: string | readonly string[] | undefined;
  /** Sent with each request for a URL. */
  readonly headers?: Readonly<Record<string, string>> | undefined;
}

const ALWAYS = ['schema', 'format', 'mode', 'headers', 'signal'] as const;
const DECODING = ['decodeTimes', 'maskAndScale', 'drop'] as const;

const BY_FORMAT: Readonly<Record<Format, readonly string[]>> = {
  zarr: [...DECODING, 'group'],
  netcdf4: [...DECODING, 'group'],
  netcdf3: DECODING,
  npy: [...DECODING, 'dims'],
  npz: [...DECODING, 'dims'],
  csv: CSV_OPTIONS,
  tsv: CSV_OPTIONS,
};

const areStrings = (values: readonly unknown[]): boolean =>
  values.every((value) => typeof value === 'string');

/** Checks what can be checked before the format is known. Each format checks its own. */
export function readOpenOptions(given: unknown): OpenOptions {
  const options = readOptions(given, [...ALWAYS, ...DECODING, 'group', ...CSV_OPTIONS]);
  const { group = '', drop = [], headers = {}, signal } = options;
  readChoice('format', options.format, FORMATS);
  readChoice('mode', options.mode, ['r', 'r+']);
  readFlag('decodeTimes', options.decodeTimes);
  readFlag('maskAndScale', options.maskAndScale);
  readStreamOptions({ signal });
  if (typeof group !== 'string') throw mustBe('group', 'a string', group);
  if (!areStrings([drop].flat())) throw mustBe('drop', 'a name or a list of names', drop);
  if (!isRecord(headers) || !areStrings(Object.values(headers))) {
    throw mustBe('headers', 'an object of strings', headers);
  }
  return { ...options } as OpenOptions;
}

/** Refuses the options that this file can't honour. */
export function checkFit({ format, file }: Detected, options: OpenOptions): void {
  checkApply(file.name, format, options, [...ALWAYS, ...BY_FORMAT[format]]);
  if (options.mode === 'r+' && !('set' in file)) {
    throw new FileError(file.name, "only a Zarr folder on disk can be opened with { mode: 'r+' }");
  }
}
