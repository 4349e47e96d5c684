import { dot, ruleX } from '@observablehq/plot';
import { type Picture, plot } from 'dimwise/plot';
import { type Field, placesOn, type Point, readThrough } from './field.js';

const HEIGHT = 400;

export async function drawMap(field: Field, point: Point, width: number): Promise<Picture> {
  const { x, y, domain } = field;
  const picked = [[x, y].map((dim) => placesOn(field, dim)[point[dim]])];
  const marks = [dot(picked, { r: 5, fill: '#d1242f', stroke: 'white' })];
  const values = await readThrough(field, point, [y, x]);
  return plot(values, { title: '', width, height: HEIGHT, domain, marks });
}

export async function drawSeries(field: Field, point: Point, width: number): Promise<Picture> {
  const { along } = field;
  const marks = [ruleX([placesOn(field, along)[point[along]]], { stroke: '#d1242f' })];
  const values = await readThrough(field, point, [along]);
  return plot(values, { title: '', width, height: HEIGHT, marks });
}

/** The position whose cell holds a pixel, unless the pixel lies outside the frame. */
function positionAt(map: Picture, axis: 'x' | 'y', pixel: number, places: number[]) {
  const scale = map.scale(axis);
  const ends = Array.from(scale?.range ?? [], Number);
  if (!scale?.invert || pixel < Math.min(...ends) || pixel > Math.max(...ends)) return undefined;
  const target = Number(scale.invert(pixel));
  const distances = places.map((place) => Math.abs(place - target));
  return distances.indexOf(distances.reduce((least, d) => (d < least ? d : least), Infinity));
}

/** The positions on the map's two dims under the pointer, if it is over a cell. */
export function cellUnder(event: MouseEvent, map: Picture, field: Field): Point | undefined {
  const onScreen = new DOMPoint(event.clientX, event.clientY);
  const pixel = onScreen.matrixTransform(map.getScreenCTM()?.inverse());
  const x = positionAt(map, 'x', pixel.x, placesOn(field, field.x));
  const y = positionAt(map, 'y', pixel.y, placesOn(field, field.y));
  return x === undefined || y === undefined ? undefined : { [field.x]: x, [field.y]: y };
}
