import { decodeFile } from '../../../src/io/cf/decode.js';
import { memoryBackend, readLazy } from '../../../src/lazy/lazy-variable.js';
import { decode } from '../../../src/values/encode.js';
import { flatValues, variableOf } from '../../../src/variable/variable.js';

/** A stored variable over `data`. `sizes` has one entry for each dim. */
export function raw(dtype, data, attrs = {}, sizes: object = { x: data.length }) {
  const [dims, shape] = [Object.keys(sizes), Object.values(sizes)];
  if (!dtype.endsWith('int64')) {
    const held = variableOf(data, dtype === 'char' ? 'uint8' : dtype, { dims, shape });
    return { dims, attrs, values: { ...memoryBackend(held), dtype } };
  }
  const readBasic = ([{ start, count }]) => data.slice(start, start + count);
  const writeBasic = ([{ start }], values) => data.set(values, start);
  return { dims, attrs, values: { shape, dtype, readBasic, writeBasic } };
}

export const decoded = (variables, options?, attrs = {}) =>
  decodeFile({ variables: new Map(Object.entries(variables)), attrs }, 'f.nc', options);

/** A coordinate or a data variable, with its dates as ISO text. */
export async function shown(contents, name) {
  const coord = contents.frame.coords.get(name);
  const { variable, attrs } = coord ?? contents.members.get(name);
  const { dtype, dims } = variable;
  const values = Array.from(flatValues(coord ? variable : await readLazy(variable)), (stored) => {
    const value = decode(stored, dtype);
    return typeof value === 'object' ? value.toJSON() : value;
  });
  return { dims, dtype, values, attrs };
}

export const read = async (variable, options?) =>
  shown(await decoded({ v: variable }, options), 'v');

export const backendOf = async (variable) =>
  (await decoded({ v: variable })).members.get('v').variable.backend;

export const all = (count) => [{ start: 0, step: 1, count }];
