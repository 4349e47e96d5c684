// Random pipelines on the physics families, whose members and units must match their types too.
import { describe } from 'vitest';
import steps from './physics-steps.js';
import { checkPipelines, SEED } from './suite.js';

const COUNT = 150;

const NAMES =
  `isel at sel loc squeeze transpose expectDims rename add sub mul div pow sqrt where clip
  gt mean sum min max ptp var std median count quantile percentile weighted rolling dot to
  expectDimension quantity normal vector functionArray cumsum diff shift roll sortBy argmin argmax
  idxmin idxmax groupBy groupByBins coarsen`.split(/\s+/);

describe(`${COUNT} pipelines of the physics families from the seed ${SEED}`, () => {
  checkPipelines(steps, COUNT, NAMES);
});
