// Legends inside the SVG. Plot's own are HTML beside it, and its ramp needs a canvas.
import * as Plot from '@observablehq/plot';
import { type Axis, spanOf, widened } from './axis.js';
import type { Colors } from './colors.js';
import { fit } from './scales.js';
import { element } from './svg.js';
import { CHARACTER_WIDTH, shorten, widthOf } from './text.js';

export interface Legend {
  /** The pixels that it takes, to the right of the panels. */
  readonly width: number;
  /** With its top left corner at the origin. */
  render(color: Plot.Scale, height: number, document: Document): Element[];
}

const ROW = 16;
const SWATCH = 10;
const LONGEST_LABEL = 24;
const BAR = 12;
const BAR_STEPS = 128;

function swatches({ title, places, text }: Axis): Legend {
  const heading = shorten(title, LONGEST_LABEL + 2);
  const labels = Array.from(places, (_, at) => shorten(text(at), LONGEST_LABEL));
  return {
    width: Math.max(widthOf([heading]) + 4, SWATCH + 6 + widthOf(labels)),
    render(color, height, document) {
      const write = (words: string, x: number, row: number, weight = 'normal'): Element => {
        const place = { x, y: row * ROW + 9, 'text-anchor': 'start', 'font-weight': weight };
        return element(document, 'text', place, words);
      };
      const rows = Math.max(2, Math.floor(height / ROW) - 1);
      const shown = labels.length > rows ? labels.slice(0, rows - 1) : labels;
      const hidden = labels.length - shown.length;
      const size = { width: SWATCH, height: SWATCH };
      return [
        write(heading, 0, 0, 'bold'),
        ...shown.flatMap((label, at) => [
          element(document, 'rect', { y: (at + 1) * ROW, ...size, fill: String(color.apply(at)) }),
          write(label, SWATCH + 6, at + 1),
        ]),
        ...(hidden ? [write(`${hidden} more`, 0, rows)] : []),
      ];
    },
  };
}

/** The bar is a small plot of its own, whose y scale runs as the colours do. */
function bar(axis: Axis, options: Plot.ScaleOptions, roughHeight: number): Legend {
  const { exponent, constant, base, label } = options;
  const type = options.type ?? 'linear';
  const log = type.endsWith('log') && !type.endsWith('symlog');
  const found = spanOf([Float64Array.from(options.domain ?? [], Number)], log);
  const [least, most] = widened(found, axis.kind, log);
  // The domain of a threshold scale has only the inner edges.
  const beyond = type === 'threshold' ? (most - least) / 8 : 0;
  const span = [least - beyond, most + beyond] as const;
  const ruler = { axis, span, log, options: { domain: span } };
  const curve = (['sqrt', 'pow', 'symlog'] as const).find((name) => type.endsWith(name));
  const title = label === undefined ? axis.title : (label ?? '');
  const width = BAR + 12 + fit(ruler, 'y', roughHeight).depth + (title ? 18 : 0);
  return {
    width,
    render(color, height, document) {
      const { ticks, tickFormat } = options;
      const given = Object.entries({ type: curve, exponent, constant, base, ticks, tickFormat });
      const y: Plot.ScaleOptions = {
        ...fit(ruler, 'y', height).options,
        ...Object.fromEntries(given.filter(([, value]) => value !== undefined)),
        axis: 'right',
        label: shorten(title, Math.floor((height + 60) / (0.85 * CHARACTER_WIDTH))) || null,
      };
      const margins = { margin: 0, marginRight: width - BAR };
      const drawn = Plot.plot({ document, width, height, ...margins, y });
      const scale = drawn.scale('y');
      const step = height / BAR_STEPS;
      const ramp = element(document, 'g', { 'shape-rendering': 'crispEdges' });
      for (let at = 0; at < BAR_STEPS; at++) {
        const fill = String(color.apply(Number(scale?.invert?.((at + 0.5) * step))));
        ramp.append(element(document, 'rect', { y: at * step, width: BAR, height: step, fill }));
      }
      const guides = Array.from(drawn.children).filter(({ localName }) => localName !== 'style');
      for (const guide of guides) {
        const name = guide.getAttribute('aria-label') ?? '';
        guide.setAttribute('aria-label', name.replace('y-axis', 'legend'));
      }
      return [ramp, ...guides];
    },
  };
}

export function legendOf({ axis, key, options }: Colors, roughHeight: number): Legend {
  return key === 'bar' ? bar(axis, options, roughHeight) : swatches(axis);
}
