import type { Checked, Or } from '../../dims/checked.js';
import type { Without } from '../../dims/drop.js';
import type { AsDims } from '../../dims/exact.js';
import type { NameHints, NamesProblem } from '../../dims/lookup.js';
import type { NamedArray } from '../named-array.js';
import type { BroadcastCoords } from '../types/arithmetic.js';
import type { CoordsWithin } from '../types/coords.js';
import type { Options, OrOut, OutOptions, OutProblem } from '../types/options.js';
import type {
  AfterQuantile,
  Both,
  DimList,
  LevelsProblem,
  NumericArray,
  Reduced,
  ReduceOptions,
  WithLevels,
} from '../types/reducing.js';
import type { CoordsOf, DimsIn, DimsOf, Typed } from '../types/typed.js';
import type { Computable } from '../types/values.js';
import type {
  AfterRolling,
  DefaultNameProblem,
  GivenNameProblem,
  NameIn,
  OneDim,
  PadProblem,
  RollingOptions,
  WithWindow,
} from '../types/windows.js';

/** Quantiles, products and windows. */
export interface Statistics {
  /**
   * Quantiles from 0 to 1, interpolated linearly and reduced as in `mean`. A list adds the dim
   * `'quantile'` in front, labelled with that list.
   *
   * @example
   * t.quantile([0.1, 0.5], 'time'); // ['quantile', 'lat', 'lon']
   */
  quantile<Self extends Typed, Q>(
    this: Computable<Self>,
    q: Checked<
      Q,
      LevelsProblem<Q, 'quantile', Reduced<DimsOf<Self>, undefined, undefined>, DimsOf<Self>>
    >,
  ): AfterQuantile<Self, 'quantile', Q, undefined, Reduced<DimsOf<Self>, undefined, undefined>>;
  quantile<Self extends Typed, Q, const K>(
    this: Computable<Self>,
    q: Checked<Q, LevelsProblem<Q, 'quantile', Reduced<DimsOf<Self>, K, undefined>, DimsOf<Self>>>,
    dim: DimList<K, Self>,
  ): AfterQuantile<Self, 'quantile', Q, K, Reduced<DimsOf<Self>, K, undefined>>;
  quantile<Self extends Typed, Q, const K, const O>(
    this: Computable<Self>,
    q: Checked<Q, LevelsProblem<Q, 'quantile', Reduced<DimsOf<Self>, K, O>, DimsOf<Self>>>,
    dim: DimList<K, Self>,
    options: Options<
      O,
      ReduceOptions,
      OutProblem<O, WithLevels<Q, 'quantile', Reduced<DimsOf<Self>, K, O>>, number>
    >,
  ): OrOut<O, AfterQuantile<Self, 'quantile', Q, K, Reduced<DimsOf<Self>, K, O>>>;

  /** Like `quantile`, from 0 to 100, with the dim `'percentile'`. */
  percentile<Self extends Typed, Q>(
    this: Computable<Self>,
    q: Checked<
      Q,
      LevelsProblem<Q, 'percentile', Reduced<DimsOf<Self>, undefined, undefined>, DimsOf<Self>>
    >,
  ): AfterQuantile<Self, 'percentile', Q, undefined, Reduced<DimsOf<Self>, undefined, undefined>>;
  percentile<Self extends Typed, Q, const K>(
    this: Computable<Self>,
    q: Checked<
      Q,
      LevelsProblem<Q, 'percentile', Reduced<DimsOf<Self>, K, undefined>, DimsOf<Self>>
    >,
    dim: DimList<K, Self>,
  ): AfterQuantile<Self, 'percentile', Q, K, Reduced<DimsOf<Self>, K, undefined>>;
  percentile<Self extends Typed, Q, const K, const O>(
    this: Computable<Self>,
    q: Checked<Q, LevelsProblem<Q, 'percentile', Reduced<DimsOf<Self>, K, O>, DimsOf<Self>>>,
    dim: DimList<K, Self>,
    options: Options<
      O,
      ReduceOptions,
      OutProblem<O, WithLevels<Q, 'percentile', Reduced<DimsOf<Self>, K, O>>, number>
    >,
  ): OrOut<O, AfterQuantile<Self, 'percentile', Q, K, Reduced<DimsOf<Self>, K, O>>>;

  /**
   * The sum of products over one dim or a list of dims, which both arrays have. The result has the
   * dims of this array that remain, then the other's new ones.
   *
   * @example
   * t.dot(t.coords.lon, 'lon'); // ['time', 'lat']
   */
  dot<Self extends Typed, B, const K>(
    this: Computable<Self>,
    other: NumericArray<B>,
    dim: Checked<
      K,
      Or<NamesProblem<K, DimsOf<Self>>, NamesProblem<K, AsDims<DimsIn<B>>>>,
      NameHints<(DimsOf<Self>[number] & AsDims<DimsIn<B>>[number])[]>
    >,
  ): NamedArray<
    Without<Both<Self, B>, K>,
    number,
    CoordsWithin<
      Both<Self, B>,
      BroadcastCoords<DimsOf<Self>, CoordsOf<Self>, [B], Both<Self, B>>,
      Without<Both<Self, B>, K>
    >
  >;
  dot<Self extends Typed, B, const K, const O>(
    this: Computable<Self>,
    other: NumericArray<B>,
    dim: Checked<
      K,
      Or<NamesProblem<K, DimsOf<Self>>, NamesProblem<K, AsDims<DimsIn<B>>>>,
      NameHints<(DimsOf<Self>[number] & AsDims<DimsIn<B>>[number])[]>
    >,
    options: OutOptions<O, Without<Both<Self, B>, K>, number>,
  ): OrOut<
    O,
    NamedArray<
      Without<Both<Self, B>, K>,
      number,
      CoordsWithin<
        Both<Self, B>,
        BroadcastCoords<DimsOf<Self>, CoordsOf<Self>, [B], Both<Self, B>>,
        Without<Both<Self, B>, K>
      >
    >
  >;

  /**
   * A read-only view of the sliding windows along `dim`, with a new dim after it for the points of
   * each. Reduce that dim like any other; the cost doesn't grow with the window. A window longer
   * than its dim throws.
   *
   * @example
   * t.rolling('lon', 3, { label: 'center' }).mean('window'); // ['time', 'lat', 'lon']
   */
  rolling<Self extends Typed, const K>(
    this: Self,
    dim: OneDim<
      K,
      DimsOf<Self>,
      DefaultNameProblem<undefined, 'window', DimsOf<Self>, CoordsOf<Self>>
    >,
    window: number,
  ): AfterRolling<Self, WithWindow<DimsOf<Self>, K, NameIn<undefined, 'window'>>, undefined>;
  rolling<Self extends Typed, const K, const O>(
    this: Self,
    dim: OneDim<K, DimsOf<Self>, DefaultNameProblem<O, 'window', DimsOf<Self>, CoordsOf<Self>>>,
    window: number,
    options: Options<
      O,
      RollingOptions,
      Or<GivenNameProblem<O, DimsOf<Self>, CoordsOf<Self>>, PadProblem<O>>
    >,
  ): AfterRolling<Self, WithWindow<DimsOf<Self>, K, NameIn<O, 'window'>>, O>;
}
