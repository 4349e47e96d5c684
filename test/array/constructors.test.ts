import { describe, expect, test } from 'vitest';
import {
  AlignmentError,
  array,
  CalendarDate,
  DimError,
  fromFunction,
  full,
  ones,
  randomNormal,
  randomUniform,
  ReadOnlyError,
  ShapeError,
  slice,
  ValueError,
  zeros,
} from '../../src/index.js';
import { expectThrown } from '../support/thrown.js';

const dims = ['x', 'y'];
const flat = [0, 1, 2, 3, 4, 5];
const nested = [
  [0, 1, 2],
  [3, 4, 5],
];

describe('array', () => {
  test.each([
    ['nesting', nested, {}],
    ['typed rows', nested.map((row) => Int8Array.from(row)), {}],
    ['a shape', flat, { shape: [2, 3] }],
    ['labels', Float32Array.from(flat), { coords: { y: ['a', 'b', 'c'], x: [1, 2] } }],
    ['the labels of one dim', flat, { coords: { y: ['a', 'b', 'c'] } }],
    [
      'a coordinate over both dims',
      flat,
      { coords: { area: array(nested, { dims }).transpose() } },
    ],
  ])('takes its shape from %s', (_, data, options) => {
    const x = array(data, { dims, ...options });
    expect(x.toArray()).toEqual(nested);
    expect([x.dims, x.shape, x.size, x.ndim]).toEqual([dims, [2, 3], 6, 2]);
    expect({ ...x.sizes }).toEqual({ x: 2, y: 3 });
  });

  test('wraps a typed array, and copies everything else', () => {
    const [data, labels, names, attrs] = [
      Int16Array.of(1, 2),
      Float64Array.of(5, 6),
      ['x'],
      { units: 'K' },
    ];
    const height = array([7, 8], { dims: ['x'] });
    const x = array(data, { dims: names, coords: { x: labels, height }, attrs, name: 't' });
    data[0] = labels[0] = 9;
    names[0] = attrs.units = 'changed';
    height.fill(0);
    expect(x.storage.data).toBe(data);
    expect([x.dtype, x.name, x.dims, x.attrs]).toEqual(['int16', 't', ['x'], { units: 'K' }]);
    expect([x, x.coords.x, x.coords.height].map((a) => a.toArray())).toEqual([
      [9, 2],
      [5, 6],
      [7, 8],
    ]);
    expect(Object.isFrozen(x.attrs)).toBe(true);
    expect(() => x.coords.x.fill(0)).toThrow(ReadOnlyError);
  });

  test.each([
    ['float64', [1.5, NaN]],
    ['bool', [true, false]],
    ['string', ['0E0', '']],
    ['date', [new Date(0), new Date('2020-02-29')]],
    ['date[360_day]', [new CalendarDate('360_day', 2000, 2, 30)]],
  ])('holds %s values, also with no dims', (dtype, values) => {
    const x = array(values, { dims: ['x'], coords: { x: values, first: values[0] } });
    expect([x.dtype, x.toArray(), x.coords.x.toArray()]).toEqual([dtype, values, values]);
    expect(x.coords.first.item()).toEqual(values[0]);
    const single = array(values[0], { dims: [] });
    expect([single.shape, single.toArray(), single.item()]).toEqual([[], values[0], values[0]]);
  });

  test('makes empty arrays', () => {
    expect(array([], { dims: ['x'] }).toArray()).toEqual([]);
    expect(array([], { dims, shape: [2, 0] }).toArray()).toEqual([[], []]);
    expect(array([], { dims, coords: { y: [1, 2, 3] } }).shape).toEqual([0, 3]);
    expect(array([[], []], { dims: ['x', 'y', 'z'], shape: [2, 0, 4] }).shape).toEqual([2, 0, 4]);
  });

  test.each(['__proto__', 'constructor', 'length', 'température', ''])(
    'takes the name %j',
    (dim) => {
      const x = array([4, 5], { dims: [dim], coords: { [dim]: [1, 2] }, attrs: { [dim]: 1 } });
      expect(Object.entries(x.sizes)).toEqual([[dim, 2]]);
      expect(Object.entries(x.attrs)).toEqual([[dim, 1]]);
      expect(Object.keys(x.coords)).toEqual([dim]);
      expect(x.coords[dim].toArray()).toEqual([1, 2]);
      expect(fromFunction((at) => at[dim], { dims: [dim], shape: { [dim]: 3 } }).toArray()).toEqual(
        [0, 1, 2],
      );
    },
  );

  test.each([
    [nested, undefined, ValueError, 'dims must be a list of names, not undefined'],
    [nested, { dims: ['x', 'x'] }, DimError, "The dim 'x' is given twice"],
    [nested, { dims: ['x', '...'] }, ValueError, "not '...'"],
    [nested, { dims: [':', 'y'] }, ValueError, "not ':'"],
    [nested, { dims, cords: {} }, ValueError, "No option 'cords'"],
    [nested, { dims, name: 3 }, ValueError, 'name must be a string'],
    [nested, { dims, attrs: [] }, ValueError, 'attrs must be an object'],
    [nested, { dims: ['x'] }, ShapeError, "The data is nested 2 deep; the dims are ['x']"],
    [5, { dims: ['x'] }, ShapeError, 'nested 0 deep'],
    [[[1, 2], [3]], { dims }, ShapeError, 'ragged'],
    [nested, { dims, shape: [3, 2] }, ShapeError, "'x' has size 3 in the shape, but 2 in the data"],
    [flat, { dims, shape: [6] }, ShapeError, 'one size for each'],
    [flat, { dims, shape: [1.5, 4] }, ShapeError, "The size of 'x' must be a whole number"],
    [flat, { dims, shape: [2, 2] }, ShapeError, 'length 6, but the sizes (x: 2, y: 2) need 4'],
    [flat, { dims, coords: { x: [1, 2, 3, 4] } }, ShapeError, 'need a multiple of 4'],
    [flat, { dims }, ShapeError, "The size of 'x' is unknown"],
    [[], { dims, coords: { x: [] } }, ShapeError, "The size of 'y' is unknown"],
    [
      nested,
      { dims, coords: { y: [1, 2] } },
      ShapeError,
      "'y' has size 3, but 2 in the coordinate 'y'",
    ],
    [nested, { dims, coords: { z: [1, 2] } }, DimError, "No dim 'z'; the dims are ['x', 'y']"],
    [nested, { dims, coords: { x: 1 } }, DimError, "'x' must lie along its dim"],
    [nested, { dims, coords: { x: array([1, 2, 3], { dims: ['y'] }) } }, DimError, 'along its dim'],
    [
      nested,
      { dims, coords: { area: nested } },
      ShapeError,
      'a single value or a named array, not [[...], [...]]',
    ],
    [nested, { dims, coords: { x: [1, 'a'] } }, ValueError, "In the coordinate 'x'"],
  ])('refuses bad input %#', (data, options, kind, message) => {
    expectThrown(() => array(data, options), kind, message);
  });

  test('refuses a coordinate that was made for other labels', () => {
    const height = array([7, 8], { dims: ['x'], coords: { x: [1, 3] } });
    const make = () => array([0, 0], { dims: ['x'], coords: { height, x: [1, 2] } });
    expectThrown(make, AlignmentError, 'use align', { dim: 'x', value: 3, allowed: 2 });
  });
});

