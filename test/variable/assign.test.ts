import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { assignVariable } from '../../src/variable/assign.js';
import { addressOf, CHOICES, drawExtent, drawKey, drawView, placesIn } from './model.js';

describe.each(Object.keys(CHOICES))('%s keys', (kind) => {
  test('write what a naive loop writes, from values that may share the memory', () => {
    const property = fc.property(fc.gen(), (g) => {
      const dtype = g(fc.constantFrom, 'float64', 'float32', 'int32', 'string');
      const target = drawView(g, drawExtent(g), dtype);
      const { indexers, extent, sourceOf } = drawKey(g, target, CHOICES[kind]);
      const dims = g(fc.shuffledSubarray, extent.dims);
      const shape = dims.map((dim) => extent.shape[extent.dims.indexOf(dim)]);
      const given = dtype === 'string' ? dtype : g(fc.constantFrom, dtype, 'float64', 'uint8');
      const values = drawView(g, { dims, shape }, given, [1, -1, 2, 0]);
      if (given === dtype && values.data.length <= target.data.length) values.data = target.data;

      const expected = target.data.slice();
      for (const place of placesIn(extent)) {
        expected[addressOf(target, sourceOf(place))] = values.data[addressOf(values, place)];
      }
      assignVariable(target, indexers, values);
      expect(target.data).toEqual(expected);
    });
    fc.assert(property, { seed: 12, numRuns: 300 });
  });
});
