// Paints one panel of a heat map. Plot's own raster needs a canvas, and an even grid.
import * as Plot from '@observablehq/plot';
import { type Cells, runAt } from './cells.js';
import { pngAddress } from './png.js';
import { element } from './svg.js';

export interface Field {
  readonly x: Cells;
  readonly y: Cells;
  /** By position along the two dims. NaN is a gap. */
  valueAt(row: number, column: number): number;
}

/** The cells that show along one side of the frame, in the order of the screen. */
interface Strip {
  readonly order: readonly number[];
  /** In pixels, and within the frame. */
  readonly edges: readonly number[];
}

/** Image pixels to a pixel of the picture, where cells don't map to image pixels one to one. */
const DENSITY = 2;

function stripOf(cells: Cells, scale: Plot.ScaleFunctions['x'], from: number, to: number): Strip {
  const order = [...cells.order];
  const pixels = cells.edges.map((edge): number => scale?.(edge));
  if (pixels[0] > pixels[order.length]) [order, pixels].forEach((list) => list.reverse());
  const edges = pixels.map((pixel) => Math.min(Math.max(pixel, from), to));
  const shown = Array.from(order.keys()).filter((rank) => edges[rank] < edges[rank + 1]);
  const [first, end] = [shown[0] ?? 0, (shown.at(-1) ?? -1) + 1];
  return { order: order.slice(first, end), edges: edges.slice(first, end + 1) };
}

function stripsOf(field: Field, scales: Plot.ScaleFunctions, frame: Plot.Dimensions): Strip[] {
  return [
    stripOf(field.x, scales.x, frame.marginLeft, frame.width - frame.marginRight),
    stripOf(field.y, scales.y, frame.marginTop, frame.height - frame.marginBottom),
  ];
}

/** An infinite value takes the colour of its end of the bar. */
function colorOf(value: number, { color }: Plot.ScaleFunctions): string | undefined {
  if (Number.isNaN(value)) return undefined;
  return color?.(Math.min(Math.max(value, -Number.MAX_VALUE), Number.MAX_VALUE));
}

export function renderRectangles(
  field: Field,
  scales: Plot.ScaleFunctions,
  frame: Plot.Dimensions,
  document: Document,
): SVGElement {
  const [across, down] = stripsOf(field, scales, frame);
  const group = element(document, 'g', { 'aria-label': 'cells', 'shape-rendering': 'crispEdges' });
  down.order.forEach((row, j) => {
    across.order.forEach((column, i) => {
      const fill = colorOf(field.valueAt(row, column), scales);
      if (!fill) return;
      const [x, y] = [across.edges[i], down.edges[j]];
      const [width, height] = [across.edges[i + 1] - x, down.edges[j + 1] - y];
      group.append(element(document, 'rect', { x, y, width, height, fill }));
    });
  });
  return group;
}

const lengthOf = ({ edges }: Strip): number => edges[edges.length - 1] - edges[0];

/** The position along the dim that each image pixel shows. */
function samplesOf(strip: Strip): readonly number[] {
  const { order, edges } = strip;
  const length = lengthOf(strip);
  const count = Math.ceil(length * DENSITY);
  const isEven = edges.every(
    (edge, rank) => Math.abs(edge - edges[0] - (rank * length) / order.length) < 0.5 / DENSITY,
  );
  if (isEven && order.length <= count) return order;
  return Array.from(
    { length: count },
    (_, at) => order[runAt(edges, edges[0] + ((at + 0.5) * length) / count)],
  );
}

/** Red, green, blue and alpha, from 0 to 255. */
function channelsOf(color: string): number[] {
  if (/^#[\da-f]{6}$/i.test(color)) {
    return [...[1, 3, 5].map((at) => parseInt(color.slice(at, at + 2), 16)), 255];
  }
  // Interpolating makes Plot spell any other colour as `rgb()` or `rgba()`.
  const spelt: string = /^rgba?\([\d., ]+\)$/.test(color)
    ? color
    : Plot.scale({ color: { type: 'linear', domain: [0, 1], range: [color, color] } }).apply(0);
  const [red, green, blue, alpha = 1] = (spelt.match(/[\d.]+/g) ?? []).map(Number);
  return [red, green, blue, Math.round(alpha * 255)];
}

export function renderRaster(
  field: Field,
  scales: Plot.ScaleFunctions,
  frame: Plot.Dimensions,
  document: Document,
): SVGElement {
  const [across, down] = stripsOf(field, scales, frame);
  const group = element(document, 'g', { 'aria-label': 'cells' });
  if (!across.order.length || !down.order.length) return group;
  const [columns, rows] = [samplesOf(across), samplesOf(down)];

  const palette: number[][] = [];
  const entries = new Map<string | undefined, number>();
  const entryOf = (color: string | undefined): number => {
    const known = entries.get(color);
    if (known !== undefined) return known;
    entries.set(color, palette.length);
    return palette.push(color === undefined ? [0, 0, 0, 0] : channelsOf(color)) - 1;
  };
  const pixels = new Uint32Array(rows.length * columns.length);
  let at = 0;
  rows.forEach((row, j) => {
    columns.forEach((column, i) => {
      if (row === rows[j - 1]) pixels[at] = pixels[at - columns.length];
      else if (column === columns[i - 1]) pixels[at] = pixels[at - 1];
      else pixels[at] = entryOf(colorOf(field.valueAt(row, column), scales));
      at++;
    });
  });

  group.append(
    element(document, 'image', {
      x: across.edges[0],
      y: down.edges[0],
      width: lengthOf(across),
      height: lengthOf(down),
      preserveAspectRatio: 'none',
      'image-rendering': 'pixelated',
      href: pngAddress({ width: columns.length, height: rows.length, pixels, palette }),
    }),
  );
  return group;
}
