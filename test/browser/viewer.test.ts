import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { useChromium } from './chromium.js';
import { netcdf3 } from './netcdf3.js';
import { inProject, serveWithVite } from './serve.js';
import { driveViewer } from './viewer-page.js';

const sample = (name) => inProject(`../shared/data/${name}`);
const near = (values, digits) => values.map((value) => expect.closeTo(value, digits));

const RAIN = JSON.parse(
  readFileSync(inProject('node_modules/vega-datasets/data/annual-precip.json'), 'utf8'),
);
const RAIN_EDGES = { west: -180, east: 180, south: -81, north: 87 };
const SIDES = [1, 3, 5, 7, 9, 11, 13, 15];

function meanRain(lat, lon, side) {
  const [row, column, reach] = [Math.floor(87 - lat), Math.floor(lon + 180), (side - 1) / 2];
  const cells = [];
  for (let y = Math.max(0, row - reach); y <= Math.min(167, row + reach); y++) {
    for (let x = column - reach; x <= column + reach; x++) {
      cells.push(RAIN.values[y * 360 + ((x + 360) % 360)]);
    }
  }
  return cells.reduce((sum, cell) => sum + cell) / cells.length;
}

// The numbers of these files are xarray's.
const CANESM = {
  name: 'tas_Amon_CanESM2_rcp85_r1i1p1_200701-200712.nc',
  edges: { west: -1.406, east: 358.594, south: -89.247, north: 89.247 },
  tas: [
    256.9544, 257.0031, 261.5927, 266.0378, 271.239, 278.5677, 289.7702, 294.8806, 289.7539,
    278.488, 273.355, 259.6575,
  ],
};
const WIND = {
  name: 'sub.nc',
  edges: { west: 4.875, east: 7.125, south: 49.875, north: 52.125 },
  u: [11.4662, 10.8831, 11.1126, 10.7287, 9.7929, 9.3626, 9.4951, 9.6997, 9.7281, 9.8013],
  v: [-1.7602, -1.0103, -0.7419, -1.1427, -1.2067, -1.144, -0.9697, -0.9401, -1.6438, -2.1965],
};
const SST = { name: 'reduced.nc', edges: { west: -1, east: 359, south: -90, north: 90 } };

const visit = useChromium();
const scratch = mkdtempSync(join(tmpdir(), 'dimwise-viewer-'));
afterAll(() => rmSync(scratch, { recursive: true }));

