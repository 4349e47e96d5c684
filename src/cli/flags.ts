// The flags of the command. One table serves parsing, the help and the wording of failures.
import { mustBe } from '../errors/options.js';

/** Whose option a flag sets: that of `open`, of `save`, or of the command itself. */
export type Target = 'open' | 'save' | 'command';

export interface Flag {
  readonly name: string;
  readonly target: Target;
  readonly option: string;
  /** What the help calls its value. A switch has none. */
  readonly value?: string | undefined;
  readonly help: string;
  readonly read: Reader;
}

type Reader = (given: string, flag: string) => unknown;
type Row = readonly [usage: string, option: string, read: Reader, help: string];

const on: Reader = () => true;
const off: Reader = () => false;
const text: Reader = (given) => given;
const character: Reader = (given) => (given === 'tab' || given === '\\t' ? '\t' : given);

const whole: Reader = (given, flag) => {
  if (/^\d+$/.test(given)) return Number(given);
  throw mustBe(flag, 'a whole number', given);
};

const line: Reader = (given, flag) => (given === 'none' ? false : whole(given, flag));

function list(read: Reader): Reader {
  return (given, flag) => given.split(',').map((item) => read(item, flag));
}

function byName(read: Reader): Reader {
  const pair: Reader = (given, flag) => {
    const at = given.lastIndexOf('=');
    if (at < 0) throw mustBe(flag, 'a list of NAME=VALUE', given);
    return [given.slice(0, at), read(given.slice(at + 1), flag)];
  };
  return (given, flag) => Object.fromEntries(list(pair)(given, flag) as [string, unknown][]);
}

function flags(target: Target, rows: readonly Row[]): Flag[] {
  return rows.map(([usage, option, read, help]) => {
    const [name, value] = usage.split(' ');
    return { name, value, target, option, read, help };
  });
}

export const SECTIONS: Readonly<Record<string, readonly Flag[]>> = {
  Reading: flags('open', [
    ['--format NAME', 'format', text, 'zarr, netcdf4, netcdf3, npy, npz, csv or tsv'],
    ['--group PATH', 'group', text, 'A group of a Zarr store or a NetCDF-4 file'],
    ['--dims A,B', 'dims', list(text), 'The dims of a .npy or .npz; the label columns of a table'],
    ['--drop A,B', 'drop', list(text), 'Variables and coordinates to leave out'],
    ['--no-decode-times', 'decodeTimes', off, 'Keep times as the stored numbers'],
    ['--no-mask-and-scale', 'maskAndScale', off, 'Keep fill values and packed numbers as stored'],
  ]),
  'Reading a table': flags('open', [
    ['--coords A,B', 'coords', list(text), 'The columns that are coordinates'],
    ['--wide DIM', 'wide', text, 'A last dim, labelled with the names of the other columns'],
    ['--value NAME', 'value', text, 'The name of the variable of a wide table'],
    ['--sort', 'sort', on, 'Sort the labels'],
    ['--no-sort', 'sort', off, "Keep the labels in the file's order"],
    ['--encoding NAME', 'encoding', text, 'Such as windows-1252 or utf-16le'],
    ['--delimiter CHAR', 'delimiter', character, 'One character, or tab'],
    ['--decimal MARK', 'decimal', text, 'A point or a comma'],
    ['--date-order ORDER', 'dateOrder', text, 'How to read 03/04/2020: dmy, mdy or ymd'],
    ['--calendar NAME', 'calendar', text, 'Such as noleap or 360_day'],
    ['--header LINE', 'header', line, 'The line of the column names, from 1; or none'],
    ['--skip 2,3', 'skip', list(whole), 'Lines to leave out'],
    ['--footer ROWS', 'footer', whole, 'How many rows to leave out at the end'],
    ['--missing A,B', 'missing', list(text), 'More spellings of a missing value'],
    ['--types A=TYPE', 'types', byName(text), 'number, string, date, boolean or skip, by column'],
  ]),
  'Writing (convert)': [
    ...flags('command', [['--pick A,B', 'pick', list(text), 'The variables to write']]),
    ...flags('save', [
      ['--overwrite', 'overwrite', on, 'Replace OUT if it exists'],
      ['--out-format NAME', 'format', text, 'For an OUT whose extension does not tell'],
      ['--chunks DIM=N', 'chunks', byName(whole), 'Chunk sizes, such as time=1,lat=90'],
      ['--zarr-version N', 'version', whole, '2 (the default) or 3'],
      ['--compression NAME', 'compression', text, 'gzip or none; for Zarr also blosc or zstd'],
      ['--out-delimiter CHAR', 'delimiter', character, 'Between the cells of a table'],
      ['--out-decimal MARK', 'decimal', text, 'In the numbers of a table'],
      ['--out-wide DIM', 'wide', text, 'The dim whose labels become the columns of a table'],
      ['--bom', 'bom', on, 'Begin a table with the mark by which Excel knows UTF-8'],
    ]),
  ],
  Other: flags('command', [
    ['--help', 'help', on, 'Print this help'],
    ['--version', 'version', on, 'Print the version'],
  ]),
};

export const allFlags = (): Flag[] => Object.values(SECTIONS).flat();