describe('reading', () => {
  test('follows a view', () => {
    const view = array(nested, { dims })
      .isel({ y: slice(null, null, -2) })
      .transpose();
    expect(view.toArray()).toEqual([
      [2, 5],
      [0, 3],
    ]);
    expect(view.toFloat64Array()).toEqual(Float64Array.of(2, 5, 0, 3));
    expect(view.isel({ x: [1], y: slice(1) }).item()).toBe(3);
  });

  test('toFloat64Array is a copy, and only of what can be counted', () => {
    const data = Float64Array.of(1, 2);
    array(data, { dims: ['x'] })
      .toFloat64Array()
      .fill(0);
    expect([...data]).toEqual([1, 2]);
    expect([...array([true, false], { dims: ['x'] }).toFloat64Array()]).toEqual([1, 0]);
    expectThrown(() => array('a', { dims: [] }).toFloat64Array(), ValueError, 'not strings');
  });

  test('item needs one value, and toArray a size that fits in lists', () => {
    expectThrown(() => array(nested, { dims }).item(), ShapeError, 'one value', { dim: 'x' });
    expectThrown(() => array([], { dims: ['x'] }).item(), ShapeError, 'size 0');
    expectThrown(() => zeros({ dims, shape: [1e12, 0] }).toArray(), ShapeError, 'too large');
  });
});

