// Running totals, differences, and the places of extremes.
import { axisOf, type Dims } from '../dims/names.js';
import { DimError } from '../errors/errors.js';
import { readChoice, readCount, readFlag, readOptions } from '../errors/options.js';
import { whichDim } from '../errors/scanning.js';
import { show } from '../errors/show.js';
import { applyOperation } from '../kernels/elementwise.js';
import { accumulate, locateExtremes } from '../kernels/scan.js';
import { copyInto } from '../strided/copy.js';
import type { NumericStrided } from '../strided/layout.js';
import { dtypeWithGaps, gapValue } from '../values/gaps.js';
import { numeric } from '../variable/numeric.js';
import { slice } from '../variable/slice.js';
import { copyVariable, emptyVariable, flatValues } from '../variable/variable.js';
import { labelsOf } from './coords.js';
import { iselLabeled } from './isel.js';
import { frameOf, type Labeled, NO_ATTRS } from './labeled.js';
import { produce } from './output.js';
import { planReduction, readReduceOptions, reducibleValues, runReduction } from './reduce.js';

/** The axis of `dim`, which an array with one dim need not name. */
function oneAxis(dims: Dims, dim: unknown): number {
  if (dim !== undefined) return axisOf(dims, dim);
  if (dims.length !== 1) throw new DimError(whichDim(dims), { allowed: dims });
  return 0;
}

export function accumulateLabeled(
  name: 'cumsum' | 'cumprod',
  source: Labeled,
  dim: unknown,
  options: unknown,
): Labeled {
  const values = numeric(source.variable);
  const axis = oneAxis(values.dims, dim);
  const given = readOptions(options, ['skipNaN', 'out']);
  const skipNaN = readFlag('skipNaN', given.skipNaN);
  const variable = produce(frameOf(source), 'float64', given.out, [values], (target) =>
    accumulate(values, axis, name === 'cumprod', skipNaN, target as NumericStrided),
  );
  return { ...source, variable, attrs: NO_ATTRS };
}

export function diffLabeled(source: Labeled, dim: unknown, options: unknown): Labeled {
  const { dims, shape } = numeric(source.variable);
  const axis = axisOf(dims, dim);
  const given = readOptions(options, ['n', 'label']);
  const n = Math.min(readCount('n', given.n, 0, 1), shape[axis]);
  const lower = readChoice('label', given.label, ['upper', 'lower']) === 'lower';
  let result = n ? source : { ...source, variable: copyVariable(source.variable, 'float64') };
  for (let k = 0; k < n; k++) {
    const ends = [slice(1, null), slice(0, -1)].map((part) =>
      iselLabeled(result, { [dims[axis]]: part }),
    );
    const inputs = ends.map((end) => numeric(end.variable));
    const variable = emptyVariable('float64', inputs[0]);
    applyOperation('sub', inputs, variable as NumericStrided);
    result = { ...ends[+lower], variable };
  }
  return { ...result, attrs: NO_ATTRS };
}

export function argExtremeLabeled(
  name: 'argmin' | 'argmax' | 'idxmin' | 'idxmax',
  source: Labeled,
  dim: unknown,
  options: unknown,
): Labeled {
  const values = reducibleValues('min', source.variable);
  const { dims } = source.variable;
  const axis = oneAxis(dims, dim);
  const settings = readReduceOptions(name, options);
  const plan = planReduction(frameOf(source), dims[axis], settings.keepDims);
  return runReduction(plan, { name: source.name, out: settings.out }, [source.variable], (target) =>
    locateExtremes(values, axis, name.endsWith('max') ? 1 : -1, settings, target),
  );
}

/** The labels of the extremes. As in xarray, the result is named after the dim. */
export function idxExtremeLabeled(
  name: 'idxmin' | 'idxmax',
  source: Labeled,
  given: unknown,
  options: unknown,
): Labeled {
  const { dims } = source.variable;
  const dim = dims[oneAxis(dims, given)];
  const coord = labelsOf(source.coords, dim).variable;
  const { fill, out, ...settings } = readOptions(options, [
    'keepDims',
    'skipNaN',
    'minCount',
    'fill',
    'out',
  ]);
  const found = argExtremeLabeled(name, source, dim, settings);
  const positions = found.variable.data as Float64Array;
  const dtype = dtypeWithGaps(coord.dtype, false);
  const needsGap = fill !== undefined || positions.includes(NaN);
  const gap = needsGap ? gapValue(dtype, fill, `A slice along ${show(dim)} has no extreme`) : 0;
  const labels = flatValues(coord);
  const picked = emptyVariable(dtype, found.variable);
  positions.forEach((at, k) => (picked.data[k] = at === at ? labels[at] : gap));
  const variable = produce(frameOf(found), dtype, out, [], (target) => copyInto(target, picked));
  return { ...found, variable, name: dim };
}
