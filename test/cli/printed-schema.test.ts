import { expect, test } from 'vitest';
import { array, dataset } from '../../src/index.js';
import { printSchema } from '../../src/io/schema.js';
import { open } from '../editor/service.js';

const city = ['Oslo', 'Montréal'];
const module = printSchema(
  dataset({
    temp: array([[1, 2]], { dims: ['day', 'city'], coords: { day: [new Date(0)], city } }),
    ['__proto__']: array(['a'], { dims: ["it's\n"] }),
    2020: array([true], { dims: ['day'] }),
  }),
);
const using = (code) =>
  open(`import { open } from 'dimwise/io';
${module}const ds = await open('w.nc', { schema });
${code}`);

const right = using(`
const mean: number = (await ds.get('temp').sel({ city: 'Montréal' }).mean('day')).item();
const texts: string[] = (await ds.get('__proto__').isel({ "it's\\n": [0] }).load()).toArray();
const flags: boolean[] = (await ds.get('2020').load()).toArray();`);
const wrong = using(`ds.get('tmp'); ds.get('temp').isel({ time: 0 }); ds.sel({ city: 'Lima' });`);
const hover = using(`const ‸temp = ds.get('temp');`);
const completions = [
  [using(`ds.get('‸')`), ['temp', '__proto__', '2020']],
  [using(`ds.get('temp').mean('‸')`), ['day', 'city']],
  [using(`ds.get('temp').sel({ city: '‸' })`), city],
];

test('a printed schema compiles, and types the values', () => {
  expect(right.errors()).toEqual([]);
});

test('a wrong variable, dim or label is an error', () => {
  expect(wrong.errors().map(({ firstLine }) => firstLine)).toEqual(
    ["No variable 'tmp'", "No dim 'time'", "No label 'Lima'"].map((one) =>
      expect.stringContaining(one),
    ),
  );
});

test('a variable shows as a plain lazy array', () => {
  expect(hover.hover().text).toBe(
    'const temp: LazyArray<["day", "city"], number, { day: Date; city: "Oslo" | "Montréal"; }>',
  );
});

test('variables, dims and labels complete', () => {
  for (const [snippet, names] of completions) {
    expect(snippet.completions().sort()).toEqual(names.toSorted());
  }
});
