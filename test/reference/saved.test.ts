// What `save` writes, read by Python.
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { array, CalendarDate, dataset } from '../../src/index.js';
import { open, save } from '../../src/io/index.js';
import { expectArray, expectColumns, expectDataset, expectValues } from './compare.js';
import { askPython, canRun, SAVED_FORMS, scratchFolder } from './python.js';

const folder = scratchFolder();
const at = (name) => join(folder, name);
const along = (dim, values, attrs = {}) => array(values, { dims: [dim], attrs });

const time = ['1969-12-31T23:00Z', '2020-02-29', '2020-03-01T06:00Z'].map((iso) => new Date(iso));
const attrs = { units: '°C', empty: '', level: 0.1, range: [-1.5, 2], names: ['a', 'é'] };
const tas = array([1.5, NaN, -Infinity, 1e-300, 5, 6], {
  dims: ['time', 'city'],
  shape: [3, 2],
  coords: {
    time,
    city: ['Montréal', '東京'],
    lat: along('city', [45.5, 35.7], { units: 'degrees_north' }),
    height: array(2, { dims: [] }),
    cell: array([1, 2, 3, 4, 5, 6], { dims: ['time', 'city'], shape: [3, 2] }),
  },
  attrs,
});

// Each has a 0, which a reader must not take for a gap.
const TYPES = [
  Float32Array,
  Int32Array,
  Uint32Array,
  Int16Array,
  Uint16Array,
  Int8Array,
  Uint8Array,
];
const columns = {
  ...Object.fromEntries(TYPES.map((type) => [type.name, along('time', type.of(0, -2, 7))])),
  wet: along('time', [true, false, true]),
  note: along('time', ['', 'a "b", c', '🌧']),
  seen: along('time', [new Date('2001-02-03T04:05:06.789Z'), new Date(NaN), new Date(0)]),
};

const modelDates = (calendar) => {
  const dates = [
    new CalendarDate(calendar, 1500, 2, 28),
    new CalendarDate(calendar, 2300, 3, 1, 6),
  ];
  return dataset({ peak: array(dates, { dims: ['time'], coords: { time: dates } }) });
};

const DATASETS = {
  weather: dataset(
    { tas, turned: tas.transpose(['city', 'time']), total: array(3, { dims: [] }), ...columns },
    { attrs: { title: 'Météo', version: 2 } },
  ),
  empty: dataset({ none: array([], { dims: ['x', 'y'], shape: [0, 2] }) }),
  early: dataset({ v: array([1], { dims: ['time'], coords: { time: [new Date('1500-03-01')] } }) }),
  ...Object.fromEntries(
    ['standard', 'julian', 'noleap', 'all_leap', '360_day'].map((name) => [name, modelDates(name)]),
  ),
};

describe.each(SAVED_FORMS)('.%s', (extension, options, script) => {
  const names = Object.keys(DATASETS);
  const pathOf = (name) => at(`${name}.${extension}`);
  let theirs;
  beforeAll(async () => {
    if (!canRun(script)) return;
    for (const name of names) await save(DATASETS[name], pathOf(name), options);
    theirs = await askPython(script, names.map(pathOf), folder);
  });

  test.runIf(canRun(script)).each(names)(
    '%s is the same in xarray, and when we open it',
    async (name) => {
      await expectDataset(DATASETS[name], theirs(pathOf(name)));
      const back = await open(pathOf(name));
      await expectDataset(back, theirs(pathOf(name)));
      await back.close();
    },
  );
});

describe('NumPy and pandas', () => {
  const arrays = { ...columns, turned: tas.transpose(['city', 'time']) };
  const table = dataset({
    rain: array([0.1, NaN, -1e-7], { dims: ['time'], coords: { time } }),
    wet: columns.wet,
    note: columns.note,
  });
  const files = {
    ...Object.fromEntries(Object.entries(arrays).map(([name, one]) => [`${name}.npy`, one])),
    'all.npz': DATASETS.weather,
    'table.csv': table,
    'table.tsv': table,
  };
  let theirs;
  beforeAll(async () => {
    for (const [name, data] of Object.entries(files)) await save(data, at(name));
    theirs = await askPython('describe', Object.keys(files).map(at), folder);
  });

  test.each(Object.keys(arrays))('%s.npy', (name) => {
    const { data } = theirs(at(`${name}.npy`)).variables;
    expect(data.dtype).toBe(arrays[name].dtype);
    expectValues(arrays[name], data, name);
  });

  test.each(['all.npz', 'table.csv', 'table.tsv'])('%s', (name) =>
    expectColumns(files[name], theirs(at(name))),
  );
});

test('Dask reduces a store of ours to our own result', async () => {
  const shape = [50, 9, 11];
  const values = Float64Array.from({ length: 50 * 9 * 11 }, (_, at) =>
    at % 13 === 0 ? NaN : 280 + 20 * Math.sin(at),
  );
  const field = array(values, { dims: ['time', 'lat', 'lon'], shape });
  const path = at('chunked.zarr');
  await save(dataset({ tas: field }), path, { version: 2, chunks: { time: 16, lat: 4, lon: 11 } });
  const { blocks, results } = (await askPython('dask_means', [path], folder))(path);
  expect(blocks).toBe(4 * 3);
  const store = await open(path);
  for (const source of [field, store.get('tas')]) {
    for (const name of ['mean', 'sum', 'std']) {
      expectValues(await source[name]('time', { skipNaN: true }), results[name], name, 1e-12);
    }
    expectArray(await source.max('time', { skipNaN: true }), results.max, 'max');
  }
  await store.close();
});
