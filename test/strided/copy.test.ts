import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ShapeError } from '../../src/errors/errors.js';
import { copyInto, fillWith, writeLane } from '../../src/strided/copy.js';
import { rowMajor } from '../../src/strided/layout.js';
import { mayOverlap } from '../../src/strided/overlap.js';
import { allocate } from '../../src/strided/storage.js';
import {
  addressesOf,
  layoutsOf,
  readAll,
  shapes,
  smallShapes,
  STORAGE_TYPES,
  views,
  viewsOf,
} from '../support/views.js';

const seeded = { seed: 1, numRuns: 300 };
const types = STORAGE_TYPES;

/** The whole buffer of `target` after `values` are written, so that stray writes show too. */
function afterWriting(target, values) {
  const data = target.data.slice();
  addressesOf(target).forEach((address, at) => (data[address] = values[at]));
  return data;
}

describe('copyInto', () => {
  test('copies between any layouts and storage types', () => {
    const pairs = shapes.chain((shape) =>
      fc.tuple(viewsOf(shape, { types, broadcast: false }), viewsOf(shape, { types })),
    );
    const property = fc.property(pairs, ([target, source]) => {
      const expected = afterWriting(target, readAll(source));
      copyInto(target, source);
      expect(target.data.join()).toBe(expected.join());
    });
    fc.assert(property, seeded);
  });

  test('reads the source first where both lie in one buffer', () => {
    const pairs = shapes.chain((shape) => fc.tuple(layoutsOf(shape, false), layoutsOf(shape)));
    const property = fc.property(pairs, fc.boolean(), ([to, from], strings) => {
      const numbers = Float64Array.from({ length: Math.max(to.length, from.length) }, (_, i) => i);
      const data = strings ? Array.from(numbers, String) : numbers;
      const expected = afterWriting({ ...to, data }, readAll<unknown>({ ...from, data }));
      copyInto({ ...to, data }, { ...from, data });
      expect(data.join()).toBe(expected.join());
    });
    fc.assert(property, seeded);
  });

  test.each([1, -2])('transposes doubles of any size, with rows %d apart', (apart) => {
    for (const rows of [3, 4, 7, 41]) {
      for (const count of [12, 33, 301]) {
        const data = Float64Array.from({ length: 100 * count }, (_, i) => i);
        const shape = [rows, count];
        const source = { data, shape, strides: [apart, 100], offset: apart < 0 ? 99 : 0 };
        const target = rowMajor(new Float64Array(rows * count), shape);
        copyInto(target, source);
        expect(target.data.join()).toBe(readAll(source).join());
      }
    }
  });

  test('sees overlap between different typed arrays over one buffer', () => {
    const singles = Float32Array.from({ length: 20_000 }, (_, i) => i);
    const expected = Float64Array.from(singles.subarray(0, 10_000));
    const doubles = new Float64Array(singles.buffer);
    copyInto(rowMajor(doubles, [10_000]), rowMajor(singles, [10_000]));
    expect(doubles).toEqual(expected);
  });
});

test('fillWith writes the view and nothing else', () => {
  const property = fc.property(views({ types, broadcast: false }), (target) => {
    const expected = afterWriting(target, readAll(target).fill(7));
    fillWith(target, 7);
    expect(target.data.join()).toBe(expected.join());
  });
  fc.assert(property, seeded);
});

test('a lane is written from a tile', () => {
  const lanes = fc.nat(200).chain((size) => viewsOf([size], { types, broadcast: false }));
  const property = fc.property(lanes, (lane) => {
    const { data, offset, strides, shape } = lane;
    const tile = Float64Array.of(0, 0, 0, ...readAll(lane).reverse());
    const expected = afterWriting(lane, readAll(lane).reverse());
    writeLane(tile, 3, data, offset, strides[0], shape[0]);
    expect(data.join()).toBe(expected.join());
  });
  fc.assert(property, seeded);
});

describe('mayOverlap', () => {
  test('never misses a shared element', () => {
    const layouts = smallShapes.chain((shape) => layoutsOf(shape));
    const property = fc.property(layouts, layouts, (a, b) => {
      const data = new Float64Array(Math.max(a.length, b.length));
      const taken = new Set(addressesOf(a));
      fc.pre(addressesOf(b).some((address) => taken.has(address)));
      expect(mayOverlap({ ...a, data }, { ...b, data })).toBe(true);
    });
    fc.assert(property, seeded);
  });

  test('tells neighbouring stretches of one buffer apart', () => {
    const data = new Float64Array(8);
    expect(mayOverlap(rowMajor(data, [4]), rowMajor(data.subarray(4), [4]))).toBe(false);
    expect(mayOverlap(rowMajor(data, [4]), rowMajor(data.subarray(3), [4]))).toBe(true);
  });
});

test('a size too large to allocate is a ShapeError', () => {
  expect(() => allocate(Float64Array, [1e6, 1e6])).toThrow(ShapeError);
  expect(() => allocate(Array<string>, [1e5, 1e4])).toThrow('[100000, 10000] is too large');
});
