import { inspect } from 'node:util';
import { describe, expect, it } from 'vitest';
import {
  AlignmentError,
  array,
  between,
  dataset,
  datasetFromDict,
  DimError,
  periodic,
  ShapeError,
  ValueError,
} from '../../src/index.js';

const grid = () =>
  array(
    [
      [1, 2, 3],
      [4, 5, NaN],
    ],
    {
      dims: ['time', 'lon'],
      coords: { time: [new Date(0), new Date(86_400_000)], lon: [0, 120, 240] },
      attrs: { units: 'K' },
    },
  );
const along = (values, coords = {}) => array(values, { dims: ['lon'], coords });
const survey = () =>
  dataset({ temp: grid(), land: along([true, false, true]) }, { attrs: { title: 'Survey' } });

describe('making a dataset', () => {
  it('shares dims and coordinates, and copies nothing', () => {
    const temp = grid();
    const ds = dataset({ temp, land: along([true, false, true]) });
    expect([ds.names, ds.dims, ds.sizes]).toEqual([
      ['temp', 'land'],
      ['time', 'lon'],
      { time: 2, lon: 3 },
    ]);
    expect(ds.get('land').coords.lon.toArray()).toEqual([0, 120, 240]);
    expect([ds.get('temp').name, ds.get('temp').attrs]).toEqual(['temp', { units: 'K' }]);
    expect(ds.isel({ time: 1 }).get('temp').storage.data).toBe(temp.storage.data);
    expect([ds.has('temp'), ds.has('lon'), ds.has('toString')]).toEqual([true, false, false]);
  });

  it('aligns and stretches nothing', () => {
    const temp = grid();
    expect(() => dataset({ temp, b: along([1]) })).toThrow(ShapeError);
    expect(() => dataset({ temp, b: along([1, 2, 3], { lon: [0, 1, 2] }) })).toThrow(
      AlignmentError,
    );
    expect(() => dataset({ a: temp.isel({ time: 0 }), b: temp.isel({ time: 1 }) })).toThrow(
      "The variables disagree on the coordinate 'time'",
    );
  });

  it('refuses what is no array, and names that are taken', () => {
    expect(() => dataset({ a: [1] })).toThrow("The variable 'a' must be a named array");
    expect(() => dataset({}, { atrs: {} })).toThrow(ValueError);
    const ds = survey();
    for (const clash of [
      () => dataset({ lon: grid() }),
      () => ds.rename({ temp: 'land' }),
      () => ds.rename({ lon: 'land' }),
      () => ds.assignCoords({ temp: 1 }),
      () => ds.isel({ lon: array([0], { dims: ['temp'] }) }),
    ])
      expect(clash).toThrow("A variable can't share the name");
  });

  it('may be empty, and takes any name', () => {
    expect(dataset({}).mean().transpose().dims).toEqual([]);
    const ds = dataset({ ['__proto__']: grid() })
      .rename({ lon: 'constructor' })
      .map((x) => x.neg());
    expect(datasetFromDict(JSON.parse(JSON.stringify(ds))).get('__proto__').dims).toEqual([
      'time',
      'constructor',
    ]);
  });
});

describe('changing a dataset', () => {
  it('names the valid variables', () => {
    const ds = survey();
    for (const method of ['get', 'pick', 'drop']) {
      expect(() => ds[method]('tmep')).toThrow(
        "No variable 'tmep'; the variables are ['temp', 'land']",
      );
    }
    expect(() => ds.rename({ tmep: 'x' })).toThrow(DimError);
    expect(() => ds.map(() => undefined)).toThrow(ValueError);
    expect(() => ds.transpose([1, 0])).toThrow(ValueError);
  });

  it('drops the dims that no variable has', () => {
    const ds = survey().drop('temp');
    expect([ds.dims, Object.keys(ds.coords), ds.attrs]).toEqual([
      ['lon'],
      ['lon'],
      { title: 'Survey' },
    ]);
  });

  it('swaps names, and replaces a variable in its place', () => {
    expect(survey().rename({ temp: 'lon', lon: 'temp' }).get('lon').dims).toEqual(['time', 'temp']);
    expect(survey().assign({ temp: along([1, 2, 3]) }).names).toEqual(['temp', 'land']);
  });

  it('selects by the level of a stacked dim', () => {
    const cells = dataset({ temp: grid().stack({ cell: ['time', 'lon'] }) });
    const found = cells.sel({ lon: 120 }).get('temp');
    expect([found.dims, found.toArray()]).toEqual([['time'], [2, 5]]);
  });

  it('gives an index to every variable', () => {
    const ds = survey().withIndex('lon', periodic(360));
    expect(
      ds
        .sel({ lon: between(-120, 0) })
        .get('temp')
        .toArray()[0],
    ).toEqual([3, 1]);
    expect(ds.get('land').sel({ lon: 480 }).item()).toBe(false);
    expect(() => ds.withoutIndex('lon').sel({ lon: 480 })).toThrow('No label');
  });
});

