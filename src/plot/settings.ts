import type * as Plot from '@observablehq/plot';
import { ValueError } from '../errors/errors.js';
import {
  isRecord,
  mustBe,
  readChoice,
  readCount,
  readFlag,
  readOptions,
} from '../errors/options.js';
import type { PlotKind, ScaleName } from './types.js';

export const ROLES = ['x', 'y', 'hue', 'row', 'col'] as const;
const SCALES = ['x', 'y', 'color'] as const;
const LOOKS = ['title', 'width', 'height', 'scheme', 'domain', 'log', 'legend'] as const;
const OPTIONS = ['kind', ...ROLES, 'wrap', 'bins', 'level', ...LOOKS, 'marks', 'plot'] as const;

/** The options of `plot`, checked as far as that goes without the array. */
export interface Settings {
  readonly kind: PlotKind | undefined;
  readonly names: { readonly [Role in (typeof ROLES)[number]]?: unknown };
  readonly wrap: number | undefined;
  readonly bins: number | readonly number[] | undefined;
  readonly level: number | undefined;
  readonly title: string | undefined;
  readonly width: number | undefined;
  readonly height: number | undefined;
  readonly scheme: Plot.ColorScheme | undefined;
  readonly domain: readonly [number, number] | undefined;
  readonly log: Readonly<Record<ScaleName, boolean>>;
  readonly legend: boolean;
  readonly marks: Plot.Markish[];
  readonly plot: Plot.PlotOptions;
}

function readText(name: string, value: unknown): string | undefined {
  if (value === undefined || typeof value === 'string') return value;
  throw mustBe(name, 'a string', value);
}

function readPixels(name: string, value: unknown): number | undefined {
  if (value === undefined) return undefined;
  if (typeof value === 'number' && value > 0 && value < Infinity) return value;
  throw mustBe(name, 'a number of pixels above 0', value);
}

function readLevel(level: unknown): number | undefined {
  if (level === undefined || (typeof level === 'number' && level > 0 && level <= 1)) return level;
  throw mustBe('level', 'a number above 0 and at most 1, such as 0.95', level);
}

function isNumbers(value: unknown): value is number[] {
  return Array.isArray(value) && value.every(Number.isFinite);
}

function readBins(bins: unknown, log: boolean): Settings['bins'] {
  if (bins === undefined) return undefined;
  if (typeof bins === 'number') return readCount('bins', bins, 1);
  const floor = log ? 0 : -Infinity;
  if (isNumbers(bins) && bins.length > 1) {
    if (bins.every((edge, at) => edge > (bins[at - 1] ?? floor))) return bins;
  }
  throw mustBe('bins', `a count, or two or more increasing edges${log ? ' above 0' : ''}`, bins);
}

function readDomain(domain: unknown, log: boolean): Settings['domain'] {
  if (domain === undefined) return undefined;
  if (isNumbers(domain) && domain.length === 2 && domain[0] !== domain[1]) {
    if (!log || Math.min(...domain) > 0) return [domain[0], domain[1]];
  }
  throw mustBe('domain', `two different finite numbers${log ? ' above 0' : ''}`, domain);
}

function readMarks(marks: unknown = []): Plot.Markish[] {
  if (!Array.isArray(marks)) throw mustBe('marks', 'a list of marks', marks);
  return marks;
}

/** Refuses what would make Plot wrap the picture in an HTML figure. */
function readPlotOptions(options: unknown = {}): Plot.PlotOptions {
  if (!isRecord(options)) throw mustBe('plot', "an object of Plot's options", options);
  const outside = [
    ...['title', 'subtitle', 'caption', 'figure', 'legend'].filter((key) => options[key]),
    ...['color', 'opacity', 'symbol']
      .filter((key) => isRecord(options[key]) && options[key].legend)
      .map((key) => `${key}.legend`),
  ];
  if (outside.length) {
    throw new ValueError(
      `plot.${outside[0]} would lie outside the SVG; use the options title and legend`,
      { value: outside[0] },
    );
  }
  return options;
}

export function readSettings(options: unknown): Settings {
  const given = readOptions(options, OPTIONS);
  const plot = readPlotOptions(given.plot);
  const logs = [given.log].flat().map((name) => readChoice('log', name, SCALES));
  const isLog = (name: ScaleName): boolean => logs.includes(name) || plot[name]?.type === 'log';
  const log = { x: isLog('x'), y: isLog('y'), color: isLog('color') };
  return {
    kind: readChoice('kind', given.kind, ['line', 'heatmap', 'histogram']),
    names: given,
    wrap: given.wrap === undefined ? undefined : readCount('wrap', given.wrap, 1),
    bins: readBins(given.bins, log.x),
    level: readLevel(given.level),
    title: readText('title', given.title),
    width: readPixels('width', plot.width ?? given.width),
    height: readPixels('height', plot.height ?? given.height),
    // Plot has the list of schemes, and refuses any other.
    scheme: readText('scheme', given.scheme) as Plot.ColorScheme | undefined,
    domain: readDomain(given.domain, log.color),
    log,
    legend: readFlag('legend', given.legend, true),
    marks: [...readMarks(plot.marks), ...readMarks(given.marks)],
    plot,
  };
}
