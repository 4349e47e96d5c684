import { mustBe, readChoice, readCount, readEntries, readFlag } from '../../errors/options.js';
import { readName } from '../../dims/names.js';
import { show } from '../../errors/show.js';
import { type Calendar, CALENDARS } from '../../values/calendar.js';

const COLUMN_TYPES = ['number', 'string', 'date', 'boolean', 'skip'] as const;
const DATE_ORDERS = ['dmy', 'mdy', 'ymd'] as const;

/** What a column holds. `'skip'` leaves it out. */
export type ColumnType = (typeof COLUMN_TYPES)[number];
export type DateOrder = (typeof DATE_ORDERS)[number];
export type DecimalMark = '.' | ',';

/** How to read a CSV or TSV file. Lines count from 1, as in an editor. */
export interface CsvOptions {
  /** The columns that label dims. Without them, each column lies along the dim `row`. */
  readonly dims?: readonly string[] | undefined;
  /** The columns that are coordinates. Each lies along the one dim that determines it, or all. */
  readonly coords?: readonly string[] | undefined;
  /** For a wide table: the name of a last dim, whose labels are the names of the other columns. */
  readonly wide?: string | undefined;
  /** The name of the one variable of a wide table; `'value'` by default. */
  readonly value?: string | undefined;
  /** Whether labels ascend. By default they keep the file's order unless some rows are absent. */
  readonly sort?: boolean | undefined;
  /** A label that `TextDecoder` knows, such as `'windows-1252'`. A byte-order mark overrules it. */
  readonly encoding?: string | undefined;
  /** The character between cells. By default it is told from the content. */
  readonly delimiter?: string | undefined;
  /** The decimal mark. By default it is told from the content. */
  readonly decimal?: DecimalMark | undefined;
  /** How to read 03/04/2020. It also admits two-digit years, as 1969 to 2068. */
  readonly dateOrder?: DateOrder | undefined;
  /** The calendar of the dates, which are then `CalendarDate`s. */
  readonly calendar?: Calendar | undefined;
  /** The line of the column names. With `false` they are `column_0`, `column_1`, ... */
  readonly header?: number | false | undefined;
  /** Lines to leave out, such as a row of units. */
  readonly skip?: readonly number[] | undefined;
  /** How many rows to leave out at the end. */
  readonly footer?: number | undefined;
  /** More spellings of a missing value, such as `-999`. In a text column they become `''`. */
  readonly missing?: readonly (string | number)[] | undefined;
  /** The types of some columns, by name. The others are told from their cells. */
  readonly types?: Readonly<Record<string, ColumnType>> | undefined;
  /** Stops the work, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal | undefined;
}

export const CSV_OPTIONS = [
  'dims',
  'coords',
  'wide',
  'value',
  'sort',
  'encoding',
  'delimiter',
  'decimal',
  'dateOrder',
  'calendar',
  'header',
  'skip',
  'footer',
  'missing',
  'types',
] as const satisfies readonly (keyof CsvOptions)[];

/** Options that have been checked. */
export interface Settings extends Omit<CsvOptions, 'types'> {
  readonly dims: readonly string[];
  readonly coords: readonly string[];
  readonly value: string;
  readonly skip: readonly number[];
  readonly missing: readonly (string | number)[];
  readonly types: ReadonlyMap<string, ColumnType | undefined>;
}

function readList<T>(name: string, list: unknown, read: (item: unknown) => T): T[] {
  if (list === undefined) return [];
  if (!Array.isArray(list)) throw mustBe(name, 'a list', list);
  return list.map((item) => read(item));
}

export function readDelimiter(delimiter: unknown): string | undefined {
  if (delimiter === undefined) return undefined;
  if (typeof delimiter === 'string' && /^[^\w"'\r\n\uFEFF.+-]$/.test(delimiter)) return delimiter;
  throw mustBe('delimiter', "one character, such as ',', ';' or '\\t'", delimiter);
}

export const readDecimal = (decimal: unknown): DecimalMark | undefined =>
  readChoice('decimal', decimal, ['.', ',']);

function readEncoding(encoding: string | undefined): string | undefined {
  if (encoding === undefined) return undefined;
  try {
    return new TextDecoder(encoding).encoding;
  } catch {
    throw mustBe('encoding', "a name such as 'windows-1252', 'shift_jis' or 'utf-16le'", encoding);
  }
}

function readMissing(item: unknown): string | number {
  if (typeof item === 'string' || typeof item === 'number') return item;
  throw mustBe('Each of missing', 'a string or a number', item);
}

export function readSettings(options: CsvOptions): Settings {
  const { wide, value = 'value', sort, header, footer, types = {} } = options;
  if (wide === undefined && options.value !== undefined) {
    throw mustBe('value', 'left out unless wide is given', value);
  }
  const settings: Settings = {
    dims: readList('dims', options.dims, (name) => readName('Each of dims', name)),
    coords: readList('coords', options.coords, (name) => readName('Each of coords', name)),
    wide: wide === undefined ? wide : readName('wide', wide),
    value: readName('value', value),
    sort: sort === undefined ? sort : readFlag('sort', sort),
    encoding: readEncoding(options.encoding),
    delimiter: readDelimiter(options.delimiter),
    decimal: readDecimal(options.decimal),
    dateOrder: readChoice('dateOrder', options.dateOrder, DATE_ORDERS),
    calendar: readChoice('calendar', options.calendar, CALENDARS),
    header: header === undefined || header === false ? header : readCount('header', header, 1),
    skip: readList('skip', options.skip, (line) => readCount('Each of skip', line, 1)),
    footer: footer === undefined ? footer : readCount('footer', footer, 0),
    missing: readList('missing', options.missing, readMissing),
    types: new Map(
      readEntries('types', types).map(([name, type]) => [
        name,
        readChoice(`The type of ${show(name)}`, type, COLUMN_TYPES),
      ]),
    ),
  };
  const names = [...settings.dims, ...settings.coords];
  if (wide !== undefined) names.push(wide, ...(settings.dims.length ? [] : [ROW]), value);
  if (new Set(names).size < names.length) {
    throw mustBe('The names in dims, coords, wide and value', 'all different', names);
  }
  return settings;
}

/** The dim of a table whose rows have no labels. */
export const ROW = 'row';
