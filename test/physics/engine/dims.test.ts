import { describe, test } from 'vitest';
import { array, between, nearest, slice } from '../../../src/index.js';
import { REDUCTIONS } from '../../../src/kernels/reducing/settings.js';
import { expectSameInside, FAMILIES, forSeeds, nest, plain, shuffled } from './nests.js';

const points = (values) => array(values, { dims: ['p'], coords: { p: [7, 8, 9] } });

const RESHAPINGS = [
  (x) => x.isel({ a: -1 }),
  (x) => x.isel({ a: 0, b: 1, c: 1 }, { drop: true }),
  (x) => x.isel({ b: slice(null, null, -2), c: [1, 1, 0] }),
  (x) => x.isel({ a: [true, false, true], b: [] }),
  (x) => x.isel({ a: points([2, 0, 2]), c: points([1, 1, 0]) }),
  (x) => x.isel({ b: array([3, 0], { dims: ['c'] }) }),
  (x) => x.sel({ a: between(15, 30), b: 'r' }),
  (x) => x.sel({ a: nearest(22), b: ['s', 'p'] }),
  (x) => x.at('...', 1),
  (x) => x.isel({ c: [1] }).squeeze('c'),
  (x) => x.transpose(),
  (x) => x.transpose(['c', '...']).at(0, 1),
  (x) => x.expectDims(['b', 'c', 'a']).neg(),
  (x) => x.transpose().rename({ a: 'b', b: 'a' }),
  (x) => x.isel({ a: 1 }).rename({ a: 'level' }),
  (x) => x.rolling('b', 2),
  (x) => x.rolling('a', 2, { label: 'end', pad: 'nan' }).mean('window'),
  (x) => x.rolling('c', 2, { label: 'start', pad: 'wrap', as: 'w' }).sum('w'),
];

describe.each(Object.entries(FAMILIES))('%s acts as the plain arrays inside', (_, layers) => {
  test('in selecting, transposing, renaming and rolling', () => {
    forSeeds(4, (random) => {
      const x = nest(random, layers);
      for (const work of RESHAPINGS) expectSameInside([x], work);
    });
  });

  test('in every reduction', () => {
    forSeeds(4, (random) => {
      const x = nest(random, layers);
      const dims = () => shuffled(random, x.whole.dims).filter(() => random() < 0.5);
      const options = () => ({ keepDims: random() < 0.5, skipNaN: random() < 0.5 });
      for (const name of REDUCTIONS) {
        const given = random() < 0.2 ? [] : [dims(), options()];
        expectSameInside([x], (x) => x[name](...given));
      }
      const given = [dims(), options()];
      expectSameInside([x], (x) => x.quantile([0.2, 0.9], ...given));
      expectSameInside([x], (x) => x.percentile(30, ...given));
      expectSameInside([x], (x) => x.std('b', { ddof: 1 }));
    });
  });

  test('in weighted reductions and dot', () => {
    forSeeds(4, (random) => {
      const [x, y] = [undefined, ['a', 'b']].map((dims) => nest(random, layers, { dims }));
      const weights = plain(random, ['b', 'c']).abs().fillNaN(0).add(1);
      for (const name of ['sum', 'mean', 'var', 'std']) {
        const dims = shuffled(random, x.whole.dims).filter(() => random() < 0.6);
        expectSameInside([x], (x) => x.weighted(weights)[name](dims));
      }
      const sampled = nest(random, ['uncertain'], { dims: ['b'] });
      expectSameInside([x, sampled], (x, w) => x.weighted(w.abs().fillNaN(0).add(1)).mean('b'));
      if (layers.includes('vector') && !layers.includes('function')) return;
      expectSameInside([y, x], (y, x) => y.dot(x, 'b'));
      expectSameInside([x], (x) => x.dot(weights, ['c', 'b']));
    });
  });
});
