// What is kept of the blocks so far, for each cell of a result.
import type { ReduceSettings } from '../../kernels/reduce.js';
import { varianceOf } from '../../kernels/reducing/variance.js';
import { allocate } from '../../strided/storage.js';
import { bare } from '../../labeled/labeled.js';
import { reduceLabeled } from '../../labeled/reduce.js';
import type { Variable } from '../../variable/variable.js';
import { apply, countsOf, deviationsOf, fold, type Folding, weightsOf } from './fold.js';

export const STREAMED = ['sum', 'mean', 'min', 'max', 'count', 'var', 'std'] as const;

export type StreamedName = (typeof STREAMED)[number];

export interface Block extends Folding {
  readonly values: Variable;
  readonly weights: Variable | undefined;
  /** The cell of the result that each lane belongs to. */
  readonly cells: Int32Array | Uint32Array;
}

export interface Tally {
  add(block: Block): void;
  result(cell: number): number;
}

/** `weights` are those of the whole array. */
export function tallyOf(
  name: StreamedName,
  shape: readonly number[],
  settings: ReduceSettings,
  weights: Variable | undefined,
): Tally {
  const zeros = (): Float64Array => allocate(Float64Array, shape);
  const counts = zeros();
  if (name === 'count') {
    return {
      add: (block) => addTo(counts, block, fold('count', block.values, block).data),
      result: (cell) => counts[cell],
    };
  }
  const totals = weights && name !== 'sum' ? zeros() : counts;
  const part =
    name === 'min' || name === 'max'
      ? extremes(name, zeros)
      : name === 'sum' || name === 'mean'
        ? sums(name, zeros, totals)
        : spreads(name, zeros, totals, settings.ddof, weights);
  const least = Math.max(settings.minCount, name === 'sum' ? 0 : 1);
  return {
    add(block) {
      const { values, weights } = block;
      const count = countsOf(values, block);
      const total = weights && totals !== counts ? weightsOf(values, block, weights) : count;
      part.add(block, total);
      addTo(counts, block, count);
      if (totals !== counts) addTo(totals, block, total);
    },
    result: (cell) => (counts[cell] < least ? NaN : part.result(cell)),
  };
}

/** One statistic. `total` is the weight of each lane, or its count; `totals` don't have it yet. */
interface Part {
  add(block: Block, total: Float64Array): void;
  result(cell: number): number;
}

type Zeros = () => Float64Array;

function addTo(target: Float64Array, { cells }: Block, terms: Float64Array): void {
  for (let lane = 0; lane < cells.length; lane++) target[cells[lane]] += terms[lane];
}

function extremes(name: 'min' | 'max', zeros: Zeros): Part {
  const best = zeros().fill(name === 'min' ? Infinity : -Infinity);
  const pick = Math[name];
  return {
    add(block, counts) {
      const { cells } = block;
      const own = fold(name, block.values, block).data;
      for (let lane = 0; lane < cells.length; lane++) {
        if (counts[lane] > 0) best[cells[lane]] = pick(best[cells[lane]], own[lane]);
      }
    },
    result: (cell) => best[cell],
  };
}

function sums(name: 'sum' | 'mean', zeros: Zeros, totals: Float64Array): Part {
  const [rounded, errors] = [zeros(), zeros()];
  return {
    add(block) {
      const { cells } = block;
      const terms = fold('sum', block.values, block, block.weights).data;
      for (let lane = 0; lane < cells.length; lane++) {
        // Knuth's two-sum keeps the error from growing with the number of blocks.
        const cell = cells[lane];
        const before = rounded[cell];
        const sum = (rounded[cell] = before + terms[lane]);
        const added = sum - before;
        errors[cell] += before - (sum - added) + (terms[lane] - added);
      }
    },
    result(cell) {
      // Beside an infinity the error is NaN.
      const sum = rounded[cell] + (errors[cell] || 0);
      return name === 'sum' ? sum : totals[cell] === 0 ? NaN : sum / totals[cell];
    },
  };
}

/**
 * Keeps the sum of the deviations from a centre (the drift), and that of their squares. The centre
 * follows the mean, and the drift holds what rounding took from it, so an offset costs no digits.
 */
function spreads(
  name: 'var' | 'std',
  zeros: Zeros,
  totals: Float64Array,
  ddof: number,
  allWeights: Variable | undefined,
): Part {
  const lightest = allWeights && reduceLabeled('min', bare(allWeights), undefined, undefined);
  // Weights of both signs may cancel within a block, so their magnitudes place the centre.
  const signed = !!lightest && (lightest.variable.data[0] as number) < 0;
  const [centres, drifts, squares, masses] = [zeros(), zeros(), zeros(), zeros()];
  return {
    add(block, total) {
      const { values, weights, cells } = block;
      const magnitudes = weights && signed ? apply('abs', weights) : weights;
      const mass = magnitudes && signed ? weightsOf(values, block, magnitudes) : total;
      const means = fold('mean', values, block, magnitudes);
      const centre = means.data;
      for (let lane = 0; lane < cells.length; lane++) {
        if (!Number.isFinite(centre[lane])) centre[lane] = 0;
      }
      const deviations = deviationsOf(values, means, block);
      const drift = fold('sum', deviations, block, weights).data;
      const square = fold('sum', apply('mul', deviations, deviations), block, weights).data;
      for (let lane = 0; lane < cells.length; lane++) {
        const cell = cells[lane];
        const share = mass[lane] && mass[lane] / (masses[cell] += mass[lane]);
        const next = centres[cell] + (centre[lane] - centres[cell]) * share;
        const old = centres[cell] - next;
        const own = centre[lane] - next;
        squares[cell] +=
          old * (2 * drifts[cell] + totals[cell] * old) +
          (square[lane] + own * (2 * drift[lane] + total[lane] * own));
        drifts[cell] += totals[cell] * old + (drift[lane] + total[lane] * own);
        centres[cell] = next;
      }
    },
    result(cell) {
      const [total, drift] = [totals[cell], drifts[cell]];
      const variance = !signed
        ? varianceOf(squares[cell], drift, total, ddof)
        : total === 0 || (ddof > 0 && total <= ddof)
          ? NaN
          : (squares[cell] - drift * (drift / total)) / (total - ddof);
      return name === 'std' ? Math.sqrt(variance) : variance;
    },
  };
}
