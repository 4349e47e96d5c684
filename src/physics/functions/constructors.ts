import type { Options, Option } from '../../array/types/options.js';
import type { ArrayOf } from '../../array/types/typed.js';
import type { Blame, Or } from '../../dims/checked.js';
import type { Outer } from '../../dims/combine.js';
import type { Without } from '../../dims/drop.js';
import type { NamesProblem, TakenProblem } from '../../dims/lookup.js';
import type { Dims } from '../../dims/names.js';
import { type FunctionArray, present } from '../core/classes.js';
import type {
  DimensionOf,
  FunctionOf,
  HasSamples,
  ScalarOf,
  ValueLike,
} from '../core/types/nest.js';
import type { Mapper } from '../core/types/mapping.js';
import { buildFunction } from './build.js';
import { histogramOf } from './histogram.js';
import type {
  AnySamples,
  Either,
  GridDims,
  LikenessProblem,
  MapComponents,
  Measure,
  OwnDims,
  Scaled,
} from './types.js';

/**
 * `outputs` as a function of `inputs`, with no copy. Each is a named array, a quantity, an uncertain
 * array or a vector. Inputs that are one longer along a dim are the edges of bins. Any other
 * difference in size throws a `ShapeError`, and one in labels an `AlignmentError`.
 *
 * @example
 * functionArray({ inputs: quantity(t.coords.time, 'year'), outputs: quantity(t, 'K') });
 */
export function functionArray<I extends ValueLike, O extends ValueLike>(parts: {
  readonly inputs: I;
  readonly outputs: O;
}): FunctionArray<I, O>;
export function functionArray(parts: unknown): unknown {
  return present(buildFunction(parts));
}

/** The options of `histogram`. */
export interface HistogramOptions {
  /**
   * Increasing edges along one dim, which names the bins; a vector of such edges for a vector; or a
   * number of equal bins over the range of the values, along the dim `'bin'`.
   */
  readonly bins: number | ValueLike;
  /** The dims to count over; all of them by default. */
  readonly dims?: string | Dims | undefined;
  /** What each value counts for; 1 by default. Its dims are among those of the values. */
  readonly weights?: ValueLike | undefined;
  /** Divides by the total and by the size of each bin, so that the integral is 1. */
  readonly density?: boolean | undefined;
}

export type EdgesOf<X, B> = B extends number
  ? ScalarOf<ArrayOf<['bin'], number, {}>, false, DimensionOf<X>>
  : B;

export type BinsIn<X, O> = EdgesOf<X, Option<O, 'bins', ValueLike>>;

export type Uncounted<X, O> = Without<OwnDims<X>, Option<O, 'dims', Dims>>;

export type HistogramProblem<X, O> = O extends { readonly bins: unknown }
  ? Or<
      Blame<'dims', NamesProblem<Exclude<Option<O, 'dims', Dims>, undefined>, OwnDims<X>>>,
      Or<
        Blame<'weights', NamesProblem<OwnDims<Option<O, 'weights', ValueLike>>, OwnDims<X>>>,
        Blame<
          'bins',
          Or<
            LikenessProblem<BinsIn<X, O>, X>,
            TakenProblem<OwnDims<BinsIn<X, O>>[number], Uncounted<X, O>>
          >
        >
      >
    >
  : HistogramOptions;

/** Turns a weight into the counts `A`, or into a density over cells of the dimension `Cell`. */
export interface Counting<A, Sampled, Density, Cell> extends Mapper {
  readonly output: ScalarOf<
    A,
    Either<Sampled, HasSamples<this['input']>>,
    CountDimension<DimensionOf<this['input']>, Density, Cell>
  >;
}

export type CountDimension<Weight, Density, Cell> = Density extends true
  ? Scaled<'div', Weight extends string ? '1' : undefined, Cell>
  : Weight;

export type WeightIn<W> = W extends undefined ? number : W;

export type Histogram<X, O, Bins = BinsIn<X, O>> = FunctionOf<
  Bins,
  MapComponents<
    WeightIn<Option<O, 'weights', ValueLike>>,
    Counting<
      ArrayOf<Outer<Uncounted<X, O>, GridDims<Bins>>, number, unknown>,
      AnySamples<X>,
      Option<O, 'density', boolean>,
      Measure<Bins, GridDims<Bins>>[1]
    >
  >
>;

/**
 * How many of the values fall in each bin, as a function array whose inputs are the edges. Its dims
 * are those that are not counted over, then those of the bins. As in NumPy, a bin has its lower
 * edge, and the last one both; NaN and values outside are left out. Units are converted, and each
 * sample of uncertain values is counted by itself. Edges that don't increase throw a `ValueError`.
 *
 * @example
 * histogram(t, { bins: linspace(0, 30, { dim: 'degrees', num: 4 }), dims: ['lat', 'lon'] });
 */
export function histogram<X extends ValueLike, const O>(
  values: X,
  options: Options<O, HistogramOptions, HistogramProblem<X, O>>,
): Histogram<X, O>;
export function histogram(values: unknown, options: unknown): unknown {
  return present(histogramOf(values, options));
}
