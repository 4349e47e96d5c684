import { type Contents, mapMembers } from '../../dataset/contents.js';
import { lazyVariable, type LazyVariable, memoryBackend } from '../../lazy/lazy-variable.js';
import { FileError } from '../file-error.js';
import type { ByteSource } from '../source.js';
import { arrange } from './arrange.js';
import { decodeText } from './decode.js';
import { TableFault } from './fault.js';
import { type CsvOptions, readSettings } from './options.js';
import { readTable } from './table.js';

export { CSV_OPTIONS, type CsvOptions } from './options.js';

// The text is one string, and V8's longest has just under 2 ** 29 characters.
const MOST_BYTES = 500_000_000;

/** Reads a whole table: the type of a column, and the labels, depend on every row. */
export async function openCsv(
  source: ByteSource,
  options: CsvOptions = {},
): Promise<Contents<LazyVariable>> {
  const settings = readSettings(options);
  if (source.size > MOST_BYTES) {
    throw new FileError(
      source.name,
      `a table may have ${MOST_BYTES} bytes, and this has ${source.size}`,
    );
  }
  const bytes = await source.read(0, source.size, { signal: options.signal });
  // Nothing more is read, so a table that its user never closes holds no file open.
  await source.close();
  try {
    const contents = arrange(readTable(decodeText(bytes, settings.encoding), settings), settings);
    return mapMembers(contents, contents.frame, ({ variable, attrs }) => ({
      variable: lazyVariable(memoryBackend(variable), variable.dims),
      attrs,
    }));
  } catch (error) {
    throw error instanceof TableFault ? new FileError(source.name, error.message, error) : error;
  }
}
