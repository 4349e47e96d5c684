import * as Plot from '@observablehq/plot';
import { ValueError } from '../errors/errors.js';
import { type Axis, dimAxis, hasPlace, spanOf, valueAxis, widened } from './axis.js';
import type { Chart, Request } from './chart.js';
import { huesOf } from './colors.js';
import { facetsOf, inDrawingOrder } from './panels.js';
import { checkLog, type Ruler } from './scales.js';

/** Plot finds the domain where it can, so that the user's marks widen it. */
function rulerOver(axis: Axis, lists: Float64Array[], log: boolean, nice: boolean): Ruler {
  checkLog(axis, log);
  if (axis.kind === 'category') {
    const span = [-0.5, Math.max(axis.places.length, 1) - 0.5] as const;
    return { axis, span, log, options: { domain: span } };
  }
  const found = spanOf(lists, log);
  const span = widened(found, axis.kind, log);
  return { axis, span, log, options: span === found ? { nice, grid: nice } : { domain: span } };
}

function bandOf({ subject, settings, roles }: Request): Float64Array[] {
  if (!subject.band) {
    if (settings.level === undefined) return [];
    throw new ValueError('level needs an uncertain array', { value: settings.level });
  }
  const { lower, upper } = subject.band(settings.level ?? 0.95);
  return [inDrawingOrder(lower, roles), inDrawingOrder(upper, roles)];
}

export function lineChart(request: Request): Chart {
  const { subject, settings, roles, grid } = request;
  const upright = settings.names.y !== undefined;
  const [along, across] = upright ? (['y', 'x'] as const) : (['x', 'y'] as const);
  const axis = dimAxis(subject.record, roles.inner[0]);
  const { length } = axis.places;
  const values = inDrawingOrder(subject.record, roles);
  const band = bandOf(request);
  const hues = huesOf(request);
  const log = settings.log[across];
  const dimRuler = rulerOver(axis, values.length ? [axis.places] : [], settings.log[along], false);
  const valueRuler = rulerOver(
    valueAxis(subject.record, subject.title),
    [values, ...band],
    log,
    !log,
  );

  // Each datum is an offset into the values.
  const points = Array.from(values.keys());
  const lineOf = (at: number): number => Math.floor(at / length);
  const orGap = (value: number, isLog: boolean): number => (hasPlace(value, isLog) ? value : NaN);
  const place = (at: number): number => orGap(axis.places[at % length], dimRuler.log);
  const value = (at: number): number => orGap(values[at], log);
  const shows = (at: number): boolean => !Number.isNaN(place(at) + value(at));
  const joins = (at: number, next: number): boolean => lineOf(next) === lineOf(at) && shows(next);
  const lone = points.filter((at) => shows(at) && !joins(at, at - 1) && !joins(at, at + 1));

  const color = hues.paint((at: number) => lineOf(at) % hues.count);
  const shared = {
    ...facetsOf(grid, (at: number) => Math.floor(lineOf(at) / hues.count)),
    [along]: place,
    // Only a domain of the user's can cut through the data.
    clip: Boolean(settings.plot.x?.domain ?? settings.plot.y?.domain),
  };
  const marks: Plot.Markish[] = [];
  if (band.length) {
    const [lower, upper] = band;
    // On a log scale, a band that reaches 0 runs to the end of the axis.
    const floor = log ? valueRuler.span[0] : -Infinity;
    const ends = {
      ...shared,
      [`${across}1`]: (at: number) => orGap(Math.max(lower[at], floor), log),
      [`${across}2`]: (at: number) => orGap(upper[at], log),
    };
    const [area, rule] = upright ? [Plot.areaX, Plot.ruleY] : [Plot.areaY, Plot.ruleX];
    marks.push(
      area(points, { ...ends, z: lineOf, fill: color, fillOpacity: 0.25 }),
      rule(lone, { ...ends, stroke: color, strokeOpacity: 0.25, strokeWidth: 5 }),
    );
  }
  marks.push(
    Plot.line(points, { ...shared, [across]: value, z: lineOf, stroke: color }),
    // A point between two gaps has no line to show it.
    Plot.dot(lone, { ...shared, [across]: value, fill: color, r: 2 }),
  );
  const [x, y] = upright ? [valueRuler, dimRuler] : [dimRuler, valueRuler];
  return { x, y, colors: hues.colors, marks };
}
