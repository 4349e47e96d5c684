import { expect } from 'vitest';
import { mapValues } from './fixture.js';

const RELATIVE = 1e-11;
const ABSOLUTE = 1e-12;

/** Holds a named array against one of a fixture: values within rounding, all else exactly. */
export function expectAgreement(actual, expected) {
  const got = contents(actual);
  const values = got.values.map((value, i) =>
    isClose(value, expected.values[i]) ? expected.values[i] : value,
  );
  expect({ ...got, values, coords: mapValues(actual.coords, contents) }).toEqual({
    ...withoutDType(expected),
    coords: mapValues(expected.coords, withoutDType),
  });
}

/** Holds a dataset against the variables of a fixture, whose dims and coordinates it must have. */
export function expectDatasetAgreement(actual, expected) {
  expect(actual.names.toSorted()).toEqual(Object.keys(expected).sort());
  const [sizes, coords] = [{}, new Set()];
  for (const name of actual.names) {
    const variable = expected[name];
    expectAgreement(actual.get(name), variable);
    variable.dims.forEach((dim, axis) => (sizes[dim] = variable.shape[axis]));
    Object.keys(variable.coords).forEach((coord) => coords.add(coord));
  }
  expect(actual.sizes).toEqual(sizes);
  expect(new Set(Object.keys(actual.coords))).toEqual(coords);
}

function contents(x) {
  return { dims: [...x.dims], shape: [...x.shape], values: [x.toArray()].flat(Infinity) };
}

// xarray keeps narrow types where dimwise gives float64. The values show their kind themselves.
function withoutDType({ dims, shape, values }) {
  return { dims, shape, values };
}

function isClose(value, expected) {
  if (typeof value !== 'number' || !Number.isFinite(expected)) return false;
  return Math.abs(value - expected) <= ABSOLUTE + RELATIVE * Math.abs(expected);
}
