import * as Plot from '@observablehq/plot';
import { type Axis, spanOf, valueAxis, widened } from './axis.js';
import { runAt } from './cells.js';
import type { Chart, Request } from './chart.js';
import { huesOf } from './colors.js';
import { facetsOf, inDrawingOrder } from './panels.js';
import { checkLog } from './scales.js';

interface Bar {
  /** Counts through the hues of each panel. */
  readonly group: number;
  readonly bin: number;
  readonly count: number;
}

const COUNTS: Axis = { kind: 'position', title: 'count', places: new Float64Array(), text: String };

/** Bins that look equally wide, from the least value to the greatest. */
function evenEdges(values: Float64Array, bins: number, log: boolean): number[] {
  const [least, most] = widened(spanOf([values], log), 'number', log);
  const inner = (at: number): number =>
    log ? least * (most / least) ** (at / bins) : least + at * ((most - least) / bins);
  return [...Array.from({ length: bins }, (_, at) => inner(at)), most];
}

/** As in NumPy, a bin holds its lower edge, and the last one its upper edge too. */
function countsOf(values: Float64Array, edges: readonly number[]): number[] {
  const counts = new Array<number>(edges.length - 1).fill(0);
  for (const value of values) {
    const bin = runAt(edges, value);
    if (bin >= 0) counts[bin]++;
  }
  return counts;
}

export function histogramChart(request: Request): Chart {
  const { subject, settings, roles, grid } = request;
  const { log } = settings;
  const axis = valueAxis(subject.record, subject.title);
  checkLog(axis, log.x);
  const values = inDrawingOrder(subject.record, roles);
  const bins = settings.bins ?? (axis.kind === 'category' ? [-0.5, 0.5, 1.5] : 10);
  const edges = typeof bins === 'number' ? evenEdges(values, bins, log.x) : bins;
  const hues = huesOf(request);
  const groups = grid.panels.length * hues.count;
  const size = values.length / groups;
  const bars = Array.from({ length: groups }, (_, group): Bar[] =>
    countsOf(values.subarray(group * size, (group + 1) * size), edges).map((count, bin) => {
      return { group, bin, count };
    }),
  )
    .flat()
    .filter(({ count }) => count > 0);

  const floor = log.y ? 0.5 : 0;
  const tallest = bars.reduce((most, { count }) => Math.max(most, count), 1);
  const counts = [floor, tallest * (log.y ? 1.5 : 1.05)] as const;
  const span = [edges[0], edges[edges.length - 1]] as const;
  const mark = Plot.rect(bars, {
    ...facetsOf(grid, ({ group }: Bar) => Math.floor(group / hues.count)),
    x1: ({ bin }: Bar) => edges[bin],
    x2: ({ bin }: Bar) => edges[bin + 1],
    y1: () => floor,
    y2: ({ count }: Bar) => count,
    fill: hues.paint(({ group }: Bar) => group % hues.count),
    fillOpacity: hues.count > 1 ? 0.55 : 1,
    insetRight: edges.length > 60 ? 0 : 0.5,
    clip: Boolean(settings.plot.x?.domain ?? settings.plot.y?.domain),
  });
  return {
    x: { axis, span, log: log.x, options: { domain: span } },
    y: { axis: COUNTS, span: counts, log: log.y, options: { domain: counts, grid: !log.y } },
    colors: hues.colors,
    marks: [mark],
  };
}
