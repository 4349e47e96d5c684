import { AlignmentError, ShapeError } from '../errors/errors.js';
import { readChoice, readOptions } from '../errors/options.js';
import { show } from '../errors/show.js';
import { wrongLabelKind } from '../errors/wording.js';
import { firstDifference } from '../indexes/compare.js';
import { repeated } from '../indexes/find.js';
import { countBelow, type Keys, sortKeys } from '../indexes/keys.js';
import { isComparable, kindName, kindOf } from '../values/dtype.js';
import { listIndexer } from '../variable/indexer.js';
import { indexVariable } from '../variable/select.js';
import { copyVariable, flatValues, type Variable, variableOf } from '../variable/variable.js';
import { makeCoord } from './coords.js';
import { positionsWhere } from './drop-points.js';
import { type Frame, frameOf, type Labeled } from './labeled.js';
import { levelsOf } from './levels.js';
import { checkSameLabels } from './match.js';
import { applyReindex, type Move, planMoves, type ReindexPlan } from './reindex.js';

const JOINS = ['inner', 'outer', 'left', 'right', 'exact'] as const;

/** Which labels a shared dim keeps: the common ones, all, the first or last array's, or the same. */
export type Join = (typeof JOINS)[number];

const isSame = (a: Variable, b: Variable): boolean =>
  a.shape[0] === b.shape[0] && firstDifference(a, b) < 0;

/** Stored labels, at float32 if `narrow`. */
function keysOf(labels: Variable, narrow: boolean): Keys {
  const stored = flatValues(narrow ? copyVariable(labels, 'float32') : labels);
  return Array.isArray(stored) || stored instanceof Float64Array
    ? stored
    : new Float64Array(stored);
}

/** The position on `axis` of each of `labels`, or -1. Labels in rising order need no search. */
function positionsOn(axis: Variable, labels: Variable, narrow: boolean): Int32Array {
  const own = keysOf(axis, narrow);
  const wanted = keysOf(labels, narrow);
  const { keys, order } = sortKeys(own);
  const positions = new Int32Array(wanted.length).fill(-1);
  const missing =
    keys.length < own.length ? positionsWhere(own.length, (i) => own[i] !== own[i]) : [];
  for (let i = 0, rank = 0; i < wanted.length; i++) {
    const key = wanted[i];
    if (key !== key) {
      if (missing.length > 1) throw repeated(axis, missing[0]);
      positions[i] = missing[0] ?? -1;
      continue;
    }
    if ((rank > 0 && keys[rank - 1] >= key) || (rank < keys.length && keys[rank] < key))
      rank = countBelow(keys, key);
    if (rank === keys.length || keys[rank] !== key) continue;
    positions[i] = order ? order[rank] : rank;
    if (++rank < keys.length && keys[rank] === key) throw repeated(axis, positions[i]);
  }
  return positions;
}

/** Every label once, sorted, with NaN last. */
function unite(axes: readonly Variable[], narrow: boolean): Variable {
  const [{ dims, dtype }] = axes;
  const parts = axes.map((axis) => keysOf(axis, narrow));
  const sized = (data: Float64Array | string[], as = dtype): Variable =>
    variableOf(data, as, { dims, shape: [data.length] });
  if (dtype === 'string') return sized([...new Set((parts as string[][]).flat())].sort());
  const all = new Float64Array(parts.reduce((count, part) => count + part.length, 0));
  parts.reduce((at, part) => (all.set(part as Float64Array, at), at + part.length), 0);
  all.sort();
  let count = 0;
  for (let i = 0; i < all.length; i++) {
    if (!count || (all[i] !== all[count - 1] && !Number.isNaN(all[count - 1])))
      all[count++] = all[i];
  }
  const stored = narrow ? 'float32' : kindOf(dtype) === 'number' ? 'float64' : dtype;
  return copyVariable(sized(all.subarray(0, count), 'float64'), stored);
}

