import { expect, test } from 'vitest';
import { periodic, ValueError } from '../../src/index.js';
import { checkIndex } from '../../src/testing/index.js';

const sample = { labels: [10, 20, 30], queries: [12, 99] };
const altered = (change) => ({
  name: 'altered',
  build: (axis) => ({ ...axis.builtIn(), ...change(axis.builtIn(), axis) }),
});

test.each([
  [periodic(360), { labels: [-180, -60, 60, 180], queries: [0, 540, 200] }],
  [periodic(360), { labels: Float32Array.of(359.9, 0.1, NaN), queries: [-0.1, 180] }],
  [altered(() => ({})), sample],
  [altered(() => ({})), { labels: ['b', 'a'], queries: ['c'] }],
  [altered(() => ({})), { labels: [new Date(0), new Date(1e11)], queries: ['1970'] }],
])('a sound index passes: %#', (builder, given) => {
  expect(() => checkIndex(builder, given)).not.toThrow();
});

test.each([
  ['misses position 0', () => ({ exact: () => [] })],
  ['whole numbers below 3', (_, axis) => ({ exact: (x) => [axis.labels.indexOf(x)] })],
  ['not in stored order', () => ({ exact: () => [2, 1, 0] })],
  ['a position twice', () => ({ range: () => ({ positions: [0, 0] }) })],
  ['misses the positions', (own) => ({ range: (lo, hi) => own.range(lo, hi && hi - 1) })],
  ['1 labels for 3', (own) => ({ range: (lo, hi) => ({ ...own.range(lo, hi), labels: [1] }) })],
  ['at distance 0', () => ({ closest: () => undefined })],
  [
    'farther away',
    (own) => ({ closest: (x, how) => own.closest(x, how === 'nearest' ? 'atOrAfter' : how) }),
  ],
  ['[]: it threw TypeError', (_, axis) => ({ first: axis.labels[0].toFixed() })],
])('a faulty index is told: %s', (message, change) => {
  expect(() => checkIndex(altered(change), sample)).toThrow(message);
});

test('an index that outlives its labels, or a period that is not kept, is caught', () => {
  let first;
  const stale = { name: 'stale', build: (axis) => (first ??= axis.builtIn()) };
  expect(() => checkIndex(stale, sample)).toThrow('fails on the labels [30, 20, 10]');
  expect(() => checkIndex({ ...altered(() => ({})), period: 7 }, sample)).toThrow('one period');
  expect(() => checkIndex(periodic(1), { labels: [] })).toThrow(ValueError);
});
