import fc from 'fast-check';
import { expect, test } from 'vitest';
import { gather, scatter } from '../../src/strided/gather.js';
import { addressesOf, layoutsOf, readAll, shapes, STORAGE_TYPES } from '../support/views.js';

const seeded = { seed: 3, numRuns: 400 };
const AXIS = 5;
const MARGIN = 100;

const cases = shapes
  .chain((shape) =>
    fc.record({
      plain: layoutsOf(shape, false),
      indexed: layoutsOf(shape),
      picks: fc.array(fc.tuple(fc.integer({ min: -9, max: 9 }), layoutsOf(shape)), {
        maxLength: 2,
      }),
      Type: fc.constantFrom(...STORAGE_TYPES, Array),
    }),
  )
  .map(({ plain, indexed, picks, Type }) => {
    const filled = (length, value) =>
      (Type as ArrayConstructor).from({ length }, (_, i) =>
        Type === Array ? String(value(i)) : value(i),
      );
    const lists = picks.map(([stride, layout], k) => {
      const data = Int32Array.from({ length: layout.length }, (_, i) => ((i * i) >> k) % AXIS);
      return { stride, positions: { ...layout, data } };
    });
    const offset = indexed.offset + MARGIN;
    const reached = addressesOf({ ...indexed, offset });
    for (const { stride, positions } of lists) {
      readAll(positions).forEach((position, at) => (reached[at] += stride * position));
    }
    return {
      plain: { ...plain, data: filled(plain.length, (i) => i + 1) },
      indexed: { ...indexed, offset, data: filled(indexed.length + 2 * MARGIN, (i) => 3 * i) },
      picks: lists,
      reached,
    };
  });

test('gather reads the picked elements', () => {
  const property = fc.property(cases, ({ plain, indexed, picks, reached }) => {
    const expected = plain.data.slice();
    addressesOf(plain).forEach((address, at) => (expected[address] = indexed.data[reached[at]]));
    gather(plain, indexed, picks);
    expect(plain.data.join()).toBe(expected.join());
  });
  fc.assert(property, seeded);
});

test('scatter writes them, and the last write in row-major order wins', () => {
  const property = fc.property(cases, ({ plain, indexed, picks, reached }) => {
    const expected = indexed.data.slice();
    readAll(plain).forEach((value, at) => (expected[reached[at]] = value));
    scatter(indexed, picks, plain);
    expect(indexed.data.join()).toBe(expected.join());
  });
  fc.assert(property, seeded);
});

test('picks reach beyond 2 ** 31 elements', () => {
  const data = new Uint8Array(2 ** 31 + 1);
  data[2 ** 31] = 7;
  const layout = { shape: [1], strides: [0], offset: 0 };
  const target = { ...layout, data: new Uint8Array(1) };
  gather(target, { ...layout, data }, [
    { stride: 2 ** 30, positions: { ...layout, data: Int32Array.of(2) } },
  ]);
  expect(target.data[0]).toBe(7);
});
