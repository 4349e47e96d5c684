import { axesOf } from '../dims/names.js';
import { DimError } from '../errors/errors.js';
import { groupedDimLeftOut } from '../errors/grouping.js';
import { quantiles } from '../kernels/quantile.js';
import { reduce, type ReductionName } from '../kernels/reduce.js';
import type { NumericStrided } from '../strided/layout.js';
import { numeric } from '../variable/numeric.js';
import { foldGroups, GROUP } from './group-fold.js';
import type { Groups } from './groups.js';
import { coordsWithout } from './coords.js';
import { type Frame, frameOf, type Labeled } from './labeled.js';
import { type QuantileKind, readLevels, withLevels } from './quantile.js';
import {
  planReduction,
  readReduceOptions,
  reducedDType,
  reducibleValues,
  type ReductionPlan,
  runReduction,
} from './reduce.js';

/** `frame` with the new dim in the place of the grouped one. */
export function groupedFrame({ dims, shape, coords }: Frame, { dim, name, coord }: Groups): Frame {
  return {
    dims: dims.map((own) => (own === dim ? name : own)),
    shape: shape.map((size, axis) => (dims[axis] === dim ? coord.variable.shape[0] : size)),
    coords: new Map(coordsWithout(coords, [dim])).set(name, coord),
  };
}

/** The plan's axes leave out the grouped one. `left` names the result's other axes for the fold. */
function plan(
  source: Labeled,
  groups: Groups,
  keepDims: boolean,
  dims: unknown = groups.dim,
): ReductionPlan & { left: string[] } {
  const { dim } = groups;
  const own = source.variable.dims;
  const listed = axesOf(own, dims).map((axis) => own[axis]);
  if (!listed.includes(dim)) throw new DimError(groupedDimLeftOut(dim), { dim, value: dims });
  const others = listed.filter((name) => name !== dim);
  const left = own
    .filter((name) => !others.includes(name))
    .map((name) => (name === dim ? GROUP : name));
  return { ...planReduction(groupedFrame(frameOf(source), groups), others, keepDims), left };
}

/** Reduces each group, over `dims` if given: the grouped dim and others. Empty groups give NaN. */
export function reduceGroups(
  name: ReductionName,
  source: Labeled,
  groups: Groups,
  options?: unknown,
  dims?: unknown,
): Labeled {
  const { variable } = source;
  const values = { ...variable, ...reducibleValues(name, variable) };
  const settings = readReduceOptions(name, options);
  const planned = plan(source, groups, settings.keepDims, dims);
  const dtype = reducedDType(name, variable.dtype);
  return runReduction(
    planned,
    { name: source.name, dtype, out: settings.out },
    [variable],
    (target) => {
      const blank = dtype === 'bool' ? +(name === 'all') : NaN;
      foldGroups(
        values,
        groups,
        { ...values, ...target, dims: planned.left },
        blank,
        (part, axes, out) => reduce(name, part, axes, settings, out),
      );
    },
  );
}

/** The quantiles or percentiles `q` of each group, reduced as in `reduceGroups`. */
export function quantileGroups(
  kind: QuantileKind,
  source: Labeled,
  groups: Groups,
  q: unknown,
  options?: unknown,
  dims?: unknown,
): Labeled {
  const values = source.variable;
  numeric(values);
  const levels = readLevels(kind, q);
  const settings = readReduceOptions(kind, options);
  const planned = plan(source, groups, settings.keepDims, dims);
  const frame = withLevels(planned.frame, planned.frame, levels);
  return runReduction(
    { ...planned, frame },
    { name: source.name, out: settings.out },
    [values],
    (target) => {
      const byLevel: NumericStrided = levels.listed
        ? target
        : { ...target, shape: [1, ...target.shape], strides: [0, ...target.strides] };
      foldGroups(
        values,
        groups,
        { ...values, ...byLevel, dims: [':', ...planned.left] },
        NaN,
        (part, axes, out) => quantiles(part, axes, levels.fractions, settings, out),
      );
    },
  );
}
