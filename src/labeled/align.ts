import { AlignmentError } from '../errors/errors.js';
import { readChoice, readOptions } from '../errors/options.js';
import { otherSize } from '../errors/sizes.js';
import { wrongLabelKind } from '../errors/wording.js';
import { isSame } from '../indexes/compare.js';
import { findEach, repeated } from '../indexes/find.js';
import { countBelow, type Sorted, sortKeys } from '../indexes/keys.js';
import { isComparable, kindName } from '../values/dtype.js';
import { listIndexer } from '../variable/indexer.js';
import { indexVariable } from '../variable/select.js';
import { copyVariable, flatValues, sizeAlong, type Variable } from '../variable/variable.js';
import { joinVariables } from './concat.js';
import { makeCoord } from './coords.js';
import { type Frame, frameOf, type Labeled } from './labeled.js';
import { levelsOf } from './levels.js';
import { checkSameLabels } from './match.js';
import { applyReindex, type Move, planMoves, type ReindexPlan } from './reindex.js';
import { positionsWhere } from './take.js';

const JOINS = ['inner', 'outer', 'left', 'right', 'exact'] as const;

/** Which labels a shared dim keeps: the common ones, all, the first or last array's, or the same. */
export type Join = (typeof JOINS)[number];

/** The position on `axis` of each of `labels`, or -1. Labels in rising order need no search. */
function positionsOn(axis: Variable, labels: Variable): Int32Array {
  // The index knows about strings, mixed precisions and NaN.
  const search = (): Int32Array => findEach(makeCoord(axis), labels);
  if (axis.dtype === 'string' || axis.dtype !== labels.dtype) return search();
  const [own, wanted] = [axis, labels]
    .map(flatValues)
    .map((list) => (list instanceof Float64Array ? list : new Float64Array(list as Int32Array)));
  const { keys, order } = sortKeys(own) as Sorted & { keys: Float64Array };
  if (keys.length < own.length) return search();
  const positions = new Int32Array(wanted.length).fill(-1);
  for (let i = 0, rank = 0; i < wanted.length; i++) {
    const key = wanted[i];
    if ((rank > 0 && keys[rank - 1] >= key) || (rank < keys.length && keys[rank] < key))
      rank = countBelow(keys, key);
    if (rank === keys.length || keys[rank] !== key) continue;
    positions[i] = order ? order[rank] : rank;
    if (++rank < keys.length && keys[rank] === key) throw repeated(axis, positions[i]);
  }
  return positions;
}

function keptWhere(labels: Variable, keeps: (position: number) => boolean): Variable {
  const kept = positionsWhere(labels.shape[0], keeps);
  return indexVariable(labels, new Map([[labels.dims[0], listIndexer(kept)]]));
}

/** Every label once, sorted, with NaN last. Two precisions meet at the lower one. */
function unite(dim: string, axes: readonly Variable[]): Variable {
  const joined = joinVariables(
    axes,
    dim,
    axes.map(({ shape }) => shape[0]),
  );
  const narrow = ['float32', 'float64'].every((dtype) => axes.some((axis) => axis.dtype === dtype));
  const all = narrow ? copyVariable(joined, 'float32') : joined;
  const keys = all.data.sort();
  const isFirst = (i: number): boolean =>
    !i || (keys[i] !== keys[i - 1] && !Number.isNaN(keys[i - 1]));
  return keptWhere(all, isFirst);
}

function joinLabels(dim: string, axes: readonly Variable[], join: Join): Variable {
  const [first] = axes;
  const odd = axes.find((axis) => !isSame(first, axis));
  if (!odd) return first;
  const alien = axes.find(({ dtype }) => !isComparable(first.dtype, dtype));
  if (alien) {
    const [allowed, value] = [kindName(first.dtype), kindName(alien.dtype)];
    throw new AlignmentError(wrongLabelKind(dim, allowed, value), { dim, value, allowed });
  }
  if (join === 'exact') checkSameLabels(dim, first, odd, "the join is 'exact'");
  if (join === 'outer') return unite(dim, axes);
  if (join !== 'inner') return join === 'left' ? first : axes.at(-1)!;
  return axes.reduce((kept, axis) => {
    const found = positionsOn(axis, kept);
    return keptWhere(kept, (i) => found[i] >= 0);
  });
}

/** One plan for each frame, after which they all have the same labels on each dim that they share. */
function planAlign(frames: readonly Frame[], join: Join): ReindexPlan[] {
  const moves = frames.map((): Move[] => []);
  const gained = frames.map(({ coords }) => new Map(coords));
  for (const dim of new Set(frames.flatMap((frame) => frame.dims))) {
    const holders = frames.filter((frame) => frame.dims.includes(dim));
    const coords = holders.flatMap((frame) => frame.coords.get(dim) ?? []);
    const axes = coords.map((coord) => coord.variable);
    const labels = axes[0] && joinLabels(dim, axes, join);

    const allowed = labels ? labels.shape[0] : sizeAlong(holders[0], dim);
    // A stacked dim is not joined, and must not pass for aligned where its levels differ.
    const levels = holders.flatMap((frame) => levelsOf(frame.coords, dim));
    const last = new Map(levels);
    for (const [name, { variable }] of levels) {
      checkSameLabels(name, variable, last.get(name)!.variable, 'unstack, then align');
    }
    frames.forEach((frame, k) => {
      if (!holders.includes(frame)) return;
      const own = frame.coords.get(dim)?.variable;
      const value = sizeAlong(frame, dim);
      if (own) {
        if (!isSame(own, labels)) moves[k].push([dim, labels, positionsOn(own, labels)]);
      } else if (value !== allowed) {
        throw otherSize(dim, allowed, value, 'an array with no labels to align');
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
