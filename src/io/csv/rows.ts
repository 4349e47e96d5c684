// Text to rows of cells.
import Papa from 'papaparse';
import { faultAt, quote } from './fault.js';
import { cellOf } from './text.js';

export interface Row {
  readonly line: number;
  readonly cells: readonly string[];
}

/** Calls `visit` on each row that is not empty, until it returns `false`. */
export type Scan = (visit: (row: Row) => boolean | void) => void;

export const DELIMITERS = [',', ';', '\t', '|'];

const QUOTED = '"[^"]*(?:""[^"]*)*"';
const SAMPLE = 2 ** 20;
const SEP_LINE = /^"?sep=(.)"?[,;\t]*(?=[\r\n]|$)/i;

/** The width that accounts for the most cells, so that a preamble counts for little. */
export function usualWidth(widths: readonly number[]): number {
  const cells = new Map<number, number>();
  for (const width of widths) cells.set(width, (cells.get(width) ?? 0) + width);
  return [...cells].reduce((best, next) => (next[1] > best[1] ? next : best), [0, 0])[0];
}

/** The delimiter that splits the most lines evenly. */
function findDelimiter(text: string, header: number): string {
  const all = text
    .slice(0, SAMPLE)
    .replace(new RegExp(`(?<=^|[,;\t|\r\n ])${QUOTED}`, 'g'), (field) =>
      field.replace(/[,;\t|]/g, ' '),
    )
    .split(/\r\n?|\n/);
  const lines = all.slice(header - 1).filter((line) => line.trim() && !line.startsWith('# '));
  const sample = lines.slice(0, 200);
  const scores = DELIMITERS.map((delimiter) => {
    const widths = sample.map((line) => line.split(delimiter).length);
    const split = widths.filter((width) => width > 1);
    const below = widths.length - widths.findIndex((width) => width > 1);
    const usual = usualWidth(split);
    return 2 * split.length < below ? 0 : split.filter((width) => width === usual).length;
  });
  const best = Math.max(...scores);
  const [found, rival] = DELIMITERS.filter((_, at) => scores[at] === best);
  if (!best || !rival) return found;
  const line = sample.find((one) => one.includes(found) && one.includes(rival)) ?? sample[0];
  const cause = `could be split at ${quote(found)} or at ${quote(rival)}; pass { delimiter }`;
  throw faultAt(all.indexOf(line) + 1, line, cause);
}

/** The parser wants one kind of line end, and no padding before a quote. Quoted text stays. */
function regularize(text: string, delimiter: string): string {
  if (!text.includes('\r') && !text.includes(' "')) return text;
  const padding = delimiter === ' ' ? '' : ' *';
  const pattern = new RegExp(`(?<=^|[\r\n\\${delimiter}])${padding}(${QUOTED})|\r\n?`, 'g');
  return text.replace(pattern, (_, quoted?: string) => quoted ?? '\n');
}

const breaksIn = (field: string): number => field.match(/\r\n?|\n/g)?.length ?? 0;

/** Blank, a ruler of dashes, or the fence of a code block. */
const isEmpty = (cells: readonly string[]): boolean =>
  cells.every((cell, at) => /^-*$/.test(cell) || (at === 0 && /^```\w*$/.test(cell))) &&
  // In a table of one column, a dash is a missing value.
  !(cells.length === 1 && cells[0] === '-');

export function splitRows(
  whole: string,
  given: string | undefined,
  header = 1,
): { scan: Scan; delimiter: string } {
  const delimiter = given ?? SEP_LINE.exec(whole)?.[1] ?? findDelimiter(whole, header);
  const text = regularize(whole.replace(SEP_LINE, ''), delimiter);
  const scan: Scan = (visit) => {
    let next = 1;
    Papa.parse<string[]>(text, {
      delimiter,
      newline: '\n',
      // The fast mode splits all of the text into lines first, even to look at a few.
      fastMode: false,
      step({ data, errors }, parser) {
        const line = next++;
        if (errors.length) {
          const cause = 'has a quote that is not closed, or one inside quotes that is not doubled';
          throw faultAt(line, data.join(delimiter), cause);
        }
        for (const field of data) next += breaksIn(field);
        const cells = data.map(cellOf);
        if (!isEmpty(cells) && visit({ line, cells }) === false) parser.abort();
      },
    });
  };
  return { scan, delimiter };
}
