import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { PositionError } from '../../src/errors/errors.js';
import { readIndexer, readNamedIndexer } from '../../src/variable/indexer.js';
import { keyOf } from '../../src/variable/key.js';
import { indexVariable } from '../../src/variable/select.js';
import { slice } from '../../src/variable/slice.js';
import { variableOf } from '../../src/variable/variable.js';
import { addressOf, CHOICES, drawExtent, drawKey, drawView, placesIn, valuesOf } from './model.js';

describe.each(Object.keys(CHOICES))('%s keys', (kind) => {
  test('read what a naive loop reads, from any view', () => {
    const property = fc.property(fc.gen(), (g) => {
      const dtype = g(fc.constantFrom, 'float64', 'float32', 'int16', 'uint8', 'string');
      const source = drawView(g, drawExtent(g), dtype, [1, -1, 2, -2, 0]);
      const { indexers, extent, sourceOf } = drawKey(g, source, CHOICES[kind]);
      const result = indexVariable(source, indexers);
      expect(result).toMatchObject({ ...extent, dtype });
      expect(valuesOf(result)).toEqual(
        placesIn(extent).map((place) => source.data[addressOf(source, sourceOf(place))]),
      );
      const isView = [...indexers.values()].every(({ kind }) => kind === 'one' || kind === 'run');
      expect(result.data === source.data).toBe(isView);
    });
    fc.assert(property, { seed: 11, numRuns: 300 });
  });
});

test('a key is of the simplest kind that holds its indexers', () => {
  const source = { dims: ['x', 'y'], shape: [3, 4] };
  const named = (dims) => variableOf(Int32Array.of(1), 'int32', { dims, shape: dims.map(() => 1) });
  const kindWith = (indexer) => keyOf(source, new Map([['x', indexer]])).kind;
  expect(kindWith(readIndexer(slice(1), 'x', 3))).toBe('basic');
  expect(kindWith(readNamedIndexer(named([]), 'x', 3))).toBe('basic');
  expect(kindWith(readIndexer([0], 'x', 3))).toBe('outer');
  expect(kindWith(readNamedIndexer(named(['x']), 'x', 3))).toBe('outer');
  expect(kindWith(readNamedIndexer(named(['p']), 'x', 3))).toBe('vectorized');
});

test('a listed position beyond 32 bits is refused, not wrapped', () => {
  expect(() => readIndexer(Float64Array.of(2 ** 32 + 1), 'x', 2 ** 33)).toThrow(PositionError);
  expect(() => readIndexer(Float64Array.of(2 ** 32 + 1), 'x', 5)).toThrow(PositionError);
  expect(readIndexer(2 ** 32 + 1, 'x', 2 ** 33)).toEqual({ kind: 'one', position: 2 ** 32 + 1 });
});
