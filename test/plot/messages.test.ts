// The compiler refuses a mistake in the words of the run-time error. This needs `npm run build`.
import { expect, test } from 'vitest';
import { programOf } from '../compiler/program.js';

const START = `
  import type { NamedArray } from 'dimwise';
  import { plot } from 'dimwise/plot';
  declare const t: NamedArray<['time', 'lat', 'lon']>;`;

const MISTAKES = [
  ["plot(t, { col: 'latt' })", "No dim 'latt'"],
  ["plot(t, { row: 'lat', col: 'lat' })", "The dim 'lat' is given twice"],
  ['plot(t)', "A picture takes one or two dims, but ['time', 'lat', 'lon'] are left"],
  ["plot(t, { hue: 'lat' })", "A line takes one dim, but ['time', 'lon'] are left"],
  ["plot(t, { kind: 'histogram', x: 'lat' })", "The option 'x' is not for a histogram"],
];

const texts = { ...MISTAKES.map(([code]) => START + code) };
const check = programOf(
  { ...texts, fine: `${START} plot(t, { col: 'time' }).outerHTML.length;` },
  { lib: ['lib.es2023.d.ts'] },
);

test.each(MISTAKES.map((row, k) => [...row, k]))('%s says: %s', (_, sentence, k) => {
  const firstLines = check(k).errors.map((error) => error.split('\n')[0]);
  expect(firstLines).toEqual([expect.stringContaining(sentence)]);
});

test("a program without the DOM's declarations can read the text of a picture", () => {
  expect(check('fine').errors).toEqual([]);
});
