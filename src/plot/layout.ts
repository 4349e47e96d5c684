// Sizes and margins, so that the ticks, the titles and the legend all have room.
import type * as Plot from '@observablehq/plot';
import { ValueError } from '../errors/errors.js';
import { isRecord } from '../errors/options.js';
import type { Chart, Request } from './chart.js';
import { type Legend, legendOf } from './legend.js';
import { fit, type Fitted, zoomed } from './scales.js';

export interface Layout {
  /** All of Plot's options but the marks. */
  readonly options: Plot.PlotOptions;
  readonly width: number;
  readonly height: number;
  readonly margins: Readonly<Record<'top' | 'right' | 'bottom' | 'left', number>>;
  readonly panelWidth: number;
  readonly legend: Legend | undefined;
}

export const LEGEND_GAP = 18;
const HEADING_LINE = 13;
const TITLE_HEIGHT = 24;
const AXIS_TITLE = 20;
const TICK = 12;
const COLUMN_GAP = 22;
const HALF_A_DATE = 36;

/** `theirs` over `ours`, but for keys that are `undefined`. */
function merged<T extends object>(ours: T, theirs: T | undefined): T {
  const given = Object.entries(isRecord(theirs) ? theirs : {});
  return { ...ours, ...Object.fromEntries(given.filter(([, value]) => value !== undefined)) };
}

function colorScale(ours: Plot.ScaleOptions, theirs: Plot.ScaleOptions = {}): Plot.ScaleOptions {
  const scale = merged(ours, theirs);
  // Plot would read a range of colours as a part of our scheme.
  if ((theirs.range ?? theirs.interpolate) && !theirs.scheme) delete scale.scheme;
  return scale;
}

function axisScale(
  { options }: Fitted,
  margin: number,
  theirs?: Plot.ScaleOptions,
): Plot.ScaleOptions {
  const ours = { ...options, labelOffset: margin - 6 };
  // Our format of dates has only the fields that our own ticks differ in.
  if (ours.type === 'utc' && theirs?.ticks !== undefined) delete ours.tickFormat;
  return merged<Plot.ScaleOptions>(ours, theirs);
}

/** Panels with `gap` pixels between them. */
function facetScale(count: number, gap: number, pixels: number): Plot.ScaleOptions {
  return {
    domain: Array.from({ length: count }, (_, at) => at),
    axis: null,
    label: null,
    round: false,
    paddingOuter: 0,
    paddingInner: count > 1 ? Math.min(0.5, (gap * count) / (pixels + gap)) : 0,
  };
}

export function layOut({ settings, grid }: Request, chart: Chart, hasTitle: boolean): Layout {
  const { plot } = settings;
  const { rows, columns, isSplit } = grid;
  const width = settings.width ?? Math.max(640, 160 + 160 * columns);
  const height = settings.height ?? (isSplit ? 90 + (rows > 1 ? 160 : 220) * rows : 400);
  const heading = isSplit ? HEADING_LINE * grid.panels[0].heading.length + 4 : 0;
  const rowGap = heading + 12;
  const colors = chart.colors && {
    ...chart.colors,
    options: colorScale(chart.colors.options, plot.color),
  };
  const legend = colors && settings.legend ? legendOf(colors, height - 80) : undefined;

  const top = plot.marginTop ?? plot.margin ?? 14 + heading + (hasTitle ? TITLE_HEIGHT : 0);
  const y = fit(zoomed(chart.y, plot.y?.domain), 'y', (height - top - 50 + rowGap) / rows - rowGap);
  const left = plot.marginLeft ?? plot.margin ?? y.depth + TICK + AXIS_TITLE + 4;
  const right =
    plot.marginRight ?? plot.margin ?? (legend ? LEGEND_GAP + legend.width + 6 : HALF_A_DATE);
  const widthWith = (gap: number): number => (width - left - right + gap) / columns - gap;
  const x = fit(zoomed(chart.x, plot.x?.domain), 'x', widthWith(COLUMN_GAP));
  const columnGap = Math.max(COLUMN_GAP, x.overhang[0] + x.overhang[1] + 8);
  const panelWidth = widthWith(columnGap);
  const bottom = plot.marginBottom ?? plot.margin ?? x.depth + TICK + AXIS_TITLE;
  if (left + right >= width || top + bottom >= height) {
    throw new ValueError(
      `${width} by ${height} pixels leave no room inside margins of ${left + right} by ${top + bottom}`,
      { value: [width, height] },
    );
  }

  const options: Plot.PlotOptions = {
    ...plot,
    width,
    height,
    marginTop: top,
    marginRight: right,
    marginBottom: bottom,
    marginLeft: left,
    x: axisScale(x, bottom, plot.x),
    y: axisScale(y, left, plot.y),
    ...(colors && { color: colors.options }),
    ...(isSplit && {
      fx: merged(facetScale(columns, columnGap, width - left - right), plot.fx),
      fy: merged(facetScale(rows, rowGap, height - top - bottom), plot.fy),
    }),
  };
  return { options, width, height, margins: { top, right, bottom, left }, panelWidth, legend };
}
