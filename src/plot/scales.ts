// From an axis to the options of one of Plot's scales.
import type * as Plot from '@observablehq/plot';
import { ValueError } from '../errors/errors.js';
import type { Calendar } from '../values/calendar.js';
import { type Axis, type Span, spanOf } from './axis.js';
import { calendarTicks, multiplesIn, roundStep, type Ticks } from './ticks.js';
import { formatNumber, shorten, widthOf } from './text.js';

/** An axis, and the part of it that shows. */
export interface Ruler {
  readonly axis: Axis;
  readonly span: Span;
  readonly log: boolean;
  /** Settings beyond the ticks and the title. */
  readonly options: Plot.ScaleOptions;
}

export interface Fitted {
  readonly options: Plot.ScaleOptions;
  /** The pixels that the ticks' labels take across the axis. */
  readonly depth: number;
  /** The pixels by which they may stick out before the start of an x axis, and after its end. */
  readonly overhang: Span;
}

type Direction = 'x' | 'y';

const LINE = 13;
const LONGEST_LABEL = 24;

export function checkLog({ kind, title }: Axis, log: boolean): void {
  if (!log || kind === 'number' || kind === 'position') return;
  const held = kind === 'category' ? 'strings or booleans' : 'dates';
  throw new ValueError(`A log scale takes numbers, but '${title}' has ${held}`, { value: title });
}

function overhangOf({ ticks, tickFormat }: Ticks, [least, most]: Span, pixels: number): Span {
  const beyond = (tick: number | undefined, end: number): number =>
    tick === undefined
      ? 0
      : widthOf(tickFormat(tick).split('\n')) / 2 -
        (Math.abs(end - tick) * pixels) / (most - least);
  return [Math.max(0, beyond(ticks[0], least)), Math.max(0, beyond(ticks.at(-1), most))];
}

function fitCategories({ places, text }: Axis, direction: Direction, pixels: number): Fitted {
  const tickFormat = (position: number): string => shorten(text(position), LONGEST_LABEL);
  const all = Array.from(places);
  const widest = widthOf(all.map(tickFormat));
  const slanted = direction === 'x' && (widest + 4) * all.length > pixels && widest > 2 * LINE;
  const room = direction === 'y' ? LINE : slanted ? 1.4 * LINE : widest + 4;
  const every = Math.max(1, Math.ceil((room * all.length) / pixels));
  const ticks = all.filter((position) => position % every === 0);
  return {
    options: { ticks, tickFormat, tickRotate: slanted ? -45 : 0 },
    depth: direction === 'y' ? widest : slanted ? Math.ceil(0.71 * (widest + LINE)) : LINE,
    overhang: [0, 0],
  };
}

/** Labels such as years get no tick between two whole numbers. */
function isWhole({ kind, places }: Axis): boolean {
  return kind === 'position' || (places.length > 0 && places.every(Number.isInteger));
}

function fitNumbers({ axis, span, log }: Ruler, direction: Direction, pixels: number): Fitted {
  if (log) {
    return { options: { type: 'log' }, depth: direction === 'y' ? 32 : LINE, overhang: [12, 12] };
  }
  const length = span[1] - span[0];
  const finestStep = roundStep(length / Math.max(2, pixels / 30));
  const step = isWhole(axis) ? Math.max(1, finestStep) : finestStep;
  const tickFormat = (value: number): string => formatNumber(value);
  const widest = widthOf(multiplesIn(span, step).map(tickFormat));
  const spacing = direction === 'y' ? 40 : Math.max(60, 1.6 * widest + 12);
  const count = Math.max(2, pixels / spacing);
  const ticks = isWhole(axis) && length < count ? multiplesIn(span, 1) : count;
  return {
    options: { ticks, tickFormat },
    depth: direction === 'y' ? widest : LINE,
    overhang: [widest / 2, widest / 2],
  };
}

function fitDates(calendar: Calendar, span: Span, direction: Direction, pixels: number): Fitted {
  const within = (room: number): Ticks => calendarTicks(calendar, span, Math.max(2, pixels / room));
  const linesOf = ({ ticks, tickFormat }: Ticks): string[] =>
    ticks.slice(0, 1).flatMap((time) => tickFormat(time).split('\n'));
  const dense = within(40);
  const fits = direction === 'y' || widthOf(linesOf(dense)) < 34;
  const options = fits ? dense : within(72);
  const lines = linesOf(options);
  return {
    options,
    depth: direction === 'y' ? widthOf(lines) : LINE * Math.max(1, lines.length),
    overhang: overhangOf(options, span, pixels),
  };
}

function fitTicks(ruler: Ruler, direction: Direction, pixels: number): Fitted {
  const { axis, span } = ruler;
  if (axis.calendar) return fitDates(axis.calendar, span, direction, pixels);
  if (axis.kind === 'category') return fitCategories(axis, direction, pixels);
  return fitNumbers(ruler, direction, pixels);
}

/** The ruler within a `domain` of the user's, for which the ticks must then be chosen. */
export function zoomed(ruler: Ruler, domain: Iterable<unknown> | undefined): Ruler {
  const span = spanOf([Float64Array.from(domain ?? [], Number)], ruler.log);
  return span && span[0] < span[1] ? { ...ruler, span } : ruler;
}

/** The scale of a ruler that is `pixels` long, with as many ticks as fit. */
export function fit(ruler: Ruler, direction: Direction, pixels: number): Fitted {
  const { options, ...room } = fitTicks(ruler, direction, Math.max(pixels, 1));
  return {
    options: {
      type: ruler.axis.kind === 'date' ? 'utc' : 'linear',
      label: ruler.axis.title || null,
      labelAnchor: 'center',
      labelArrow: 'none',
      ...options,
      ...ruler.options,
    },
    ...room,
  };
}
