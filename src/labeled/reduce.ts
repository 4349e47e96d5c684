import { axesOf } from '../dims/names.js';
import { DimError } from '../errors/errors.js';
import { groupedDimLeftOut } from '../errors/grouping.js';
import { readCount, readFlag, readOptions } from '../errors/options.js';
import { quantiles } from '../kernels/quantile.js';
import { reduce, type ReduceSettings, type ReductionName } from '../kernels/reduce.js';
import { reduceWeighted } from '../kernels/weighted.js';
import type { NumericStrided } from '../strided/layout.js';
import { type DType, isDateDType } from '../values/dtype.js';
import { broadcastTo } from '../variable/broadcast.js';
import { numeric } from '../variable/numeric.js';
import { firstAlong } from '../variable/recut.js';
import type { Variable } from '../variable/variable.js';
import { coordsWithout } from './coords.js';
import { foldGroups, GROUP, groupedFrame } from './group-fold.js';
import type { Groups } from './groups.js';
import { bare, type Frame, frameOf, type Labeled } from './labeled.js';
import { matchFrames } from './match.js';
import { produce } from './output.js';
import { type Levels, type QuantileKind, withLevels } from './quantile.js';
import type { WeightedName } from './weighted.js';

/** The options of a reduction, checked and with their defaults filled in. */
export interface ReduceOptions extends ReduceSettings {
  readonly keepDims: boolean;
  readonly out: unknown;
}

/** What a reduction does to dims and coordinates. */
export interface ReductionPlan {
  /** The axes of the source that are reduced. */
  readonly axes: readonly number[];
  /** The same, by name. */
  readonly reduced: readonly string[];
  /** The frame of the result. */
  readonly frame: Frame;
  /** The reduced dims that stay in the result with size 1. */
  readonly kept: readonly string[];
}

/** What sets a reduction apart from a plain one. */
export interface Extras {
  /** The dims must then include the grouped one, which is the default. Empty groups give NaN. */
  readonly groups?: Groups | undefined;
  /** The levels of quantiles, which are interpolated linearly. */
  readonly levels?: Levels | undefined;
  /** Weights that have passed `checkWeights`. They go with neither groups nor levels. */
  readonly weights?: Labeled | undefined;
}

export type StatisticName = ReductionName | QuantileKind;

const OPTIONS = ['keepDims', 'skipNaN', 'minCount', 'out'] as const;
const SPREAD_OPTIONS = ['ddof', ...OPTIONS] as const;

/** Checks a user's options for the reduction `name`. Only `var` and `std` take `ddof`. */
export function readReduceOptions(name: string, options: unknown): ReduceOptions {
  const given = readOptions(options, name === 'var' || name === 'std' ? SPREAD_OPTIONS : OPTIONS);
  const skipNaN = readFlag('skipNaN', given.skipNaN);
  return {
    skipNaN,
    minCount: readCount('minCount', given.minCount, 0, skipNaN ? 1 : 0),
    ddof: readCount('ddof', given.ddof, 0, 0),
    keepDims: readFlag('keepDims', given.keepDims),
    out: given.out,
  };
}

/** Plans reducing `dims`: a name, a list, or `undefined` for all. Needs no values. */
export function planReduction(
  source: Frame,
  dims: unknown,
  keepDims: boolean,
  { groups, levels }: Extras = {},
): ReductionPlan {
  const dim = groups?.dim;
  const axes = axesOf(source.dims, dims === undefined ? dim : dims);
  const reduced = axes.map((axis) => source.dims[axis]);
  if (groups && !reduced.includes(groups.dim)) {
    throw new DimError(groupedDimLeftOut(groups.dim), { dim, value: dims });
  }
  const whole = groups ? groupedFrame(source, groups) : source;
  const gone = groups ? reduced.filter((other) => other !== dim) : reduced;
  const rank = whole.dims.length - (keepDims ? 0 : gone.length);
  // A list that grows reserves far more than it needs.
  const left = new Array<string>(rank);
  const shape = new Array<number>(rank);
  for (let axis = 0, to = 0; to < rank; axis++) {
    const isGone = gone.includes(whole.dims[axis]);
    if (isGone && !keepDims) continue;
    left[to] = whole.dims[axis];
    shape[to++] = isGone ? 1 : whole.shape[axis];
  }
  const frame = { dims: left, shape, coords: coordsWithout(whole.coords, gone) };
  return {
    axes,
    reduced,
    frame: levels ? withLevels(whole, frame, levels) : frame,
    kept: keepDims ? gone : [],
  };
}

