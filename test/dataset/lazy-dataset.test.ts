import { describe, expect, it } from 'vitest';
import { CONTENTS, mapVariables } from '../../src/dataset/contents.js';
import { lazyDatasetOf } from '../../src/dataset/lazy-dataset.js';
import { array, Dataset, dataset, DimError } from '../../src/index.js';
import { storedVariable } from '../lazy/streaming/stored.js';

const temp = array(
  [
    [1, 2, 6],
    [5, NaN, 8],
  ],
  {
    dims: ['time', 'lat'],
    coords: { time: [2020, 2021], lat: [10, 20, 30] },
    attrs: { units: 'K' },
  },
);
const site = array(['a', 'b', 'c'], { dims: ['lat'] });
const eager = dataset(
  { temp, site, level: array(2, { dims: [] }) },
  { attrs: { title: 'Survey' } },
);

function opened() {
  const log = { reads: 0, closes: 0 };
  const contents = mapVariables(eager[CONTENTS], eager[CONTENTS].frame, (variable) =>
    storedVariable(
      variable,
      variable.shape.map(() => 2),
      () => log.reads++,
    ),
  );
  const close = () => void log.closes++;
  return { log, ds: lazyDatasetOf(contents, { close, groups: ['inner'], name: 'survey.nc' }) };
}

describe('a lazy dataset', () => {
  it('selects without reading, and loads what the eager one selects', async () => {
    const { ds, log } = opened();
    const select = (one) =>
      one
        .sel({ lat: [30, 10] })
        .transpose()
        .rename({ temp: 'tas', lat: 'y' });
    const selected = select(ds);
    expect(selected.get('tas').dims).toEqual(['y', 'time']);
    expect(selected.groups).toEqual(['inner']);
    expect(String(selected)).toContain('<LazyDataset');
    expect(log.reads).toBe(0);
    const loaded = await selected.load();
    expect(loaded).toBeInstanceOf(Dataset);
    expect(loaded.toDict()).toEqual(select(eager).toDict());
    expect((await ds.isel({ lat: [] }).load()).toDict()).toEqual(eager.isel({ lat: [] }).toDict());
  });

  it('names the variables when one is missing', () => {
    expect(() => opened().ds.get('tmep')).toThrow(DimError);
    expect(() => opened().ds.get('tmep')).toThrow("'temp', 'site', 'level'");
  });

  it('counts the blocks of all variables as one progress', async () => {
    const reports = [];
    await opened().ds.load({ onProgress: (one) => reports.push(one) });
    expect(reports).toEqual([1, 2, 3, 4, 5].map((done) => ({ done, total: 5 })));
  });

  it.each(['sum', 'mean', 'min', 'max', 'count', 'var', 'std'])('streams %s', async (name) => {
    const got = await opened().ds[name]('time', { skipNaN: true, concurrency: 2 });
    expect(got.toDict()).toEqual(eager[name]('time', { skipNaN: true }).toDict());
  });

  it.each([
    ['with weights', (ds) => ds.weighted(array([1, 3], { dims: ['time'] })).mean('time')],
    ['in groups', (ds) => ds.groupBy(temp.coords.lat.gt(15), { as: 'north' }).count()],
    ['in bins', (ds) => ds.drop('site').groupByBins('lat', [0, 25, 50]).max({ skipNaN: true })],
    ['over more than the groups', (ds) => ds.groupBy('time').count(['time', 'lat'])],
    [
      'by period',
      (ds) =>
        ds
          .assignCoords({ time: [new Date(0), new Date(1)] })
          .resample('time', 'day')
          .sum(),
    ],
  ])('streams %s', async (_, reduce) => {
    expect((await reduce(opened().ds)).toDict()).toEqual(reduce(eager).toDict());
  });

  it('names a variable that has no mean, before any read', async () => {
    const { ds, log } = opened();
    await expect(ds.mean('lat')).rejects.toThrow("(in the variable 'site')");
    expect(log.reads).toBe(0);
  });

  it('closes once, after which nothing that came from it reads', async () => {
    const { ds, log } = opened();
    const [part, lazy] = [ds.isel({ time: 0 }), ds.get('temp')];
    await part[Symbol.asyncDispose]();
    await ds.close();
    for (const read of [
      () => ds.load(),
      () => part.count(),
      () => lazy.load(),
      () => lazy.mean(),
    ]) {
      await expect(read()).rejects.toThrow('survey.nc: The dataset is closed');
    }
    expect(log).toEqual({ reads: 0, closes: 1 });
    expect(lazy.coords.lat.toArray()).toEqual([10, 20, 30]);
  });
});
