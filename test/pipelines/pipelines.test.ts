// Random pipelines, compiled against the built declarations and run against the built code.
import { describe } from 'vitest';
import * as dimwise from '../../dist/index.js';
import { Dataset, NamedArray } from '../../src/index.js';
import type { Step } from './draft.js';
import { checkPipelines, methodsOf, SEED } from './suite.js';

const COUNT = 400;

const steps = Object.values<Step[]>(
  import.meta.glob('./steps/*.ts', { eager: true, import: 'default' }),
).flat();

/** Public methods that neither take names of dims nor give an array. */
const WITHOUT_DIMS = [
  ...['toArray', 'toFloat64Array', 'item', 'toJSON', 'has', 'toString', 'equals', 'allClose'],
];
const INTERNAL = [
  'constructor',
  'wrap',
  'result',
  'selected',
  'transposed',
  'renamed',
  'relabelled',
];

describe(`${COUNT} pipelines from the seed ${SEED}`, () => {
  const functions = Object.keys(dimwise).filter((name) => /^[a-z]/.test(name));
  // The build shortens the names of internal methods, so these come from the source.
  const methods = [NamedArray, Dataset].flatMap(({ prototype }) => methodsOf(prototype));
  const exempt = [...WITHOUT_DIMS, ...INTERNAL];
  checkPipelines(
    steps,
    COUNT,
    [...methods, ...functions].filter((name) => !exempt.includes(name)),
  );
});
