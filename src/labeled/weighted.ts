import { axisOf } from '../dims/names.js';
import { ShapeError, ValueError } from '../errors/errors.js';
import { mustBe } from '../errors/options.js';
import { show } from '../errors/show.js';
import { reduceWeighted } from '../kernels/weighted.js';
import { sizeOf } from '../strided/storage.js';
import { broadcastTo } from '../variable/broadcast.js';
import { numeric } from '../variable/numeric.js';
import { type Labeled, recordOf } from './labeled.js';
import { matchFrames } from './match.js';
import { planReduction, readReduceOptions, reduceLabeled, runReduction } from './reduce.js';

export type WeightedName = 'sum' | 'mean' | 'var' | 'std';

/** The record of `weights`, once they are known to fit `source` and to hold no NaN. */
export function checkWeights(source: Labeled, weights: unknown): Labeled {
  const record = recordOf(weights);
  if (!record) throw mustBe('The weights', 'a named array', weights);
  const { dims, shape } = numeric(source.variable);
  const own = numeric(record.variable);
  own.dims.forEach((dim, axis) => {
    const size = shape[axisOf(dims, dim)];
    const value = own.shape[axis];
    // Weights may stretch to fit the array, but the array never stretches to fit them.
    if (value !== size && value !== 1) {
      const message = `The dim ${show(dim)} has size ${size}, but ${value} in the weights`;
      throw new ShapeError(message, { dim, value, allowed: size });
    }
  });
  matchFrames([source, record], 'nested');
  const present = reduceLabeled('count', record, undefined, undefined).variable.data[0];
  if (present !== sizeOf(own.shape)) {
    const details = { value: NaN, allowed: 'any other number' };
    throw new ValueError("The weights can't hold NaN; use fillNaN(0)", details);
  }
  return record;
}

/** Reduces `dims` with weights that have passed `checkWeights`. */
export function reduceWeightedLabeled(
  name: WeightedName,
  source: Labeled,
  weights: Labeled,
  dims: unknown,
  options: unknown,
): Labeled {
  const settings = readReduceOptions(name, options);
  const plan = planReduction(matchFrames([source, weights], 'nested'), dims, settings.keepDims);
  const values = numeric(source.variable);
  const factors = numeric(broadcastTo(weights.variable, values));
  return runReduction(plan, { name: source.name, out: settings.out }, [values, factors], (target) =>
    reduceWeighted(name, values, factors, plan.axes, settings, target),
  );
}
