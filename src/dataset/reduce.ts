import { axesOf } from '../dims/names.js';
import { DimError } from '../errors/errors.js';
import { groupedDimLeftOut } from '../errors/grouping.js';
import { mustBe } from '../errors/options.js';
import { groupedFrame, type Groups } from '../labeled/groups.js';
import { type Frame, NO_ATTRS } from '../labeled/labeled.js';
import { planReduction, readReduceOptions, type ReductionPlan } from '../labeled/reduce.js';
import type { Extent } from '../variable/variable.js';
import { type Contents, mapMembers, type Member, type Taken } from './contents.js';

/** Throws if the options have an `out`, which could hold only one of the results. */
export function refuseOut(options: unknown): void {
  const out = (options as { out?: unknown } | undefined)?.out;
  if (out !== undefined) throw mustBe('out', 'left out for a dataset', out);
}

function planShared(name: string, frame: Frame, dims: unknown, options: unknown): ReductionPlan {
  refuseOut(options);
  return planReduction(frame, dims, readReduceOptions(name, options).keepDims);
}

/** Runs `reduce` on each variable that has any of `dims`, with those that it has. */
export function reduceContents<S extends Extent, R>(
  name: string,
  source: Contents<S>,
  dims: unknown,
  options: unknown,
  reduce: (record: Taken<S>, dims: string[]) => Member<R>,
  finish = (frame: Frame): Frame => frame,
): Contents<S | R> {
  const { axes, frame } = planShared(name, source.frame, dims, options);
  const gone = axes.map((axis) => source.frame.dims[axis]);
  const reduced = mapMembers<S, S | R>(source, finish(frame), (record) => {
    const own = gone.filter((dim) => record.variable.dims.includes(dim));
    return own.length > 0 || dims === undefined ? reduce(record, own) : record;
  });
  return { ...reduced, attrs: NO_ATTRS };
}

/** `reduceContents` for groups. `dims` must include the grouped one, which is the default. */
export function reduceInGroups<S extends Extent, R>(
  name: string,
  source: Contents<S>,
  groups: Groups,
  dims: unknown = groups.dim,
  options: unknown,
  reduce: (record: Taken<S>, dims: string[]) => Member<R>,
  finish = (frame: Frame): Frame => frame,
): Contents<S | R> {
  const { dim } = groups;
  const gone = axesOf(source.frame.dims, dims).map((axis) => source.frame.dims[axis]);
  if (!gone.includes(dim)) throw new DimError(groupedDimLeftOut(dim), { dim, value: dims });
  const others = gone.filter((other) => other !== dim);
  const { frame } = planShared(name, groupedFrame(source.frame, groups), others, options);
  const reduced = mapMembers<S, S | R>(source, finish(frame), (record) => {
    const own = gone.filter((one) => record.variable.dims.includes(one));
    return own.length > 0 ? reduce(record, own) : record;
  });
  return { ...reduced, attrs: NO_ATTRS };
}
