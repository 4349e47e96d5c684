/**
 * The values and files that the examples in doc comments take for granted. Each example gets its
 * own. A sample may use those above it.
 */
export const SAMPLES: Record<string, string> = {
  t: `const t = array(Float64Array.from({ length: 24 }, (_, i) => i), {
    dims: ['time', 'lat', 'lon'],
    coords: { time: [2020, 2021], lat: [10, 20, 30], lon: [1, 2, 3, 4] },
  });`,
  ds: `const ds = dataset({ temp: t, climate: t.mean('time') });`,
  'tas.nc': `await save(t.withName('tas'), 'tas.nc');`,
  // A name that is only inside 'tas.nc' or `get('tas')` costs a file, and does no harm.
  tas: `await save(t.withName('tas'), 'sample.zarr');
    const tas = (await open('sample.zarr', { mode: 'r+' }))
      .get('tas')
      .expectDims(['time', 'lat', 'lon'])
      .expectValues('number');`,
};
