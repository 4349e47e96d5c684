import { axesOf } from '../dims/names.js';
import { readCount, readFlag, readOptions } from '../errors/options.js';
import { reduce, type ReduceSettings, type ReductionName } from '../kernels/reduce.js';
import type { NumericStrided } from '../strided/layout.js';
import { type DType, isDateDType } from '../values/dtype.js';
import { numeric } from '../variable/numeric.js';
import type { Variable } from '../variable/variable.js';
import { coordsWithout } from './coords.js';
import { type Frame, frameOf, type Labeled, NO_ATTRS } from './labeled.js';
import { produce } from './output.js';

/** The options of a reduction, checked and with their defaults filled in. */
export interface ReduceOptions extends ReduceSettings {
  readonly keepDims: boolean;
  readonly out: unknown;
}

/** What a reduction does to dims and coordinates. */
export interface ReductionPlan {
  /** The axes of the source that are reduced. */
  readonly axes: readonly number[];
  /** The frame of the result. */
  readonly frame: Frame;
  /** The reduced dims that stay in the result with size 1. */
  readonly kept: readonly string[];
}

const OPTIONS = ['keepDims', 'skipNaN', 'minCount', 'out'] as const;
const SPREAD_OPTIONS = ['ddof', 'keepDims', 'skipNaN', 'minCount', 'out'] as const;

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
export function planReduction(source: Frame, dims: unknown, keepDims: boolean): ReductionPlan {
  const axes = axesOf(source.dims, dims);
  const reduced = axes.map((axis) => source.dims[axis]);
  const rank = source.dims.length - (keepDims ? 0 : axes.length);
  // A list that grows reserves far more than it needs.
  const left = new Array<string>(rank);
  const shape = new Array<number>(rank);
  for (let axis = 0, to = 0; to < rank; axis++) {
    const isReduced = axes.includes(axis);
    if (isReduced && !keepDims) continue;
    left[to] = source.dims[axis];
    shape[to++] = isReduced ? 1 : source.shape[axis];
  }
  const frame = { dims: left, shape, coords: coordsWithout(source.coords, reduced) };
  return { axes, frame, kept: keepDims ? reduced : [] };
}

/**
 * The result of `plan`, in `out` or in new memory, without attributes. `write` reads `inputs` and
 * fills a target that has none of the reduced axes.
 */
export function runReduction(
  { frame, kept }: ReductionPlan,
  { name, dtype = 'float64', out }: { name: string | undefined; dtype?: DType; out: unknown },
  inputs: readonly Variable[],
  write: (target: NumericStrided) => void,
): Labeled {
  const variable = produce(frame, dtype, out, inputs, (whole) => {
    const target = whole as NumericStrided;
    if (kept.length === 0) return write(target);
    const stays = (_: unknown, axis: number): boolean => !kept.includes(frame.dims[axis]);
    const { data, shape, strides, offset } = target;
    write({ data, shape: shape.filter(stays), strides: strides.filter(stays), offset });
  });
  return { variable, coords: frame.coords, name, attrs: NO_ATTRS };
}

/** How the result of the reduction `name` is stored. */
export function reducedDType(name: ReductionName, dtype: DType): DType {
  if (name === 'any' || name === 'all') return 'bool';
  return (name === 'min' || name === 'max') && isDateDType(dtype) ? dtype : 'float64';
}

/** The numbers that the reduction `name` reads. Throws where it means nothing for such values. */
export function reducibleValues(name: ReductionName, source: Variable): NumericStrided {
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
  name: ReductionName,
  source: Labeled,
  dims: unknown,
  options: unknown,
): Labeled {
  const { variable } = source;
  const values = reducibleValues(name, variable);
  const settings = readReduceOptions(name, options);
  const plan = planReduction(frameOf(source), dims, settings.keepDims);
  const dtype = reducedDType(name, variable.dtype);
  return runReduction(plan, { name: source.name, dtype, out: settings.out }, [variable], (target) =>
    reduce(name, values, plan.axes, settings, target),
  );
}
