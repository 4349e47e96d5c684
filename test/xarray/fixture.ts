// Reads what scripts/xarray/fixture.py writes.
import { readFileSync } from 'node:fs';
import { array } from '../../src/index.js';

const STORAGE = {
  float64: Float64Array,
  float32: Float32Array,
  int32: Int32Array,
  uint32: Uint32Array,
  int16: Int16Array,
  uint16: Uint16Array,
  int8: Int8Array,
  uint8: Uint8Array,
};

export function readFixture(url) {
  const { variables, inputs, cases } = JSON.parse(readFileSync(url, 'utf8'));
  const arrayAt = ([values, coords, about]) => ({
    ...readVariable(variables[values]),
    coords: mapValues(coords, (position) => readVariable(variables[position])),
    about,
  });
  return {
    inputs: inputs.map(arrayAt),
    cases: cases.map(([call, result]) => ({
      call,
      result: {
        ...result,
        array: result.array && arrayAt(result.array),
        dataset: result.dataset && mapValues(result.dataset, arrayAt),
      },
    })),
  };
}

export function mapValues(object, change) {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));
}

function readVariable([dims, shape, dtype, stored]) {
  const read = (value) => {
    if (dtype === 'string') return value;
    if (dtype === 'bool') return value === 1;
    return dtype === 'date' ? new Date(value ?? NaN) : Number(value ?? NaN);
  };
  return { dims, shape, dtype, values: stored.map(read) };
}

/** A new named array, which shares no memory with the fixture. */
export function build({ dims, shape, dtype, values, coords = {}, about = {} }) {
  const data = dtype in STORAGE ? STORAGE[dtype].from(values) : values;
  return array(data, { dims, shape, coords: mapValues(coords, build), ...about });
}
