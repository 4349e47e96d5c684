import { DimwiseError } from '../../errors/errors.js';

const LONGEST = 60;

/** A fault in a table. `openCsv` turns it into a `FileError`, which adds the file's name. */
export class TableFault extends DimwiseError {}

/** Text of the file, made short and safe for a one-line message. */
export function quote(text: string): string {
  const short = text.length > LONGEST ? `${text.slice(0, LONGEST)}...` : text;
  return `'${short.replaceAll('\t', '\\t').replace(/\p{Cc}/gu, ' ')}'`;
}

export function faultAt(line: number, value: string, cause: string): TableFault {
  return new TableFault(`line ${line}: ${quote(value)} ${cause}`, { value });
}
