/* eslint-disable @typescript-eslint/no-require-imports -- CommonJS is what this folder tests */
const assert = require('node:assert/strict');

module.exports = function check({ array, between, DimError }) {
  // Long enough for the SIMD kernels, which have to be inside the bundle.
  const count = 10_000;
  const ramp = Float64Array.from({ length: 3 * count }, (_, i) => i);
  const x = array(ramp, {
    dims: ['lat', 'time'],
    shape: [3, count],
    coords: { lat: [10, 20, 30] },
  });
  const mean = x.sel({ lat: between(15, 30) }).mean('time');
  assert.deepEqual([...mean.dims], ['lat']);
  assert.deepEqual(mean.toArray(), [14_999.5, 24_999.5]);
  assert.throws(() => x.mean('latt'), DimError);
};
