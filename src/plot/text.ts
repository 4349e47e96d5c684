// The words in a picture.
import type { Attrs, Labeled } from '../labeled/labeled.js';
import { fieldsOf } from '../values/calendar.js';
import { calendarOf, type DType, isDateDType } from '../values/dtype.js';
import { formatIso } from '../values/iso.js';
import { flatValues } from '../variable/variable.js';

export const FONT_SIZE = 11;

/** Nothing measures text outside a page, so this is a generous mean. */
export const CHARACTER_WIDTH = 6.6;

export function widthOf(texts: readonly string[]): number {
  return Math.ceil(texts.reduce((most, text) => Math.max(most, text.length), 0) * CHARACTER_WIDTH);
}

/** `text` on one line, cut to `most` characters. */
export function shorten(text: string, most: number): string {
  const characters = [...text.replace(/[\t\n\r]+/g, ' ')];
  if (characters.length <= most) return characters.join('');
  return `${characters.slice(0, Math.max(1, most - 1)).join('')}…`;
}

/** Such as `Air temperature [K]`. A pure number, which has the unit `1`, shows none. */
export function titleOf(name: string | undefined, attrs: Attrs): string {
  const isText = (value: unknown): value is string => typeof value === 'string' && value !== '';
  const what = [attrs.long_name, attrs.standard_name, name].find(isText);
  const unit = isText(attrs.units) && attrs.units !== '1' ? `[${attrs.units}]` : undefined;
  return shorten([what, unit].filter(isText).join(' '), Infinity);
}

/** Without separators, which would make a year `2,020`. */
export function formatNumber(value: number, digits = 14): string {
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  const plain = String(rounded);
  const short = rounded.toExponential().replace('e+', 'e');
  const isExtreme = size >= 1e6 || (size > 0 && size < 1e-4);
  return isExtreme && short.length <= plain.length ? short : plain;
}

/** A label as it is stored, in words. A date has only as much of the clock as it needs. */
export function formatLabel(stored: number | string, dtype: DType): string {
  if (typeof stored === 'string') return stored;
  if (dtype === 'bool') return String(stored !== 0);
  if (Number.isNaN(stored)) return 'NaN';
  if (!isDateDType(dtype)) {
    return Number.isSafeInteger(stored) ? String(stored) : formatNumber(stored, 6);
  }
  return formatIso(fieldsOf(calendarOf(dtype), stored))
    .replace(/(T00:00:00\.000|:00\.000|\.000)?Z$/, '')
    .replace('T', ' ');
}

/** The labels that selection left behind, such as `time = 2020, lat = 10`. */
export function describePoint({ coords }: Labeled): string {
  return [...coords]
    .filter(([, { variable }]) => !variable.dims.length)
    .map(([name, { variable }]) => {
      return `${name} = ${formatLabel(flatValues(variable)[0], variable.dtype)}`;
    })
    .join(', ');
}
