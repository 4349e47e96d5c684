import { axisOf, isOnly } from '../dims/names.js';
import { mustBe, readEntries, readOption } from '../errors/options.js';
import { show } from '../errors/show.js';
import { indexAfter } from '../indexes/axis.js';
import { findEach } from '../indexes/find.js';
import { checkLabel } from '../indexes/query.js';
import { Inexact } from '../indexes/selectors.js';
import { isDateDType } from '../values/dtype.js';
import { decode } from '../values/encode.js';
import { dtypeWithGaps } from '../values/gaps.js';
import { isList } from '../values/ingest.js';
import { storedAs } from '../variable/assign.js';
import { copyVariable, emptyVariable, type Variable } from '../variable/variable.js';
import { readCoord } from './assign-coords.js';
import { labelsOf, makeCoord } from './coords.js';
import { type Coord, derive, type Frame, frameOf, type Labeled, recordOf } from './labeled.js';
import { levelOf } from './levels.js';
import { BLANK, type Sources, takeWithGaps } from './take.js';

/** A selection with gaps. It serves every variable of its frame. */
export interface ReindexPlan {
  readonly frame: Frame;
  readonly sources: Sources;
}

/** The new labels of a dim, and the position that each comes from: -1 if none. */
export type Move = readonly [dim: string, labels: Variable, positions: Int32Array];

/** The labels of `dim`, and a copy of the user's `target`, which must be of their kind. */
export function readTargets(frame: Frame, dim: string, target: unknown): [Coord, Variable] {
  axisOf(frame.dims, dim);
  const coord = labelsOf(frame.coords, dim, target);
  const { dtype } = coord.variable;
  const { variable } = recordOf(target) ?? readCoord(isList(target) ? [dim] : [], dim, target);
  if (variable.shape.includes(0)) return [coord, emptyVariable(dtype, variable)];
  checkLabel(decode(variable.data[variable.offset], variable.dtype), dim, dtype);
  return [
    coord,
    isDateDType(dtype) ? copyVariable(storedAs(variable, dtype), dtype) : copyVariable(variable),
  ];
}

/** Plans `reindex`, from a list of labels, or an inexact selector of one, for each dim. */
export function planReindex(frame: Frame, labels: unknown): ReindexPlan {
  const moves = readEntries('The labels', labels).map(([dim, selector]): Move => {
    const how = selector instanceof Inexact ? selector : undefined;
    const target: unknown = how ? how.target : selector;
    const [coord, wanted] = readTargets(frame, dim, target);
    if (!isOnly(wanted.dims, dim)) {
      throw mustBe(`The new labels of ${show(dim)}`, 'a list, or an array along it', target);
    }
    return [dim, wanted, findEach(coord, wanted, how)];
  });
  return planMoves(frame, moves);
}

export function planMoves(frame: Frame, moves: readonly Move[]): ReindexPlan {
  const sources = new Map(moves.map(([dim, , positions]) => [dim, positions]));
  const shape = frame.dims.map((dim, axis) => sources.get(dim)?.length ?? frame.shape[axis]);
  const coords = new Map(frame.coords);
  for (const [name, coord] of coords) {
    const { variable } = coord;
    if (!variable.dims.some((dim) => sources.has(dim))) continue;
    const [, labels, positions] = moves.find(([dim]) => dim === name) ?? [];
    const index = positions
      ? coord.index &&
        indexAfter(
          coord,
          positions.map((at) => Math.max(at, 0)),
        )
      : levelOf(coord);
    coords.set(
      name,
      makeCoord(
        labels ?? takeWithGaps(variable, sources, BLANK[variable.dtype]),
        coord.attrs,
        index,
      ),
    );
  }
  return { frame: { dims: frame.dims, shape, coords }, sources };
}

/**
 * Always a copy, so that what a write reaches doesn't depend on the labels. Booleans become
 * numbers unless `fill` is a boolean, with or without gaps.
 */
export function applyReindex(source: Labeled, plan: ReindexPlan, fill: unknown): Labeled {
  const { variable } = source;
  const dtype = variable.dtype === 'bool' ? dtypeWithGaps('bool', fill) : variable.dtype;
  return derive(source, takeWithGaps(variable, plan.sources, fill, dtype), plan.frame.coords);
}

export function reindexLabeled(source: Labeled, labels: unknown, options: unknown): Labeled {
  return applyReindex(source, planReindex(frameOf(source), labels), readOption(options, 'fill'));
}
