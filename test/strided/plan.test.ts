import fc from 'fast-check';
import { expect, test } from 'vitest';
import { forEachBlock } from '../../src/strided/blocks.js';
import { isRowMajor } from '../../src/strided/layout.js';
import { forEachOuter, planLoop } from '../../src/strided/plan.js';
import { addressesOf, layoutsOf, shapes } from '../support/views.js';

const seeded = { seed: 2, numRuns: 300 };
const pairs = shapes.chain((shape) => fc.tuple(layoutsOf(shape), layoutsOf(shape)));

function addressPairs([a, b]) {
  const second = addressesOf(b);
  return addressesOf(a).map((address, at) => `${address} ${second[at]}`);
}

test('a plan visits each element once, with the operands in step', () => {
  const property = fc.property(pairs, (operands) => {
    const visited: string[] = [];
    forEachOuter(planLoop(operands), 0, (offsets) => visited.push(offsets.join(' ')));
    expect(visited.sort().join()).toBe(addressPairs(operands).sort().join());
  });
  fc.assert(property, seeded);
});

test('a transposed and reversed run is still one forward loop', () => {
  const layout = { shape: [4, 1, 3, 2], strides: [-1, 99, 4, 12], offset: 3 };
  expect(planLoop([layout])).toEqual({ shape: [24], strides: [[1]], offsets: [0] });
});

test('blocks cover each element once, and keep to their limit', () => {
  const limits = fc.constantFrom(1, 7, 64, 2048);
  const property = fc.property(pairs, limits, fc.boolean(), (operands, most, inOrder) => {
    const visited: string[] = [];
    let largest = 0;
    const visit = ({ rows, count, offsets, rowStrides, steps }) => {
      largest = Math.max(largest, rows * count);
      const layouts = [0, 1].map((k) => ({
        shape: [rows, count],
        strides: [rowStrides[k], steps[k]],
        offset: offsets[k],
      }));
      visited.push(...addressPairs([layouts[0], layouts[1]]));
    };
    forEachBlock(operands, most, visit, inOrder);
    expect(largest).toBeLessThanOrEqual(most);
    expect(visited.sort().join()).toBe(addressPairs(operands).sort().join());
  });
  fc.assert(property, seeded);
});

test('isRowMajor holds exactly where addresses count up by one', () => {
  const property = fc.property(pairs, ([layout]) => {
    const counts = addressesOf(layout).every((address, at) => address === layout.offset + at);
    expect(isRowMajor(layout)).toBe(counts);
  });
  fc.assert(property, seeded);
});

test('blocks stay with one piece of a broadcast operand until it is done with', () => {
  const full = { shape: [3, 200], strides: [200, 1], offset: 0 };
  const pieces: number[] = [];
  forEachBlock([full, { ...full, strides: [0, 1] }], 128, ({ offsets }) => pieces.push(offsets[1]));
  expect(pieces).toEqual([0, 0, 0, 128, 128, 128]);
});
