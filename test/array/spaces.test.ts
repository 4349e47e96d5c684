import { expect, test } from 'vitest';
import {
  arange,
  array,
  geomspace,
  linspace,
  logspace,
  ShapeError,
  ValueError,
  zeros,
} from '../../src/index.js';
import { expectThrown } from '../support/thrown.js';

const dim = 'z';

test.each([
  [linspace, 0.1, 0.7, { num: 7 }, [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7]],
  [
    linspace,
    1,
    -1,
    { num: 6, endpoint: false },
    [1, 0.6666666666666667, 0.33333333333333337, 0, -0.33333333333333326, -0.6666666666666665],
  ],
  [linspace, 0, 1e-323, { num: 5 }, [0, 0, 5e-324, 1e-323, 1e-323]],
  [linspace, 2, 3, { num: 1 }, [2]],
  [linspace, 2, 3, { num: 0 }, []],
  [logspace, -6, -3, { num: 4 }, [1e-6, 1e-5, 1e-4, 1e-3]],
  [geomspace, -1000, -1, { num: 3, endpoint: false }, [-1000, -100, -10]],
  [geomspace, 3, 700, { num: 2 }, [3, 700]],
  [arange, 0, 3, {}, [0, 1, 2]],
  [arange, 3, 0, {}, []],
  [arange, 1, 1.3, { step: 0.1 }, [1, 1.1, 1.2000000000000002, 1.3000000000000003]],
  [
    arange,
    0.1,
    0.75,
    { step: 0.1 },
    [0.1, 0.2, 0.30000000000000004, 0.4, 0.5, 0.6, 0.7000000000000001],
  ],
  [arange, 5, 0, { step: -1.5 }, [5, 3.5, 2, 0.5]],
])('gives exact values %#', (make, start, stop, options, values) => {
  const space = make(start, stop, { dim, ...options });
  expect([space.start, space.stop, space.num]).toEqual([start, stop, values.length]);
  expect(space.toArray()).toEqual(values);
});

test.each([
  [logspace, 0.5, 2, {}, [3.162277660168379, 10, 31.622776601683796, 100]],
  [
    logspace,
    0,
    3,
    { base: 2, endpoint: false },
    [1, 1.681792830507429, 2.8284271247461903, 4.756828460010884],
  ],
  [geomspace, 3, 700, {}, [3, 18.46914750447833, 113.70313651405945, 700]],
])("gives NumPy's powers within rounding %#", (make, start, stop, options, values) => {
  const space = make(start, stop, { dim, num: 4, ...options });
  expect(space.toArray()).toEqual(values.map((value) => expect.closeTo(value, 12)));
});

test('is an array without labels, and can be labels itself', () => {
  const z = linspace(0, 1, { dim, num: 3, name: 'depth', attrs: { units: 'm' } });
  expect([z.dims, z.name, z.endpoint, Object.keys(z.coords)]).toEqual([[dim], 'depth', true, []]);
  expect(
    array([1, 2, 3], { dims: [dim] })
      .mul(z)
      .toArray(),
  ).toEqual([0, 1, 3]);
  const labels = zeros({ dims: [dim], coords: { z } }).coords.z;
  expect([labels.toArray(), labels.attrs]).toEqual([[0, 0.5, 1], { units: 'm' }]);
  expect(linspace(0, 1, { dim }).size).toBe(50);
});

test('computes its values on first use', () => {
  const vast = linspace(0, 1, { dim, num: 1e15 });
  expect([vast.num, vast.stop]).toEqual([1e15, 1]);
  expectThrown(() => vast.sum(), ShapeError, 'too large to allocate');
});

test.each([
  [linspace, 0, 1, {}, 'dim must be a string'],
  [linspace, NaN, 1, { dim }, 'start must be a finite number, not NaN'],
  [linspace, 0, '1', { dim }, "stop must be a finite number, not '1'"],
  [linspace, 0, 1, { dim, num: 2.5 }, 'num must be a whole number'],
  [linspace, 0, 1, { dim, base: 2 }, "No option 'base'"],
  [logspace, 0, 1, { dim, base: -2 }, 'base must be above 0'],
  [geomspace, 0, 1, { dim }, 'both above 0 or both below 0, not [0, 1]'],
  [geomspace, -1, 1, { dim }, 'both above 0 or both below 0'],
  [arange, 0, 1, { dim, step: 0 }, 'step must be a number other than 0'],
  [arange, 0, Infinity, { dim }, 'stop must be a finite number'],
])('refuses bad input at once %#', (make, start, stop, options, message) => {
  expectThrown(() => make(start, stop, options), ValueError, message);
});
