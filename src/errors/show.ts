const LONGEST_LIST = 12;

/** Any value as it should read inside a one-line message. */
export function show(value: unknown): string {
  if (typeof value === 'string') return `'${value}'`;
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value !== 'object' || value === null) return String(value);
  if (value instanceof Date && Number.isNaN(+value)) return String(value);
  if (Array.isArray(value)) return `[${showList(value)}]`;
  if ('toISOString' in value && typeof value.toISOString === 'function') {
    return String(value.toISOString());
  }
  const kind = Object.getPrototypeOf(value)?.constructor?.name ?? 'Object';
  return kind === 'Object' ? 'an object' : `an instance of ${kind}`;
}

/** Values joined by commas; a long list keeps its two ends, and no others are `read`. */
export function showList(values: ArrayLike<unknown>, read = (at: number) => values[at]): string {
  const { length } = values;
  const part = (start: number, count: number): string =>
    Array.from({ length: count }, (_, i) => {
      const value = read(start + i);
      return Array.isArray(value) ? '[...]' : show(value);
    }).join(', ');
  return length <= LONGEST_LIST ? part(0, length) : `${part(0, 6)}, ..., ${part(length - 3, 3)}`;
}

/** Something for each dim, as in `(lat: 3, lon: 4)`. */
export function showPlace(dims: readonly string[], along: (axis: number) => unknown): string {
  return `(${dims.map((dim, axis) => `${dim}: ${along(axis)}`).join(', ')})`;
}