function joinLabels(dim: string, axes: readonly Variable[], join: Join, narrow: boolean): Variable {
  const [first] = axes;
  const odd = axes.find((axis) => !isSame(first, axis));
  if (!odd) return first;
  const alien = axes.find(({ dtype }) => !isComparable(first.dtype, dtype));
  if (alien) {
    const [allowed, value] = [kindName(first.dtype), kindName(alien.dtype)];
    throw new AlignmentError(wrongLabelKind(dim, allowed, value), { dim, value, allowed });
  }
  if (join === 'exact') {
    const advice = "the join is 'exact'";
    const [allowed, value] = [first.shape[0], odd.shape[0]];
    if (allowed === value) checkSameLabels(dim, first, odd, advice);
    const message = `The labels of ${show(dim)} differ in number: ${allowed} and ${value}; ${advice}`;
    throw new AlignmentError(message, { dim, value, allowed });
  }
  if (join === 'outer') return unite(axes, narrow);
  if (join !== 'inner') return join === 'left' ? first : axes.at(-1)!;
  return axes.reduce((kept, axis) => {
    const found = positionsOn(axis, kept, narrow);
    const shared = positionsWhere(found.length, (i) => found[i] >= 0);
    return indexVariable(kept, new Map([[dim, listIndexer(shared)]]));
  });
}

/** A stacked dim is not joined, and must not pass for aligned where its levels differ. */
function checkLevels(dim: string, frames: readonly Frame[]): void {
  const seen = new Map<string, Variable>();
  for (const [name, { variable }] of frames.flatMap(({ coords }) => levelsOf(coords, dim))) {
    if (!isSame(seen.get(name) ?? variable, variable)) {
      const message = `The levels of ${show(dim)} differ; unstack, then align`;
      throw new AlignmentError(message, { dim, value: name });
    }
    seen.set(name, variable);
  }
}

/** One plan for each frame, after which they all have the same labels on each dim that they share. */
export function planAlign(frames: readonly Frame[], join: Join): ReindexPlan[] {
  const moves = frames.map((): Move[] => []);
  const gained = frames.map(({ coords }) => new Map(coords));
  for (const dim of new Set(frames.flatMap((frame) => frame.dims))) {
    const holders = frames.filter((frame) => frame.dims.includes(dim));
    const coords = holders.flatMap((frame) => frame.coords.get(dim) ?? []);
    const axes = coords.map((coord) => coord.variable);
    const narrow = ['float32', 'float64'].every((dtype) =>
      axes.some((axis) => axis.dtype === dtype),
    );
    const labels = axes[0] && joinLabels(dim, axes, join, narrow);
    const sizeIn = ({ dims, shape }: Frame): number => shape[dims.indexOf(dim)];
    const allowed = labels ? labels.shape[0] : sizeIn(holders[0]);
    checkLevels(dim, holders);
    frames.forEach((frame, k) => {
      if (!holders.includes(frame)) return;
      const own = frame.coords.get(dim)?.variable;
      const value = sizeIn(frame);
      if (own) {
        if (!isSame(own, labels)) moves[k].push([dim, labels, positionsOn(own, labels, narrow)]);
      } else if (value !== allowed) {
        const message = `The dim ${show(dim)} has no labels to align, so its size must be ${allowed}, not ${value}`;
        throw new ShapeError(message, { dim, value, allowed });
      } else if (labels) gained[k].set(dim, makeCoord(labels, coords[0].attrs));
    });
  }
  return frames.map((frame, k) => planMoves({ ...frame, coords: gained[k] }, moves[k]));
}

export function alignLabeled(records: readonly Labeled[], options: unknown): Labeled[] {
  const given = readOptions(options, ['join', 'fill']);
  const join = readChoice('join', given.join, JOINS) ?? 'inner';
  const gapless = join === 'inner' || join === 'exact';
  return planAlign(records.map(frameOf), join).map((plan, k) => {
    // Where there can be no gaps, booleans stay booleans.
    const unused = records[k].variable.dtype === 'bool' ? false : undefined;
    return applyReindex(records[k], plan, gapless ? unused : given.fill);
  });
}
