// Finds the column names under a title, comments or notes.
import { faultAt, TableFault } from './fault.js';
import type { Settings } from './options.js';
import { type Row, usualWidth } from './rows.js';
import { isMissingCell, isValue } from './text.js';

const isComment = ({ cells }: Row): boolean => /^#(?: |#)/.test(cells[0]);
export const textOf = ({ cells }: Row): string => cells.filter(Boolean).join(', ');

const isWord = (cell: string): boolean =>
  /\p{L}{2}|^\p{L}/u.test(cell) && !isValue(cell) && !isMissingCell(cell);

/** Whether some cell of `row` is a word above a column that has numbers or dates. */
function headsValues({ cells }: Row, below: readonly Row[]): boolean {
  const hasValues = (at: number): boolean => below.some((row) => isValue(row.cells[at] ?? ''));
  return cells.some((cell, at) => isWord(cell) && hasValues(at));
}

/** The header among the first rows of a file. */
export function findHeader(head: readonly Row[], { header, wide }: Settings): Row {
  if (head.length === 0) throw new TableFault('the file has no table: it is empty');
  const rows = head.filter((row) => !isComment(row));
  if (typeof header === 'number') {
    if (head[0].line === header) return head[0];
    throw new TableFault(`line ${header} is empty, so it can't be the header`, { value: header });
  }
  if (rows.length === 0) throw new TableFault('the file has no table, only comments');
  const width = usualWidth(rows.map(({ cells }) => cells.length));
  const body = rows.filter(({ cells }) => cells.length === width);
  if (header === false) {
    return { line: rows[0].line - 1, cells: body[0].cells.map(() => '') };
  }
  // The first column often has no name: pandas and R write their index there.
  const used = body[0].cells.map((_, at) => at > 0 && body.some(({ cells }) => cells[at]));
  const namesAll = ({ cells }: Row): boolean => used.every((filled, at) => !filled || cells[at]);
  const found = rows.find(namesAll) ?? rows[0];
  const above = rows.slice(0, rows.indexOf(found));
  const below = rows.slice(above.length + 1);
  const heads = headsValues(found, below);
  const isData = !heads && found.cells.some(isValue);

  // NumPy writes the names as a comment.
  const comment = head[head.indexOf(found) - 1];
  if (isData && comment && isComment(comment) && comment.cells.length === width) {
    const [first, ...rest] = comment.cells;
    if (wide === undefined) return { ...comment, cells: [first.replace(/^#+ */, ''), ...rest] };
  }
  const isTitle = (row: Row): boolean => row.cells.filter(Boolean).length === 1;
  const last = above.at(-1);
  const setApart = !last || last.line < found.line - 1;
  const labelled = wide !== undefined && isData && setApart;
  if (last && !heads && !labelled && (isData || !setApart || !above.every(isTitle))) {
    // A header that leaves a column unnamed, with data from there on.
    const words = above.findLast(({ cells }) => !cells.some(isValue));
    if (isData && words && !isTitle(words) && headsValues(words, [found])) return words;
    const fix = `pass { header: ${last.line} } or { header: ${found.line} }, or the delimiter`;
    throw faultAt(last.line, textOf(last), `could be the header or a title; ${fix}`);
  }
  if (isData && wide === undefined && found.cells[0] !== '') {
    const fix = `pass { header: false }, { header: ${found.line} }, or { wide } if they are labels`;
    throw faultAt(found.line, textOf(found), `could be data or the names of columns; ${fix}`);
  }
  return found;
}
