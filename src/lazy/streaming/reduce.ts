// Reduces a lazy array block by block, with the dims, coordinates and values of the eager result.
import type { Groups } from '../../labeled/groups.js';
import { type Frame, frameOf, type Labeled } from '../../labeled/labeled.js';
import { matchFrames } from '../../labeled/match.js';
import { checkOut } from '../../labeled/output.js';
import {
  planReduction,
  readReduceOptions,
  reducedDType,
  reduceLabeled,
  reducibleValues,
  runReduction,
} from '../../labeled/reduce.js';
import { copyInto } from '../../strided/copy.js';
import { rowMajorStrides } from '../../strided/layout.js';
import { allocate, sizeOf } from '../../strided/storage.js';
import { broadcastTo } from '../../variable/broadcast.js';
import { indexVariable } from '../../variable/select.js';
import { flatValues, type Variable } from '../../variable/variable.js';
import type { LazyLabeled } from '../lazy-labeled.js';
import { blocksOf, indexersOf, type Region } from './blocks.js';
import { groupsWithin, onesLike } from './fold.js';
import type { Job, Sink } from './jobs.js';
import { type StreamedName, tallyOf } from './tallies.js';

/** What a reduction takes besides its dims: weights that have passed `checkWeights`, or groups. */
export interface Manner {
  readonly weights?: Labeled;
  readonly groups?: Groups;
}

/** A record like `source` whose values mean nothing, for checks that look at none. */
export function standIn(source: LazyLabeled): Labeled {
  return { ...source, variable: onesLike(source.variable, source.variable.dtype) };
}

/** Checks the arguments, and reads nothing yet. `options` are those of the eager reduction. */
export function reductionJob(
  name: StreamedName,
  source: LazyLabeled,
  dims: unknown,
  options: unknown,
  manner: Manner = {},
): Job & Frame {
  const { weights, groups } = manner;
  const { variable } = source;
  const outline = standIn(source);
  reducibleValues(name, outline.variable);
  const settings = readReduceOptions(name, options);
  const frame = weights ? matchFrames([outline, weights], 'nested') : frameOf(outline);
  const plan = planReduction(frame, dims, settings.keepDims, manner);
  const gone = plan.reduced;
  const dtype = reducedDType(name, variable.dtype);
  if (settings.out !== undefined) checkOut(plan.frame, dtype, settings.out);

  if (sizeOf(variable.shape) === 0) {
    const finish = (): Variable => reduceLabeled(name, outline, dims, options, manner).variable;
    const sink = { add: () => {}, finish };
    return { ...plan.frame, source: variable, regions: [], start: () => sink };
  }

  const grouped = groups ? variable.dims.indexOf(groups.dim) : -1;
  const shape = variable.dims.map((dim, axis) => {
    if (groups && axis === grouped) return groups.starts.length - 1;
    return gone.includes(dim) ? 1 : variable.shape[axis];
  });
  const isWanted = (region: Region): boolean => {
    if (!groups) return true;
    const { start, count } = region[grouped];
    return groups.codes.subarray(start, start + count).some((code) => code >= 0);
  };
  const regions = blocksOf(variable).filter(isWanted);
  const factors = weights && broadcastTo(weights.variable, variable);

  const start = (): Sink => {
    const tally = tallyOf(name, shape, settings, weights?.variable);
    // Only the cells of an empty group are never reached.
    const reached = allocate(Uint8Array, shape);
    return {
      add(values, region) {
        const own = groups && groupsWithin(groups, region[grouped]);
        const cells = cellsOf(
          shape,
          region.map(({ start, count }, axis) => {
            if (own && axis === grouped) return flatValues(own.coord.variable) as Float64Array;
            if (gone.includes(variable.dims[axis])) return [0];
            return new Int32Array(count).map((_, k) => start + k);
          }),
        );
        tally.add({
          values,
          weights: factors && indexVariable(factors, indexersOf(variable, region)),
          cells,
          dims: gone,
          skipNaN: settings.skipNaN,
          groups: own,
        });
        for (let lane = 0; lane < cells.length; lane++) reached[cells[lane]] = 1;
      },
      finish: () =>
        runReduction(plan, { name: source.name, dtype, out: settings.out }, [], (target) => {
          const data = allocate(Float64Array, shape);
          for (let cell = 0; cell < data.length; cell++) {
            data[cell] = reached[cell] ? tally.result(cell) : NaN;
          }
          copyInto(target, { ...target, data, strides: rowMajorStrides(target.shape), offset: 0 });
        }).variable,
    };
  };
  return { ...plan.frame, source: variable, regions, start };
}

/** The row-major place in `shape` of each combination of positions, one from each axis. */
function cellsOf(shape: readonly number[], positions: readonly ArrayLike<number>[]): Uint32Array {
  let cells = Uint32Array.of(0);
  positions.forEach((own, axis) => {
    const [outer, size] = [cells, shape[axis]];
    if (size === 1) return;
    cells = new Uint32Array(outer.length * own.length);
    for (let k = 0, at = 0; k < outer.length; k++) {
      for (let j = 0; j < own.length; j++) cells[at++] = outer[k] * size + own[j];
    }
  });
  return cells;
}
