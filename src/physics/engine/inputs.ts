// Where outputs are reduced, the inputs of a function array are averaged.
import type { Dims } from '../../dims/names.js';
import { operate } from '../../labeled/arithmetic.js';
import { coordsWithout } from '../../labeled/coords.js';
import { iselLabeled } from '../../labeled/isel.js';
import { derive, type Labeled } from '../../labeled/labeled.js';
import { reduceLabeled } from '../../labeled/reduce.js';
import { isDateDType } from '../../values/dtype.js';
import { slice } from '../../variable/slice.js';
import type { FunctionNode } from '../nodes.js';
import { asArgument, mapRecords } from './nest.js';

/** Takes numbers without coordinates along `own`, the reduced dims that they have. */
type Mean = (centres: Labeled, own: Dims) => Labeled;

/** `source` with the mean of its inputs over `gone`. Its outputs are left to the caller. */
export function averageInputs(source: FunctionNode, gone: Dims, keepDims: boolean): FunctionNode {
  return centreInputs(source, gone, (centres, own) =>
    reduceLabeled('mean', centres, own, { keepDims }),
  );
}

/** Applies `mean` to each input that has any of `gone`. Bins count by their centres. */
export function centreInputs(source: FunctionNode, gone: Dims, mean: Mean): FunctionNode {
  return {
    ...source,
    inputs: mapRecords(source.inputs, (record) => centreOf(record, gone, source.edges, mean)),
    edges: source.edges.filter((dim) => !gone.includes(dim)),
  };
}

function centreOf(inputs: Labeled, gone: Dims, edges: Dims, mean: Mean): Labeled {
  const { dims, dtype } = inputs.variable;
  const own = gone.filter((dim) => dims.includes(dim));
  if (own.length === 0) return inputs;
  const isDate = isDateDType(dtype);
  const numbers = isDate ? { ...inputs.variable, dtype: 'float64' as const } : inputs.variable;
  const centres = own
    .filter((dim) => edges.includes(dim))
    .reduce(midpoints, derive(inputs, numbers, coordsWithout(inputs.coords, own)));
  const { variable, coords } = mean(centres, own);
  if (!isDate) return derive(inputs, variable, coords);
  const instants = operate('round', [asArgument(derive(centres, variable, coords))], undefined);
  return derive(inputs, { ...instants.variable, dtype }, coords);
}

function midpoints(edges: Labeled, dim: string): Labeled {
  const sides = [slice(0, -1), slice(1, undefined)].map((side) =>
    iselLabeled(edges, { [dim]: side }),
  );
  const sums = operate('add', sides.map(asArgument), undefined);
  return operate('div', [asArgument(sums), 2], undefined);
}
