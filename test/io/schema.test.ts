import { compileFunction } from 'node:vm';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CONTENTS, take } from '../../src/dataset/contents.js';
import { array, dataset } from '../../src/index.js';
import { FileError } from '../../src/io/file-error.js';
import { open } from '../../src/io/index.js';
import { applySchema, printSchema } from '../../src/io/schema.js';

const city = ['Oslo', 'Lima'];
const weather = dataset({
  temp: array([[1, 2]], { dims: ['day', 'city'], coords: { day: [new Date(0)], city } }),
  wet: array([true, false], { dims: ['city'], coords: { city } }),
});
const variables = {
  temp: { dims: ['day', 'city'], kind: 'number' },
  wet: { dims: ['city'], kind: 'boolean' },
};
const coords = {
  day: { dims: ['day'], kind: 'date' },
  city: { dims: ['city'], kind: 'string', labels: ['Lima', 'Oslo'] },
};
const apply = (schema) => applySchema(weather[CONTENTS], schema, 'w.nc');
const evaluate = (module) =>
  compileFunction(
    module.replace(/^export const schema =/, 'return').replace(/ as const;\n$/, ''),
  )();

test.each([[{ variables, coords }], [{ variables }]])('a file that matches is whole', (schema) => {
  const kept = apply(schema);
  expect(kept.frame).toEqual(weather[CONTENTS].frame);
  for (const name of ['temp', 'wet'])
    expect(take(kept, name)).toEqual(take(weather[CONTENTS], name));
});

test('only the listed variables remain, with their dims and coordinates', () => {
  const { members, frame } = apply({ variables: { wet: variables.wet }, coords });
  expect([[...members.keys()], frame.dims, [...frame.coords.keys()]]).toEqual([
    ['wet'],
    ['city'],
    ['city'],
  ]);
});

test.each([
  [{ rain: variables.wet }, {}, "there is no variable 'rain' among ['temp', 'wet']"],
  [
    { temp: { dims: ['city', 'day'], kind: 'number' } },
    {},
    "'temp' has the dims ['day', 'city'], not ['city', 'day']",
  ],
  [{ wet: { dims: ['city'], kind: 'number' } }, {}, "'wet' holds booleans, not numbers"],
  [{}, { day: { dims: ['day'], kind: 'calendarDate' } }, "'day' holds dates, not calendarDates"],
  [{}, { day: undefined }, "the coordinate 'day' is not in the schema"],
  [{}, { z: coords.day }, "there is no coordinate 'z' among ['day', 'city']"],
  [
    {},
    { city: { ...coords.city, labels: ['Oslo', 'Pune'] } },
    "'city' lacks the labels ['Pune']; 'city' also has the labels ['Lima']",
  ],
])('a difference is told: %j %j', (ofVariables, ofCoords, message) => {
  const schema = {
    variables: { ...variables, ...ofVariables },
    coords: { ...coords, ...ofCoords },
  };
  expect(() => apply(schema)).toThrow(FileError);
  expect(() => apply(schema)).toThrow(`w.nc: it doesn't match the schema: ${message}`);
});

test.each([
  [{}, "The schema's variables must be an object"],
  [{ variables, coord: {} }, "No option 'coord'"],
  [{ variables: { wet: { dims: ['city'] } } }, "The kind of 'wet' in the schema must be one of"],
  [{ variables: { wet: { dims: 'city', kind: 'boolean' } } }, 'must be a list of strings'],
  [{ variables, coords: { day: { ...coords.day, labels: [] } } }, "must be 'string', not 'date'"],
])('a malformed schema is refused: %j', (schema, message) => {
  expect(() => apply(schema)).toThrow(message);
});

test('a schema prints as a module', () => {
  expect(printSchema(weather)).toBe(`export const schema = {
  variables: {
    temp: { dims: ['day', 'city'], kind: 'number' },
    wet: { dims: ['city'], kind: 'boolean' },
  },
  coords: {
    day: { dims: ['day'], kind: 'date' },
    city: { dims: ['city'], kind: 'string', labels: ['Oslo', 'Lima'] },
  },
} as const;
`);
});

test('labels are left out where there are too many for a type', () => {
  const id = Array.from({ length: 5001 }, (_, i) => `s${i}`);
  const text = printSchema(dataset({ v: array(id, { dims: ['id'], coords: { id } }) }));
  expect(evaluate(text).coords).toEqual({ id: { dims: ['id'], kind: 'string' } });
});

test('any name or label stays text', () => {
  const awkward = fc.constantFrom(
    '__proto__',
    'constructor',
    "'; throw 1; '",
    '\\',
    '\n\u2028',
    '\ud800',
    '0',
    '${x}',
  );
  const name = fc.oneof(awkward, fc.string({ unit: 'binary' })).filter((one) => one !== ':');
  const names = fc.uniqueArray(name, { minLength: 3, maxLength: 20 });
  for (const [variable, dim, ...labels] of fc.sample(names, { seed: 3, numRuns: 300 })) {
    const one = dataset({ [variable]: array(labels, { dims: [dim], coords: { [dim]: labels } }) });
    const text = printSchema(one);
    expect(text).not.toMatch(/(?!\n)\p{C}/u);
    const schema = evaluate(text);
    expect(Object.entries(schema.variables)).toEqual([[variable, { dims: [dim], kind: 'string' }]]);
    expect(Object.entries(schema.coords)).toEqual([[dim, { dims: [dim], kind: 'string', labels }]]);
    expect([...applySchema(one[CONTENTS], schema, 'x').members.keys()]).toEqual([variable]);
  }
});

test('a table that is opened without its dims says how to name them', async () => {
  const table = new Blob(['city,rain\nOslo,3\n']);
  const schema = { variables: { rain: { dims: ['city'], kind: 'number' } } };
  await expect(open(table, { format: 'csv', schema })).rejects.toThrow('pass { dims }');
  const typed = await open(table, { format: 'csv', schema, dims: ['city'] });
  expect(typed.get('rain').dims).toEqual(['city']);
});
