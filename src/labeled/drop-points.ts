// Selections that are given by what they leave out.
import { readChoice, readCount, readEntries, readOptions } from '../errors/options.js';
import { sizeOf } from '../strided/storage.js';
import { dtypeOfValue } from '../values/encode.js';
import { assignVariable, storedScalar } from '../variable/assign.js';
import { emptyVariable, lineOf, sizeAlong, type Variable } from '../variable/variable.js';
import { planIsel } from './isel.js';
import { bare, type Frame } from './labeled.js';
import { reduceLabeled } from './reduce.js';
import { planSel } from './sel.js';
import type { Selection } from './selection.js';
import { positionsWhere } from './take.js';

/** Plans `dropSel` if `byLabel`, or else `dropIsel`. */
export function planDrop(frame: Frame, indexers: unknown, byLabel: boolean): Selection {
  // As a list, a label finds all its matches.
  const listed = readEntries('The indexers', indexers).map(([name, given]) => [
    name,
    byLabel && dtypeOfValue(given) ? [given] : given,
  ]);
  const selection = (byLabel ? planSel : planIsel)(frame, Object.fromEntries(listed));
  const kept = [...selection.indexers].map(([dim, found]) => {
    const size = sizeAlong(frame, dim);
    const gone = emptyVariable('bool', lineOf(dim, size));
    assignVariable(gone, new Map([[dim, found]]), storedScalar(true, 'bool'));
    return [dim, positionsWhere(size, (i) => !gone.data[i])];
  });
  return planIsel(frame, Object.fromEntries(kept));
}

/** Plans `dropNaN`, counting the values of all those `variables` that have the dim. */
export function planDropNaN(
  frame: Frame,
  variables: readonly Variable[],
  dim: unknown,
  options: unknown,
): Selection {
  const size = sizeAlong(frame, dim);
  const { how, minCount } = readOptions(options, ['how', 'minCount']);
  const counts = new Float64Array(size);
  let cells = 0;
  for (const variable of variables) {
    const { dims, shape } = variable;
    if (!dims.includes(dim as string)) continue;
    const others = dims.filter((name) => name !== dim);
    const own = reduceLabeled('count', bare(variable), others).variable.data;
    for (let i = 0; i < size; i++) counts[i] += own[i] as number;
    cells += size && sizeOf(shape) / size;
  }
  const least = readCount(
    'minCount',
    minCount,
    0,
    readChoice('how', how, ['any', 'all']) === 'all' ? 1 : cells,
  );
  return planIsel(frame, { [dim as string]: positionsWhere(size, (i) => counts[i] >= least) });
}
