import { isRecord } from '../errors/options.js';
import { show, showList, showPlace } from '../errors/show.js';
import { type Attrs, type Frame, frameOf, type Labeled } from '../labeled/labeled.js';
import { sizeOf } from '../strided/storage.js';
import { isList } from '../values/ingest.js';
import type { Extent, Variable } from '../variable/variable.js';
import { endsOf, formatGrid, formatValues, LINE_WIDTH, printable } from './print-values.js';

const MOST_ATTRS = 24;
/** The room that values get, however long the names before them are. */
const LEAST_ROOM = 24;

/** `(time: 2, lat: 3)` */
export function formatSizes({ dims, shape }: Extent): string {
  return printable(showPlace(dims, (axis) => shape[axis]));
}

/** `<NamedArray 'tas' (time: 2, lat: 3)> float64` */
export function formatHeader(
  title: string,
  name: string | undefined,
  variable: Extent & Pick<Variable, 'dtype'>,
): string {
  const named = name === undefined ? title : `${title} '${printable(name)}'`;
  return `<${named} ${formatSizes(variable)}> ${variable.dtype}`;
}

/** As many of the first and the last values as fit in `width`, and at least one of each. */
export function formatEnds(variable: Variable, width: number): string {
  const size = sizeOf(variable.shape);
  const texts = formatValues(variable, endsOf(size, LINE_WIDTH / 2));
  for (let count = texts.length; ; count--) {
    const parts = endsOf(texts.length, count).map((i) => texts[i]);
    if (count < size) parts.splice(Math.ceil(count / 2), 0, '...');
    const line = parts.join(' ');
    if (line.length <= width || count <= 2) return line;
  }
}

/** A line for each entry: its `cells` in columns, then the `rest` in the room that is left. */
function table<T>(
  entries: Iterable<readonly [string, T]>,
  cells: (name: string, part: T) => string[],
  rest: (part: T, room: number) => string,
): string[] {
  const widths: number[] = [];
  const rows = [...entries].map(([name, part]) => {
    const texts = cells(name, part);
    texts.forEach((text, column) => (widths[column] = Math.max(widths[column] ?? 0, text.length)));
    return [texts, part] as const;
  });
  return rows.map(([texts, part]) => {
    const head = texts.map((text, column) => text.padEnd(widths[column] + 2)).join('');
    return (head + rest(part, Math.max(LINE_WIDTH - head.length, LEAST_ROOM))).trimEnd();
  });
}

/**
 * A line for each variable, in columns: name, dims, dtype and the ends of its values, if it has
 * them in memory. One that labels a dim is starred.
 */
export function variableLines(
  parts: ReadonlyMap<string, { variable: Variable | (Extent & Pick<Variable, 'dtype'>) }>,
): string[] {
  return table(
    parts,
    (name, { variable: { dims, dtype } }) => [
      `  ${dims.includes(name) ? '*' : ' '} ${printable(name)}`,
      `(${printable(dims.join(', '))})`,
      dtype,
    ],
    ({ variable }, room) => ('data' in variable ? formatEnds(variable, room) : '...'),
  );
}

/** The lines on the coordinates, and on the dims that have no labels. */
export function coordLines({ dims, coords }: Frame): string[] {
  const lines = variableLines(coords);
  if (lines.length > 0) lines.unshift('Coordinates:');
  for (const [name, { index }] of coords) {
    if (index) lines.push(printable(`Index of ${name}: ${index.name}`));
  }
  const bare = dims.filter((dim) => !coords.has(dim));
  if (bare.length > 0) lines.push(`Dimensions without coordinates: ${printable(bare.join(', '))}`);
  return lines;
}

export function formatAttr(value: unknown): string {
  if (typeof value === 'string') return value;
  if (isList(value)) return `[${showList(value)}]`;
  if (!isRecord(value)) return show(value);
  const fields = Object.entries(value).map(([key, field]) => `${key}: ${show(field)}`);
  return `{${fields.join(', ')}}`;
}

/** The lines on the attributes: none if there are none. */
export function attrLines(attrs: Attrs): string[] {
  const entries = Object.entries(attrs);
  if (entries.length === 0) return [];
  const lines = table(
    entries.slice(0, MOST_ATTRS),
    (key) => [`    ${printable(key)}:`],
    (value, room) => printable(formatAttr(value), room),
  );
  if (entries.length > MOST_ATTRS) lines.push(`    ... and ${entries.length - MOST_ATTRS} more`);
  return ['Attributes:', ...lines];
}

/** An array as text. It reads only the values that it shows. */
export function formatLabeled(source: Labeled): string {
  return [
    formatHeader('NamedArray', source.name, source.variable),
    formatGrid(source.variable),
    ...coordLines(frameOf(source)),
    ...attrLines(source.attrs),
  ].join('\n');
}
