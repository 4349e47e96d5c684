import fc from 'fast-check';
import { expect, test } from 'vitest';
import { contract } from '../../src/kernels/dot.js';
import { readAll, viewsOf } from '../support/views.js';
import { blank, expectClose, lanesOf, sourcesOf, sum, without } from './reduce-reference.js';

/** Operands whose axes are each in `a` or `b` alone, batched, or summed. */
function products(anyAxes) {
  return anyAxes.chain((list) => {
    const shape = list.map(([, size]) => size);
    const axes = [...list.keys()].filter((axis) => list[axis][0] === 'summed');
    const operand = (absent) =>
      sourcesOf(list.map(([role, size]) => (role === absent ? 1 : size))).map((view) => ({
        ...view,
        shape,
        strides: view.strides.map((stride, axis) => (list[axis][0] === absent ? 0 : stride)),
      }));
    const out = viewsOf(without(shape, axes), { broadcast: false });
    return fc.record({ a: operand('b'), b: operand('a'), axes: fc.constant(axes), out });
  });
}

function agrees({ a, b, axes, out }) {
  contract(a, b, axes, out);
  const right = lanesOf(b, axes);
  // Unsigned storage holds values near 2^32, whose products cancel only to within their rounding.
  const terms = lanesOf(a, axes).map((lane, i) => lane.map((x, k) => x * right[i][k]));
  const scales = terms.map((lane) => sum(lane.filter(Number.isFinite).map(Math.abs)) || 1);
  expectClose(
    readAll(out).map((x, i) => x / scales[i]),
    terms.map((lane, i) => sum(lane) / scales[i]),
    1e-14,
  );
}

const axis = (roles, sizes) => fc.tuple(fc.constantFrom(...roles), sizes);
const anyAxis = (max) => axis(['a', 'b', 'batched', 'summed'], fc.integer({ min: 0, max }));

test('any contraction agrees with a naive loop', () => {
  fc.assert(fc.property(products(fc.array(anyAxis(7), { maxLength: 5 })), agrees), {
    seed: 27,
    numRuns: 300,
  });
});

test('matrix products with further axes agree', () => {
  const sizes = fc.integer({ min: 2, max: 13 });
  const axes = fc
    .tuple(
      axis(['a'], sizes),
      axis(['summed'], sizes),
      axis(['b'], sizes),
      fc.array(anyAxis(4), { maxLength: 2 }),
    )
    .chain(([a, summed, b, more]) =>
      fc.shuffledSubarray([a, summed, b, ...more], { minLength: 3 + more.length }),
    );
  fc.assert(fc.property(products(axes), agrees), { seed: 28, numRuns: 300 });
});

test.each([
  [255, 3, 5],
  [256, 2, 257],
  [257, 129, 3],
  [5, 127, 258],
  [6, 128, 7],
  [3, 600, 2],
])(
  'a product of %i x %i and its match of %i columns crosses the edges of blocks',
  (rows, depth, columns) => {
    const axes = fc.constant([
      ['a', rows],
      ['summed', depth],
      ['b', columns],
    ]);
    fc.assert(fc.property(products(axes), agrees), { seed: 29, numRuns: 6 });
  },
);

test('a sum of no products is 0', () => {
  const none = { data: new Float64Array(0), shape: [20, 0, 20], offset: 0 };
  const out = blank([20, 20]);
  out.data.fill(7);
  contract({ ...none, strides: [1, 1, 0] }, { ...none, strides: [0, 1, 1] }, [1], out);
  expect([...new Set(out.data)]).toEqual([0]);
});
