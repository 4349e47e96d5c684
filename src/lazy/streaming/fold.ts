// Runs the in-memory reductions on one block. A lane is the values that give one cell of a result.
import type { OperationName } from '../../kernels/operations.js';
import { operate } from '../../labeled/arithmetic.js';
import { type Groups, planGroups } from '../../labeled/groups.js';
import { bare, NO_COORDS, RECORD } from '../../labeled/labeled.js';
import { reduceLabeled } from '../../labeled/reduce.js';
import { listIndexer } from '../../variable/indexer.js';
import { indexVariable } from '../../variable/select.js';
import type { Run } from '../../variable/slice.js';
import { type Variable, variableOf } from '../../variable/variable.js';

/** A number for each lane, row-major over the block's dims. A reduced dim has size 1. */
export type Lanes = Variable<Float64Array>;

/** How the values of a block fall into lanes. */
export interface Folding {
  /** The reduced dims, the grouped one included. */
  readonly dims: readonly string[];
  readonly skipNaN: boolean;
  /** The groups that have points in the block. */
  readonly groups: Groups | undefined;
}

/** The groups that have points in `run`, each labelled with its position among all the groups. */
export function groupsWithin({ dim, codes }: Groups, { start, count }: Run): Groups {
  const own = codes.subarray(start, start + count);
  const frame = { dims: [dim], shape: [count], coords: NO_COORDS };
  const keys = Float64Array.from(own, (code) => (code < 0 ? NaN : code));
  return planGroups(frame, { [RECORD]: bare(variableOf(keys, 'float64', frame)) }, { as: dim });
}

export function fold(
  name: 'sum' | 'mean' | 'min' | 'max' | 'count',
  values: Variable,
  { dims, skipNaN, groups }: Folding,
  weights?: Variable,
): Lanes {
  const options = { skipNaN, minCount: 0, keepDims: true };
  const isWeighted = weights && (name === 'sum' || name === 'mean');
  const extras = isWeighted ? { weights: bare(weights) } : { groups };
  return reduceLabeled(name, bare(values), dims, options, extras).variable as Lanes;
}

/** How many values each lane takes in. */
export function countsOf(values: Variable, folding: Folding): Float64Array {
  const { dims, skipNaN, groups } = folding;
  if (skipNaN || groups) return fold('count', skipNaN ? values : onesLike(values), folding).data;
  let [lanes, depth] = [1, 1];
  values.shape.forEach((size, axis) => {
    if (dims.includes(values.dims[axis])) depth *= size;
    else lanes *= size;
  });
  return new Float64Array(lanes).fill(depth);
}

/** The sum of the weights of the values that each lane takes in. */
export function weightsOf(values: Variable, folding: Folding, weights: Variable): Float64Array {
  const ones = folding.skipNaN ? apply('where', 1, apply('eq', values, values)) : onesLike(values);
  return fold('sum', ones, folding, weights).data;
}

/** Each value less the centre of its lane. */
export function deviationsOf(values: Variable, centres: Lanes, { groups }: Folding): Variable {
  if (!groups) return apply('sub', values, centres);
  // A point in no group is in no lane, so any centre will do for it.
  const members = listIndexer(groups.codes.map((code) => Math.max(code, 0)));
  return apply('sub', values, indexVariable(centres, new Map([[groups.dim, members]])));
}

export function apply(name: OperationName, ...operands: (Variable | number)[]): Variable {
  const given = operands.map((one) => (typeof one === 'number' ? one : { [RECORD]: bare(one) }));
  return operate(name, given, undefined).variable;
}

/** Ones over an extent, in no memory to speak of. */
export function onesLike(
  { dims, shape }: Pick<Variable, 'dims' | 'shape'>,
  dtype: Variable['dtype'] = 'float64',
): Variable {
  const strides = shape.map(() => 0);
  return { ...variableOf(Float64Array.of(1), dtype, { dims, shape }), strides };
}
