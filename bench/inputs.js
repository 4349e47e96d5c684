// The arrays that every contestant gets: the same bytes, with labels 0, 1, 2, ... on each dim.
// Arrays of integers are positions, and have no labels.
import { array } from 'dimwise';
import { quantity } from 'dimwise/physics';

export const DIMS = ['time', 'lat', 'lon'];
const SHAPE = [365, 90, 180];
export const LABEL_COUNTS = [1e5, 1e6];

/** Values from 0.5 to 10.5, where every function in the table is finite. */
function random(seed) {
  let state = seed;
  return () => 0.5 + (10 * (state = (state * 48271) % 0x7fffffff)) / 0x7fffffff;
}

function filled(dims, shape, next = () => 0, Storage = Float64Array) {
  const data = new Storage(shape.reduce((size, length) => size * length));
  for (let i = 0; i < data.length; i++) data[i] = next();
  return { dims, shape, data };
}

/** Plain `{ dims, shape, data }` records, by name. */
export function makeInputs() {
  const next = random(1);
  const positions = (size, dim = 'point', count = 1e6) =>
    filled([dim], [count], () => (size * (next() - 0.5)) / 10, Int32Array);
  return {
    a: filled(DIMS, SHAPE, next),
    b: filled(DIMS, SHAPE, next),
    gappy: filled(DIMS, SHAPE, () => (next() < 1.5 ? NaN : next())),
    single: filled(DIMS, SHAPE, next, Float32Array),
    map: filled(DIMS.slice(1), SHAPE.slice(1), next),
    weights: filled(['lat'], [SHAPE[1]], next),
    left: filled(['i', 'k'], [512, 512], next),
    right: filled(['k', 'j'], [512, 512], next),
    small: filled(DIMS, [2, 3, 4], next),
    times: positions(SHAPE[0]),
    lats: positions(SHAPE[1]),
    lons: positions(SHAPE[2]),
    out: filled(DIMS, SHAPE),
    ...Object.fromEntries(
      LABEL_COUNTS.flatMap((count) => [
        [`series${count}`, filled(['x'], [count], next)],
        [`keys${count}`, positions(100, 'x', count)],
        [`picks${count}`, positions(count, 'point', 1e4)],
      ]),
    ),
  };
}

/** NumPy's name for the type of `data`. */
export function dtypeOf(data) {
  return data.constructor.name.replace('Array', '').toLowerCase();
}

function labelled({ dims, shape, data }) {
  if (data instanceof Int32Array) return array(data, { dims });
  const labels = (axis) => Float64Array.from({ length: shape[axis] }, (_, i) => i);
  return array(data, { dims, coords: Object.fromEntries(dims.map((dim, i) => [dim, labels(i)])) });
}

/** The inputs as named arrays, further shapes for `out`, `a` on dates, and some with units. */
export function forDimwise(inputs) {
  const [days, ...grid] = SHAPE;
  const { data } = inputs.out;
  const windows = (width) => {
    const count = days - width + 1;
    return {
      dims: DIMS,
      shape: [count, ...grid],
      data: data.subarray(0, (data.length / days) * count),
    };
  };
  const all = {
    ...inputs,
    transposed: { dims: DIMS.toReversed(), shape: SHAPE.toReversed(), data },
    windows30: windows(30),
    windows300: windows(300),
  };
  const arrays = Object.fromEntries(
    Object.entries(all).map(([name, input]) => [name, labelled(input)]),
  );
  const time = Array.from({ length: days }, (_, day) => new Date(Date.UTC(2021, 0, 1 + day)));
  return {
    ...arrays,
    daily: arrays.a.assignCoords({ time }),
    km: quantity(arrays.a, 'km'),
    otherKm: quantity(arrays.b, 'km'),
    m: quantity(arrays.b, 'm'),
    outKm: quantity(arrays.out, 'km'),
  };
}
