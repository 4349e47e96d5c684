import { mustBe } from '../errors/options.js';
import { NO_ATTRS } from '../labeled/labeled.js';
import { type Extras, planReduction, readReduceOptions } from '../labeled/reduce.js';
import type { Extent } from '../variable/variable.js';
import { type Contents, mapMembers, type Member, type Taken } from './contents.js';

/** Throws if the options have an `out`, which could hold only one of the results. */
export function refuseOut(options: unknown): void {
  const out = (options as { out?: unknown } | undefined)?.out;
  if (out !== undefined) throw mustBe('out', 'left out for a dataset', out);
}

/** Runs `reduce` on each variable that has any of `dims`, with those that it has. */
export function reduceContents<S extends Extent, R>(
  name: string,
  source: Contents<S>,
  dims: unknown,
  options: unknown,
  reduce: (record: Taken<S>, dims: string[]) => Member<R>,
  extras?: Extras,
): Contents<S | R> {
  refuseOut(options);
  const { keepDims } = readReduceOptions(name, options);
  const { frame, reduced } = planReduction(source.frame, dims, keepDims, extras);
  const overAll = dims === undefined && !extras?.groups;
  const results = mapMembers<S, S | R>(source, frame, (record) => {
    const own = reduced.filter((dim) => record.variable.dims.includes(dim));
    return own.length > 0 || overAll ? reduce(record, own) : record;
  });
  return { ...results, attrs: NO_ATTRS };
}
