import { describe, expect, test } from 'vitest';
import { array, CalendarDate, ValueError } from '../../../src/index.js';
import { decodeFile } from '../../../src/io/cf/decode.js';
import { encodeFile } from '../../../src/io/cf/encode.js';
import { open, toBytes } from '../../../src/io/index.js';
import { frameOf, recordOf } from '../../../src/labeled/labeled.js';
import { lazyVariable, memoryBackend } from '../../../src/lazy/lazy-variable.js';
import { CALENDARS } from '../../../src/values/calendar.js';
import { all, shown } from './files.js';

function contentsOf(values, { coords = {}, attrs = {} } = {}) {
  const record = recordOf(array(values, { dims: ['x'], coords, attrs }));
  const variable = lazyVariable(memoryBackend(record.variable), ['x']);
  return { frame: frameOf(record), members: new Map([['v', { variable, attrs }]]), attrs: {} };
}

const stored = async ({ variables }, name) => {
  const { values, attrs } = variables.get(name);
  return { values: await values.readBasic(all(values.shape[0]), {}), attrs };
};

describe.each(['zarr', 'netcdf4'] as const)('%s', (format) => {
  test.each([
    [[true, false]],
    [['é', '']],
    [Int16Array.of(1, -2)],
    [[new Date('1500-03-01T00:00:00.001Z'), new Date(NaN)]],
    ...CALENDARS.filter((name) => name !== 'proleptic_gregorian').map((name) => [
      [new CalendarDate(name, 1500, 2, 28), new CalendarDate(name, 2300, 3, 1, 6)],
    ]),
  ])('%s comes back as values and as labels', async (values) => {
    const coords = { x: values, other: array(values, { dims: ['x'] }) };
    const contents = contentsOf(values, { coords, attrs: { note: 'kept' } });
    const back = await decodeFile(encodeFile(contents, format), 'f');
    expect([...back.members.keys()]).toEqual(['v']);
    for (const name of ['v', 'x', 'other']) {
      expect(await shown(back, name)).toEqual(await shown(contents, name));
    }
  });

  test('labels count in the largest unit that is exact', async () => {
    const x = [new Date('1969-12-31T23:00Z'), new Date('1970-01-02')];
    expect(await stored(encodeFile(contentsOf([1, 2], { coords: { x } }), format), 'x')).toEqual({
      values: BigInt64Array.of(-1n, 24n),
      attrs: { units: 'hours since 1970-01-01', calendar: 'proleptic_gregorian' },
    });
  });

  test('a coordinate that no variable has is listed by the file', () => {
    const contents = contentsOf([1], { coords: { other: array([2], { dims: ['x'] }) } });
    const { attrs } = encodeFile({ ...contents, members: new Map() }, format);
    expect(attrs).toEqual({ coordinates: 'other' });
  });

  test('what would be lost is refused', () => {
    const encode = (values, options) => () => encodeFile(contentsOf(values, options), format);
    expect(encode([new Date(0)], { attrs: { units: 'K' } })).toThrow(/'units' is needed.*'v'/);
    const coords = { 'a b': array([2], { dims: ['x'] }) };
    expect(encode([1], { coords })).toThrow(/coordinate 'a b' can't be saved/);
  });
});

const cycle = { list: [] };
cycle.list.push(cycle);

test.each([
  ['netcdf4', 'a', true],
  ['netcdf4', 'a', null],
  ['netcdf4', 'a', { b: 1 }],
  ['netcdf4', 'a', [1, 'b']],
  ['netcdf4', 'CLASS', 'b'],
  ['zarr', 'a', new Date(0)],
  ['zarr', 'a', { b: [() => 1] }],
  ['zarr', 'a', 2n ** 53n + 1n],
  ['zarr', 'a', cycle],
  ['zarr', '_ARRAY_DIMENSIONS', ['b']],
] as const)('%s refuses the attribute %s: %o', (format, name, value) => {
  const encode = () => encodeFile(contentsOf([1], { attrs: { [name]: value } }), format);
  expect(encode).toThrow(ValueError);
  expect(encode).toThrow(new RegExp(`attribute '${name}'.*variable 'v'`));
});

test("NumPy's dates are int64 milliseconds of one calendar", async () => {
  const { values } = await stored(encodeFile(contentsOf([new Date(5), new Date(NaN)]), 'npy'), 'v');
  expect(values).toEqual(BigInt64Array.of(5n, -(2n ** 63n)));
  const model = contentsOf([new CalendarDate('noleap', 2000)]);
  await expect(stored(encodeFile(model, 'npy'), 'v')).rejects.toThrow(/no dates of the noleap/);
});

test('a .npy file takes the values alone, whatever the coordinates', async () => {
  const coords = { x: [new CalendarDate('noleap', 2000)], height: array(2, { dims: [] }) };
  const bytes = await toBytes(array([7], { dims: ['x'], coords }), { format: 'npy' });
  expect((await (await open(bytes)).get('data').load()).toArray()).toEqual([7]);
});

test('dates have the unit of their bounds', () => {
  const x = array([new Date(0)], { dims: ['x'], attrs: { bounds: 'v' } });
  const { variables } = encodeFile(contentsOf([new Date(1)], { coords: { x } }), 'zarr');
  expect(variables.get('x').attrs.units).toBe(variables.get('v').attrs.units);
});
