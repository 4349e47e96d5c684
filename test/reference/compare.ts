// Compares ours with what scripts/reference/describe.py says of theirs.
import { expect } from 'vitest';

function plain(value) {
  if (typeof value === 'bigint') return Number(value);
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return Array.from(value, plain);
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([name, item]) => [name, plain(item)]));
}

/** Exact, unless a relative `tolerance` is given. */
export function expectValues(ours, theirs, name, tolerance = 0) {
  expect(ours.shape, `the shape of ${name}`).toEqual(theirs.shape);
  if (Array.isArray(theirs.values)) {
    const values = [ours.toArray()].flat(Infinity).map((one) => (one.toJSON ? one.toJSON() : one));
    expect(values, `the values of ${name}`).toEqual(theirs.values);
    return;
  }
  const expected = new Float64Array(new Uint8Array(Buffer.from(theirs.values, 'base64')).buffer);
  const found = ours.toFloat64Array();
  const at = expected.findIndex(
    (value, at) =>
      !Object.is(value, found[at]) && !(Math.abs(value - found[at]) <= tolerance * Math.abs(value)),
  );
  expect(found[at], `value ${at} of ${name}`).toBe(expected[at]);
}

export function expectArray(ours, theirs, name) {
  const { dims, dtype, attrs } = theirs;
  const found = { dims: ours.dims, dtype: ours.dtype, attrs: plain(ours.attrs) };
  expect(found, name).toEqual({ dims, dtype, attrs });
  expectValues(ours, theirs, name);
}

const loaded = (array) => array.load?.() ?? array;

/** `ours` is a dataset, lazy or not. */
export async function expectDataset(ours, theirs) {
  expect({ ...ours.sizes }).toEqual(theirs.sizes);
  expect(plain(ours.attrs)).toEqual(theirs.attrs);
  expect(Object.keys(ours.coords).sort()).toEqual(Object.keys(theirs.coords).sort());
  expect([...ours.names].sort()).toEqual(Object.keys(theirs.variables).sort());
  for (const [name, coord] of Object.entries(theirs.coords)) {
    expectArray(ours.coords[name], coord, name);
  }
  for (const [name, variable] of Object.entries(theirs.variables)) {
    expectArray(await loaded(ours.get(name)), variable, name);
  }
}

/** For tables and archives, whose dims Python doesn't name. */
export async function expectColumns(ours, theirs) {
  const names = [...ours.names, ...Object.keys(ours.coords)];
  expect(names.sort()).toEqual(Object.keys(theirs).sort());
  for (const name of names) {
    const column = ours.names.includes(name) ? await loaded(ours.get(name)) : ours.coords[name];
    expect(column.dtype, `the dtype of ${name}`).toBe(theirs[name].dtype);
    expectValues(column, theirs[name], name);
  }
}