describe('reducing a dataset', () => {
  it('leaves variables without the dim as they are', () => {
    const ds = survey().mean('time', { skipNaN: true });
    expect(ds.get('temp').toArray()).toEqual([2.5, 3.5, 3]);
    expect(ds.get('land').toArray()).toEqual([true, false, true]);
    expect(ds.attrs).toEqual({});
  });

  it('names the variable that it cannot reduce', () => {
    const ds = survey().assign({ place: along(['a', 'b', 'c']) });
    expect(() => ds.mean('lon')).toThrow("No arithmetic on strings (in the variable 'place')");
    expect(() => ds.mean('time', { out: along([0, 0, 0]) })).toThrow(ValueError);
  });

  it('reduces groups together with other dims', () => {
    const ds = survey().groupBy('time.year').sum(['time', 'lon'], { skipNaN: true });
    expect([ds.get('temp').toArray(), ds.get('land').toArray()]).toEqual([[15], 2]);
    expect(() => survey().groupBy('time.year').sum('lon')).toThrow(DimError);
  });

  it('bins, and takes an array or a dataset back to the points', () => {
    const bins = survey().groupByBins('lon', [-1, 150, 300]);
    expect(bins.sum().get('temp').toArray()).toEqual([
      [3, 3],
      [9, NaN],
    ]);
    expect(bins.quantile([0.5]).get('land').toArray()).toEqual([[0.5, 1]]);
    expect(bins.sub(bins.mean()).get('land').toArray()).toEqual([0.5, -0.5, 0]);
    expect(bins.mul(bins.count().get('land')).get('temp').toArray()[0]).toEqual([2, 4, 3]);
    expect(() => bins.sub(bins.mean().drop('land'))).toThrow("No variable 'land'");
  });
});

describe('reading a dataset out', () => {
  it('compares variables and coordinates, not their order or attributes', () => {
    const ds = survey();
    expect(ds.equals(ds.pick(['land', 'temp']).withAttrs({}))).toBe(true);
    const others = [
      ds.drop('land'),
      ds.transpose(),
      ds.dropCoords('lon'),
      ds.assign({ temp: grid().add(1) }),
      grid(),
    ];
    expect(others.map((other) => ds.equals(other))).toEqual(others.map(() => false));
  });

  it("has the layout of xarray's to_dict", () => {
    expect(survey().pick('land').toDict()).toEqual({
      coords: { lon: { dims: ['lon'], attrs: {}, data: [0, 120, 240] } },
      attrs: { title: 'Survey' },
      dims: { lon: 3 },
      data_vars: { land: { dims: ['lon'], attrs: {}, data: [true, false, true] } },
    });
  });

  it('reads back dicts and JSON', () => {
    const ds = survey().withAttrs({ made: new Date(5), fill: NaN });
    for (const dict of [ds.toDict(), JSON.parse(JSON.stringify(ds))]) {
      const back = datasetFromDict(dict);
      expect([back.equals(ds), back.attrs, back.get('temp').attrs]).toEqual([
        true,
        ds.attrs,
        { units: 'K' },
      ]);
    }
    expect(() => datasetFromDict(grid().toDict())).toThrow(ValueError);
  });

  it('gives a row for each combination of positions', () => {
    expect(
      survey()
        .isel({ lon: [1] })
        .toRecords(),
    ).toEqual([
      { time: new Date(0), lon: 120, temp: 2, land: false },
      { time: new Date(86_400_000), lon: 120, temp: 5, land: false },
    ]);
  });

  it('prints', () => {
    expect(inspect(survey().isel({ time: 0 }, { drop: true })).split('\n')).toEqual([
      '<Dataset (lon: 3)>',
      'Coordinates:',
      '  * lon  (lon)  float64  0 120 240',
      'Data variables:',
      '    temp  (lon)  float64  1 2 3',
      '    land  (lon)  bool     true false true',
      'Attributes:',
      '    title:  Survey',
    ]);
  });
});
