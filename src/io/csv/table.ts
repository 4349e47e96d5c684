// Text to named columns of cells.
import { faultAt, quote, TableFault } from './fault.js';
import { findHeader, textOf } from './header.js';
import type { Settings } from './options.js';
import { type Row, splitRows } from './rows.js';
import { isTotal, isValue, unmark } from './text.js';

export interface Column {
  readonly name: string;
  /** The header's cell, with any mark. */
  readonly heading: string;
  readonly cells: readonly string[];
}

export interface Table {
  readonly columns: readonly Column[];
  /** The line on which each row starts. */
  readonly lines: readonly number[];
  readonly headerLine: number;
  readonly delimiter: string;
}

const HEAD_ROWS = 200;
// More strings than this exhaust V8's heap, which ends the process instead of throwing.
const MOST_CELLS = 2 ** 25;

function nameColumns(header: Row, cells: readonly string[][]): Column[] {
  const columns = new Map<string, Column>();
  header.cells.forEach((given, at) => {
    if (!given && !cells[at].some(Boolean)) return;
    const heading = given || `column_${at}`;
    const name = unmark(heading);
    if (columns.has(name)) {
      const fix = `rename one, or pass { header: false, skip: [${header.line}] }`;
      throw faultAt(header.line, name, `names two columns; ${fix}`);
    }
    columns.set(name, { name, heading, cells: cells[at] });
  });
  return [...columns.values()];
}

export function readTable(text: string, settings: Settings): Table {
  const { footer } = settings;
  const first = settings.header || 1;
  const { scan, delimiter } = splitRows(text, settings.delimiter, first);
  const skipped = new Set(settings.skip);
  const head: Row[] = [];
  scan((row) => row.line < first || skipped.has(row.line) || head.push(row) < HEAD_ROWS);
  const header = findHeader(head, settings);
  const width = header.cells.length;
  const least = header.cells.findLastIndex(Boolean) + 1 || width;
  const columns = header.cells.map((): string[] => []);
  const lines: number[] = [];
  let last: Row | undefined;

  function add(row: Row): void {
    const { line, cells } = row;
    if (cells.length < least || cells.findLastIndex(Boolean) >= width) {
      if (cells[0].startsWith('#') && cells.length < least) return;
      const count = `has ${cells.length} of ${width} fields when split at ${quote(delimiter)}`;
      const fix = `mend the line, or pass { skip: [${line}] }, { header } or { delimiter }`;
      throw faultAt(line, cells.join(delimiter), `${count}; ${fix}`);
    }
    if (lines.push(line) * width > MOST_CELLS) {
      throw new TableFault(`the table has more than ${MOST_CELLS} cells, which is the limit`);
    }
    columns.forEach((column, at) => column.push(cells[at] ?? ''));
    last = row;
  }

  // A row waits until enough others follow it to show that it is not in the footer.
  const waiting: Row[] = [];
  scan((row) => {
    if (row.line <= header.line || skipped.has(row.line)) return;
    if (waiting.push(row) > (footer ?? 0)) add(waiting.shift()!);
  });
  if (footer === undefined && last && lines.length > 1) {
    if (isTotal(last.cells.find(Boolean)!) && last.cells.some(isValue)) {
      const fix = 'pass { footer: 1 } to leave it out, or { footer: 0 } to keep it';
      throw faultAt(last.line, textOf(last), `looks like a row of totals; ${fix}`);
    }
  }
  return { columns: nameColumns(header, columns), lines, headerLine: header.line, delimiter };
}
