import { REDUCTIONS } from '../kernels/reducing/settings.js';
import { type Levels, readLevels } from '../labeled/quantile.js';
import type { StatisticName } from '../labeled/reduce.js';
import { defineMethods } from './methods.js';

/** Gives a class the reductions and the quantiles as methods, which all go through `run`. */
export function defineStatistics<Self extends object>(
  prototype: Self,
  run: (
    self: Self,
    name: StatisticName,
    dims: unknown,
    options: unknown,
    levels?: Levels,
  ) => unknown,
): void {
  defineMethods(prototype, REDUCTIONS, (name) => {
    return function (dims, options) {
      return run(this, name, dims, options);
    };
  });
  defineMethods(prototype, ['quantile', 'percentile'] as const, (kind) => {
    return function (q, dims, options) {
      return run(this, kind, dims, options, readLevels(kind, q));
    };
  });
}
