import type * as Plot from '@observablehq/plot';
import { ValueError } from '../errors/errors.js';
import { type Axis, dimAxis, positions, spanOf, widened } from './axis.js';
import type { Request } from './chart.js';
import { checkLog } from './scales.js';
import type { Settings } from './settings.js';

/** What the colours stand for. */
export interface Colors {
  readonly axis: Axis;
  /** Swatches are looked up by position, and a bar by place. */
  readonly key: 'swatches' | 'bar';
  readonly options: Plot.ScaleOptions;
}

/** How the lines or histograms of a panel are told apart. */
export interface Hues {
  readonly count: number;
  readonly colors: Colors | undefined;
  /** For a mark's `stroke` or `fill`. Never a label, which Plot might take for a colour. */
  paint<Datum>(hueOf: (datum: Datum) => number): string | ((datum: Datum) => number);
}

const LONE_COLOR = '#4269d0';
const DISTINCT_COLORS = 10;

function swatches(axis: Axis, { scheme, domain, log }: Settings): Colors {
  if (domain || log.color) {
    const option = domain ? 'domain' : "log: 'color'";
    throw new ValueError(`${option} needs a colour bar of numbers`, { value: option });
  }
  const { length } = axis.places;
  const fallback = length > DISTINCT_COLORS ? 'turbo' : 'observable10';
  return {
    axis,
    key: 'swatches',
    options: { type: 'ordinal', domain: positions(length), scheme: scheme ?? fallback },
  };
}

function bar(axis: Axis, domain: Iterable<number>, settings: Settings): Colors {
  const { scheme = 'viridis', log } = settings;
  checkLog(axis, log.color);
  const type = log.color ? 'log' : 'linear';
  return { axis, key: 'bar', options: { type, domain, scheme, clamp: true } };
}

/** As in xarray, values of both signs get a diverging scheme that is centred on 0. */
export function valueColors(axis: Axis, values: Float64Array, settings: Settings): Colors {
  const { scheme, domain, log, plot } = settings;
  if (axis.kind === 'category') return swatches(axis, settings);
  const span = spanOf([values], log.color);
  const isChosen = scheme ?? domain ?? plot.color;
  if (isChosen || !span || span[0] >= 0 || span[1] <= 0) {
    return bar(axis, domain ?? widened(span, 'number', log.color), settings);
  }
  const reach = Math.max(-span[0], span[1]);
  return bar(axis, [-reach, reach], { ...settings, scheme: 'BuRd' });
}

export function huesOf({ subject, roles, settings }: Request): Hues {
  const { scheme, domain, log } = settings;
  if (roles.hue === undefined) {
    if (scheme !== undefined || domain || log.color) {
      throw new ValueError("scheme, domain and log: 'color' need a heat map or a hue");
    }
    return { count: 1, colors: undefined, paint: () => LONE_COLOR };
  }
  const axis = dimAxis(subject.record, roles.hue);
  const { places, kind } = axis;
  const count = places.length;
  if (kind === 'category' || (count <= DISTINCT_COLORS && !domain && !log.color)) {
    return { count, colors: swatches(axis, settings), paint: (hueOf) => hueOf };
  }
  const span = domain ?? widened(spanOf([places], log.color), kind, log.color);
  return {
    count,
    colors: bar(axis, span, settings),
    paint: (hueOf) => (datum) => places[hueOf(datum)],
  };
}