/**
 * The result of `plan`, in `out` or in new memory, without attributes. `write` reads `inputs` and
 * fills a target that has none of the reduced axes.
 */
export function runReduction(
  { frame, kept }: Pick<ReductionPlan, 'frame' | 'kept'>,
  { name, dtype = 'float64', out }: { name: string | undefined; dtype?: DType; out: unknown },
  inputs: readonly Variable[],
  write: (target: NumericStrided) => void,
): Labeled {
  const variable = produce(frame, dtype, out, inputs, (whole) =>
    write(firstAlong(whole, kept) as NumericStrided),
  );
  return bare(variable, frame.coords, name);
}

/** How the result of the reduction `name` is stored. */
export function reducedDType(name: StatisticName, dtype: DType): DType {
  if (name === 'any' || name === 'all') return 'bool';
  return (name === 'min' || name === 'max') && isDateDType(dtype) ? dtype : 'float64';
}

/** The numbers that the reduction `name` reads. Throws where it means nothing for such values. */
export function reducibleValues(name: StatisticName, source: Variable): NumericStrided {
  const { dtype, shape } = source;
  if (name === 'count' && dtype === 'string') {
    // No string is missing, so they count like zeros.
    return { data: new Float64Array(1), shape, strides: shape.map(() => 0), offset: 0 };
  }
  const takesDates = name === 'count' || name === 'min' || name === 'max';
  return takesDates && isDateDType(dtype) ? (source as NumericStrided) : numeric(source);
}

/** Reduces `dims`. Coordinates along them and the attributes go; the name stays. */
export function reduceLabeled(
  name: StatisticName,
  source: Labeled,
  dims?: unknown,
  options?: unknown,
  extras: Extras = {},
): Labeled {
  const { variable } = source;
  const { groups, levels, weights } = extras;
  const values = reducibleValues(name, variable);
  const settings = readReduceOptions(name, options);
  const frame = weights ? matchFrames([source, weights], 'nested') : frameOf(source);
  const plan = planReduction(frame, dims, settings.keepDims, extras);
  const factors = weights && numeric(broadcastTo(weights.variable, variable));
  const dtype = reducedDType(name, variable.dtype);
  const kernel = (part: NumericStrided, axes: readonly number[], out: NumericStrided): void => {
    if (factors) return reduceWeighted(name as WeightedName, part, factors, axes, settings, out);
    if (!levels) return reduce(name as ReductionName, part, axes, settings, out);
    const byLevel = levels.listed
      ? out
      : { ...out, shape: [1, ...out.shape], strides: [0, ...out.strides] };
    quantiles(part, axes, levels.fractions, settings, byLevel);
  };
  return runReduction(
    plan,
    { name: source.name, dtype, out: settings.out },
    factors ? [variable, factors] : [variable],
    (target) => {
      if (!groups) return kernel(values, plan.axes, target);
      // The fold matches axes by name, so those that the source lacks get names that none of its dims has.
      const left = variable.dims.flatMap((dim) =>
        dim === groups.dim ? GROUP : plan.reduced.includes(dim) ? [] : dim,
      );
      if (levels?.listed) left.unshift([GROUP, ...variable.dims].join());
      const results = { ...variable, ...target, dims: left };
      const blank = dtype === 'bool' ? +(name === 'all') : NaN;
      foldGroups({ ...variable, ...values }, groups, results, blank, kernel);
    },
  );
}
