// Reads a picture as a viewer would: from its text, and in the units of its data.
import { inflateSync } from 'node:zlib';
import { DOMParser } from 'linkedom';

export function find(picture, selector: string): Element[] {
  const file = new DOMParser().parseFromString(picture.outerHTML, 'image/svg+xml');
  return [...file.querySelectorAll(selector)] as Element[];
}

const wordsOf = (text: Element): string =>
  Array.from(text.childNodes, (line) => line.textContent).join(' ');

/** The texts in the group that Plot gives this `aria-label`. */
export const texts = (picture, group: string): string[] =>
  find(picture, `[aria-label="${group}"] text`).map(wordsOf);

export const numberIn = (element: Element, name: string): number =>
  Number(element.getAttribute(name));

export const valueAt = (picture, scale: string, pixel: number): number =>
  Number(Number(picture.scale(scale).invert(pixel)).toFixed(2)) + 0;

/** For each path of a mark, its unbroken runs of `[x, y]`. */
export const paths = (picture, mark = 'line'): number[][][][] =>
  find(picture, `[aria-label="${mark}"] path`).map((path) =>
    (path.getAttribute('d')!.match(/M[^MZ]+/g) ?? []).map((run) =>
      run
        .slice(1)
        .split('L')
        .map((point) => point.split(',').map((pixel, k) => valueAt(picture, 'xy'[k], +pixel))),
    ),
  );

/** The left, right, bottom and top of each rectangle of a mark. */
export const boxes = (picture, mark: string): number[][] =>
  find(picture, `[aria-label="${mark}"] rect`).map((rect) => {
    const [x, y, width, height] = ['x', 'y', 'width', 'height'].map((key) => numberIn(rect, key));
    return [x, x + width, y + height, y].map((pixel, k) => valueAt(picture, 'xxyy'[k], pixel));
  });

/** The red, green, blue and alpha that the embedded PNG shows at a point. */
export function colorAt(picture, x: number, y: number): number[] {
  const [image] = find(picture, 'image');
  const file = Buffer.from(image.getAttribute('href')!.split(',')[1], 'base64');
  const chunks: Record<string, Buffer> = {};
  for (let at = 8; at < file.length; at += 12 + file.readUInt32BE(at)) {
    const data = file.subarray(at + 8, at + 8 + file.readUInt32BE(at));
    chunks[file.toString('latin1', at + 4, at + 8)] = data;
  }
  const [width, height] = [0, 4].map((at) => chunks.IHDR.readUInt32BE(at));
  const share = (scale: string, value: number, side: string): number =>
    (picture.scale(scale).apply(value) - numberIn(image, scale)) / numberIn(image, side);
  const column = Math.floor(share('x', x, 'width') * width);
  const depth = chunks.PLTE ? 1 : 4;
  const stride = 1 + width * depth;
  const bytes = inflateSync(chunks.IDAT);
  const pixelIn = (row: number): number[] => {
    const start = row * stride + 1 + column * depth;
    const own = [...bytes.subarray(start, start + depth)];
    const addsRowAbove = bytes[row * stride] === 2;
    return addsRowAbove ? pixelIn(row - 1).map((above, k) => (above + own[k]) % 256) : own;
  };
  const pixel = pixelIn(Math.floor(share('y', y, 'height') * height));
  if (!chunks.PLTE) return pixel;
  return [...chunks.PLTE.subarray(3 * pixel[0], 3 * pixel[0] + 3), chunks.tRNS[pixel[0]]];
}
