import { expect, test } from 'vitest';
import {
  array,
  CalendarDate,
  DimError,
  fromDict,
  ShapeError,
  ValueError,
  zeros,
} from '../../src/index.js';
import { expectThrown } from '../support/thrown.js';

const throughJSON = (x) => fromDict(JSON.parse(JSON.stringify(x)));

// As `DataArray.to_dict()` gives it.
const XARRAY = {
  dims: ['x', 'y'],
  attrs: { units: 'K' },
  data: [
    [1.0, 2.5],
    [3.0, 4.0],
  ],
  coords: {
    x: { dims: ['x'], attrs: { units: 'm' }, data: [10, 20] },
    y: { dims: ['y'], attrs: {}, data: ['a', 'b'] },
    h: { dims: [], attrs: {}, data: 2 },
    area: {
      dims: ['x', 'y'],
      attrs: {},
      data: [
        [5, 6],
        [7, 8],
      ],
    },
  },
  name: 't',
};

test("reads and writes xarray's layout", () => {
  const x = fromDict(XARRAY);
  expect(x.sel({ x: 10, y: 'b' }).item()).toBe(2.5);
  expect(x.coords.x.attrs).toEqual({ units: 'm' });
  expect(x.toDict()).toEqual(XARRAY);
  expect(throughJSON(x).toDict()).toEqual(XARRAY);
});

test('needs only dims and data, in which null is NaN', () => {
  const x = fromDict({ dims: 't', data: [1, null] });
  expect(x.toDict()).toEqual({ dims: ['t'], data: [1, NaN], attrs: {}, coords: {}, name: null });
});

test.each([
  ['float64', [NaN, Infinity, -Infinity, -0, 0.1]],
  ['float32', Float32Array.of(47.1, NaN)],
  ['uint8', Uint8Array.of(0, 255)],
  ['bool', [true, false]],
  ['string', ['NaN', '2020-01-01T00:00:00.000Z', '']],
  ['date', [new Date(NaN), new Date('2020-02-29T12:00:00.001Z'), new Date(-1e14)]],
  ['date[360_day]', [new CalendarDate('360_day', 2000, 2, 30), new Date(NaN)]],
])('%s survives JSON as values, labels and 0-d arrays', (dtype, values) => {
  const x = array(values, { dims: ['t'], coords: { t: values } });
  for (const back of [throughJSON(x), throughJSON(x).coords.t]) {
    expect([back.dtype, back.toArray()]).toEqual([dtype, [...values]]);
  }
  [...values].forEach((value, t) => expect(throughJSON(x.isel({ t })).item()).toEqual(value));
  expect(fromDict(x.toDict()).toArray()).toEqual([...values]);
  expect(throughJSON(x.isel({ t: [] })).dtype).toBe(dtype);
});

test.each([[[0, 3, 2]], [[2, 0, 3]], [[2, 3, 0]]])('the empty shape %j survives', (shape) => {
  const x = zeros({ dims: ['a', 'b', 'c'], shape });
  expect([fromDict(x.toDict()).shape, throughJSON(x).shape]).toEqual([shape, shape]);
});

test('attributes survive JSON', () => {
  const attrs = {
    fill: NaN,
    made: new Date(0),
    range: Float32Array.of(-Infinity, 1),
    count: 2n ** 60n,
    nested: { list: [1, null, 'NaN', -0], $dtype: 'mine' },
  };
  expect(throughJSON(array(1, { dims: [], attrs })).attrs).toEqual(attrs);
});

test.each(['__proto__', 'constructor', 'toJSON', '$dtype'])('the name %s survives JSON', (name) => {
  const back = throughJSON(
    array([1], { dims: [name], coords: { [name]: [5] }, attrs: { [name]: 2 } }),
  );
  expect([back.dims, back.coords[name].toArray(), Object.entries(back.attrs)]).toEqual([
    [name],
    [5],
    [[name, 2]],
  ]);
});

test.each([
  [null, ValueError, "an object with 'dims' and 'data'"],
  [{ dims: ['t'] }, ValueError, "an object with 'dims' and 'data'"],
  [{ dims: ['t'], data: [1], cords: {} }, ValueError, "not 'cords'"],
  [{ dims: ['t'], data: [1], dtype: 'complex' }, ValueError, "not 'complex'"],
  [{ dims: ['t'], data: [300], dtype: 'uint8' }, ValueError, 'from 0 to 255, not 300'],
  [{ dims: ['t'], data: ['soon'], dtype: 'date' }, ValueError, "not 'soon'"],
  [{ dims: ['t'], data: [[1]] }, ShapeError, 'nested 2 deep'],
  [{ dims: ['t'], data: [1], coords: { t: [1] } }, ValueError, "The coordinate 't' must be"],
  [{ dims: ['t'], data: [1], coords: { u: { dims: ['u'], data: [1] } } }, DimError, "No dim 'u'"],
])('refuses %j', (dict, kind, message) => {
  expectThrown(() => fromDict(dict), kind, message);
});
