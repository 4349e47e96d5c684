import type { Calendar } from '../../values/calendar.js';
import { hasShortYear, splitDate, timeOfDigits, timeOfParts } from './dates.js';
import { cellFault, type Context, type Field, type Parsed, strayCell } from './field.js';
import type { DateOrder } from './options.js';

/** The order that some cell proves, as 31/01/2020 does. */
function provenOrder(cells: readonly string[]): DateOrder | undefined {
  for (const cell of cells) {
    const parts = splitDate(cell);
    if (!parts || parts.order) continue;
    if (+parts.fields[0] > 12) return 'dmy';
    if (+parts.fields[1] > 12) return 'mdy';
  }
  return undefined;
}

/** The dates of a field whose missing cells are blank. */
export function parseDates(field: Field, { settings }: Context): Parsed {
  const { dateOrder } = settings;
  const calendar: Calendar = settings.calendar ?? 'proleptic_gregorian';
  const order = dateOrder ?? provenOrder(field.cells);

  function parse(cell: string, at: number): number {
    const parts = splitDate(cell);
    if (parts && !dateOrder && hasShortYear(parts)) {
      const fix = "pass { dateOrder: 'dmy' }, 'mdy' or 'ymd' to read years as 1969 to 2068";
      throw cellFault(field, at, `has a year of two digits; ${fix}`);
    }
    if (parts && !parts.order && !order && +parts.fields[0] !== +parts.fields[1]) {
      const fix = "pass { dateOrder: 'dmy' } or { dateOrder: 'mdy' }";
      throw cellFault(field, at, `could have the day or the month first; ${fix}`);
    }
    const time = parts
      ? timeOfParts(parts, order ?? 'dmy', calendar)
      : timeOfDigits(cell, calendar);
    if (time !== undefined) return time;
    if (!parts) throw strayCell(field, at, 'a date');
    if (!parts.order)
      throw strayCell(field, at, `a date in the order '${order ?? 'dmy'}'`, '{ dateOrder }, ');
    throw strayCell(field, at, `a date of the ${calendar} calendar`, '{ calendar }, ');
  }

  // A long table repeats each date many times.
  const known = new Map([['', NaN]]);
  const values = Float64Array.from(field.cells, (cell, at) => {
    if (known.has(cell)) return known.get(cell)!;
    const time = parse(cell, at);
    if (known.size < 2 ** 20) known.set(cell, time);
    return time;
  });
  return { dtype: settings.calendar ? `date[${calendar}]` : 'date', values };
}
