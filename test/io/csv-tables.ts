import { openCsv } from '../../src/io/csv/read.js';
import { bytesSource } from '../../src/io/sources/memory.js';
import { readLazy } from '../../src/lazy/lazy-variable.js';
import { decode } from '../../src/values/encode.js';
import { flatValues } from '../../src/variable/variable.js';

const plain = (variable) => Array.from(flatValues(variable), (one) => decode(one, variable.dtype));

export const openText = (text, options) =>
  openCsv(bytesSource(typeof text === 'string' ? Buffer.from(text) : text, 'a.csv'), options);

/** The flat values of each coordinate and variable of a table, by name. */
export async function columnsOf(text, options) {
  const { frame, members } = await openText(text, options);
  const columns = [...frame.coords].map(([name, { variable }]) => [name, plain(variable)]);
  for (const [name, { variable }] of members) columns.push([name, plain(await readLazy(variable))]);
  return Object.fromEntries(columns);
}
