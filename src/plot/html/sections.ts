// The parts that the summaries of all families share.
import { formatAttr, formatEnds, formatSizes } from '../../array/print.js';
import { formatGrid, printable } from '../../array/print-values.js';
import type { Member } from '../../dataset/contents.js';
import type { Attrs, Coord, Frame } from '../../labeled/labeled.js';
import type { LazyVariable } from '../../lazy/lazy-variable.js';
import { formatChunks } from '../../lazy/print.js';
import { sizeOf } from '../../strided/storage.js';
import type { Extent, Variable } from '../../variable/variable.js';
import { type Content, element, firstOf, fold, join, type Markup } from './markup.js';

export type AnyVariable = Variable | LazyVariable;

export const LONGEST_NAME = 100;
const LONGEST_LINE = 400;
const LONGEST_ATTR = 1000;
const ENDS_WIDTH = 44;
/** In characters of HTML. */
const ROOM_FOR_ATTRS = 12_000;
const ROOM_FOR_VARIABLES = 100_000;
/** A longer list starts folded. */
const MOST_UNFOLDED = 25;

const NOTHING = join([]);

/** `NamedArray 'tas' (time: 2, lat: 3) float64` */
export function heading(
  title: string,
  name: string | undefined,
  extent: Extent,
  kind = '',
): Markup {
  const named = name === undefined ? '' : `'${printable(name, LONGEST_NAME)}' `;
  return join([
    element('b', '', title),
    ' ',
    element('code', '', named, printable(formatSizes(extent), LONGEST_LINE)),
    kind && ' ',
    kind && element('code', 'note', printable(kind, LONGEST_LINE)),
  ]);
}

/** The corners of values in memory; of others, only how they are stored. */
export function values(variable: AnyVariable): Markup {
  if ('data' in variable) return element('pre', '', formatGrid(variable));
  const size = sizeOf(variable.shape);
  const text = `${size} ${size === 1 ? 'value' : 'values'}, not loaded${formatChunks(variable)}`;
  return element('pre', '', printable(text, LONGEST_LINE));
}

function section(title: string, count: number, list: Markup): Markup {
  if (count === 0) return NOTHING;
  const line = join([`${title} `, element('span', 'note', `(${count})`)]);
  return fold(line, count > MOST_UNFOLDED ? 'closed' : 'open', list);
}

function attrText(value: unknown): Markup {
  const text = formatAttr(value);
  const cut = text.length > LONGEST_ATTR ? `${text.slice(0, LONGEST_ATTR)}...` : text;
  const lines = cut.split(/\r?\n/).map((line) => printable(line));
  return join(lines, '<br>');
}

function attrList(attrs: Attrs): Markup {
  const entries = Object.entries(attrs);
  if (entries.length === 0) return NOTHING;
  const pairs = firstOf(entries, ROOM_FOR_ATTRS, ([key, value]) =>
    join([element('dt', '', printable(key, LONGEST_NAME)), element('dd', '', attrText(value))]),
  );
  return element('dl', '', pairs);
}

export function attrSection(attrs: Attrs): Markup {
  return section('Attributes', Object.keys(attrs).length, attrList(attrs));
}

/** A line of name, dims, dtype and the ends of the values, which unfolds to the rest. */
function variableRow(name: Content, { variable, attrs }: Member<AnyVariable>, note = ''): Markup {
  const cells = [
    name,
    `(${printable(variable.dims.join(', '), LONGEST_NAME)})`,
    variable.dtype,
    'data' in variable ? formatEnds(variable, ENDS_WIDTH) : element('span', 'note', 'not loaded'),
  ].map((cell) => element('span', '', cell));
  // The spaces part the cells where no styles apply.
  const line = element('code', 'row', join(cells, ' '));
  return fold(line, 'closed', note && element('div', '', note), attrList(attrs), values(variable));
}

function coordRow([name, coord]: readonly [string, Coord]): Markup {
  const text = printable(name, LONGEST_NAME);
  const labelsDim = coord.variable.dims.includes(name);
  const index = coord.index?.name ?? (labelsDim ? 'default' : undefined);
  const note = index === undefined ? '' : `Index: ${printable(index, LONGEST_NAME)}`;
  return variableRow(labelsDim ? element('b', '', text) : text, coord, note);
}

/** The coordinates, with those that label a dim in bold, then the dims that have no labels. */
export function coordSection({ dims, coords }: Frame): Markup {
  const bare = printable(dims.filter((dim) => !coords.has(dim)).join(', '), LONGEST_LINE);
  return join([
    section('Coordinates', coords.size, firstOf([...coords], ROOM_FOR_VARIABLES, coordRow)),
    bare && element('div', 'note', `Dimensions without coordinates: ${bare}`),
  ]);
}

export function variableSection(members: ReadonlyMap<string, Member<AnyVariable>>): Markup {
  const rows = firstOf([...members], ROOM_FOR_VARIABLES, ([name, member]) =>
    variableRow(printable(name, LONGEST_NAME), member),
  );
  return section('Data variables', members.size, rows);
}
