import { axisOf } from '../dims/names.js';
import { LabelError } from '../errors/errors.js';
import { mustBe, readEntries, readOptions } from '../errors/options.js';
import { show } from '../errors/show.js';
import { unlabelled } from '../errors/wording.js';
import { findEach } from '../indexes/find.js';
import { checkLabel } from '../indexes/query.js';
import { Inexact } from '../indexes/selectors.js';
import { type DType, isDateDType, kindOf } from '../values/dtype.js';
import { decode } from '../values/encode.js';
import { isList } from '../values/ingest.js';
import { assignVariable, storedAs, storedScalar } from '../variable/assign.js';
import { type Indexers, listIndexer } from '../variable/indexer.js';
import { indexVariable } from '../variable/select.js';
import { copyVariable, emptyVariable, type Variable } from '../variable/variable.js';
import { readCoord } from './assign-coords.js';
import { type Coord, derive, type Frame, frameOf, type Labeled, recordOf } from './labeled.js';
import { emptyRequest, planSelection, type Selection } from './selection.js';

/** A selection with gaps. It serves every variable of its frame. */
export interface ReindexPlan extends Selection {
  /** Where the result has no source, by dim. */
  readonly gaps: ReadonlyMap<string, Int32Array>;
}

/** The new labels of a dim, and the position that each comes from: -1 if none. */
export type Move = readonly [dim: string, labels: Variable, positions: Int32Array];

/** The labels of `dim`, and a copy of the user's `target`, which must be of their kind. */
export function readTargets(frame: Frame, dim: string, target: unknown): [Coord, Variable] {
  axisOf(frame.dims, dim);
  const coord = frame.coords.get(dim);
  if (!coord) throw new LabelError(unlabelled(dim), { dim, value: target });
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
    if (wanted.dims.length !== 1 || wanted.dims[0] !== dim) {
      throw mustBe(`The new labels of ${show(dim)}`, 'a list, or an array along it', target);
    }
    return [dim, wanted, findEach(coord, wanted, how)];
  });
  return planMoves(frame, moves);
}

export function planMoves(frame: Frame, moves: readonly Move[]): ReindexPlan {
  const request = emptyRequest(false);
  const { indexers } = request;
  const relabelled = (request.relabelled = new Map<string, Variable>());
  const gaps = new Map<string, Int32Array>();
  for (const [dim, labels, positions] of moves) {
    const missing: number[] = [];
    for (let i = 0; i < positions.length; i++) {
      if (positions[i] >= 0) continue;
      missing.push(i);
      positions[i] = 0;
    }
    if (missing.length) gaps.set(dim, new Int32Array(missing));
    indexers.set(dim, listIndexer(positions));
    relabelled.set(dim, labels);
  }
  for (const [name, { variable }] of frame.coords) {
    if (relabelled.has(name)) continue;
    const { dtype } = variable;
    const fill = kindOf(dtype) === 'number' ? NaN : blank(dtype);
    relabelled.set(name, reindexVariable(variable, { indexers, gaps }, fill));
  }
  return { ...planSelection(frame, request), gaps };
}

/** What any storage of this kind can hold in a gap. */
const blank = (dtype: DType): unknown => (dtype === 'string' ? '' : isDateDType(dtype) && NaN);

/** `indexVariable`, where position 0 of an empty dim stands in for a gap. */
export function take(source: Variable, indexers: Indexers): Variable {
  const { dtype, dims, shape } = source;
  if (!shape.includes(0)) return indexVariable(source, indexers);
  const point = storedScalar(blank(dtype), dtype);
  return indexVariable({ ...point, dims, shape, strides: dims.map(() => 0) }, indexers);
}

/**
 * Moves the values of a variable that has any of the frame's dims; one that has none is not
 * copied. Booleans become numbers unless `fill` is a boolean, with or without gaps.
 */
export function reindexVariable(
  source: Variable,
  { indexers, gaps }: Omit<ReindexPlan, 'frame'>,
  fill: unknown = NaN,
): Variable {
  const own = [...gaps].filter(([dim]) => source.dims.includes(dim));
  let result = take(source, indexers);
  const whole = source.dtype.includes('int');
  const widens = source.dtype === 'bool' ? typeof fill !== 'boolean' : whole && own.length;
  if (widens) result = copyVariable(result, 'float64');
  if (result.dtype === 'string' && Number.isNaN(fill)) {
    if (own.length) throw mustBe('Among strings, fill', 'a string', fill);
    return result;
  }
  const value = storedScalar(fill, whole ? 'float64' : result.dtype);
  for (const [dim, at] of own) assignVariable(result, new Map([[dim, listIndexer(at)]]), value);
  return result;
}

/** Always a copy, so that what a write reaches doesn't depend on the labels. */
export function applyReindex(source: Labeled, plan: ReindexPlan, fill: unknown): Labeled {
  const moved = reindexVariable(source.variable, plan, fill);
  return derive(
    source,
    moved.data === source.variable.data ? copyVariable(moved) : moved,
    plan.frame.coords,
  );
}

export function reindexLabeled(source: Labeled, labels: unknown, options: unknown): Labeled {
  return applyReindex(
    source,
    planReindex(frameOf(source), labels),
    readOptions(options, ['fill']).fill,
  );
}
