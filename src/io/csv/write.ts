import type { Contents } from '../../dataset/contents.js';
import { axisOf } from '../../dims/names.js';
import { DimError } from '../../errors/errors.js';
import { readFlag } from '../../errors/options.js';
import { show } from '../../errors/show.js';
import type { Frame } from '../../labeled/labeled.js';
import { type LazyVariable, readLazy, selectLazy } from '../../lazy/lazy-variable.js';
import type { StreamOptions } from '../../lazy/progress.js';
import { sizeOf } from '../../strided/storage.js';
import { broadcastTo } from '../../variable/broadcast.js';
import { indexVariable } from '../../variable/select.js';
import { type Extent, flatValues, type Variable, variableOf } from '../../variable/variable.js';
import type { ByteSink } from '../source.js';
import { cutRows } from './blocks.js';
import { type Dialect, formatValues, joinRows, quoteField, type Style, styleOf } from './format.js';
import { type DecimalMark, readDecimal, readDelimiter, ROW } from './options.js';
import { markName } from './text.js';

export interface CsvWriteOptions extends StreamOptions {
  /** A comma by default, and a tab for TSV. */
  readonly delimiter?: string | undefined;
  /** The decimal mark; a point by default. */
  readonly decimal?: DecimalMark | undefined;
  /** The dim whose labels become the columns. There must be one variable. */
  readonly wide?: string | undefined;
  /** Starts the file with a byte-order mark, which Excel needs to tell that it is UTF-8. */
  readonly bom?: boolean | undefined;
}

export const CSV_WRITE_OPTIONS = ['delimiter', 'decimal', 'wide', 'bom'] as const;

const BLOCK_CELLS = 2 ** 18;

/** The labels of each dim, or its positions, and then the other coordinates. */
function labelColumns({ dims, shape, coords }: Frame): Map<string, Variable> {
  const columns = new Map<string, Variable>();
  dims.forEach((dim, axis) => {
    const positions = new Float64Array(shape[axis]).map((_, at) => at);
    columns.set(dim, variableOf(positions, 'float64', { dims: [dim], shape: [shape[axis]] }));
  });
  for (const [name, { variable }] of coords) columns.set(name, variable);
  return columns;
}

/** Takes the labels of the dim `wide` out of `labels`, as the names of columns. */
function takeHeadings(
  labels: Map<string, Variable>,
  names: string[],
  wide: string,
  dialect: Dialect,
): string[] {
  if (names.length !== 1) {
    const message = `A wide table holds one variable, not ${show(names)}; save one of them`;
    throw new DimError(message, { dim: wide, value: names });
  }
  const headings = formatValues(labels.get(wide)!, dialect, styleOf(labels.get(wide)!, true));
  labels.delete(wide);
  for (const [name, { dims }] of labels) {
    if (!dims.includes(wide)) continue;
    const message = `A wide table has no place for ${show(name)}, which lies along ${show(wide)}; drop that coordinate`;
    throw new DimError(message, { dim: wide, value: name });
  }
  const all = [
    ...[...labels.keys()].map((name) => quoteField(markName(name), dialect)),
    ...headings,
  ];
  if (headings.includes('') || new Set(all).size < all.length) {
    const message = `The labels of ${show(wide)} can't name columns: some are missing, repeated or taken`;
    throw new DimError(message, { dim: wide });
  }
  return headings;
}

/** Writes a row for each combination of labels, a block of rows at a time. */
export async function writeCsv(
  { frame, members }: Contents<LazyVariable>,
  sink: ByteSink,
  options: CsvWriteOptions = {},
): Promise<void> {
  const { wide, signal, concurrency, onProgress } = options;
  const delimiter = readDelimiter(options.delimiter) ?? ',';
  const dialect = { delimiter, decimal: readDecimal(options.decimal) ?? '.' };
  const start = readFlag('bom', options.bom) ? '\ufeff' : '';
  const across = wide === undefined ? -1 : axisOf(frame.dims, wide);
  const down = (_: unknown, axis: number): boolean => axis !== across;
  const rows = { dims: frame.dims.filter(down), shape: frame.shape.filter(down) };
  const labels = labelColumns(frame);
  // Reading gives the rows of a plain table this dim back.
  if (rows.dims.length === 1 && rows.dims[0] === ROW && !frame.coords.has(ROW) && members.size) {
    labels.delete(ROW);
  }
  const nameField = (name: string): string => quoteField(markName(name), dialect);
  const names = [...members.keys()];
  const headings =
    wide === undefined ? names.map(nameField) : takeHeadings(labels, names, wide, dialect);
  const header = [...[...labels.keys()].map(nameField), ...headings];
  const encoder = new TextEncoder();
  await sink.write(encoder.encode(`${start}${header.join(delimiter)}\n`));

  const first = [...labels.values(), ...[...members.values()].map(({ variable }) => variable)].at(
    0,
  );
  const blank = first?.dtype === 'string' ? "'" : 'NaN';
  const styles = [...labels.values()].map((own) => styleOf(own, true));
  const { total, at } = cutRows(rows, Math.ceil(BLOCK_CELLS / (header.length || 1)));
  for (let block = 0; block < total; block++) {
    signal?.throwIfAborted();
    const [indexers, extent] = at(block);
    const spread = (variable: Variable, to: Extent, style: Style): string[] => {
      const fields = variableOf(formatValues(variable, dialect, style), 'string', variable);
      return flatValues(broadcastTo(fields, to)) as string[];
    };
    const cells =
      wide === undefined
        ? extent
        : { dims: [...extent.dims, wide], shape: [...extent.shape, headings.length] };
    const columns = [...labels.values()].map((own, column) =>
      spread(indexVariable(own, indexers), extent, styles[column]),
    );
    for (const { variable } of members.values()) {
      const values = await readLazy(selectLazy(variable, { indexers }), { signal, concurrency });
      const style = total === 1 ? styleOf(values, false) : { isLabel: false, areDays: false };
      columns.push(spread(values, cells, style));
    }
    await sink.write(encoder.encode(joinRows(columns, sizeOf(extent.shape), delimiter, blank)));
    onProgress?.({ done: block + 1, total });
  }
}
