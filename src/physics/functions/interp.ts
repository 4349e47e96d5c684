import { DimError, ValueError } from '../../errors/errors.js';
import { noInputsAlong, whichDim } from '../../errors/functions.js';
import { mustBe, readOptions } from '../../errors/options.js';
import { wrongValueKind } from '../../errors/wording.js';
import { interpVariable } from '../../labeled/interp.js';
import { iselLabeled } from '../../labeled/isel.js';
import { derive, type Frame, type Labeled, NO_COORDS } from '../../labeled/labeled.js';
import { uniteFrames } from '../../labeled/match.js';
import { isComparable, isDateDType, kindName } from '../../values/dtype.js';
import { numeric } from '../../variable/numeric.js';
import type { Variable } from '../../variable/variable.js';
import { sizeIn } from '../engine/frame.js';
import { frameOfNode } from '../engine/index.js';
import { type FunctionNode, SAMPLE, type ScalarNode, type ValueNode } from '../nodes.js';
import { bracketLanes } from './brackets.js';
import { centresAlong, differInUnit, inUnitOf, jointly, withUnitOf } from './magnitudes.js';
import {
  componentsLike,
  componentsOf,
  frameWithout,
  gridDims,
  mapComponents,
  readValue,
  spreadNode,
  spreadRecord,
} from './parts.js';

/** The dim along which each component of the inputs is searched. */
function searchedDims(inputs: ValueNode, dim: unknown): string[] {
  if (inputs.kind === 'vector') {
    if (dim !== undefined) throw mustBe('With vector inputs, dim', 'left out', dim);
    return gridDims(inputs);
  }
  const allowed = frameOfNode(inputs).dims;
  if (dim === undefined && allowed.length === 1) return [...allowed];
  if (dim === undefined) throw new DimError(whichDim(allowed), { allowed });
  if (typeof dim === 'string' && allowed.includes(dim)) return [dim];
  throw new DimError(noInputsAlong(dim, allowed), { value: dim, allowed });
}

/** As in vectorized indexing, the dims of each target take the place of the dim that it searches. */
function resultFrame(whole: Frame, searched: string[], targets: readonly ScalarNode[]): Frame {
  const frames = targets.map(frameOfNode);
  const united = uniteFrames([frameWithout(whole, searched), ...frames], 'outer');
  const dims = [
    ...new Set(whole.dims.flatMap((dim) => frames[searched.indexOf(dim)]?.dims ?? dim)),
  ];
  return { dims, shape: dims.map((dim) => sizeIn(united, dim)), coords: united.coords };
}

function checkKinds(grid: Labeled, target: Labeled): void {
  const [own, given] = [grid.variable.dtype, target.variable.dtype];
  if (!isDateDType(own)) numeric(grid.variable);
  if (isComparable(own, given)) return;
  const [allowed, value] = [kindName(own), kindName(given)];
  throw new ValueError(wrongValueKind(allowed, value), { value, allowed });
}

/** Values that are the same in every sample need searching only once. */
function compact(record: Labeled): Variable {
  const { dims, strides } = record.variable;
  const repeats = strides[dims.indexOf(SAMPLE)] === 0;
  return (repeats ? iselLabeled(record, { [SAMPLE]: 0 }) : record).variable;
}

/** The function at other inputs, linear between its own and NaN outside them. */
export function interpFunction(
  node: FunctionNode,
  wanted: unknown,
  options: unknown,
): FunctionNode {
  const searched = searchedDims(node.inputs, readOptions(options, ['dim']).dim);
  const inputs = readValue('The new inputs', wanted);
  const given = componentsLike(node.inputs, inputs);
  const grids = componentsOf(node.inputs).map((grid) =>
    node.edges.filter((dim) => frameOfNode(grid).dims.includes(dim)).reduce(centresAlong, grid),
  );
  const converted = given.map((target, at) => inUnitOf(grids[at], target));
  const whole = frameOfNode(node);
  const frame = resultFrame(whole, searched, given);
  // Dims that the targets share with the outputs stretch, as they do in arithmetic.
  const stretch = (own: Frame, kept: readonly string[]): Frame => ({
    dims: own.dims,
    shape: own.dims.map((dim) => sizeIn(kept.includes(dim) ? own : frame, dim)),
    coords: NO_COORDS,
  });
  const axes = grids.map((grid) => spreadNode(grid, stretch(frameOfNode(grid), searched)));
  const targets = converted.map((target) => spreadNode(target, stretch(frameOfNode(target), [])));
  const rounded = given.map((target, at) => differInUnit(target, grids[at]));

  const outputs = mapComponents(spreadNode(node.outputs, stretch(whole, searched)), (component) => {
    const values = jointly([component, ...axes, ...targets], ([source, ...rest]) => {
      const brackets = new Map(
        searched.map((dim, at) => {
          const [axis, target] = [rest[at], rest[searched.length + at]];
          checkKinds(axis, target);
          return [dim, bracketLanes(compact(axis), dim, compact(target), rounded[at])];
        }),
      );
      const variable = interpVariable(numeric(source.variable), { brackets });
      return spreadRecord(derive(source, variable), frame);
    });
    return withUnitOf(component, values);
  });
  return { kind: 'function', inputs, outputs, edges: [] };
}
