import { expect } from 'vitest';
import { RECORD } from '../../../src/labeled/labeled.js';
import { lazyArrayOf } from '../../../src/lazy/lazy-array.js';
import { lazyVariable } from '../../../src/lazy/lazy-variable.js';
import { flatValues } from '../../../src/variable/variable.js';

/** The values of `variable` behind a back end that serves slices, and awaits `before` each read. */
export function storedVariable(variable, chunks, before?) {
  const { shape, dtype, dims } = variable;
  const data = flatValues(variable);
  const readBasic = async (key, request) => {
    await before?.(key, request);
    let places = [0];
    key.forEach(({ start, step, count }, axis) => {
      places = places.flatMap((outer) =>
        Array.from({ length: count }, (_, k) => outer * shape[axis] + start + k * step),
      );
    });
    return data.constructor.from(places.map((place) => data[place]));
  };
  return lazyVariable({ shape, dtype, chunks, readBasic }, dims);
}

/** The lazy twin of an array. */
export function stored(eager, chunks, before?) {
  const record = eager[RECORD];
  return lazyArrayOf({ ...record, variable: storedVariable(record.variable, chunks, before) });
}

/** The same dims, coordinates, name and dtype, and values that agree up to rounding. */
export function expectSame(got, wanted) {
  const outline = (x) => [{ ...x.toDict(), data: undefined }, x.shape, x.dtype];
  expect(outline(got)).toEqual(outline(wanted));
  const values = wanted.toFloat64Array();
  const isClose = (value, at) => Math.abs(value - values[at]) <= 1e-11 * (1 + Math.abs(value));
  const rounded = got
    .toFloat64Array()
    .map((value, at) => (Number.isFinite(value) && isClose(value, at) ? values[at] : value));
  expect(rounded).toEqual(values);
}
