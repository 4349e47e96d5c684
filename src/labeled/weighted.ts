import { ValueError } from '../errors/errors.js';
import { sizeOf } from '../strided/storage.js';
import { numeric } from '../variable/numeric.js';
import { checkSizes } from './assign-coords.js';
import { type Labeled, readArray } from './labeled.js';
import { matchFrames } from './match.js';
import { reduceLabeled } from './reduce.js';

export type WeightedName = 'sum' | 'mean' | 'var' | 'std';

/** The record of `weights`, once they are known to fit `source` and to hold no NaN. */
export function checkWeights(source: Labeled, weights: unknown): Labeled {
  const record = readArray('The weights', weights);
  // Weights may stretch to fit the array, but the array never stretches to fit them.
  checkSizes(numeric(source.variable), numeric(record.variable), 'the weights', () => true);
  matchFrames([source, record], 'nested');
  const present = reduceLabeled('count', record).variable.data[0];
  if (present !== sizeOf(record.variable.shape)) {
    const details = { value: NaN, allowed: 'any other number' };
    throw new ValueError("The weights can't hold NaN; use fillNaN(0)", details);
  }
  return record;
}
