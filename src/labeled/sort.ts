import { DimError } from '../errors/errors.js';
import { readFlag, readOption } from '../errors/options.js';
import { notOneDim } from '../errors/sorting.js';
import { cached } from '../indexes/cached.js';
import type { Storage } from '../strided/storage.js';
import { broadcastTo } from '../variable/broadcast.js';
import { flatValues, sizeAlong } from '../variable/variable.js';
import { coordLabeled } from './assign-coords.js';
import { planIsel } from './isel.js';
import { type Frame, frameOf, recordOf } from './labeled.js';
import { uniteFrames } from './match.js';
import type { Selection } from './selection.js';

/** Plans a stable sort of each dim that has keys. Earlier keys count first, and NaN goes last. */
export function planSort(frame: Frame, keys: unknown, options: unknown): Selection {
  const sign = readFlag('descending', readOption(options, 'descending')) ? -1 : 1;
  const byDim = new Map<string, Storage[]>();
  for (const key of Array.isArray(keys) ? keys : [keys]) {
    const record = recordOf(key) ?? coordLabeled(frame, key);
    const { dims } = record.variable;
    if (dims.length !== 1)
      throw new DimError(notOneDim(dims), { value: dims, allowed: frame.dims });
    const shape = [sizeAlong(frame, dims[0])];
    uniteFrames([frame, frameOf(record)], 'nested');
    const values = flatValues(broadcastTo(record.variable, { dims, shape }));
    cached(byDim, dims[0], () => []).push(values);
  }
  const orders = [...byDim].map(([dim, columns]) => {
    const order = new Int32Array(columns[0].length).map((_, i) => i);
    order.sort((i, j) => {
      for (const { [i]: a, [j]: b } of columns) {
        const rank = a < b ? -sign : a > b ? sign : +(a !== a) - +(b !== b);
        if (rank) return rank;
      }
      return 0;
    });
    return [dim, order];
  });
  return planIsel(frame, Object.fromEntries(orders));
}
