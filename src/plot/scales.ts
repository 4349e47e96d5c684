// From an axis to the options of one of Plot's scales.
import type * as Plot from '@observablehq/plot';
import { ValueError } from '../errors/errors.js';
import type { Axis, Span } from './axis.js';
import { calendarTicks, multiplesIn, roundStep } from './calendar-ticks.js';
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
}

type Direction = 'x' | 'y';

const LINE = 13;
const LONGEST_LABEL = 24;

export function checkLog({ kind, title }: Axis, log: boolean): void {
  if (!log || kind === 'number' || kind === 'position') return;
  const held = kind === 'category' ? 'strings or booleans' : 'dates';
  throw new ValueError(`A log scale takes numbers, but '${title}' has ${held}`, { value: title });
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
  };
}

function fitNumbers({ axis, span, log }: Ruler, direction: Direction, pixels: number): Fitted {
  if (log) return { options: { type: 'log' }, depth: direction === 'y' ? 32 : LINE };
  const stepFor = (room: number): number =>
    roundStep((span[1] - span[0]) / Math.max(2, pixels / room));
  const ticksAt = (step: number): number[] =>
    multiplesIn(span, axis.kind === 'position' ? Math.max(1, step) : step);
  const tickFormat = (value: number): string => formatNumber(value);
  const widest = widthOf(ticksAt(stepFor(30)).map(tickFormat));
  const tickSpacing = direction === 'y' ? 40 : Math.max(60, 1.6 * widest + 12);
  const ticks =
    axis.kind === 'position'
      ? ticksAt(stepFor(0.7 * tickSpacing))
      : Math.max(2, pixels / tickSpacing);
  return { options: { ticks, tickFormat }, depth: direction === 'y' ? widest : LINE };
}

function fitTicks(ruler: Ruler, direction: Direction, pixels: number): Fitted {
  const { axis, span } = ruler;
  if (axis.kind === 'category') return fitCategories(axis, direction, pixels);
  if (!axis.calendar) return fitNumbers(ruler, direction, pixels);
  const count = Math.max(2, pixels / (direction === 'y' ? 40 : 72));
  if (axis.kind === 'date') {
    return { options: { type: 'utc', ticks: count }, depth: direction === 'y' ? 42 : 2 * LINE };
  }
  const options = calendarTicks(axis.calendar, span, count);
  const lines = options.ticks.slice(0, 1).flatMap((time) => options.tickFormat(time).split('\n'));
  return { options, depth: direction === 'y' ? widthOf(lines) : LINE * Math.max(1, lines.length) };
}

/** The scale of a ruler that is `pixels` long, with as many ticks as fit. */
export function fit(ruler: Ruler, direction: Direction, pixels: number): Fitted {
  const { options, depth } = fitTicks(ruler, direction, Math.max(pixels, 1));
  return {
    options: {
      type: 'linear',
      label: ruler.axis.title || null,
      labelAnchor: 'center',
      labelArrow: 'none',
      ...options,
      ...ruler.options,
    },
    depth,
  };
}
