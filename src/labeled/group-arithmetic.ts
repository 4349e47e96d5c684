import { axisOf, checkFree } from '../dims/names.js';
import { type OperationName, OPERATIONS } from '../kernels/operations.js';
import { isSameExtent } from '../variable/broadcast.js';
import { pointsIndexer } from '../variable/indexer.js';
import { indexVariable } from '../variable/select.js';
import { lineOf, variableOf } from '../variable/variable.js';
import { operate } from './arithmetic.js';
import { coordsWithout, makeCoord } from './coords.js';
import type { Groups } from './groups.js';
import { bare, derive, frameOf, type Labeled, readArray, RECORD } from './labeled.js';
import { planSel } from './sel.js';
import { selectVariable } from './selection.js';

export const GROUP_OPERATORS = /* @__PURE__ */ (Object.keys(OPERATIONS) as OperationName[]).filter(
  (name) => OPERATIONS[name].arity === 2,
);

const operand = (record: Labeled): object => ({ [RECORD]: record });

/**
 * A copy of `other`, which has a value for each group, with one for each point instead: NaN for a
 * point in no group. Groups are found by label, and their labels become a coordinate of the points.
 */
export function expandGroups(other: Labeled, { dim, name, coord, codes, order }: Groups): Labeled {
  axisOf(other.variable.dims, name);
  if (name !== dim) checkFree(dim, other.variable.dims);
  const along = lineOf(dim, codes.length);
  const members = variableOf(
    codes.map((code) => (code < 0 ? codes[order[0]] : code)),
    'int32',
    along,
  );
  const keys = indexVariable(coord.variable, new Map([[name, pointsIndexer(members, name)]]));
  const selection = planSel(frameOf(other), { [name]: operand(bare(keys)) });
  const coords = new Map(coordsWithout(other.coords, [name]));
  if (name !== dim) coords.set(name, makeCoord(keys, coord.attrs));
  const expanded = derive(other, selectVariable(other.variable, selection), coords);
  if (order.length === codes.length) return expanded;
  const grouped = codes.map((code, at) => {
    if (code < 0) keys.data[at] = keys.dtype === 'string' ? '' : NaN;
    return code + 1;
  });
  const mask = bare(variableOf(grouped, 'int32', along));
  const blank = other.variable.dtype === 'string' ? '' : NaN;
  return operate('where', [operand(expanded), operand(mask), blank], undefined);
}

/** The operation between each point of `source` and the value that `other` has for its group. */
export function operateOnGroups(
  name: OperationName,
  source: Labeled,
  groups: Groups,
  other: unknown,
  options?: unknown,
): Labeled {
  const expanded = expandGroups(readArray(`An operand of ${name} on groups`, other), groups);
  const { variable } = expanded;
  // The copy is ours, so the result can take its place.
  const fits =
    variable.dtype === 'float64' &&
    OPERATIONS[name].result === 'number' &&
    isSameExtent(variable, source.variable);
  const coords = new Map(source.coords);
  if (groups.name !== groups.dim) coords.delete(groups.name);
  const operands = [operand({ ...source, coords }), operand(expanded)];
  return operate(name, operands, options === undefined && fits ? { out: operands[1] } : options);
}
