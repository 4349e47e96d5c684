import * as Plot from '@observablehq/plot';
import type { Request } from './chart.js';
import { heatMap } from './heat-map.js';
import { histogramChart } from './histogram.js';
import { type Layout, layOut, LEGEND_GAP } from './layout.js';
import { lineChart } from './lines.js';
import { type Grid, gridOf, type Panel } from './panels.js';
import { assignRoles } from './roles.js';
import { readSettings } from './settings.js';
import { readSubject } from './subject.js';
import { element, toXml } from './svg.js';
import { CHARACTER_WIDTH, describePoint, FONT_SIZE, shorten } from './text.js';
import type { Picture } from './types.js';

const CHARTS = { line: lineChart, heatmap: heatMap, histogram: histogramChart };
const TITLE_SIZE = 14;

function readRequest(x: unknown, options: unknown): Request {
  const subject = readSubject(x);
  const settings = readSettings(options);
  const roles = assignRoles(subject.record.variable.dims, settings);
  return { subject, settings, roles, grid: gridOf(subject.record, roles, settings.wrap) };
}

function headings({ panels, isSplit }: Grid, { panelWidth }: Layout): Plot.Markish {
  if (!isSplit) return null;
  const most = Math.floor(panelWidth / (0.85 * CHARACTER_WIDTH));
  return Plot.text([...panels], {
    fx: ({ fx }: Panel) => fx,
    fy: ({ fy }: Panel) => fy,
    text: ({ heading }: Panel) => heading.map((line) => shorten(line, most)).join('\n'),
    frameAnchor: 'top',
    lineAnchor: 'bottom',
    lineHeight: 1.15,
    dy: -5,
  });
}

function titleText(title: string, { width, margins }: Layout, document: Document): Element {
  const most = Math.floor((width - margins.left) / (0.55 * TITLE_SIZE));
  const font = { 'font-size': TITLE_SIZE, 'font-weight': 600, 'text-anchor': 'start' };
  return element(document, 'text', { x: margins.left, y: 22, ...font }, shorten(title, most));
}

function legendGroup(layout: Layout, color: Plot.Scale | undefined, document: Document): Element[] {
  const { legend, width, height, margins } = layout;
  if (!legend || !color) return [];
  const transform = `translate(${width - margins.right + LEGEND_GAP},${margins.top})`;
  const group = element(document, 'g', { 'aria-label': 'legend', transform });
  group.append(...legend.render(color, height - margins.top - margins.bottom, document));
  return [group];
}

/** `plot`, where `makeDocument` stands in for a page if there is none. */
export function draw(x: unknown, options: unknown, makeDocument: () => Document): Picture {
  const request = readRequest(x, options);
  const { subject, settings, roles, grid } = request;
  const chart = CHARTS[roles.kind](request);
  const title = settings.title ?? describePoint(subject.record);
  const layout = layOut(request, chart, title !== '');
  const document = settings.plot.document ?? globalThis.document ?? makeDocument();
  const frame = Plot.frame({ strokeOpacity: 0.3 });
  const svg = Plot.plot({
    ariaLabel: title || subject.title || null,
    ...layout.options,
    document,
    marks: [...chart.marks, frame, headings(grid, layout), ...settings.marks],
  });
  svg.setAttribute('font-size', String(FONT_SIZE));
  if (title) svg.append(titleText(title, layout, document));
  svg.append(...legendGroup(layout, svg.scale('color'), document));
  const xml = (): string => toXml(svg);
  return Object.defineProperties(svg, {
    outerHTML: { get: xml, configurable: true },
    toString: { value: xml, configurable: true },
  }) as Picture;
}