describe('generated arrays', () => {
  test('zeros, ones and full', () => {
    expect(zeros({ dims, shape: [1, 2] }).toArray()).toEqual([[0, 0]]);
    expect(ones({ dims, shape: { y: 1 }, coords: { x: ['a', 'b'] } }).toArray()).toEqual([
      [1],
      [1],
    ]);
    for (const value of [-0, NaN, true, 'a', new Date(5), new CalendarDate('noleap', 1)]) {
      expect(full(value, { dims: ['x'], shape: [2] }).toArray()).toEqual([value, value]);
      expect(full(value, { dims: [] }).item()).toEqual(value);
    }
    expectThrown(() => full([1], { dims: [] }), ValueError, 'The value must be');
    expectThrown(() => zeros({ dims, shape: { x: 2 } }), ShapeError, 'unknown', { dim: 'y' });
    expectThrown(() => zeros({ dims, shape: { z: 2 } }), DimError, "No dim 'z'");
    expectThrown(() => ones({ dims, shape: [1e8, 1e8] }), ShapeError, 'too large to allocate');
  });

  test('fromFunction asks once for each position, with an object that can be kept', () => {
    const asked = [];
    const x = fromFunction((at) => asked.push(at) - 1, { dims, shape: [2, 3] });
    expect(x.toArray()).toEqual(nested);
    expect(asked).toEqual(flat.map((i) => ({ x: Math.floor(i / 3), y: i % 3 })));
    expect(fromFunction(() => 7, { dims: [] }).item()).toBe(7);
    expect(fromFunction(() => expect.unreachable(), { dims, shape: [2, 0] }).size).toBe(0);
  });

  test('fromFunction stores the kind of value that it gets', () => {
    const listing = (...values) => fromFunction(({ x }) => values[x], { dims: ['x'], shape: [2] });
    expect(listing(true, false).toArray()).toEqual([true, false]);
    expect(listing('a', 'b').toArray()).toEqual(['a', 'b']);
    expect(listing(new Date(NaN), new CalendarDate('360_day', 1)).dtype).toBe('date[360_day]');
    expectThrown(
      () => listing(1, 'b'),
      ValueError,
      "at (x: 1) must be a number like those before it, not 'b'",
    );
    expectThrown(() => listing(new Date(0), new CalendarDate('360_day', 1)), ValueError, 'a date');
    expectThrown(
      () => listing(),
      ValueError,
      'at (x: 0) must be a number (NaN if missing), a boolean, a string or a date, not undefined',
    );
    expectThrown(() => fromFunction(1, { dims: [] }), ValueError, 'a function');
  });
});

describe('random arrays', () => {
  const draw = (make, size, options) => make({ dims: ['x'], shape: [size], ...options }).toArray();
  const pick = (values, ...positions) => positions.map((i) => values[i]);
  const near = (...values) => values.map((value) => expect.closeTo(value, 13));

  test("uniform values are those of NumPy's RandomState", () => {
    expect(pick(draw(randomUniform, 1000, { seed: 42 }), 0, 1, 311, 312, 999)).toEqual([
      0.3745401188473625, 0.9507143064099162, 0.07845638134226596, 0.02535074341545751,
      0.44600577295795574,
    ]);
    expect(draw(randomUniform, 3, { seed: 7, low: -2, high: 5 })).toEqual([
      -1.4658419743823, 3.4594315456808022, 1.0688646200862544,
    ]);
    expect(draw(randomUniform, 1, { seed: 2 ** 32 - 1 })).toEqual([0.0976320289940138]);
    // RandomState([5, 3])
    expect(pick(draw(randomUniform, 400, { seed: 3 * 2 ** 32 + 5 }), 0, 1, 399)).toEqual([
      0.15866214341695117, 0.5869814236830699, 0.6436163732811593,
    ]);
  });

  test("normal values are those of NumPy's RandomState", () => {
    expect(pick(draw(randomNormal, 1001, { seed: 42 }), 0, 1, 2, 1000)).toEqual(
      near(0.4967141530112327, -0.13826430117118466, 0.6476885381006925, 1.3993554365860021),
    );
    expect(draw(randomNormal, 3, { seed: 0, mean: 10, std: 2 })).toEqual(
      near(13.528104691935328, 10.800314416734446, 11.957475968211478),
    );
  });

  test('without a seed, each array differs', () => {
    expect(draw(randomUniform, 4)).not.toEqual(draw(randomUniform, 4));
  });

  test.each([
    [randomUniform, { seed: 0.5 }, 'seed must be a whole number'],
    [randomUniform, { low: 2 }, 'high must be at least 2, not 1'],
    [randomUniform, { std: 2 }, "No option 'std'"],
    [randomNormal, { std: -1 }, 'std must be at least 0'],
    [randomNormal, { mean: NaN }, 'mean must be a finite number'],
  ])('refuses bad options %#', (make, options, message) => {
    expectThrown(() => draw(make, 1, options), ValueError, message);
  });
});
