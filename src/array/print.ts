import { isRecord } from '../errors/options.js';
import { show, showList } from '../errors/show.js';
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
  return `(${dims.map((dim, axis) => `${printable(dim)}: ${shape[axis]}`).join(', ')})`;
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
function formatEnds(variable: Variable, width: number): string {
  const size = sizeOf(variable.shape);
  const texts = formatValues(variable, endsOf(size, LINE_WIDTH / 2));
  for (let count = texts.length; ; count--) {
    const parts = endsOf(texts.length, count).map((i) => texts[i]);
    if (count < size) parts.splice(Math.ceil(count / 2), 0, '...');
    const line = parts.join(' ');
    if (line.length <= width || count <= 2) return line;
  }
}

/**
 * A line for each variable, in columns: name, dims, dtype and the ends of its values, if it has
 * them in memory. One that labels a dim is starred.
 */
export function variableLines(
  entries: readonly (readonly [string, Variable | (Extent & Pick<Variable, 'dtype'>)])[],
): string[] {
  const heads = entries.map(([name, { dims, dtype }]) => [
    `  ${dims.includes(name) ? '*' : ' '} ${printable(name)}`,
    `(${printable(dims.join(', '))})`,
    dtype,
  ]);
  const widths = [0, 1, 2].map((column) => Math.max(...heads.map((head) => head[column].length)));
  return entries.map(([, variable], row) => {
    const head = heads[row].map((text, column) => text.padEnd(widths[column] + 2)).join('');
    const room = Math.max(LINE_WIDTH - head.length, LEAST_ROOM);
    return (head + ('data' in variable ? formatEnds(variable, room) : '...')).trimEnd();
  });
}

/** The lines on the coordinates, and on the dims that have no labels. */
export function coordLines({ dims, coords }: Frame): string[] {
  const lines = variableLines([...coords].map(([name, { variable }]) => [name, variable]));
  if (lines.length > 0) lines.unshift('Coordinates:');
  for (const [name, { index }] of coords) {
    if (index) lines.push(printable(`Index of ${name}: ${index.name}`));
  }
  const bare = dims.filter((dim) => !coords.has(dim));
  if (bare.length > 0) lines.push(`Dimensions without coordinates: ${printable(bare.join(', '))}`);
  return lines;
}

function formatAttr(value: unknown): string {
  if (typeof value === 'string') return value;
  if (isList(value)) return `[${showList(value)}]`;
  if (!isRecord(value)) return show(value);
  const fields = Object.entries(value).map(([key, field]) => `${key}: ${show(field)}`);
  return `{${fields.join(', ')}}`;
}

/** The lines on the attributes: none if there are none. */
export function attrLines(attrs: Attrs): string[] {
  const keys = Object.keys(attrs);
  if (keys.length === 0) return [];
  const heads = keys.slice(0, MOST_ATTRS).map((key) => `    ${printable(key)}:  `);
  const indent = Math.max(...heads.map((head) => head.length));
  const room = Math.max(LINE_WIDTH - indent, LEAST_ROOM);
  const lines = heads.map((head, i) =>
    (head.padEnd(indent) + printable(formatAttr(attrs[keys[i]]), room)).trimEnd(),
  );
  if (keys.length > MOST_ATTRS) lines.push(`    ... and ${keys.length - MOST_ATTRS} more`);
  return ['Attributes:', ...lines];
}

/** An array as text. It reads only the values that it shows. */
export function formatLabeled(source: Labeled, title = 'NamedArray'): string {
  return [
    formatHeader(title, source.name, source.variable),
    formatGrid(source.variable),
    ...coordLines(frameOf(source)),
    ...attrLines(source.attrs),
  ].join('\n');
}
