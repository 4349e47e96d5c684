import * as Plot from '@observablehq/plot';
import { type DimAxis, dimAxis, valueAxis } from './axis.js';
import { type Cells, cellsOf } from './cells.js';
import type { Chart, Request } from './chart.js';
import { valueColors } from './colors.js';
import { facetsOf, inDrawingOrder } from './panels.js';
import { type Field, renderRaster, renderRectangles } from './raster.js';
import { checkLog, type Ruler } from './scales.js';

/** Above this many cells in the whole picture, each panel is one embedded image. */
const MOST_RECTANGLES = 1000;

function rulerOver(axis: DimAxis, { edges }: Cells, log: boolean, reverse: boolean): Ruler {
  const span = [edges[0], edges[edges.length - 1]] as const;
  return { axis, span, log, options: { domain: span, reverse } };
}

export function heatMap({ subject, settings, roles, grid }: Request): Chart {
  const { record, title } = subject;
  const { log } = settings;
  const [yAxis, xAxis] = roles.inner.map((dim) => dimAxis(record, dim));
  checkLog(xAxis, log.x);
  checkLog(yAxis, log.y);
  const [x, y] = [cellsOf(xAxis, log.x), cellsOf(yAxis, log.y)];
  const values = inDrawingOrder(record, roles);
  const [width, height] = [xAxis.places.length, yAxis.places.length];
  const fieldOf = (panel: number): Field => ({
    x,
    y,
    valueAt(row, column) {
      const value = values[(panel * height + row) * width + column];
      return log.color && value <= 0 ? NaN : value;
    },
  });

  const paint = values.length > MOST_RECTANGLES ? renderRaster : renderRectangles;
  const panels = x.order.length && y.order.length ? Array.from(grid.panels.keys()) : [];
  // Any mark would do: it lends its facets and its clipping, and `render` replaces the rest.
  const cells = Plot.rect(panels, {
    ...facetsOf(grid, (panel: number) => panel),
    render: ([panel], scales, _values, dimensions, { document }) =>
      paint(fieldOf(panel), scales, dimensions, document),
  });
  return {
    x: rulerOver(xAxis, x, log.x, false),
    // Strings read downward, as in a table.
    y: rulerOver(yAxis, y, log.y, yAxis.kind === 'category'),
    colors: valueColors(valueAxis(record, title), values, settings),
    marks: [cells],
  };
}
