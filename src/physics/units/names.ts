import { ALIASES, PREFIX_WORDS, PREFIXABLE, PREFIXES, UNPREFIXED, WORDS } from './table.js';

/** What the name of one unit means. Every spelling of a unit has the same symbol. */
export interface Named {
  readonly symbol: string;
  readonly scale: number;
  readonly dimension: string;
}

function entry<Value>(table: Readonly<Record<string, Value>>, key = ''): Value | undefined {
  return Object.hasOwn(table, key) ? table[key] : undefined;
}

function ofSymbol(symbol = ''): Named | undefined {
  const row = entry(UNPREFIXED, symbol) ?? entry(PREFIXABLE, symbol);
  return row && { symbol, scale: row[0], dimension: row[1] };
}

function withPrefix(prefix: string, symbol = ''): Named | undefined {
  const [power, row] = [entry(PREFIXES, prefix), entry(PREFIXABLE, symbol)];
  if (power === undefined || !row) return undefined;
  // Shifting the decimal exponent rounds once, where a product would round twice.
  const [digits, exponent] = row[0].toExponential().split('e');
  const scale = Number(`${digits}e${Number(exponent) + power}`);
  return { symbol: (power === PREFIXES.u ? 'u' : prefix) + symbol, scale, dimension: row[1] };
}

function symbolOfWord(word: string): string | undefined {
  return entry(WORDS, word) ?? entry(WORDS, word.replace(/s$/, ''));
}

/** The unit of this name, if there is one. `Lookup` in parse-types.ts tries the same readings. */
export function lookUp(name: string): Named | undefined {
  const found =
    ofSymbol(name) ??
    ofSymbol(entry(ALIASES, name) ?? symbolOfWord(name)) ??
    withPrefix(name.slice(0, 1), name.slice(1)) ??
    withPrefix(name.slice(0, 2), name.slice(2));
  if (found) return found;
  const prefix = Object.entries(PREFIX_WORDS).find(([word]) => name.startsWith(word));
  return prefix && withPrefix(prefix[1], symbolOfWord(name.slice(prefix[0].length)));
}

/** Whether two words are one name, as `degrees C` is, which would otherwise hold coulombs. */
export function isOneName(first: string, second: string): boolean {
  return /^deg(rees?)?$/.test(first) && Object.hasOwn(ALIASES, `${first}_${second}`);
}
