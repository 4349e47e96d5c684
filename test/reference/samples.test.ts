// Files that other tools wrote. They lie beside the repository, and its README tells their quirks.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { open, save } from '../../src/io/index.js';
import { expectColumns, expectDataset } from './compare.js';
import { askPython, canRun, inProject, SAVED_FORMS, scratchFolder } from './python.js';

const DATA = inProject('../shared/data');

const DATASETS = [
  '20171025_2056.Cloud_Top_Height.nc',
  'SOI_Darwin.nc',
  'bears.nc',
  'daily_surface_cancities_1990-1993.nc',
  'example_1.nc',
  'example_3_maskedvals.nc',
  'nemo_1m_20150101-20150201_grid-T.nc',
  'reduced.nc',
  'rel_breitwigner_pdf_sample_data_ROOT.npy',
  'sub.nc',
  'tas_Amon_CanESM2_rcp85_r1i1p1_200701-200712.nc',
  'tas_Amon_HadGEM2-ES_rcp85_r1i1p1_227412-229911.nc',
  'test_adaptor.cams_regional_fc.nc',
  'unicode.npy',
  'xcube_cube_level2.zarr',
];
const COLUMNS = ['airports.csv', 'scipy_fftpack_test.npz', 'seattle-weather.csv'];
// Debian's zarr can't read these: zarr-v3.test.ts and zarr-python-3.test.ts check them.
const ZARR_3 = ['titiler_5d.zarr', 'zarrita_v3.zarr'];

const folder = scratchFolder();
const sample = (name) => join(DATA, name);

async function withFile(path, use) {
  const file = await open(path);
  try {
    await use(file);
  } finally {
    await file.close();
  }
}

test('every sample is checked', () => {
  expect(readdirSync(DATA).sort()).toEqual(
    [...DATASETS, ...COLUMNS, ...ZARR_3, 'README.md'].sort(),
  );
});

describe('opens as in Python', () => {
  let theirs;
  beforeAll(async () => {
    theirs = await askPython('describe', [...DATASETS, ...COLUMNS].map(sample), folder);
  });

  test.each(DATASETS)('%s', (name) =>
    withFile(sample(name), (ours) => expectDataset(ours, theirs(sample(name)))),
  );
  test.each(COLUMNS)('%s', (name) =>
    withFile(sample(name), (ours) => expectColumns(ours, theirs(sample(name)))),
  );
});

describe.each(SAVED_FORMS)('saved as .%s, is the same in xarray', (extension, options, script) => {
  const copy = (name) => join(folder, `${name}.${extension}`);
  let theirs;
  beforeAll(async () => {
    if (!canRun(script)) return;
    for (const name of DATASETS) {
      await withFile(sample(name), (ours) => save(ours, copy(name), options));
    }
    theirs = await askPython(script, DATASETS.map(copy), folder);
  });

  test.runIf(canRun(script)).each(DATASETS)('%s', (name) =>
    withFile(sample(name), (ours) => expectDataset(ours, theirs(copy(name)))),
  );
});
