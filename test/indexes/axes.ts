import { locate } from '../../src/indexes/locate.js';
import { ingest } from '../../src/values/ingest.js';
import { variableOf } from '../../src/variable/variable.js';

export function variable(values, dims = ['x']) {
  const { data, dtype, shape } = ingest(values);
  return variableOf(data, dtype, { dims, shape });
}

export const axisOf = (labels, index = undefined) => ({ variable: variable(labels), index });

/** One position, or a plain list of them. */
export function find(axis, selector) {
  const found = locate(axis, selector);
  if (found.kind === 'one') return found.position;
  if (found.kind === 'list') return [...found.positions];
  const { start, step, count } = found.run;
  return Array.from({ length: count }, (_, i) => start + i * step);
}
