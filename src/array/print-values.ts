import { sizeOf } from '../strided/storage.js';
import { type DType, isDateDType, type Value } from '../values/dtype.js';
import { valueAt } from '../variable/nested.js';
import type { Variable } from '../variable/variable.js';

export const LINE_WIDTH = 80;
const MOST_VALUES = 200;
const MOST_ROWS = 24;
/** How many values or rows stand on each side of a cut. */
const EDGE = 3;
const LONGEST_STRING = 32;

/** Text on one line, with nothing that a terminal would act on, cut to about `width`. */
export function printable(text: string, width = Infinity): string {
  const cut = text.length > width ? `${text.slice(0, Math.max(width - 3, 0))}...` : text;
  return cut.replace(/[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069]/gu, (char) =>
    char === '\n' ? '\\n' : `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

function formatValue(value: Value, dtype: DType): string {
  if (typeof value === 'string') return `'${printable(value, LONGEST_STRING)}'`;
  if (typeof value === 'object') return Number.isNaN(+value) ? 'NaT' : value.toISOString();
  if (Object.is(value, -0)) return '-0';
  if (typeof value === 'boolean' || Number.isSafeInteger(value)) return String(value);
  if (dtype === 'float32') return String(+value.toPrecision(7));
  // A large offset must not hide the fraction.
  const large = Math.abs(value) >= 1e4 && Math.abs(value) < 1e15;
  return String(+(large ? value.toFixed(4) : value.toPrecision(8)));
}

/** The values at some row-major positions. Dates lose the parts that are zero in all of them. */
export function formatValues(variable: Variable, positions: readonly number[]): string[] {
  const texts = positions.map((at) => formatValue(valueAt(variable, at), variable.dtype));
  if (!isDateDType(variable.dtype)) return texts;
  const zeros = [/T00:00:00(\.000)?Z?$/, /\.000(?=Z?$)/].find((pattern) =>
    texts.every((text) => text === 'NaT' || pattern.test(text)),
  );
  return zeros ? texts.map((text) => text.replace(zeros, '')) : texts;
}

/** At most `most` positions, from the two ends of `size`. */
export function endsOf(size: number, most: number): number[] {
  const length = Math.min(size, most);
  return Array.from({ length }, (_, i) => (i < length / 2 ? i : size - length + i));
}

/** The positions to show on each axis. Inner axes get room first. */
function shownPositions(shape: readonly number[]): number[][] {
  const whole = sizeOf(shape) <= MOST_VALUES && sizeOf(shape.slice(0, -1)) <= MOST_ROWS;
  const shown: number[][] = [];
  let rows = MOST_ROWS;
  for (let axis = shape.length - 1; axis >= 0; axis--) {
    const most = Math.min(axis < shape.length - 2 ? 2 : 2 * EDGE, rows);
    shown[axis] = endsOf(shape[axis], whole ? Infinity : most);
    if (axis < shape.length - 1) rows = Math.floor(rows / shown[axis].length);
  }
  return shown;
}

/** Pads texts to one width, with the decimal points of numbers in one column. */
function aligned(texts: readonly string[]): string[] {
  const heads = texts.map((text) => /^-?\d+(?=\.\d+(e|$)|e)/.exec(text)?.[0].length ?? text.length);
  const left = Math.max(...heads);
  const right = Math.max(...texts.map((text, i) => text.length - heads[i]));
  return texts.map((text, i) => (' '.repeat(left - heads[i]) + text).padEnd(left + right));
}

/** The values as nested rows in aligned columns. A large array shows only its corners. */
export function formatGrid(variable: Variable): string {
  const { shape } = variable;
  if (sizeOf(shape) === 0) return '[]';
  const shown = shownPositions(shape);
  const positions = shown.reduce(
    (starts, picks, axis) => starts.flatMap((start) => picks.map((i) => start * shape[axis] + i)),
    [0],
  );
  const cells = aligned(formatValues(variable, positions));
  let next = 0;
  const block = (axis: number): string => {
    if (axis === shape.length) return cells[next++];
    const parts = shown[axis].map(() => block(axis + 1));
    if (parts.length < shape[axis]) parts.splice(Math.ceil(parts.length / 2), 0, '...');
    const inner = shape.length - 1 - axis;
    const room = Math.floor((LINE_WIDTH - 2 * shape.length) / (cells[0].length + 2));
    const perLine = inner > 0 ? 1 : Math.max(room, 1);
    const newLine = `,\n${inner > 1 ? '\n' : ''}${' '.repeat(axis + 1)}`;
    return `[${parts.reduce((text, part, i) => text + (i % perLine ? ', ' : newLine) + part)}]`;
  };
  return block(0);
}
