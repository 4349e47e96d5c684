// `dimwise/io`, installed from its tarball into a Vite project that has no config file.
import {
  cpSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { array } from '../../src/index.js';
import { open, save } from '../../src/io/index.js';
import { installPacked } from '../compiler/install.js';
import { useChromium } from './chromium.js';
import { netcdf3 } from './netcdf3.js';
import { inProject, serveFolder, serveWithVite } from './serve.js';

// Large enough that one request doesn't fetch a whole file.
const SIZES = { time: 4, y: 60, x: 100 };
const DIMS = Object.keys(SIZES);
const STEP = SIZES.y * SIZES.x;
const upTo = (length) => Array.from({ length }, (_, i) => i);
const VALUES = upTo(SIZES.time * STEP).map((i) => i / 4);

const SAVED = {
  'v4.nc': { compression: 'gzip' },
  'blosc.zip': { compression: 'blosc' },
  'zstd.zip': { compression: 'zstd', version: 3 },
  'gzip.zip': { compression: 'gzip' },
  'v2.zarr': { chunks: { time: 1 } },
  'v3.zarr': { chunks: { time: 1 }, version: 3 },
  'data.npy': {},
  'data.npz': { compression: 'gzip' },
};
const STORES = Object.keys(SAVED).filter((name) => name.endsWith('.zarr'));
const FILES = ['v3.nc', 'data.csv', ...Object.keys(SAVED).filter((name) => !STORES.includes(name))];
const optionsFor = (name) => (/\.(np[yz]|csv)$|^(np[yz]|csv)$/.test(name) ? { dims: DIMS } : {});

async function writeFiles(folder) {
  const data = array(VALUES, { dims: DIMS, shape: Object.values(SIZES), name: 'data' });
  for (const [name, options] of Object.entries(SAVED))
    await save(data, join(folder, name), options);
  writeFileSync(join(folder, 'v3.nc'), netcdf3(SIZES, { data: { dims: DIMS, values: VALUES } }));
  const rows = VALUES.map((value, i) =>
    [Math.floor(i / STEP), Math.floor(i / SIZES.x) % SIZES.y, i % SIZES.x, value].join(),
  );
  writeFileSync(join(folder, 'data.csv'), ['time,y,x,data', ...rows].join('\n'));
  cpSync(join(folder, 'v2.zarr'), join(folder, 'gaps.zarr'), { recursive: true });
  rmSync(join(folder, 'gaps.zarr/data/0.0.0'));
}

// A plain copy of a read-only folder could not be removed.
function copyWritable(from, to) {
  for (const name of readdirSync(from, { recursive: true })) {
    if (statSync(join(from, name)).isDirectory()) continue;
    mkdirSync(dirname(join(to, name)), { recursive: true });
    writeFileSync(join(to, name), readFileSync(join(from, name)));
  }
}

/** Runs in the page. */
async function read({ url, asBlob, options }) {
  const input = asBlob ? await (await fetch(url)).blob() : url;
  const ds = await globalThis.dimwise.open(input, options);
  const data = ds.get('data');
  const last = await data.isel({ time: -1 }).load();
  const mean = await data.mean('time', { skipNaN: true });
  await ds.close();
  return { dims: data.dims, last: last.toFloat64Array(), mean: mean.toFloat64Array() };
}

/** What `read` gives if the steps from `first` on have values. */
const expectedFrom = (first) => ({
  dims: DIMS,
  last: Float64Array.from(VALUES.slice(-STEP)),
  mean: Float64Array.from(upTo(STEP), (i) => (i + (STEP * (first + SIZES.time - 1)) / 2) / 4),
});

const visit = useChromium();
let project, files, samples;

beforeAll(async () => {
  project = installPacked();
  cpSync(inProject('test/browser/pages/io'), project, { recursive: true });
  mkdirSync(join(project, 'public'));
  await writeFiles(join(project, 'public'));
  const sharded = inProject('../shared/data/zarrita_v3.zarr/2d.chunked.compressed.sharded.i2');
  copyWritable(sharded, join(project, 'public/sharded.zarr'));
  // Other origins than the page's, which expose no header to it.
  const cors = { 'access-control-allow-origin': '*' };
  files = await serveFolder(join(project, 'public'), cors);
  samples = await serveFolder(inProject('../shared/data'), cors);
});

afterAll(() => {
  files?.close();
  samples?.close();
  if (project) rmSync(project, { recursive: true });
});

describe.each(['build', 'dev'])('with vite %s', (how) => {
  let server, page, complaints;

  beforeAll(async () => {
    server = await serveWithVite(how, project, project);
    ({ page, complaints } = await visit(server.origin));
  });
  afterAll(() => server?.close());

  test.each(FILES)('%s is read from a Blob', async (name) => {
    const request = { url: name, asBlob: true, options: optionsFor(name) };
    expect(await page.evaluate(read, request)).toEqual(expectedFrom(0));
  });

  describe.each(['another origin', 'the public folder'])('from %s', (place) => {
    const urlOf = (name) => (place === 'another origin' ? `${files.origin}/${name}` : name);

    test.each([...FILES, ...STORES])('%s is read by its URL', async (name) => {
      const request = { url: urlOf(name), options: optionsFor(name) };
      expect(await page.evaluate(read, request)).toEqual(expectedFrom(0));
    });

    test('an absent chunk is the fill value', async () => {
      expect(await page.evaluate(read, { url: urlOf('gaps.zarr') })).toEqual(expectedFrom(1));
    });

    test('the index at the end of a shard is found', async () => {
      const readCorner = async (url) => {
        const ds = await globalThis.dimwise.open(url);
        return (await ds.get(ds.names[0]).at(-1, [0, -1]).load()).toArray();
      };
      // The array counts from 1 to 16.
      expect(await page.evaluate(readCorner, urlOf('sharded.zarr'))).toEqual([13, 16]);
    });

    test('an absent file is an error that says so', async () => {
      await expect(page.evaluate(read, { url: urlOf('absent.nc') })).rejects.toThrow(
        /absent\.nc.*404 Not Found/,
      );
    });
  });

  test('a selection fetches only its part of a NetCDF-3 file', async () => {
    files.sent.length = 0;
    const corner = await page.evaluate(async (url) => {
      const data = (await globalThis.dimwise.open(url)).get('data');
      return (await data.isel({ time: -1, y: -1, x: -1 }).load()).item();
    }, `${files.origin}/v3.nc`);
    expect(corner).toBe(VALUES.at(-1));
    const fetched = files.sent.reduce((total, { bytes }) => total + bytes, 0);
    expect(fetched).toBeLessThan(readFileSync(join(project, 'public/v3.nc')).length / 2);
  });

  // The counts are xarray's.
  test.each([
    ['reduced.nc', 'sst', 4448],
    ['nemo_1m_20150101-20150201_grid-T.nc', 'tos', 53617],
    ['xcube_cube_level2.zarr', 'conc_chl', 552613],
  ])("%s, from someone else's tool, has its gaps", async (file, name, gaps) => {
    const countGaps = async ([url, name]) => {
      const values = await (await globalThis.dimwise.open(url)).get(name).load();
      return values.isNaN().sum().item();
    };
    expect(await page.evaluate(countGaps, [`${samples.origin}/${file}`, name])).toBe(gaps);
  });

  test.each(['netcdf4', 'zarr', 'npy', 'npz', 'csv'])('toBytes writes %s', async (format) => {
    const write = async (format) => {
      const { open, toBytes } = globalThis.dimwise;
      return toBytes((await open('v3.nc')).get('data'), { format });
    };
    const written = await open(await page.evaluate(write, format), optionsFor(format));
    expect([...(await written.get('data').load()).toFloat64Array()]).toEqual(VALUES);
  });

  test('save points to toBytes', async () => {
    const write = () => {
      const { array, save } = globalThis.dimwise;
      return save(array([1], { dims: ['x'], name: 'one' }), 'one.nc');
    };
    await expect(page.evaluate(write)).rejects.toThrow('toBytes');
  });

  test('neither Vite nor the console complains', () => {
    // Chromium logs each absent chunk, and the reader of NetCDF-4 is a large file of its own.
    expect(complaints.filter((text) => !text.includes('404 (Not Found)'))).toEqual([]);
    expect(server.log.filter((text) => !text.includes('Some chunks are larger'))).toEqual([]);
  });
});
