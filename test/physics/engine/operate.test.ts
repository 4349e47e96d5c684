import { describe, expect, test } from 'vitest';
import { OPERATIONS } from '../../../src/kernels/operations.js';
import { expectSameInside, FAMILIES, forSeeds, nest } from './nests.js';

describe.each(Object.entries(FAMILIES))('%s acts as the plain arrays inside', (_, layers) => {
  test('in every operation', () => {
    forSeeds(2, (random) => {
      for (const [name, { arity }] of Object.entries(OPERATIONS)) {
        const unit = /^(sin|cos|tan)h?$/.test(name) ? 'rad' : '1';
        const operands = [undefined, ['a', 'c'], ['b', 'a']]
          .slice(0, arity)
          .map((dims) => nest(random, layers, { dims, unit }));
        expectSameInside(operands, (x, ...others) => x[name](...others));
      }
    });
  });

  test('with numbers, omitted operands, decimals and other families', () => {
    forSeeds(2, (random) => {
      const x = nest(random, layers);
      expectSameInside([x], (x) => x.pow(2).div(3).round(2));
      expectSameInside([x], (x) => x.clip(null, 1).where(x.gt(0)));
      for (const others of [[], ...Object.values(FAMILIES)]) {
        expectSameInside([x, nest(random, others, { dims: ['a', 'b'] })], (x, y) => x.sub(y));
      }
    });
  });

  test('with each mode of broadcasting', () => {
    forSeeds(4, (random) => {
      const [ab, ac, abc, other] = [['a', 'b'], ['a', 'c'], undefined, undefined].map((dims) =>
        nest(random, layers, { dims }),
      );
      expectSameInside([ab, abc], (x, y) => x.mul(y));
      expectSameInside([ab, ac], (x, y) => x.mul(y, { broadcast: 'outer' }));
      expectSameInside([abc, other], (x, y) => x.mul(y, { broadcast: 'exact' }));
    });
  });

  test('with out, which may be an operand', () => {
    forSeeds(3, (random) => {
      const [x, y] = [0, 1].map(() => nest(random, layers));
      const out = x.whole.mul(y.whole);
      expectSameInside(
        [x, y],
        (x, y) => x.add(y, { out }),
        (x, y) => x.add(y),
      );
      expect(out.equals(x.whole.add(y.whole))).toBe(true);
      expectSameInside(
        [x, y],
        (_, y) => out.sub(y, { out }),
        (x, y) => x.add(y).sub(y),
      );
      const sums = x.whole.sum('b');
      expectSameInside(
        [x],
        (x) => x.max('b', { out: sums }),
        (x) => x.max('b'),
      );
      expect(sums.equals(x.whole.max('b'))).toBe(true);
    });
  });
});

test.each(['quantity', 'uncertain quantity', 'whole nest'])(
  '%s converts its operands',
  (family) => {
    const names = 'add sub minimum maximum hypot atan2 fillNaN lt ge eq'.split(' ');
    forSeeds(2, (random) => {
      const [m, km] = ['m', 'km'].map((unit) => nest(random, FAMILIES[family], { unit }));
      for (const name of names) {
        expectSameInside(
          [m, km],
          (x, y) => x[name](y),
          (x, y) => x[name](y.mul(1000)),
        );
      }
      expectSameInside(
        [m, km],
        (x, y) => x.clip(y),
        (x, y) => x.clip(y.mul(1000)),
      );
      expectSameInside(
        [km],
        (x) => x.to('m'),
        (x) => x.mul(1000),
      );
    });
  },
);