describe.each(['build', 'dev'])('with vite %s', (how) => {
  let server, page, complaints, viewer;

  beforeAll(async () => {
    server = await serveWithVite(how, inProject('examples/viewer'), scratch);
  });
  afterAll(() => server?.close());

  beforeEach(async () => {
    ({ page, complaints } = await visit(server.origin));
    viewer = await driveViewer(page);
  });
  afterEach(async () => {
    await page.close();
    expect(complaints).toEqual([]);
    // The reader of NetCDF-4 is a large file of its own.
    expect(server.log.filter((text) => !text.includes('Some chunks are larger'))).toEqual([]);
  });

  const dropSample = ({ name }) => viewer.drop(name, readFileSync(sample(name)));
  const clickAt = async (edges, lat, lon) => viewer.click(await viewer.spotOf(edges, lat, lon));

  async function expectPainted(edges, lat, lon, value) {
    const { painted, meant } = await viewer.colors(await viewer.spotOf(edges, lat, lon), value);
    expect(painted).toEqual(meant);
  }

  test('a click shows the precipitation there, and how smoothing changes it', async () => {
    expect(await page.textContent('#summary')).toContain('lat: 168, lon: 360');
    // Seattle, then a cell whose squares cross the date line and the grid's upper edge.
    for (const [lat, lon] of [
      [47.5, -122.5],
      [84.5, 177.5],
    ]) {
      const spot = await viewer.spotOf(RAIN_EDGES, lat, lon);
      await viewer.click(spot);
      expect(await viewer.read()).toEqual({
        title: 'Precipitation in 2016',
        variables: ['precipitation'],
        sliders: ['1°'],
        place: `lat ${lat}, lon ${lon}`,
        value: `${meanRain(lat, lon, 1)} mm`,
        problem: '',
      });
      const means = SIDES.map((side) => meanRain(lat, lon, side));
      expect(await viewer.series()).toEqual({ values: near(means, 1), ruleAt: 0 });
      const { x, y, width, height } = await viewer.boxOf('circle');
      expect(Math.hypot(x + width / 2 - spot.x, y + height / 2 - spot.y)).toBeLessThan(1);
    }

    await viewer.slide('smoothing', 3);
    const { sliders, value } = await viewer.read();
    expect(sliders).toEqual(['7°']);
    expect(parseFloat(value)).toBeCloseTo(meanRain(84.5, 177.5, 7), 2);

    const before = await viewer.read();
    await viewer.click(await viewer.spotOf(RAIN_EDGES, 0, 195));
    expect(await viewer.read(), 'a click on the colour bar picks nothing').toEqual(before);
  });

  test('a dropped NetCDF-4 file is mapped at the time of the slider', async () => {
    await dropSample(CANESM);
    await expectPainted(CANESM.edges, 60, 101.25, CANESM.tas[0]);
    await viewer.slide('time', 7);
    await expectPainted(CANESM.edges, 60, 101.25, CANESM.tas[7]);
    await clickAt(CANESM.edges, 60, 101.25);
    expect(await viewer.read()).toEqual({
      title: CANESM.name,
      variables: ['tas'],
      sliders: ['2007-07-16T12:00:00Z'],
      place: 'lat 59.997°N, lon 101.25°E',
      value: '294.881 K',
      problem: '',
    });
    expect(await viewer.series()).toEqual({ values: near(CANESM.tas, 3), ruleAt: 7 });
    expect(await page.textContent('#summary')).toContain('time: 12, bnds: 2, lat: 64, lon: 128');
  });

  test('a picked NetCDF-3 file has a slider a dim, and another variable keeps the point', async () => {
    await viewer.pick(sample(WIND.name));
    await viewer.slide('level', 1);
    await viewer.slide('time', 2);
    await expectPainted(WIND.edges, 51.75, 6.5, WIND.u[2]);
    await clickAt(WIND.edges, 51.75, 6.5);
    expect(await viewer.series()).toEqual({ values: near(WIND.u, 3), ruleAt: 2 });
    await viewer.choose('v');
    expect(await viewer.series()).toEqual({ values: near(WIND.v, 3), ruleAt: 2 });
    await viewer.slide('time', 1);
    expect(await viewer.read()).toEqual({
      title: WIND.name,
      variables: ['u', 'v'],
      sliders: ['2017-08-20T04:00:00Z', '850 millibars'],
      place: 'latitude 51.75°N, longitude 6.5°E',
      value: '-1.14267 m s**-1',
      problem: '',
    });
  });

  test('a single map has no slider, and land has no sea temperature', async () => {
    await dropSample(SST);
    await clickAt(SST.edges, 45, 200);
    expect(await viewer.read()).toMatchObject({ sliders: [], value: '7.61 degree_C' });
    const { values, ruleAt } = await viewer.series();
    expect(values[ruleAt]).toBeCloseTo(7.61, 3);
    await clickAt(SST.edges, 45, 90);
    expect(await viewer.read()).toMatchObject({ place: 'lat 45°N, lon 90°E', value: 'no value' });
  });

  test('a bad file is named with its fault, and the view stays and still works', async () => {
    const repeated = netcdf3(
      { y: 1, x: 2 },
      { x: { dims: ['x'], values: [5, 5] }, v: { dims: ['y', 'x'], values: [1, 2] } },
    );
    const bad = [
      ['empty.nc', [], /empty/],
      ['page.nc', Buffer.from('<!doctype html><title>Sign in</title>'), /a web page/],
      ['cut3.nc', readFileSync(sample(SST.name)).subarray(0, 9000), /truncated/],
      ['cut4.nc', readFileSync(sample(CANESM.name)).subarray(0, 9000), /truncated/],
      ['line.nc', readFileSync(sample('SOI_Darwin.nc')), /no variable has numbers on two dims/],
      ['repeated.nc', repeated, /5 occurs twice on 'x'/],
    ];
    await dropSample(CANESM);
    await clickAt(CANESM.edges, 60, 101.25);
    const look = () =>
      Promise.all(['h1', '.controls', 'main', '#summary'].map((part) => page.innerHTML(part)));
    const before = await look();
    for (const [name, bytes, fault] of bad) {
      await viewer.drop(name, bytes);
      const { problem } = await viewer.read();
      expect(problem).toContain(name);
      expect(problem.replace(name, '')).toMatch(fault);
      expect(await look()).toEqual(before);
    }
    await viewer.slide('time', 7);
    expect(await viewer.read()).toMatchObject({ value: '294.881 K', problem: '' });
  });

  test("markup in a file's names stays text", async () => {
    const [dim, name, units, title] = ['dim', 'name', 'units', 'title'].map((id) => `<u id=${id}>`);
    const variable = { dims: [dim, 'y', 'x'], values: [1, 2], attrs: { units } };
    await viewer.drop(title, netcdf3({ [dim]: 2, y: 1, x: 1 }, { [name]: variable }));
    expect(await viewer.read()).toMatchObject({ title, variables: [name], value: `1 ${units}` });
    expect(await page.textContent('#sliders')).toContain(dim);
    await viewer.drop(title, []);
    expect((await viewer.read()).problem).toContain(title);
    expect(await page.locator('u').count()).toBe(0);
  });

  if (how === 'build') {
    test('the bundle holds Plot, but not linkedom', () => {
      const from = (name) =>
        server.bundled.filter((path) => path.includes(`/node_modules/${name}/`));
      expect(from('@observablehq/plot')).not.toEqual([]);
      expect(from('linkedom')).toEqual([]);
    });
  }
});
