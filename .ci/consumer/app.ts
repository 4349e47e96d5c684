// A user's program, which .ci/pack.sh compiles and runs beside the installed package.
import { deepEqual, equal, match, ok, throws } from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { array, between, DimError, type NamedArray } from 'dimwise';
import { open, save } from 'dimwise/io';
import { normal, quantity } from 'dimwise/physics';
import { plot, toHTML } from 'dimwise/plot';

const folder = mkdtempSync('files-');

const RAIN = [
  [1, 2.5, 4],
  [3, NaN, 8],
];
const rain = array(RAIN, {
  dims: ['year', 'city'],
  coords: { year: [2020, 2021], city: ['Lima', 'Oslo', 'Rome'] },
  name: 'rain',
  attrs: { units: 'mm' },
});

async function expectRain(path: string) {
  // A table does not say which of its columns are dims.
  const file = await (path.endsWith('.csv') ? open(path, { dims: ['year', 'city'] }) : open(path));
  const stored = file.get('rain').expectDims(['year', 'city']).expectValues('number');
  const loaded = await stored.load();
  deepEqual(loaded.toArray(), RAIN);
  deepEqual(loaded.coords.year.toArray(), [2020, 2021]);
  deepEqual(loaded.coords.city.toArray(), ['Lima', 'Oslo', 'Rome']);
  deepEqual((await stored.mean('year', { skipNaN: true })).toArray(), [2, 2.5, 6]);
  await file.close();
}

function dimwise(...args: string[]) {
  return spawnSync(join('node_modules', '.bin', 'dimwise'), args, { encoding: 'utf8' });
}

test('a pipeline', () => {
  // Long enough for the SIMD kernels, which have to be inside the bundle.
  const count = 10_000;
  const ramp = array(
    Float64Array.from({ length: 3 * count }, (_, i) => i),
    { dims: ['lat', 'time'], shape: [3, count], coords: { lat: [10, 20, 30] } },
  );
  const band = ramp.sel({ lat: between(15, 30) });
  const mean: NamedArray<['lat']> = band.mean('time');
  deepEqual(mean.toArray(), [14_999.5, 24_999.5]);
  deepEqual(
    band.sub(mean).rolling('time', 3).mean('window').max('time').toArray(),
    [4998.5, 4998.5],
  );
  // @ts-expect-error The names reach the user's compiler.
  throws(() => ramp.mean('latt'), DimError);
});

for (const name of ['rain.nc', 'rain.zarr', 'rain.csv']) {
  test(`${name} is saved and opened`, async () => {
    await save(rain, join(folder, name));
    await expectRain(join(folder, name));
  });
}

test('units and uncertainty', () => {
  const distance = quantity(array([36, 72], { dims: ['trip'] }), 'km');
  const speed = distance.div(quantity(2, 'h')).to('m/s');
  deepEqual(speed.value.round().toArray(), [5, 10]);
  // @ts-expect-error A speed is not a length.
  throws(() => distance.add(speed), { name: 'UnitError' });
  const g = normal(9.81, 0.02, { seed: 1 });
  equal(g.sub(g).spread().item(), 0);
  equal(g.spread().mul(100).round().item(), 2);
});

test('pictures', () => {
  const lines = String(plot(rain, { x: 'year', hue: 'city' }));
  match(lines, /^<svg [^>]*xmlns="http:\/\/www\.w3\.org\/2000\/svg"/);
  for (const text of ['rain [mm]', 'year', 'Lima', 'Oslo', 'Rome']) {
    ok(lines.includes(text), `The picture lacks ${text}`);
  }
  const heatMap = plot(rain);
  deepEqual([...(heatMap.scale('color')?.domain ?? [])], [1, 8]);
  // @ts-expect-error No dim 'town'
  throws(() => plot(rain, { hue: 'town' }), DimError);
  match(toHTML(rain), /<details.*Oslo/s);
});

test('the command', async () => {
  const [source, target] = [join(folder, 'source.nc'), join(folder, 'target.zarr')];
  const { version } = JSON.parse(readFileSync('node_modules/dimwise/package.json', 'utf8'));
  equal(dimwise('--version').stdout, `${version}\n`);
  await save(rain, source);
  match(dimwise('info', source).stdout, /rain.*year, city/);
  match(dimwise('types', source).stdout, /'Lima', 'Oslo', 'Rome'/);
  equal(dimwise('convert', source, target).status, 0);
  await expectRain(target);
  const { status, stderr } = dimwise('info', 'absent.nc');
  equal(status, 1);
  match(stderr, /absent\.nc/);
});
